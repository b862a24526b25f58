// A canvas works through all of an outline, however little of it is wanted, and a map may be one outline.
import { areaOf, box, heightOf, intersection, overlaps, widthOf, type Box } from '../../geometry/box.js';
import { cropped, mayBeCropped } from '../../geometry/crop.js';
import { maxScale, type Matrix } from '../../geometry/matrix.js';
import { CLOSE, coordCount, LINE, MOVE, type Outline, type Verb } from '../../geometry/outline.js';
import type { StrokeStyle } from '../../geometry/stroke.js';
import type { PathNode } from '../../scene/path-node.js';
import { PLAIN } from '../../scene/path-style.js';
import { drawOutline } from './draw-path.js';
import { hasRuns, localArea } from './draw-stroke.js';
import { confined, type DrawTarget } from './draw-target.js';

/** A frame is halved while it holds more of an outline's coordinates than this, and has more pixels than that. */
const MOST_AT_ONCE = 512;
const LEAST_HALVED = 64 * 64;
/** The halves may hold this many times as much together. */
const MOST_GROWTH = 1.25;
const FEW_CLOSINGS = 16;
/** In pixels. */
const OVERRUN = 1 / 16;

/** A part of a frame, and the outline as cropped to it. */
interface Cell {
  readonly frame: Box;
  readonly outline: Outline;
}

/**
 * As `drawOutline`. One that reaches past the frame is cropped, and while much is left the frame is halved. Neither
 * step depends on which pixels are wanted, so they come out the same in any repaint.
 */
export function drawInCells(target: DrawTarget, path: PathNode, m: Matrix, opacity: number): void {
  // A stroke in runs finds the wanted ones itself, which leaves the fill to be cropped.
  const style = path.fillPaint && path.strokePaint && hasRuns(path) ? PLAIN : path.style;
  if (mayBeCropped(path.outline, style) && !path.blend) drawCropped(target, path, style, m, opacity);
  else drawOutline(target, path, m, opacity);
}

function drawCropped(
  target: DrawTarget,
  path: PathNode,
  style: StrokeStyle,
  m: Matrix,
  opacity: number,
): void {
  const { context } = target;
  const cellOf = (frame: Box, outline: Outline): Cell => {
    const area = localArea(frame, m);
    return { frame, outline: area ? cropped(outline, style, area) : outline };
  };
  const draw = (cell: Cell) => {
    const { frame, outline } = cell;
    const halves = outline === path.outline ? undefined : halvesOf(cell, cellOf);
    if (!halves) {
      const traced = hidesOverruns(path) ? withOverruns(outline, OVERRUN / maxScale(m)) : outline;
      const wanted = intersection(target.wanted, frame);
      return drawOutline({ context, frame, wanted }, path, m, opacity, traced);
    }
    for (const half of halves)
      if (overlaps(half.frame, target.wanted)) confined(context, half.frame, () => draw(half));
  };
  draw(cellOf(target.frame, path.outline));
}

/** Across the longer side, or else the other. Nothing if long lines, as those of a hatching, would be in both halves. */
function halvesOf(
  { frame, outline }: Cell,
  cellOf: (frame: Box, outline: Outline) => Cell,
): Cell[] | undefined {
  const { length } = outline.coords;
  if (length <= MOST_AT_ONCE || areaOf(frame) <= LEAST_HALVED) return;
  const { minX, minY, maxX, maxY } = frame;
  const [x, y] = [Math.floor((minX + maxX) / 2), Math.floor((minY + maxY) / 2)];
  const beside = [box(minX, minY, x, maxY), box(x, minY, maxX, maxY)];
  const stacked = [box(minX, minY, maxX, y), box(minX, y, maxX, maxY)];
  for (const frames of widthOf(frame) > heightOf(frame) ? [beside, stacked] : [stacked, beside]) {
    const [first, second] = frames.map((half) => cellOf(half, outline));
    if (first.outline.coords.length + second.outline.coords.length <= MOST_GROWTH * length)
      return [first, second];
  }
}

/** Whether there is a stroke, in which the ends of an overrun would show neither caps nor dashes of their own. */
function hidesOverruns({ style: { thickness, dash, lineCap, lineJoin } }: PathNode): boolean {
  return thickness > 0 && dash.length === 0 && (lineCap === 'butt' || lineCap === lineJoin);
}

/** Closing is slow (see `closesQuickly`). A subpath that instead runs on for `length` past its start has the same join. */
function withOverruns(outline: Outline, length: number): Outline {
  const { coords, verbs } = outline;
  if (!verbs || verbs.filter((verb) => verb === CLOSE).length <= FEW_CLOSINGS) return outline;
  const open = { ...outline, coords: [] as number[], verbs: [] as Verb[] };
  let [start, end] = [0, 0];
  for (const verb of verbs) {
    if (verb === MOVE) start = end;
    if (verb !== CLOSE) {
      open.verbs.push(verb);
      for (const last = end + coordCount(verb); end < last; end++) open.coords.push(coords[end]);
      continue;
    }
    const [x, y] = [coords[start], coords[start + 1]];
    let next = start;
    while (next < end - 2 && coords[next] === x && coords[next + 1] === y) next += 2;
    const [dx, dy] = [coords[next] - x, coords[next + 1] - y];
    const share = Math.min(1, length / Math.hypot(dx, dy));
    open.verbs.push(LINE, LINE);
    open.coords.push(x, y, x + dx * share, y + dy * share);
  }
  return open;
}
