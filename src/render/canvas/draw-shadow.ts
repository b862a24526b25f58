import {
  box,
  hasArea,
  heightOf,
  intersection,
  padded,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../../geometry/box.js';
import { matrix, minScale, moved, multiply, transformBox, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import { BLACK } from '../../paint/color.js';
import { REACH_PER_BLUR, type CastShadow } from '../../paint/shadow.js';
import { copy, flush, withBlank, type Drawing, type DrawTarget } from './draw-target.js';
import { extras, type ShadowSource, type SolidFigure } from './extras.js';

/** A wider blur is worked out on fewer pixels and scaled up, so that none costs more than this one. */
const WIDEST_BLUR = 16;
/** Far enough to put the silhouette off the canvas, so that only its shadow falls there. */
export const AWAY = 4096;

/** Draws the shadow of `silhouette`, whose local box is `bounds`, and not the silhouette itself. */
export function drawShadow(
  target: DrawTarget,
  shadow: CastShadow,
  bounds: Box,
  m: Matrix,
  silhouette: Drawing,
  figure?: SolidFigure,
): void {
  const { offset, color } = shadow;
  const blur = shadow.blur * minScale(m);
  const cast = moved(m, m.a * offset.x + m.c * offset.y, m.b * offset.x + m.d * offset.y);
  const shadedBy = (placed: Matrix) => shadedPixels(bounds, placed, blur);
  const shaded = shadedBy(cast);
  if (!hasArea(intersection(shaded, target.wanted)) || !Number.isFinite(blur)) return;

  const source = { silhouette, color: color.css, blur, shadedBy };
  if (figure && extras.drawFigureShadow) extras.drawFigureShadow(target, source, cast, figure, color.alpha);
  else drawBlurred(target.context, source, cast, intersection(shaded, target.frame));
}

/** The pixels that a shadow covers. `blur` is in pixels. */
export function shadedPixels(bounds: Box, m: Matrix, blur: number): Box {
  return roundedOut(padded(transformBox(m, bounds), blur * REACH_PER_BLUR + 1));
}

/** Draws the `visible` part of a shadow, moved by whole pixels. */
export function drawBlurred(
  onto: Context2D,
  source: ShadowSource,
  cast: Matrix,
  visible: Box,
  dx = 0,
  dy = 0,
): void {
  if (!hasArea(visible)) return;
  const { silhouette, fill, color, blur } = source;
  const shaded = source.shadedBy(cast);
  const shrink = 2 ** Math.max(0, Math.ceil(Math.log2(blur / WIDEST_BLUR)));
  const needed = intersection(shaded, padded(visible, blur * REACH_PER_BLUR + 1 + shrink));
  // The coarse pixels start at the shadow's own corner, so that they line up from one frame to the next.
  const region = shifted(
    roundedOut(shifted(needed, -shaded.minX, -shaded.minY), shrink),
    shaded.minX,
    shaded.minY,
  );
  const [width, height] = [Math.round(widthOf(region) / shrink), Math.round(heightOf(region) / shrink)];
  if (!(width >= 1 && height >= 1)) return;
  const placed = multiply(matrix(1 / shrink, 0, 0, 1 / shrink), moved(cast, -region.minX, -region.minY));

  withBlank(width, height, ({ context }) => {
    context.save();
    context.fillStyle = BLACK.css;
    context.shadowColor = color;
    context.shadowBlur = blur / shrink;
    context.shadowOffsetX = AWAY;
    // A browser blurs a figure far faster than a picture of it.
    if (!fill?.(context, moved(placed, -AWAY, 0))) {
      withBlank(width, height, (shape) => {
        silhouette(shape, placed);
        context.drawImage(shape.context.canvas, 0, 0, width, height, -AWAY, 0, width, height);
      });
    }
    context.restore();
    const { minX, minY, maxX, maxY } = shifted(visible, -region.minX, -region.minY);
    const from = box(minX / shrink, minY / shrink, maxX / shrink, maxY / shrink);
    copy(onto, context, from, shifted(visible, dx, dy));
    flush(onto);
  });
}
