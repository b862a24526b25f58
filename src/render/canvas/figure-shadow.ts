import { hasArea, heightOf, intersection, shifted, widthOf } from '../../geometry/box.js';
import { matrix, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import { BLACK } from '../../paint/color.js';
import type { PathNode } from '../../scene/path-node.js';
import { drawFigure, fillFigure, hasPlainStroke } from './draw-figure.js';
import { fillOutline, isOpaque } from './draw-path.js';
import { AWAY, drawBlurred } from './draw-shadow.js';
import { copy, type DrawTarget } from './draw-target.js';
import { extras, type ShadowSource, type SolidFigure } from './extras.js';
import { LARGEST_SPRITE, shadowSprite } from './shadow-atlas.js';

/** A soft shadow is placed on a grid of this many steps in its blur, where no pixel is off by over 2 levels. */
const STEPS_PER_BLUR = 48;
const MOST_STEPS_PER_PIXEL = 16;

/** Gives the canvas painter its short cuts for rectangles and ellipses. */
export function includeFigures(): void {
  Object.assign(extras, { drawFigure, solidFigureOf, drawFigureShadow });
}

function solidFigureOf(path: PathNode): SolidFigure | undefined {
  const { outline, fillPaint, strokePaint, style } = path;
  if (!isOpaque(fillPaint) || path.blend) return;
  if (strokePaint && !(outline.figure && isOpaque(strokePaint) && hasPlainStroke(path, outline.figure)))
    return;
  return { outline, rule: style.fillRule, margin: style.thickness / 2 };
}

/** Equal outlines share one picture of their shadow for each fraction of a pixel at which they lie. */
function drawFigureShadow(
  target: DrawTarget,
  source: ShadowSource,
  cast: Matrix,
  { outline, rule = 'nonzero', margin }: SolidFigure,
  alpha: number,
): void {
  const { color, blur, shadedBy } = source;
  const shaded = shadedBy(cast);
  const size = Math.max(widthOf(shaded), heightOf(shaded));
  const fill = (context: Context2D, m: Matrix) => {
    if (outline.figure) return fillFigure(context, outline, m, margin);
    fillOutline(context, outline, BLACK, m, rule);
    return true;
  };
  if (size < AWAY / 2) source = { ...source, fill };
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((STEPS_PER_BLUR * alpha) / blur)));
  if (size >= LARGEST_SPRITE || !(steps <= MOST_STEPS_PER_PIXEL)) {
    return drawBlurred(target.context, source, cast, intersection(shaded, target.frame));
  }

  const [x, y] = [cast.e, cast.f].map((at) => Math.round(at * steps) / steps);
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const inSprite = matrix(cast.a, cast.b, cast.c, cast.d, x - left, y - top);
  const area = shadedBy(inSprite);
  const look = { matrix: inSprite, rule, margin, color, blur };
  const sprite = shadowSprite(outline, look, area, target.context, (atlas, dx, dy) =>
    drawBlurred(atlas, source, inSprite, area, dx, dy),
  );
  const to = intersection(shifted(area, left, top), target.wanted);
  if (hasArea(to)) copy(target.context, sprite.context, shifted(to, sprite.x - left, sprite.y - top), to);
}
