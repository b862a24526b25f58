// A shadow is the same all along a straight side. So a large rectangle's is blurred with its middle cut out, and one
// row and one column of that are stretched to put the middle back.
import { areaOf, box, type Box } from '../../geometry/box.js';
import { rectangle, type Radius } from '../../geometry/figures.js';
import { matrix, type Matrix } from '../../geometry/matrix.js';
import { REACH_PER_BLUR } from '../../paint/shadow.js';
import type { SolidFigure } from './extras.js';

/** In pixels. A smaller rectangle is not worth nine copies. */
const LEAST_AREA = 160 * 160;

/** How many columns and rows are missing, `corner` pixels from the figure's top left one. */
export interface Cuts {
  readonly corner: number;
  readonly columns: number;
  readonly rows: number;
}

/** A rectangle in pixels, and where its top left corner lies. */
interface Shortened extends SolidFigure, Cuts {
  readonly cast: Matrix;
}

/** A large upright rectangle without its middle, with its sides on a grid of `steps` to a pixel. Null for any other figure. */
export function shortened(
  { outline, margin }: SolidFigure,
  cast: Matrix,
  blur: number,
  steps: number,
): Shortened | null {
  const { figure } = outline;
  const { a: scale, b, c, d, e, f } = cast;
  if (figure?.type !== 'rectangle' || b !== 0 || c !== 0 || d !== scale || scale <= 0) return null;
  if (areaOf(outline) * scale * scale < LEAST_AREA) return null;
  const onGrid = (at: number) => Math.round(at * steps) / steps;
  const left = onGrid(e + (outline.minX - margin) * scale);
  const top = onGrid(f + (outline.minY - margin) * scale);
  const width = onGrid(e + (outline.maxX + margin) * scale) - left;
  const height = onGrid(f + (outline.maxY + margin) * scale) - top;
  // A wide blur is worked out on coarse pixels, which spread it a little farther.
  const corner =
    Math.ceil((Math.max(...figure.radii) + margin) * scale + blur * (REACH_PER_BLUR + 1 / 8)) + 2;
  const [columns, rows] = [width, height].map((side) => Math.max(0, Math.floor(side - 2 * corner - 1)));
  if (!(columns + rows > 0)) return null;
  const radii = figure.radii.map((radius) => radius && (radius + margin) * scale) as unknown as Radius;
  const short = rectangle(width - columns, height - rows, radii);
  return { outline: short, margin: 0, cast: matrix(1, 0, 0, 1, left, top), corner, columns, rows };
}

/** Visits the parts of a picture that covers `area`, each with the `wanted` pixels that it fills once the cuts are undone. */
export function forEachSlice(area: Box, cuts: Cuts, wanted: Box, visit: (from: Box, to: Box) => void): void {
  const across = spansOf([area.minX, area.maxX], cuts.corner, cuts.columns, [wanted.minX, wanted.maxX]);
  const down = spansOf([area.minY, area.maxY], cuts.corner, cuts.rows, [wanted.minY, wanted.maxY]);
  for (const y of down) {
    for (const x of across)
      visit(box(x.from[0], y.from[0], x.from[1], y.from[1]), box(x.to[0], y.to[0], x.to[1], y.to[1]));
  }
}

type Range = readonly [start: number, end: number];

/** The slices along one axis: before the cut, the cut, and after it. */
function spansOf(
  [start, end]: Range,
  corner: number,
  cut: number,
  wanted: Range,
): { from: Range; to: Range }[] {
  const clipped = (from: number, to: number): Range => [Math.max(from, wanted[0]), Math.min(to, wanted[1])];
  const before = clipped(start, cut ? corner : end);
  const after = clipped(cut ? corner + cut : end, end + cut);
  const spans: { from: Range; to: Range }[] = [
    { from: before, to: before },
    { from: [corner, corner + 1], to: clipped(corner, corner + cut) },
    { from: [after[0] - cut, after[1] - cut], to: after },
  ];
  return spans.filter(({ to }) => to[0] < to[1]);
}
