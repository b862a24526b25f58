import { toBounds } from '../geometry/box.js';
import type { Bounds, Vector } from '../geometry/vector.js';
import { assign } from './assign.js';
import {
  boolean,
  fail,
  finite,
  nonNegative,
  oneOf,
  orNull,
  text,
  vector,
  withinLimit,
} from '../properties/checks.js';
import { LIMITS } from '../properties/limits.js';
import type { ShapeOptions } from './options.js';
import { samePaint, resolvePaint } from '../paint/resolved-paint.js';
import type { Paint } from '../paint/paint.js';
import { ShapeBase } from './shape-base.js';
import { offsetAt, positionAt, rangeBoxes } from '../text/carets.js';
import { toFamilies } from '../text/families.js';
import { fontOf } from '../text/font.js';
import { widest } from '../text/layout.js';
import { DEFAULT_FILL, TextNode } from '../scene/text-node.js';
import { ELLIPSIS, wrap } from '../text/wrap.js';

/** Where lines sit in their box. `'start'` is the right for a right-to-left paragraph. */
export type TextAlign = 'start' | 'end' | 'left' | 'center' | 'right';

/** A weight as in CSS: 400 is normal, and 700 bold. */
export type FontWeight = number | `${number}` | 'normal' | 'bold';

/** The options of a {@link ShapeText}. */
export interface ShapeTextOptions extends ShapeOptions {
  text?: string;
  fontFamily?: string;
  fontSize?: number;
  fontWeight?: FontWeight;
  fontStyle?: 'normal' | 'italic' | 'oblique';
  fill?: Paint | null;
  width?: number | null;
  align?: TextAlign;
  lineHeight?: number;
  maxLines?: number | null;
  underline?: boolean;
  direction?: 'auto' | 'ltr' | 'rtl';
}

/** Text in one style. Its origin is the top left of the box around its lines, and it is hit all over that box. */
export class ShapeText extends ShapeBase {
  /** @internal */
  declare readonly _node: TextNode;

  constructor(options?: ShapeTextOptions) {
    super(new TextNode());
    assign(this, options, new.target !== ShapeText);
  }

  get kind(): 'text' {
    return 'text';
  }

  /** What it says. Newlines, tabs and runs of spaces are kept. */
  get text(): string {
    return this._node.style.text;
  }
  set text(value: string) {
    withinLimit('text', text('text', value).length, LIMITS.textLength, 'characters');
    this._node.restyle('text', value);
  }

  /** A CSS list of families. `'sans-serif'` by default. */
  get fontFamily(): string {
    return this._node.families.source;
  }
  set fontFamily(list: string) {
    if (list !== this.fontFamily) this._node.restyle('families', toFamilies(list));
  }

  /** 16 by default. */
  get fontSize(): number {
    return this._node.style.fontSize;
  }
  set fontSize(size: number) {
    withinLimit('fontSize', nonNegative('fontSize', size), LIMITS.fontSize, 'pixels');
    this._node.restyle('fontSize', size);
  }

  /** 400 by default. */
  get fontWeight(): FontWeight {
    return this._node.style.fontWeight;
  }
  set fontWeight(weight: FontWeight) {
    const isNumber = /^\d+(\.\d+)?$/.test(String(weight)) && +weight >= 1 && +weight <= 1000;
    if (!isNumber && weight !== 'normal' && weight !== 'bold') {
      fail('fontWeight', weight, "from 1 to 1000, 'normal' or 'bold'");
    }
    this._node.restyle('fontWeight', weight);
  }

  /** Upright by default. */
  get fontStyle(): 'normal' | 'italic' | 'oblique' {
    return this._node.style.fontStyle;
  }
  set fontStyle(style: 'normal' | 'italic' | 'oblique') {
    this._node.restyle('fontStyle', oneOf('fontStyle', style, ['normal', 'italic', 'oblique']));
  }

  /** What the glyphs are painted with. Black by default. */
  get fill(): Paint {
    return this._node.paint.source;
  }
  set fill(fill: Paint | null) {
    const paint = resolvePaint('fill', fill) ?? DEFAULT_FILL;
    if (samePaint(paint, this._node.paint)) return;
    this._node.watch((this._node.paint = paint));
    this._node.repaint();
  }

  /** The width of the box, at which lines wrap. With null, that of the longest line. */
  get width(): number | null {
    return this._node.style.width;
  }
  set width(width: number | null) {
    this._node.restyle('width', orNull(nonNegative, 'width', width));
  }

  /** `'start'` by default. */
  get align(): TextAlign {
    return this._node.style.align;
  }
  set align(align: TextAlign) {
    this._node.restyle('align', oneOf('align', align, ['start', 'end', 'left', 'center', 'right']));
  }

  /** The height of a line, as a multiple of `fontSize`. 1.25 by default. */
  get lineHeight(): number {
    return this._node.style.lineHeight;
  }
  set lineHeight(multiple: number) {
    withinLimit('lineHeight', nonNegative('lineHeight', multiple), LIMITS.fontSize, 'times the font size');
    this._node.restyle('lineHeight', multiple);
  }

  /** How many lines are shown. If there is more to say, the last ends in an ellipsis. */
  get maxLines(): number | null {
    return this._node.style.maxLines;
  }
  set maxLines(count: number | null) {
    this._node.restyle('maxLines', orNull(lineCount, 'maxLines', count));
  }

  /** Whether each line is underlined. */
  get underline(): boolean {
    return this._node.style.underline;
  }
  set underline(underline: boolean) {
    this._node.restyle('underline', boolean('underline', underline));
  }

  /** Which way paragraphs run. With `'auto'`, the default, each follows its first letter. */
  get direction(): 'auto' | 'ltr' | 'rtl' {
    return this._node.style.direction;
  }
  set direction(direction: 'auto' | 'ltr' | 'rtl') {
    this._node.restyle('direction', oneOf('direction', direction, ['auto', 'ltr', 'rtl']));
  }

  /** The lines as they are shown: without the blanks at a wrap, and with the ellipsis. */
  get lines(): readonly string[] {
    return this._node.block.lines.map(
      (line) => line.paragraph.text.slice(line.start, line.shown) + line.suffix,
    );
  }

  /** The part of `text` on each line: with the blanks at a wrap, and without the newline. */
  get lineRanges(): readonly { readonly start: number; readonly end: number }[] {
    return this._node.block.lines.map(({ paragraph: { offset }, start, end }) => ({
      start: offset + start,
      end: offset + end,
    }));
  }

  /** Whether `maxLines` has cut some text off. */
  get truncated(): boolean {
    return this._node.block.lines.at(-1)?.suffix === ELLIPSIS;
  }

  /** The width of the longest line and the height of all, were the text wrapped at `width`. Changes nothing. */
  measure(width: number | null = this.width): { readonly width: number; readonly height: number } {
    const node = this._node;
    const font = fontOf(node.style);
    const limit = width === Infinity ? null : orNull(nonNegative, 'width', width);
    const lines = limit === this.width ? node.block.lines : wrap(node.style, font, limit);
    node.followFonts(font);
    return { width: widest(lines), height: lines.length * (this.lineHeight * this.fontSize) };
  }

  /** The offset in `text` nearest to a local position. It is never inside a grapheme. */
  offsetAt(position: Vector): number {
    return offsetAt(this._node.block, vector('position', position));
  }

  /**
   * The top of the caret at an offset. At a wrap or a change of direction an offset has two places: beside the
   * character `'after'` it, the default, or beside the one `'before'`.
   */
  positionAt(offset: number, affinity: 'before' | 'after' = 'after'): Vector {
    const side = oneOf('affinity', affinity, ['before', 'after']);
    return positionAt(this._node.block, wholeOffset('offset', offset), side);
  }

  /** The rectangles that the text between two offsets covers. A line of mixed direction may have several. */
  rangeBounds(start: number, end: number): readonly Bounds[] {
    const [a, b] = [wholeOffset('start', start), wholeOffset('end', end)];
    return a === b ? [] : rangeBoxes(this._node.block, Math.min(a, b), Math.max(a, b)).map(toBounds);
  }
}

function lineCount(name: string, count: number): number {
  return Number.isInteger(count) && count > 0 ? count : fail(name, count, 'a whole number above 0, or null');
}

function wholeOffset(name: string, offset: number): number {
  return Math.floor(finite(name, offset));
}
