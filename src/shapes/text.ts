import { toBounds } from '../geometry/box.js';
import type { Bounds, Vector } from '../geometry/vector.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { samePaint } from '../paint/resolved-paint.js';
import { assignOptions } from '../properties/batch.js';
import { fail, finite, nonNegative, oneOf, orNull, text, vector, withinLimit } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import { LIMITS } from '../properties/limits.js';
import type { Kind, Property } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { DEFAULT_FILL, TextNode } from '../scene/text-node.js';
import { offsetAt, positionAt, rangeBoxes } from '../text/carets.js';
import { toFamilies, type Families } from '../text/families.js';
import { fontOf } from '../text/font.js';
import { widest, type TextStyle } from '../text/layout.js';
import { ELLIPSIS, wrap } from '../text/wrap.js';
import { emit } from './listeners.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';

/** Where lines sit in their box. `'start'` is the right for a right-to-left paragraph. */
export type TextAlign = 'start' | 'end' | 'left' | 'center' | 'right';

/** A weight as in CSS: 400 is normal, and 700 bold. */
export type FontWeight = number | `${number}` | 'normal' | 'bold';

/** The properties that a {@link ShapeText} adds to those of every shape. */
export interface ShapeTextProperties {
  /** What it says. Newlines, tabs and runs of spaces are kept. */
  text: string;
  /** A CSS list of families. `'sans-serif'` by default. */
  fontFamily: string;
  /** 16 by default. */
  fontSize: number;
  /** 400 by default. */
  fontWeight: FontWeight;
  /** Upright by default. */
  fontStyle: 'normal' | 'italic' | 'oblique';
  /** The width of the box, at which lines wrap. With null, that of the longest line. */
  width: number | null;
  /** `'start'` by default. */
  align: TextAlign;
  /** The height of a line, as a multiple of `fontSize`. 1.25 by default. */
  lineHeight: number;
  /** How many lines are shown. If there is more to say, the last ends in an ellipsis. */
  maxLines: number | null;
  /** Whether each line is underlined. */
  underline: boolean;
  /** Which way paragraphs run. With `'auto'`, the default, each follows its first letter. */
  direction: 'auto' | 'ltr' | 'rtl';
}

/** The options of a {@link ShapeText}. */
export interface ShapeTextOptions extends ShapeOptions, Partial<ShapeTextProperties> {
  fill?: Paint | null;
}

const content: Kind<string> = {
  name: 'text',
  check(name, value: string) {
    withinLimit(name, text(name, value).length, LIMITS.textLength, 'characters');
    return value;
  },
};

const families: Kind<Families> = { name: 'fontFamily', check: (_name, list) => toFamilies(list) };

const fontWeight: Kind<FontWeight> = {
  name: 'fontWeight',
  check(name, weight: FontWeight) {
    const isNumber = /^\d+(\.\d+)?$/.test(String(weight)) && +weight >= 1 && +weight <= 1000;
    const isName = weight === 'normal' || weight === 'bold';
    return isNumber || isName ? weight : fail(name, weight, "from 1 to 1000, 'normal' or 'bold'");
  },
  blend(from: FontWeight, to: FontWeight) {
    const [start, end] = [from, to].map((weight) =>
      weight === 'normal' ? 400 : weight === 'bold' ? 700 : +weight,
    );
    return (progress) => Math.max(1, Math.min(1000, Math.round(kinds.mix(start, end, progress))));
  },
};

function upToFontSizeLimit(unit: string): Kind<number> {
  return {
    ...kinds.nonNegative,
    check(name, value: number) {
      withinLimit(name, nonNegative(name, value), LIMITS.fontSize, unit);
      return value;
    },
  };
}

const lineCount = kinds.numeric(
  'count',
  (name, count) =>
    Number.isInteger(count) && count > 0 ? count : fail(name, count, 'a whole number above 0, or null'),
  (count) => Math.max(1, Math.round(count)),
);

export interface ShapeText extends ShapeTextProperties {
  /** What the glyphs are painted with. Black by default. */
  get fill(): Paint;
  set fill(fill: Paint | null);
}

/** Text in one style. Its origin is the top left of the box around its lines, and it is hit all over that box. */
export class ShapeText extends ShapeBase {
  /** @internal */
  declare readonly _node: TextNode;

  static {
    declareProperties(this, {
      text: style('text', content, ''),
      fontFamily: {
        kind: families,
        default: 'sans-serif',
        get: ({ _node }) => _node.families.source,
        set({ _node }, list) {
          if (list.source !== _node.families.source) _node.restyle('families', list);
        },
      },
      fontSize: style('fontSize', upToFontSizeLimit('pixels'), 16),
      fontWeight: style('fontWeight', fontWeight, 400),
      fontStyle: style('fontStyle', kinds.oneOf('normal', 'italic', 'oblique'), 'normal'),
      fill: {
        kind: paints.paint,
        default: DEFAULT_FILL.source,
        get: ({ _node }) => _node.paint.source,
        set({ _node }, given) {
          const paint = given ?? DEFAULT_FILL;
          if (samePaint(paint, _node.paint)) return;
          _node.paint = paint;
          _node.watch(paint);
          _node.repaint();
        },
      },
      width: style('width', kinds.orNull(kinds.nonNegative), null),
      align: style('align', kinds.oneOf('start', 'end', 'left', 'center', 'right'), 'start'),
      lineHeight: style('lineHeight', upToFontSizeLimit('times the font size'), 1.25),
      maxLines: style('maxLines', kinds.orNull(lineCount), null),
      underline: style('underline', kinds.boolean, false),
      direction: style('direction', kinds.oneOf('auto', 'ltr', 'rtl'), 'auto'),
    });
  }

  constructor(options?: ShapeTextOptions) {
    super(new TextNode());
    assignOptions(this, options);
  }

  get kind(): 'text' {
    return 'text';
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

  /** @internal */
  _reflowed(): void {
    emit(this, 'reflow');
  }
}

function style<Key extends keyof TextStyle>(
  key: Key,
  kind: Kind<TextStyle[Key]>,
  initial: TextStyle[Key],
): Property<ShapeText, TextStyle[Key]> {
  return {
    kind,
    default: initial,
    get: ({ _node }) => _node.style[key],
    set: ({ _node }, value) => _node.restyle(key, value),
  };
}

function wholeOffset(name: string, offset: number): number {
  return Math.floor(finite(name, offset));
}
