import {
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
import { REACH_PER_BLUR, type CastShadow } from '../../paint/shadow.js';
import { flush, withBlank, type Drawing, type DrawTarget } from './draw-target.js';

/** A wider blur is worked out on fewer pixels and scaled up, so that none costs more than this one. */
const WIDEST_BLUR = 16;
/** Far enough to put the silhouette off the canvas, so that only its shadow falls there. */
const AWAY = 4096;

/** Draws the shadow of `silhouette`, whose local box is `bounds`, and not the silhouette itself. */
export function drawShadow(
  target: DrawTarget,
  shadow: CastShadow,
  bounds: Box,
  m: Matrix,
  silhouette: Drawing,
): void {
  const { offset, color } = shadow;
  const blur = shadow.blur * minScale(m);
  const shrink = 2 ** Math.max(0, Math.ceil(Math.log2(blur / WIDEST_BLUR)));
  const cast = moved(m, m.a * offset.x + m.c * offset.y, m.b * offset.x + m.d * offset.y);
  const reach = blur * REACH_PER_BLUR + 1;
  const shaded = roundedOut(padded(transformBox(cast, bounds), reach));
  const visible = intersection(shaded, target.frame);
  if (!hasArea(intersection(visible, target.wanted)) || !Number.isFinite(shrink)) return;
  const region = roundedOut(intersection(shaded, padded(target.frame, reach + shrink)), shrink);
  const [width, height] = [widthOf(region) / shrink, heightOf(region) / shrink];
  if (!(width >= 1 && height >= 1)) return;

  withBlank(width, height, (shape) => {
    silhouette(
      shape,
      multiply(matrix(1 / shrink, 0, 0, 1 / shrink), moved(cast, -region.minX, -region.minY)),
    );
    withBlank(width, height, ({ context }) => {
      context.save();
      context.shadowColor = color.css;
      context.shadowBlur = blur / shrink;
      context.shadowOffsetX = AWAY;
      context.drawImage(shape.context.canvas, 0, 0, width, height, -AWAY, 0, width, height);
      context.restore();
      const from = shifted(visible, -region.minX, -region.minY);
      const [w, h] = [widthOf(visible), heightOf(visible)];
      target.context.imageSmoothingEnabled = true;
      const source = [from.minX / shrink, from.minY / shrink, w / shrink, h / shrink] as const;
      target.context.drawImage(context.canvas, ...source, visible.minX, visible.minY, w, h);
      flush(target.context);
    });
  });
}
