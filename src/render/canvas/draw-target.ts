import {
  box,
  hasArea,
  heightOf,
  intersection,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { moved, type Matrix } from '../../geometry/matrix.js';
import { createContext, type Context2D } from '../../paint/canvas-factory.js';

/** A context to draw on. Between shapes it has no transform, no dash and an alpha of 1. */
export interface DrawTarget {
  readonly context: Context2D;
  /** The pixels that may ever be asked for. What is drawn may depend on this. */
  readonly frame: Box;
  /** The pixels that are asked for now. What is drawn in them must not depend on this. */
  readonly wanted: Box;
}

/** Draws something that `matrix` places. */
export type Drawing = (target: DrawTarget, matrix: Matrix) => void;

const SMALLEST_SCRATCH = 32;
const MOST_IDLE_PIXELS = 2 ** 22;
const idle = new Map<number, Context2D[]>();
let idlePixels = 0;
/** Chromium copies a whole canvas through a clip three times as fast as a part of one. For fewer pixels, the clip costs more. */
const LEAST_CLIPPED_COPY = 8192;

/** Lends a blank target of this size. Its canvas may be larger. */
export function withBlank(width: number, height: number, use: (target: DrawTarget) => void): void {
  const w = scratchSide(width);
  const h = scratchSide(height);
  const key = w * 65536 + h;
  const reused = idle.get(key)?.pop();
  if (reused) idlePixels -= w * h;
  const context = reused ?? createContext(w, h);
  const frame = box(0, 0, width, height);
  context.clearRect(0, 0, w, h);
  use({ context, frame, wanted: frame });
  if (idlePixels + w * h > MOST_IDLE_PIXELS) {
    idle.clear();
    idlePixels = 0;
  }
  idlePixels += w * h;
  if (!idle.get(key)?.push(context)) idle.set(key, [context]);
}

function scratchSide(length: number): number {
  return Math.max(SMALLEST_SCRATCH, 2 ** Math.ceil(Math.log2(length)));
}

let drain: Context2D | undefined;

/**
 * Has a canvas carry out what it was told, by drawing from it. Chromium only records calls, and while a record names a
 * scratch canvas, the next write to that one first copies all of it.
 */
export function flush({ canvas }: Context2D): void {
  drain ??= createContext(1, 1);
  drain.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
  drain.clearRect(0, 0, 1, 1);
}

/** Draws apart, within `reach`, and then blends the result over the target as one. */
export function asOne(
  target: DrawTarget,
  matrix: Matrix,
  reach: Box,
  opacity: number,
  drawing: Drawing,
): void {
  const area = intersection(roundedOut(reach), target.frame);
  if (!hasArea(area)) return;
  const { minX: x, minY: y } = area;
  const [width, height] = [widthOf(area), heightOf(area)];
  withBlank(width, height, (apart) => {
    drawing({ ...apart, wanted: shifted(target.wanted, -x, -y) }, moved(matrix, -x, -y));
    const { context } = target;
    context.globalAlpha = opacity;
    context.drawImage(apart.context.canvas, 0, 0, width, height, x, y, width, height);
    context.globalAlpha = 1;
    flush(context);
  });
}

/** Blends a part of one canvas over another. A part that is stretched is smoothed, unless that is too slow. */
export function copy(target: Context2D, { canvas }: Context2D, from: Box, to: Box, smooths = true): void {
  const width = widthOf(from);
  const height = heightOf(from);
  const isStretched = width !== widthOf(to) || height !== heightOf(to);
  // Smoothing changes nothing in a copy of the same size, but has Chromium take twice as long.
  target.imageSmoothingEnabled = smooths && isStretched;
  if (isStretched || width * height < LEAST_CLIPPED_COPY) {
    target.drawImage(
      canvas,
      from.minX,
      from.minY,
      width,
      height,
      to.minX,
      to.minY,
      widthOf(to),
      heightOf(to),
    );
  } else confined(target, to, () => target.drawImage(canvas, to.minX - from.minX, to.minY - from.minY));
}

export function composited(context: Context2D, operation: GlobalCompositeOperation, draw: () => void): void {
  context.globalCompositeOperation = operation;
  draw();
  context.globalCompositeOperation = 'source-over';
}

export function transformed(context: Context2D, { a, b, c, d, e, f }: Matrix, draw: () => void): void {
  context.setTransform(a, b, c, d, e, f);
  draw();
  context.resetTransform();
}

/** Keeps drawing inside some whole pixels, and any change of the context's state inside `draw`. */
export function confined(context: Context2D, area: Box, draw: () => void): void {
  context.save();
  context.beginPath();
  context.rect(area.minX, area.minY, widthOf(area), heightOf(area));
  context.clip();
  draw();
  context.restore();
}
