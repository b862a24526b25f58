import { heightOf, intersection, overlaps, shifted, widthOf, type Box } from '../../geometry/box.js';
import { moved, type Matrix } from '../../geometry/matrix.js';
import type { Context2D } from '../../paint/canvas-factory.js';
import { BLACK } from '../../paint/color.js';
import type { PathNode } from '../../scene/path-node.js';
import { drawFigure, fillFigure, hasPlainStroke } from './draw-figure.js';
import { fillOutline, isOpaque } from './draw-path.js';
import { AWAY, drawBlurred, shadedPixels } from './draw-shadow.js';
import { copy, type DrawTarget } from './draw-target.js';
import { extras, type ShadowSource, type SolidFigure } from './extras.js';
import { LARGEST_SPRITE, shadowSprite } from './shadow-atlas.js';
import { forEachSlice, shortened, type Cuts } from './shadow-slices.js';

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

function drawFigureShadow(
  target: DrawTarget,
  source: ShadowSource,
  cast: Matrix,
  figure: SolidFigure,
  alpha: number,
): void {
  const { blur } = source;
  const steps = 2 ** Math.max(0, Math.ceil(Math.log2((STEPS_PER_BLUR * alpha) / blur)));
  const isSoft = steps <= MOST_STEPS_PER_PIXEL;
  const short = isSoft && shortened(figure, cast, blur, steps);
  if (short) {
    const shadedBy = (m: Matrix) => shadedPixels(short.outline, m, blur);
    if (fitsAtlas(shadedBy(short.cast)))
      return drawFromAtlas(target, { ...source, shadedBy }, short.cast, short, short);
  }
  const shaded = source.shadedBy(cast);
  if (isSoft && fitsAtlas(shaded)) {
    const [e, f] = [cast.e, cast.f].map((at) => Math.round(at * steps) / steps);
    return drawFromAtlas(target, source, { ...cast, e, f }, figure);
  }
  const isNear = Math.max(widthOf(shaded), heightOf(shaded)) < AWAY / 2;
  drawBlurred(
    target.context,
    isNear ? filledWith(source, figure) : source,
    cast,
    intersection(shaded, target.frame),
  );
}

/** Equal outlines share one picture of their shadow for each fraction of a pixel at which they lie. */
function drawFromAtlas(
  target: DrawTarget,
  source: ShadowSource,
  cast: Matrix,
  figure: SolidFigure,
  cuts?: Cuts,
): void {
  const { outline, rule = 'nonzero', margin } = figure;
  const [left, top] = [Math.floor(cast.e), Math.floor(cast.f)];
  const inSprite = moved(cast, -left, -top);
  const area = source.shadedBy(inSprite);
  const look = { matrix: inSprite, rule, margin, color: source.color, blur: source.blur };
  const sprite = shadowSprite(outline, look, area, target.context, (atlas, dx, dy) =>
    drawBlurred(atlas, filledWith(source, figure), inSprite, area, dx, dy),
  );
  const wanted = shifted(target.wanted, -left, -top);
  const show = (from: Box, to = from) =>
    copy(target.context, sprite.context, shifted(from, sprite.x, sprite.y), shifted(to, left, top), false);
  if (cuts) forEachSlice(area, cuts, wanted, show);
  else if (overlaps(area, wanted)) show(intersection(area, wanted));
}

function fitsAtlas(shaded: Box): boolean {
  return Math.max(widthOf(shaded), heightOf(shaded)) < LARGEST_SPRITE;
}

function filledWith(source: ShadowSource, { outline, rule = 'nonzero', margin }: SolidFigure): ShadowSource {
  const fill = (context: Context2D, m: Matrix) => {
    if (outline.figure) return fillFigure(context, outline, m, margin);
    fillOutline(context, outline, BLACK, m, rule);
    return true;
  };
  return { ...source, fill };
}
