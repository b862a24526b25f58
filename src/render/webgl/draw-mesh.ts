import { box, overlaps, padded } from '../../geometry/box.js';
import { matrix, transformBox, type Matrix } from '../../geometry/matrix.js';
import { isUprightQuad } from '../../geometry/upright-rectangles.js';
import { GUARD, TILE } from '../painter.js';
import { packedChannels } from './colors.js';
import { cutToBox } from './cut.js';
import type { DrawContext } from './draw-context.js';
import { QUADS_PER_SECTION } from './mesh-store.js';
import { centerOf, type Mesh } from './mesh.js';
import { VIEWPORT_MARGIN } from './scratch.js';

/** Polygons are cut here, well outside the frame, so that most need no cutting. */
const CUT_AT = padded(box(0, 0, TILE, TILE), GUARD);
/** In pixels. The GPU's 32 bits would misplace the vertices of a larger mesh. */
const LARGEST_KEPT = 2 ** 17;

const fromCenter = matrix();
let points = new Float64Array(256);

/** Adds a mesh to the batch, by its matrix alone if it can. A stroke is drawn at the share `narrowing` of its width. */
export function drawMesh(context: DrawContext, mesh: Mesh, m: Matrix, narrowing = 1): void {
  if (mesh.ends.length === 0) return;
  const { batch, queue, wanted } = context;
  const { firstQuad, quads, x, y, size, largestPiece, sections } = queue.meshes.keep(mesh);
  const { a, b, c, d } = m;
  const stretch = Math.max(Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d));
  if (!(size * stretch < LARGEST_KEPT && largestPiece * stretch < VIEWPORT_MARGIN - 1)) {
    return drawByPolygons(context, mesh, m, narrowing);
  }
  Object.assign(fromCenter, m);
  fromCenter.e += a * x + c * y;
  fromCenter.f += b * x + d * y;
  // Neighbouring sections that show share an instance.
  let from = 0;
  for (let i = 0; i <= sections.length; i++) {
    if (i < sections.length && overlaps(transformBox(m, sections[i]), wanted)) continue;
    const to = Math.min(quads, i * QUADS_PER_SECTION);
    if (from < to) batch.addMesh(firstQuad + from, to - from, fromCenter, !!mesh.colors, narrowing);
    from = to + QUADS_PER_SECTION;
  }
}

/** In deep zoom, the few polygons that show are placed and cut here, in 64 bits. */
function drawByPolygons(context: DrawContext, mesh: Mesh, m: Matrix, narrowing: number): void {
  const { ends, colors } = mesh;
  const coords = narrowing === 1 ? mesh.coords : narrowed(mesh, narrowing);
  let start = 0;
  for (const end of ends) {
    drawConvex(context, coords, start, end, m, colors?.slice(start / 2, end / 2));
    start = end;
  }
}

function narrowed({ coords, ends, segments }: Mesh, share: number): number[] {
  const moved: number[] = [];
  segments?.forEach((isSegment, piece) => {
    const start = moved.length;
    for (let i = start; i < ends[piece]; i += 2) {
      const center = centerOf(start, i, isSegment);
      const [x, y] = [coords[center], coords[center + 1]];
      moved.push(x + (coords[i] - x) * share, y + (coords[i + 1] - y) * share);
    }
  });
  return moved;
}

/** Adds the convex polygon that lies between two indices of `coords`. */
export function drawConvex(
  { batch, wanted }: DrawContext,
  coords: readonly number[],
  start: number,
  end: number,
  { a, b, c, d, e, f }: Matrix,
  colors?: readonly (readonly number[])[],
): void {
  if (points.length < end - start) points = new Float64Array(2 * (end - start));
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = start; i < end; i += 2) {
    const x = (points[i - start] = a * coords[i] + c * coords[i + 1] + e);
    const y = (points[i - start + 1] = b * coords[i] + d * coords[i + 1] + f);
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  if (!(minX < wanted.maxX && maxX > wanted.minX && minY < wanted.maxY && maxY > wanted.minY)) return;
  const count = (end - start) / 2;
  if (count === 4 && !colors && isUprightQuad(points)) {
    // Many jobs share the scratch, and what reaches past this one's room would be shaded all over theirs.
    const left = Math.max(minX, wanted.minX);
    const top = Math.max(minY, wanted.minY);
    return batch.addBox(left, top, Math.min(maxX, wanted.maxX), Math.min(maxY, wanted.maxY));
  }
  if (minX >= CUT_AT.minX && minY >= CUT_AT.minY && maxX <= CUT_AT.maxX && maxY <= CUT_AT.maxY) {
    return batch.addPolygon(points, count, colors?.map(packedList));
  }
  if (!Number.isFinite(maxX - minX + (maxY - minY))) return;
  const whole = Array.from({ length: count }, (_, i) => [
    points[2 * i],
    points[2 * i + 1],
    ...(colors?.[i] ?? []),
  ]);
  const cut = cutToBox(whole, CUT_AT);
  const cutColors = colors && cut.map((vertex) => vertex.slice(2));
  batch.addPolygon(
    cut.flatMap(([x, y]) => [x, y]),
    cut.length,
    cutColors?.map(packedList),
  );
}

function packedList([red, green, blue, alpha]: readonly number[]): number {
  return packedChannels(red, green, blue, alpha);
}
