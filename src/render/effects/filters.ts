import {
  hasArea,
  intersection,
  overlaps,
  padded,
  roundedOut,
  shifted,
  unionOf,
  type Box,
} from '../../geometry/box.js';
import {
  invert,
  matrix,
  maxScale,
  moved,
  multiply,
  transformBox,
  UNMOVED,
  type Matrix,
} from '../../geometry/matrix.js';
import { V } from '../../geometry/vector.js';
import { offsetOf, REACH_PER_DEVIATION, spreads, withFilter } from '../../paint/filter-reach.js';
import type { FilterFunction } from '../../paint/filter.js';
import type { JobQueue } from '../job-queue.js';
import { colorMatrix } from './color-matrix.js';
import { addPicture, blankPicture, filterPicture, paintPicture, type Picture } from './pictures.js';

/** For a wider blur than this many pixels the content is drawn smaller, so that its reach stays bounded. */
const WIDEST_DEVIATION = 24;
/** A wider one is worked out on a picture of half the size, or a quarter. */
const WIDEST_AT_FULL_SIZE = 6;
/** A shadow that lies no farther off than this is made from the same picture as the content over it. */
const NEAR_OFFSET = 32;
const HALF = /* @__PURE__ */ matrix(0.5, 0, 0, 0.5);

/** What a filter is applied to. Each matrix leads from its local coordinates to pixels. */
export interface FilterInput {
  /** The pixels that it may paint. */
  extent(m: Matrix): Box;
  /** `resampled` is true when the matrix is not the one that it is shown with. */
  paint(area: Box, m: Matrix, resampled: boolean): Picture;
}

/**
 * Queues the painting of `area` of the filtered input. Outside that, the picture may hold anything; where it falls short
 * of it, the input is transparent. The grids of all stages are fixed to the origin of pixels.
 */
export function paintFiltered(
  queue: JobQueue,
  input: FilterInput,
  functions: readonly FilterFunction[],
  area: Box,
  m: Matrix,
  resampled = false,
): Picture {
  if (!overlaps(area, padded(withFilter(input.extent(m), functions, m), 1))) return blankPicture(queue, area);
  const last = functions.at(-1);
  if (!last) return input.paint(area, m, resampled);
  if (!spreads(last)) {
    const count = functions.findLastIndex(spreads) + 1;
    const source = paintFiltered(queue, input, functions.slice(0, count), area, m, resampled);
    return filterPicture(queue, source, area, {
      matrix: UNMOVED,
      colors: functions.slice(count).map(colorMatrix),
    });
  }

  const earlier = functions.slice(0, -1);
  const paintSharp = (part: Box) => paintFiltered(queue, input, earlier, part, m, resampled);
  const offset = offsetOf(last, m);
  const toBlurSpace = blurSpace(last.amount, m);
  const inBlurSpace = toBlurSpace ? multiply(toBlurSpace, m) : m;
  const fromBlurSpace = invert(toBlurSpace ?? UNMOVED);
  const { a, b, c, d } = inBlurSpace;
  const deviation = V(last.amount * Math.hypot(a, c), last.amount * Math.hypot(b, d));
  const narrowest = Math.min(deviation.x, deviation.y);
  const shrink = narrowest > 2 * WIDEST_AT_FULL_SIZE ? 4 : narrowest > WIDEST_AT_FULL_SIZE ? 2 : 1;
  const reach = REACH_PER_DEVIATION * Math.max(deviation.x, deviation.y) + 2 * shrink;
  const wanted = transformBox(multiply(toBlurSpace ?? UNMOVED, moved(UNMOVED, -offset.x, -offset.y)), area);
  const painted = withFilter(input.extent(inBlurSpace), earlier, inBlurSpace);
  const needed = roundedOut(intersection(padded(wanted, reach), padded(painted, reach)));
  if (!fromBlurSpace || !hasArea(needed)) return last.color ? paintSharp(area) : blankPicture(queue, area);

  const isShared = last.color && !toBlurSpace && Math.hypot(offset.x, offset.y) <= NEAR_OFFSET;
  const covered = roundedOut(isShared ? unionOf([needed, area]) : needed, shrink);
  const source = paintFiltered(queue, input, earlier, covered, inBlurSpace, resampled || !!toBlurSpace);
  const small = transformBox(matrix(1 / shrink, 0, 0, 1 / shrink), covered);
  // The pass that blurs does the last halving itself.
  const halved =
    shrink > 2 ? filterPicture(queue, source, transformBox(HALF, covered), { matrix: HALF }) : source;
  // At full size, it also moves by what the offset has over whole pixels, which spares a pass.
  const whole = !toBlurSpace && shrink === 1 && V(Math.floor(offset.x), Math.floor(offset.y));
  const blurred = filterPicture(queue, halved, small, {
    matrix: whole ? moved(UNMOVED, offset.x - whole.x, offset.y - whole.y) : shrink > 1 ? HALF : UNMOVED,
    blur: V(deviation.x / shrink, deviation.y / shrink),
    colors: last.color ? [colorMatrix(last)] : [],
    alphaOnly: !!last.color,
  });
  const back = moved(multiply(fromBlurSpace, matrix(shrink, 0, 0, shrink)), offset.x, offset.y);
  const soft: Picture = whole
    ? { ...blurred, covered: shifted(small, whole.x, whole.y) }
    : filterPicture(queue, blurred, area, { matrix: back });
  if (!last.color) return soft;
  const sharp = isShared ? source : paintSharp(area);
  return paintPicture(queue, [area], (scope) => {
    addPicture(scope, soft);
    addPicture(scope, sharp);
  });
}

/**
 * A blur is round in local coordinates, so in pixels it is an ellipse. This turns and shrinks pixels until that is
 * upright and not too wide. Null if it is both already.
 */
function blurSpace(deviation: number, m: Matrix): Matrix | null {
  const slant = m.a * m.b + m.c * m.d;
  const isUpright = deviation === 0 || Math.abs(slant) < 1e-3 * maxScale(m) ** 2;
  const angle = isUpright ? 0 : Math.atan2(2 * slant, m.a ** 2 + m.c ** 2 - m.b ** 2 - m.d ** 2) / 2;
  const turn = matrix(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle));
  const { a, b, c, d } = multiply(turn, m);
  const [x, y] = [Math.hypot(a, c), Math.hypot(b, d)].map((scale) =>
    Math.min(1, WIDEST_DEVIATION / deviation / scale),
  );
  return isUpright && x === 1 && y === 1 ? null : multiply(matrix(x, 0, 0, y), turn);
}
