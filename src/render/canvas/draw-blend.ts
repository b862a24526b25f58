import { heightOf, widthOf } from '../../geometry/box.js';
import { apply, invert, maxScale, type Matrix } from '../../geometry/matrix.js';
import { blendAt } from '../../geometry/mean-value.js';
import { acrossStripes } from '../../geometry/stripes.js';
import { V } from '../../geometry/vector.js';
import { strokePieces } from '../../geometry/stroke.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import type { PathNode } from '../../scene/path-node.js';
import { BLACK } from '../../paint/color.js';
import { colorAtTag, pointColors, straight } from '../point-colors.js';
import { drawStroke, TOLERANCE, wantedLines } from './draw-stroke.js';
import { fillWith } from './paints.js';
import { composited, flush, withBlank, type Drawing, type DrawTarget } from './draw-target.js';
import { traceLine } from './trace.js';

// Canvas 2D has no colours per vertex. These paint the colours a little too wide on a target of their own, and
// then cut the shape out of it.

/** How many pixels too wide. */
const MARGIN = 1.5;
const FINEST_GRID = 2;
/** The most pairs of a sample and a point that one fill may cost. */
const MOST_BLENDS = 2 ** 20;
/** A canvas blends straight colours, so a change of alpha needs stops in between to look premultiplied. */
const STOPS_FOR_ALPHA = 16;

export function drawBlendedFill(target: DrawTarget, path: PathNode, m: Matrix): void {
  const toLocal = invert(m);
  if (!toLocal) return;
  const { coords } = path.outline;
  const [width, height] = [widthOf(target.frame), heightOf(target.frame)];
  const fine = Math.min(width, height) < 64 ? 1 : FINEST_GRID;
  const step = Math.max(fine, Math.ceil(Math.sqrt((width * height * coords.length) / 2 / MOST_BLENDS)));
  const [columns, rows] = [Math.ceil(width / step) + 2, Math.ceil(height / step) + 2];
  const colors = pointColors(path);
  const samples = target.context.createImageData(columns, rows);
  const blended = [0, 0, 0, 0];
  for (let i = 0; i < columns * rows; i++) {
    const { x, y } = apply(toLocal, ((i % columns) - 0.5) * step, (Math.floor(i / columns) - 0.5) * step);
    const [red, green, blue, alpha] = straight(blendAt(coords, colors, x, y, blended));
    samples.data.set([red, green, blue, alpha * 255], 4 * i);
  }
  withBlank(columns, rows, ({ context }) => {
    context.putImageData(samples, 0, 0);
    target.context.imageSmoothingEnabled = true;
    target.context.drawImage(context.canvas, 0, 0, columns, rows, -step, -step, columns * step, rows * step);
  });
  cutOut(target, m, ({ context }) =>
    fillWith(context, BLACK, path.outline, m, path.style.fillRule, (to) => traceLine(context, coords, to)),
  );
}

export function drawBlendedStroke(target: DrawTarget, path: PathNode, m: Matrix): void {
  const { context } = target;
  const { caps } = path.outline;
  const colorAt = colorAtTag(path);
  context.lineWidth = 2 * MARGIN;
  context.lineJoin = 'round';
  for (const line of wantedLines(target, path, m)) {
    strokePieces(line, caps, path.style, TOLERANCE / maxScale(m), (piece, fromTag, toTag) => {
      const [from, to] = [colorAt(fromTag), colorAt(toTag)];
      context.beginPath();
      traceLine(context, piece, m);
      context.closePath();
      paintOver(
        context,
        fromTag === toTag ? css(from) : gradient(context, piece, m, from, to),
        from[3] * to[3] === 1,
      );
    });
  }
  cutOut(target, m, (mask) => drawStroke(mask, path, BLACK, m));
}

/** A piece replaces what is under it. Its margin only goes where nothing is yet. */
function paintOver(context: Context2D, style: string | CanvasGradient, opaque: boolean): void {
  if (opaque) {
    context.fillStyle = context.strokeStyle = style;
    composited(context, 'destination-over', () => context.stroke());
    return context.fill();
  }
  for (const draw of [() => context.stroke(), () => context.fill()]) {
    context.fillStyle = context.strokeStyle = '#000';
    composited(context, 'destination-out', draw);
    context.fillStyle = context.strokeStyle = style;
    composited(context, 'lighter', draw);
  }
}

function gradient(
  context: Context2D,
  segment: number[],
  m: Matrix,
  from: number[],
  to: number[],
): CanvasGradient {
  const [start, side, far] = [0, 2, 6].map((i) => apply(m, segment[i], segment[i + 1]));
  const end = acrossStripes(start, far, V(side.x - start.x, side.y - start.y));
  const made = context.createLinearGradient(start.x, start.y, end.x, end.y);
  const steps = from[3] === to[3] ? 1 : STOPS_FOR_ALPHA;
  for (let step = 0; step <= steps; step++) {
    // Not quite at the ends, where an alpha of 0 has no colour.
    const t = Math.max(1e-6, Math.min(1 - 1e-6, step / steps));
    made.addColorStop(step / steps, css(from.map((start, k) => start + (to[k] - start) * t)));
  }
  return made;
}

function css(color: number[]): string {
  const [red, green, blue, alpha] = straight(color);
  return `rgba(${Math.round(red)},${Math.round(green)},${Math.round(blue)},${alpha.toFixed(4)})`;
}

function cutOut(target: DrawTarget, m: Matrix, shape: Drawing): void {
  withBlank(widthOf(target.frame), heightOf(target.frame), (mask) => {
    shape({ ...mask, wanted: target.wanted }, m);
    composited(target.context, 'destination-in', () => target.context.drawImage(mask.context.canvas, 0, 0));
    flush(target.context);
  });
}
