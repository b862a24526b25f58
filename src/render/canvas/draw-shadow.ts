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
import type { Outline } from '../../geometry/outline.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import { BLACK } from '../../paint/color.js';
import { REACH_PER_BLUR, type CastShadow } from '../../paint/shadow.js';
import { fillFigure } from './draw-figure.js';
import { copy, flush, withBlank, type Drawing, type DrawTarget } from './draw-target.js';
import { LARGEST_SPRITE, shadowSprite } from './shadow-atlas.js';

/** A wider blur is worked out on fewer pixels and scaled up, so that none costs more than this one. */
const WIDEST_BLUR = 16;
/** Far enough to put the silhouette off the canvas, so that only its shadow falls there. */
const AWAY = 4096;
/** A soft shadow is placed on a grid of this many steps in its blur, where no pixel is off by over 2 levels. */
const STEPS_PER_BLUR = 48;
const MOST_STEPS_PER_PIXEL = 16;

/** A silhouette that is an opaque figure, grown by half the thickness of its stroke. */
export interface SolidFigure {
  readonly outline: Outline;
  readonly margin: number;
}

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
  const shadedBy = (placed: Matrix) =>
    roundedOut(padded(transformBox(placed, bounds), blur * REACH_PER_BLUR + 1));
  const shaded = shadedBy(cast);
  if (!hasArea(intersection(shaded, target.wanted)) || !Number.isFinite(blur)) return;

  const size = Math.max(widthOf(shaded), heightOf(shaded));
  const source = { silhouette, figure: size < AWAY / 2 ? figure : undefined, color: color.css, blur };
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((STEPS_PER_BLUR * color.alpha) / blur)));
  if (!figure || size >= LARGEST_SPRITE || !(steps <= MOST_STEPS_PER_PIXEL)) {
    return drawBlurred(target.context, source, cast, shaded, intersection(shaded, target.frame));
  }

  // Equal figures share one picture of their shadow for each fraction of a pixel at which they lie.
  const [x, y] = [cast.e, cast.f].map((at) => Math.round(at * steps) / steps);
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const inSprite = matrix(m.a, m.b, m.c, m.d, x - left, y - top);
  const area = shadedBy(inSprite);
  const look = { matrix: inSprite, margin: figure.margin, color: color.css, blur };
  const sprite = shadowSprite(figure.outline, look, area, target.context, (atlas, dx, dy) =>
    drawBlurred(atlas, source, inSprite, area, area, dx, dy),
  );
  const to = intersection(shifted(area, left, top), target.wanted);
  if (hasArea(to)) copy(target.context, sprite.context, shifted(to, sprite.x - left, sprite.y - top), to);
}

interface ShadowSource {
  readonly silhouette: Drawing;
  readonly figure: SolidFigure | undefined;
  readonly color: string;
  /** In device pixels. */
  readonly blur: number;
}

/** Draws the `visible` part of a shadow that covers `shaded`, moved by whole pixels. */
function drawBlurred(
  onto: Context2D,
  source: ShadowSource,
  cast: Matrix,
  shaded: Box,
  visible: Box,
  dx = 0,
  dy = 0,
): void {
  if (!hasArea(visible)) return;
  const { silhouette, figure, color, blur } = source;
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
    if (!figure || !fillFigure(context, figure.outline, moved(placed, -AWAY, 0), figure.margin)) {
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
