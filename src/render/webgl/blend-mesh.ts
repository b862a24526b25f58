import type { Polyline } from '../../geometry/flatten.js';
import { blendAt } from '../../geometry/mean-value.js';
import type { PieceVisitor, StrokeStyle } from '../../geometry/stroke.js';
import type { PathNode } from '../../scene/path-node.js';
import { colorAtTag, pointColors, straight } from '../point-colors.js';
import type { Mesh } from './mesh.js';
import { piecesOf } from './meshes.js';

/** A fill with more coloured points is left to Canvas 2D. */
const MOST_POINTS = 128;
const PIXELS_PER_STEP = 6;
const MOST_STEPS = 32;
/** The most pairs of a vertex and a point that one fill may cost. */
const MOST_BLENDS = 2 ** 19;

/**
 * A fill that is `size` pixels across, with the colours of its points. These blend by mean value coordinates,
 * which are linear in a triangle only, so any other outline is divided finely.
 */
export function blendedFill(path: PathNode, fill: Mesh, size: number): Mesh | null {
  const outline = path.outline.coords;
  const points = outline.length / 2;
  if (points > MOST_POINTS) return null;
  const values = pointColors(path);
  const triangles = fill.coords.length / 2 - 2 * fill.ends.length;
  const affordable = Math.sqrt((2 * MOST_BLENDS) / (triangles * points));
  const steps = points <= 3 ? 1 : Math.ceil(Math.min(size / PIXELS_PER_STEP, MOST_STEPS, affordable));
  const mesh = emptyColoredMesh();
  const { coords } = fill;

  const divide = (a: number, b: number, c: number) => {
    const vertex = (i: number, j: number) => {
      // On an edge one weight is 0, so both triangles there come to the very same sum.
      const along = (k: number) =>
        (coords[a + k] * (steps - i - j) + coords[b + k] * i + coords[c + k] * j) / steps;
      const [x, y] = [along(0), along(1)];
      const [red, green, blue, alpha] = straight(blendAt(outline, values, x, y, [0, 0, 0, 0]));
      return { x, y, color: [red * alpha, green * alpha, blue * alpha, alpha] };
    };
    const row = (i: number) => Array.from({ length: steps - i + 1 }, (_, j) => vertex(i, j));
    for (let i = 1, above = row(0); i <= steps; i++) {
      const below = row(i);
      for (let j = 0; j < below.length; j++) {
        const cell = [below[j], above[j], above[j + 1], ...below.slice(j + 1, j + 2)];
        for (const { x, y, color } of cell) {
          mesh.coords.push(x, y);
          mesh.colors.push(color);
        }
        mesh.ends.push(mesh.coords.length);
      }
      above = below;
    }
  };

  fill.ends.forEach((end, piece) => {
    const start = fill.ends[piece - 1] ?? 0;
    for (let i = start + 4; i < end; i += 2) divide(start, i - 2, i);
  });
  return mesh;
}

/** A stroke with the colours of its points. Its last piece comes first, as the first to reach a sample keeps it. */
export function blendedStroke(
  path: PathNode,
  lines: Polyline[],
  style: StrokeStyle,
  tolerance: number,
): Mesh | null {
  const pieces: Parameters<PieceVisitor>[] = [];
  if (!piecesOf(lines, path.outline, style, tolerance, (...piece) => pieces.push(piece))) return null;
  const colorAt = colorAtTag(path);
  const mesh = emptyColoredMesh();
  for (const [polygon, fromTag, toTag] of pieces.reverse()) {
    const [from, to] = [colorAt(fromTag), colorAt(toTag)];
    mesh.ends.push(mesh.coords.push(...polygon));
    for (let i = 0; i < polygon.length / 2; i++) mesh.colors.push(i >= 2 && i <= 4 ? to : from);
  }
  return mesh;
}

function emptyColoredMesh(): Mesh & Required<Pick<Mesh, 'colors'>> {
  return { coords: [], ends: [], colors: [] };
}
