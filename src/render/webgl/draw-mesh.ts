import { box, padded } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import { TILE } from '../painter.js';
import { packedChannels } from './batch.js';
import { cutToBox } from './cut.js';
import type { DrawContext } from './draw-context.js';

/** Convex polygons, one after another. */
export interface Mesh {
  readonly coords: number[];
  /** For each polygon, where in `coords` it ends. */
  readonly ends: number[];
  /** A premultiplied colour for each vertex, if they have their own. */
  readonly colors?: (readonly number[])[];
}

/** Polygons are cut here, well outside the frame, so that most need no cutting. */
export const GUARD = padded(box(0, 0, TILE, TILE), TILE / 2);

let points = new Float64Array(256);

/** Adds a mesh to the batch. `opacity` is for its own colours, as a paint has one already. */
export function drawMesh(context: DrawContext, { coords, ends, colors }: Mesh, m: Matrix, opacity = 1): void {
  let start = 0;
  for (const end of ends) {
    drawConvex(context, coords, start, end, m, colors?.slice(start / 2, end / 2), opacity);
    start = end;
  }
}

/** Adds the convex polygon that lies between two indices of `coords`. */
export function drawConvex(
  { batch, wanted }: DrawContext,
  coords: readonly number[],
  start: number,
  end: number,
  { a, b, c, d, e, f }: Matrix,
  colors?: readonly (readonly number[])[],
  opacity = 1,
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
  if (minX >= GUARD.minX && minY >= GUARD.minY && maxX <= GUARD.maxX && maxY <= GUARD.maxY) {
    return batch.addPolygon(points, count, colors && faded(colors, opacity));
  }
  if (!Number.isFinite(maxX - minX + (maxY - minY))) return;
  const whole = Array.from({ length: count }, (_, i) => [
    points[2 * i],
    points[2 * i + 1],
    ...(colors?.[i] ?? []),
  ]);
  const cut = cutToBox(whole, GUARD);
  const cutColors = colors && cut.map((vertex) => vertex.slice(2));
  batch.addPolygon(
    cut.flatMap(([x, y]) => [x, y]),
    cut.length,
    cutColors && faded(cutColors, opacity),
  );
}

function faded(colors: readonly (readonly number[])[], by: number): number[] {
  return colors.map(([red, green, blue, alpha]) =>
    packedChannels(red * by, green * by, blue * by, alpha * by),
  );
}
