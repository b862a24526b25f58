import { heightOf, widthOf } from '../../geometry/box.js';
import { SHARP_RECTANGLE } from '../../geometry/figures.js';
import { keepsAxes, minScale, type Matrix } from '../../geometry/matrix.js';
import type { Figure, Outline } from '../../geometry/outline.js';
import { tracesItsBox } from '../../geometry/upright-rectangles.js';
import type { ResolvedPaint } from '../../paint/resolved-paint.js';
import type { CastShadow } from '../../paint/shadow.js';
import { PLAIN, type PathStyle } from '../../scene/path-style.js';
import type { PathNode } from '../../scene/path-node.js';
import type { FigureQuad } from './batch.js';
import { packed, packedChannels } from './colors.js';
import type { DrawContext } from './draw-context.js';
import { Form, SHADOW_REACH } from './figure-shader.js';
import { canUse, isOpaque, usePaint } from './paints.js';
import { stripesOf } from './stripes.js';
import { localThickness } from './stroke-meshes.js';

// Rectangles and ellipses, with their strokes and shadows, are one quad each. What returns false here drew nothing.

/** In pixels. The shader's 32 bits would misplace the edge of a larger figure. */
const LARGEST = 2 ** 15;
/** Past these, a pixel is too far from square in the figure's coordinates for its distance to tell its coverage. */
const MOST_SKEW_COSINE = 0.5;
const MOST_STRETCH = 64;
/** The shader's search for the nearest point does not settle on a flatter ellipse. */
const FLATTEST_ELLIPSE = 16;
/** A corner of any radius has a round stroke, and this one leaves the fill sharp. */
const ROUND_JOIN_RADIUS = 1e-3;
/** In pixels. A narrower blur is lost in the anti-aliasing. */
const LEAST_DEVIATION = 0.3;

/** The figure at hand. There is only one, as a frame may draw many thousands. */
const quad: FigureQuad = {
  a: 1,
  b: 0,
  c: 0,
  d: 1,
  e: 0,
  f: 0,
  form: Form.Rectangle,
  halfWidth: 0,
  halfHeight: 0,
  outward: 0,
  inward: 0,
  radii: [0, 0, 0, 0],
};

/** Whether `drawFigure` can draw a path. If so, `quad` is set to it. */
export function isFigure(path: PathNode, m: Matrix): boolean {
  const { outline, style } = path;
  if (!figureOf(outline, style) || path.blend || isTile(path, m)) return false;
  const { fillPaint: fill, strokePaint: stroke } = path;
  // A quad has one paint, and two quads would not fade as one.
  if (fill && stroke && path.pose.opacity < 1 && (fill.type !== 'solid' || stroke.type !== 'solid'))
    return false;
  return placeQuad(outline, style, m);
}

export function drawFigure(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  if (!isFigure(path, m)) return false;
  const { outline, fillPaint: fill, strokePaint: stroke } = path;
  const { batch } = context;
  if ((!fill || fill.type === 'solid') && (!stroke || stroke.type === 'solid')) {
    if (!isWanted(context, 0)) return true;
    batch.depth++;
    batch.useColor(fill ? packed(fill) : 0);
    batch.addFigure(quad, stroke ? packed(stroke) : 0, opacity);
    return true;
  }

  if (!canUse(context, fill, outline, m) || !canUse(context, stroke, path.bounds(), m)) return false;
  if (!isWanted(context, 0)) return true;
  batch.depth++;
  if (fill && usePaint(context, fill, outline, m, 1)) batch.addFigure(quad, 0, opacity);
  batch.depth++;
  if (stroke && usePaint(context, stroke, path.bounds(), m, 1)) batch.addFigure(quad, null, opacity);
  return true;
}

/** The rectangles that `drawStripes` would draw for a path, if it can. */
export function stripesToDraw(path: PathNode, m: Matrix): readonly Outline[] | undefined {
  if (path.style.thickness > 0 || path.blend || path.fillPaint?.type !== 'solid') return;
  const stripes = stripesOf(path.outline, minScale(m));
  return stripes && !isTile(path, m) && stripes.every((stripe) => placeQuad(stripe, PLAIN, m))
    ? stripes
    : undefined;
}

/** Draws a plain fill that is a few rectangles apart from each other. */
export function drawStripes(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const { fillPaint: fill } = path;
  const stripes = stripesToDraw(path, m);
  if (!stripes || fill?.type !== 'solid') return false;
  for (const stripe of stripes) {
    placeQuad(stripe, PLAIN, m);
    context.batch.depth++;
    context.batch.useColor(packed(fill));
    if (isWanted(context, 0)) context.batch.addFigure(quad, 0, opacity);
  }
  return true;
}

export function drawFigureShadow(context: DrawContext, path: PathNode, m: Matrix, opacity: number): boolean {
  const { outline, style } = path;
  const [fill, stroke] = [alphaOf(path.fillPaint), alphaOf(path.strokePaint)];
  if (!style.shadow || path.blend || fill === null || stroke === null) return false;
  return placeQuad(outline, style, m) && castShadow(context, style.shadow, m, fill, stroke, opacity);
}

/** The shadow of an outline, as if that were opaque. */
export function drawOutlineShadow(
  context: DrawContext,
  outline: Outline,
  shadow: CastShadow,
  m: Matrix,
): boolean {
  return placeQuad(outline, PLAIN, m) && castShadow(context, shadow, m, 1, 0, 1);
}

/** Casts the shadow of `quad`, whose fill and stroke are as opaque as `fill` and `stroke` say. */
function castShadow(
  context: DrawContext,
  { color, blur, offset }: CastShadow,
  m: Matrix,
  fill: number,
  stroke: number,
  opacity: number,
): boolean {
  const { batch } = context;
  const deviation = (blur * minScale(m)) / 2;
  const isSharp = deviation < LEAST_DEVIATION;
  if (!isSharp && !canBlur(deviation)) return false;
  quad.e += m.a * offset.x + m.c * offset.y;
  quad.f += m.b * offset.x + m.d * offset.y;
  if (!isWanted(context, SHADOW_REACH * deviation)) return true;
  batch.depth++;
  if (isSharp) {
    batch.useColor(packed(color, fill / color.alpha || 0));
    batch.addFigure(quad, packed(color, stroke / color.alpha || 0), color.alpha * opacity);
    return true;
  }
  quad.form = quad.form === Form.Ellipse ? Form.EllipseShadow : Form.RectangleShadow;
  // The stroke over the fill, as a sum of three solid shapes: inside its outer edge, the outline, and its inner edge.
  const weights = packedChannels(255 * stroke, 255 * fill * (1 - stroke), 255 * stroke * (1 - fill), 0);
  batch.useColor(packed(color, opacity));
  batch.addFigure(quad, weights, deviation);
  return true;
}

function canBlur(deviation: number): boolean {
  const { a, b, c, d, form, outward, inward } = quad;
  const isSkewed = Math.abs(a * c + b * d) > 1e-3 * Math.abs(a * d - b * c);
  // The shader takes the edges of an ellipse's stroke for ellipses, which they are only nearly.
  const showsError = form === Form.Ellipse && outward + inward > Math.max(2, deviation);
  return !isSkewed && !showsError && deviation < LARGEST;
}

/** Null for a paint that is not equally opaque everywhere. */
function alphaOf(paint: ResolvedPaint | null): number | null {
  if (!paint) return 0;
  if (paint.type === 'solid') return paint.alpha;
  return isOpaque(paint) ? 1 : null;
}

/**
 * Whether a path is a plain box among many, as in a heat map. Those are left to the samples of the scratch, with which
 * nothing shows through between neighbours. But samples would break up an upright rule that is thinner than a pixel.
 */
function isTile({ outline, style, parent }: PathNode, m: Matrix): boolean {
  const isRounded = outline.figure && outline.verbs;
  if (isRounded || style.thickness > 0 || !(parent?.large || parent?.panel)) return false;
  const isNarrow = widthOf(outline) * Math.abs(m.a + m.b) < 1;
  const isLow = heightOf(outline) * Math.abs(m.c + m.d) < 1;
  return !keepsAxes(m) || isNarrow === isLow;
}

/** Filled, path data that is a rectangle gets exact edges too, and needs no mesh. */
function figureOf(outline: Outline, style: PathStyle): Figure | undefined {
  const isBox = !outline.figure && style.thickness === 0 && outline.verbs && tracesItsBox(outline);
  return isBox ? SHARP_RECTANGLE : outline.figure;
}

/** Sets `quad` to an outline and its stroke, if the shader can draw them. */
function placeQuad(outline: Outline, style: PathStyle, m: Matrix): boolean {
  const figure = figureOf(outline, style);
  const { a, b, c, d } = m;
  const squareX = a * a + b * b;
  const squareY = c * c + d * d;
  const longer = Math.max(squareX, squareY);
  const isEven = Math.min(squareX, squareY) * MOST_STRETCH ** 2 > longer;
  if (!figure || !isEven || (a * c + b * d) ** 2 > MOST_SKEW_COSINE ** 2 * squareX * squareY) return false;
  const scale = Math.sqrt(longer);
  const { minX, minY, maxX, maxY } = outline;
  const width = maxX - minX;
  const height = maxY - minY;
  const thickness = localThickness(style, m);
  if (thickness === null || !(scale * (Math.max(width, height) + 2 * thickness) < LARGEST)) return false;
  if (thickness > 0 && (style.dash.length > 0 || (style.open && !outline.verbs))) return false;

  const { strokeAlign } = style;
  const x = minX + width / 2;
  const y = minY + height / 2;
  quad.a = a / scale;
  quad.b = b / scale;
  quad.c = c / scale;
  quad.d = d / scale;
  quad.e = a * x + c * y + m.e;
  quad.f = b * x + d * y + m.f;
  quad.halfWidth = (scale * width) / 2;
  quad.halfHeight = (scale * height) / 2;
  quad.outward = scale * thickness * (strokeAlign === 'center' ? 0.5 : strokeAlign === 'outside' ? 1 : 0);
  quad.inward = scale * thickness - quad.outward;
  if (figure.type === 'rectangle') return setCorners(figure.radii, style, scale);
  quad.form = width === height ? Form.Rectangle : Form.Ellipse;
  quad.radii.fill(quad.halfWidth);
  return Math.max(width, height) <= FLATTEST_ELLIPSE * Math.min(width, height);
}

function setCorners(radii: readonly number[], style: PathStyle, scale: number): boolean {
  const isMitered = style.thickness === 0 || (style.lineJoin === 'miter' && style.miterLimit >= Math.SQRT2);
  quad.form = Form.Rectangle;
  for (let i = 0; i < 4; i++) {
    if (radii[i] === 0 && !isMitered && style.lineJoin !== 'round') return false;
    quad.radii[i] = radii[i] > 0 || !isMitered ? Math.max(scale * radii[i], ROUND_JOIN_RADIUS) : 0;
  }
  return true;
}

/** Whether `quad` comes within `reach` pixels of the wanted ones. */
function isWanted({ wanted }: DrawContext, reach: number): boolean {
  const { a, b, c, d, e, f, halfWidth, halfHeight, outward } = quad;
  const x = Math.abs(a) * (halfWidth + outward) + Math.abs(c) * (halfHeight + outward) + reach + 2;
  const y = Math.abs(b) * (halfWidth + outward) + Math.abs(d) * (halfHeight + outward) + reach + 2;
  return e - x < wanted.maxX && e + x > wanted.minX && f - y < wanted.maxY && f + y > wanted.minY;
}
