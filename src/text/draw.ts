import { heightOf, padded, widthOf, type Box } from '../geometry/box.js';
import { multiply, transformBox, type Matrix } from '../geometry/matrix.js';
import type { Context2D } from '../paint/canvas-factory.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import type { CastShadow } from '../paint/shadow.js';
import { MITER_LIMIT } from './ink.js';
import type { Label, Layout } from './layout.js';
import { marksNear, type Mark } from './marks.js';
import { directionOf } from './paragraph.js';
import { forgetSelection, selectFont } from './select-font.js';
import { PLAIN } from './style.js';

// Text is drawn here, and not by the canvas painter, so that a program without text loads none of this.

/** A canvas painter's draw target. */
export interface TextTarget {
  readonly context: Context2D;
  readonly frame: Box;
  readonly wanted: Box;
}

type Drawing = (target: TextTarget, m: Matrix) => void;

/** The functions that the canvas painter lends for drawing text. */
export interface TextTools {
  styleOf(context: Context2D, paint: ResolvedPaint, bounds: Box): string | CanvasGradient | CanvasPattern;
  flood(context: Context2D, paint: ResolvedPaint, bounds: Box, m: Matrix, area: Box): void;
  asOne(target: TextTarget, m: Matrix, reach: Box, opacity: number, drawing: Drawing): void;
  drawShadow(target: TextTarget, shadow: CastShadow, bounds: Box, m: Matrix, silhouette: Drawing): void;
}

/** In pixels. Glyphs are hinted and snapped to the pixel grid as well as anti-aliased. */
export const BLEED = 2;
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

/** One text, as one painter draws it. */
export class TextDrawing {
  readonly #layout: Layout;
  readonly #fill: ResolvedPaint;
  readonly #tools: TextTools;

  constructor(layout: Layout, fill: ResolvedPaint, tools: TextTools) {
    this.#layout = layout;
    this.#fill = fill;
    this.#tools = tools;
  }

  /** `m` leads from the text's own coordinates to the target's pixels. */
  draw(target: TextTarget, m: Matrix, opacity: number): void {
    const { rich, ink } = this.#layout;
    const { context } = target;
    const body: Drawing = (apart, placed) => this.#drawBody(apart, placed, 1);
    if (rich.shadow) {
      context.globalAlpha = opacity;
      this.#tools.drawShadow(target, rich.shadow, ink, m, body);
      context.globalAlpha = 1;
    }
    // The marks of rich text may overlap, and must not show through one another.
    if (opacity < 1 && rich !== PLAIN) this.#tools.asOne(target, m, this.#reach(m), opacity, body);
    else this.#drawBody(target, m, opacity);
  }

  #drawBody(target: TextTarget, m: Matrix, opacity: number): void {
    const marks = marksNear(this.#layout, this.#fill, m, padded(target.wanted, BLEED));
    if (opacity < 1) target.context.globalAlpha = opacity;
    for (let first = 0, end = 0; first < marks.length; first = end) {
      const { paint, kind } = marks[first];
      while (end < marks.length && marks[end].paint === paint && marks[end].kind === kind) end++;
      const alike = end - first === marks.length ? marks : marks.slice(first, end);
      if (paint.type === 'solid') drawMarks(target, alike, m, paint.css);
      else if (this.#layout.onPath) this.#drawAsMask(target, alike, m, paint);
      else drawMarks(target, alike, m, () => this.#tools.styleOf(target.context, paint, this.#layout.ink));
    }
    if (opacity < 1) target.context.globalAlpha = 1;
  }

  /** A canvas would turn a gradient with each letter. So the letters are drawn opaque, and the paint takes their place. */
  #drawAsMask(target: TextTarget, marks: readonly Mark[], m: Matrix, paint: ResolvedPaint): void {
    const hasOwnColors = (mark: Mark) => mark.kind === 'fill' && EMOJI.test(mark.run.text);
    this.#tools.asOne(target, m, this.#reach(m), 1, (apart, placed) => {
      const { context } = apart;
      const masking = marks.filter((mark) => !hasOwnColors(mark));
      drawMarks(apart, masking, placed, 'black');
      context.globalCompositeOperation = 'source-in';
      this.#tools.flood(context, paint, this.#layout.ink, placed, apart.frame);
      context.globalCompositeOperation = 'source-over';
      drawMarks(apart, marks.filter(hasOwnColors), placed, 'black');
    });
  }

  #reach(m: Matrix): Box {
    return padded(transformBox(m, this.#layout.ink), BLEED);
  }
}

/** As `TextDrawing` would, for a label in a plain colour. */
export function drawLabel(target: TextTarget, label: Label, color: string, m: Matrix, opacity: number): void {
  const { context } = target;
  selectFont(context, label.font, label.direction);
  context.fillStyle = color;
  if (opacity < 1) context.globalAlpha = opacity;
  if (onlyMoves(m)) context.fillText(label.text, label.x + m.e, label.y + m.f);
  else {
    setTransform(context, m);
    context.fillText(label.text, label.x, label.y);
    context.resetTransform();
  }
  if (opacity < 1) context.globalAlpha = 1;
}

/** Draws marks of one kind. A style that is not a colour is made once the context is in the text's coordinates. */
function drawMarks(
  target: TextTarget,
  marks: readonly Mark[],
  m: Matrix,
  style: string | (() => string | CanvasGradient | CanvasPattern),
): void {
  if (marks.length === 0) return;
  const { context } = target;
  const isOutline = marks[0].kind === 'stroke';
  const isMove = onlyMoves(m) && typeof style === 'string' && !marks[0].bend;
  const dx = isMove ? m.e : 0;
  const dy = isMove ? m.f : 0;
  if (isOutline) {
    context.save();
    context.miterLimit = MITER_LIMIT;
  }
  if (!isMove) setTransform(context, m);
  const made = typeof style === 'string' ? style : style();
  if (isOutline) context.strokeStyle = made;
  else context.fillStyle = made;

  for (const mark of marks) {
    if (mark.bend) setTransform(context, multiply(m, mark.bend));
    if (mark.kind === 'bar') {
      context.fillRect(mark.box.minX + dx, mark.box.minY + dy, widthOf(mark.box), heightOf(mark.box));
      continue;
    }
    const { text, format, level } = mark.run;
    selectFont(context, format.font.css, directionOf(level));
    if (isOutline) {
      context.lineWidth = format.thickness;
      context.lineJoin = format.lineJoin;
      context.strokeText(text, mark.x + dx, mark.y + dy);
    } else context.fillText(text, mark.x + dx, mark.y + dy);
  }

  if (isOutline) {
    context.restore();
    forgetSelection(context);
  } else if (!isMove) context.resetTransform();
}

/** A move is cheaper to add to each place than to set and take back. */
function onlyMoves({ a, b, c, d }: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1;
}

function setTransform(context: Context2D, { a, b, c, d, e, f }: Matrix): void {
  context.setTransform(a, b, c, d, e, f);
}
