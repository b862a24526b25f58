import { toBounds } from '../geometry/box.js';
import { formatPathData } from '../geometry/format-path-data.js';
import type { Bounds, Vector } from '../geometry/vector.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { samePaint } from '../paint/resolved-paint.js';
import type { Shadow } from '../paint/shadow.js';
import { assignOptions } from '../properties/batch.js';
import { alike, fail, finite, nonNegative, oneOf, orNull, vector } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import type { Kind, Property } from '../properties/property.js';
import { declareProperties, declareReadOnly } from '../properties/table.js';
import { DEFAULT_FILL, TextNode } from '../scene/text-node.js';
import { offsetAt, positionAt, rangeBoxes } from '../text/carets.js';
import { formatsOf } from '../text/format.js';
import { content, letters, lineCount, lineHeight, type FontWeight } from '../text/kinds.js';
import { refreshFonts } from '../text/late-fonts.js';
import { widest } from '../text/line.js';
import { spans, type TextSpan } from '../text/spans.js';
import { stackLines } from '../text/stack.js';
import { PLAIN, type RichStyle, type TextStyle } from '../text/style.js';
import { toTextPath, type TextPath } from '../text/text-path.js';
import { ELLIPSIS, longestWord, wrap } from '../text/wrap.js';
import { emit } from './listeners.js';
import type { ShapePath } from './path.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';

export type { FontWeight };

/**
 * Where lines sit in their box. `'start'` is the right for a right-to-left paragraph. `'justify'` stretches all but
 * the last line of each paragraph.
 */
export type TextAlign = 'start' | 'end' | 'left' | 'center' | 'right' | 'justify';

/** The properties that a {@link ShapeText} adds to those of every shape. */
export interface ShapeTextProperties {
  /** What it says. Newlines, tabs and runs of spaces are kept. Assigning another text drops the `spans`. */
  text: string;
  /** The text in parts that have styles of their own, or null. Assigning them makes `text` what they say together. */
  spans: readonly TextSpan[] | null;
  /** A CSS list of families. `'sans-serif'` by default. */
  fontFamily: string;
  /** 16 by default. */
  fontSize: number;
  /** 400 by default. */
  fontWeight: FontWeight;
  /** Upright by default. */
  fontStyle: 'normal' | 'italic' | 'oblique';
  /** Extra room after each letter, as in CSS. It may be below 0. */
  letterSpacing: number;
  /** The width of the box, at which lines wrap. With null, that of the longest line. */
  width: number | null;
  /** The height of the box. With null, that of the lines. Lines that do not fit stick out, and are still drawn. */
  height: number | null;
  /** Where the lines sit in a box that has a `height`. `'top'` by default. */
  verticalAlign: 'top' | 'middle' | 'bottom';
  /** `'start'` by default. */
  align: TextAlign;
  /** The height of a line, as a multiple of `fontSize`. 1.25 by default. */
  lineHeight: number;
  /** How many lines are shown. If there is more to say, the last ends in an ellipsis. */
  maxLines: number | null;
  /** Whether each line is underlined. */
  underline: boolean;
  /** Whether each line is struck through. */
  strikethrough: boolean;
  /** What the outlines of the glyphs are painted with, if they have a `thickness`. With null, black. */
  stroke: Paint | null;
  /** The width of the outlines, which lie over the fill. 0 by default. */
  thickness: number;
  /** How the outlines turn at corners. As in Canvas 2D, with a mitre limit of 4. */
  lineJoin: 'miter' | 'round' | 'bevel';
  /** A shadow of the glyphs, with their outlines and decorations. */
  shadow: Shadow | null;
  /** How far along its `path` the text is moved from where `align` puts it. */
  pathOffset: number;
  /** Which way paragraphs run. With `'auto'`, the default, each follows its first letter. */
  direction: 'auto' | 'ltr' | 'rtl';
}

/** The options of a {@link ShapeText}. */
export interface ShapeTextOptions extends ShapeOptions, Partial<ShapeTextProperties> {
  fill?: Paint | null;
  path?: string | ShapePath | null;
}

const path: Kind<TextPath | null> = {
  name: 'pathData',
  check(name, given: string | ShapePath) {
    if (typeof given === 'string') return toTextPath(name, given);
    const node = given._node;
    if (node?.kind !== 'path') fail(name, given, 'SVG path data, a ShapePath or null');
    return toTextPath(name, formatPathData(node.outline, !node.style.open, node.matrix()));
  },
};

export interface ShapeText extends ShapeTextProperties {
  /** What the glyphs are painted with. Black by default. */
  get fill(): Paint;
  set fill(fill: Paint | null);
  /**
   * SVG path data for the first baseline to follow, or null or empty for none. The path takes the place of `width` and `height`, and
   * nothing wraps. A `ShapePath` is turned into data as it is at the time, with its position, rotation and scale.
   */
  get path(): string | null;
  set path(path: string | ShapePath | null);
  /** The y of the first line's baseline. On a path, 0. */
  readonly baseline: number;
}

/**
 * Text, in one style or in spans. Its origin is the top left of the box around its lines, and it is hit all over that
 * box. On a path, it is hit on the box of each letter.
 */
export class ShapeText extends ShapeBase {
  /** @internal */
  declare readonly _node: TextNode;

  static {
    declareProperties(this, {
      text: {
        ...style('text', content, ''),
        affects: ['spans'],
        set({ _node }, text) {
          if (text !== _node.style.text) _node.enrich('spans', null);
          _node.restyle('text', text);
        },
      },
      spans: {
        ...richValue('spans', kinds.orNull(spans)),
        affects: ['text'],
        set({ _node }, list, batch) {
          // An empty list beside a text means that the text has no spans.
          const own = list?.source.length === 0 && batch.get('text', '') ? null : list;
          if (alike(own?.source, _node.style.rich.spans?.source)) return;
          _node.enrich('spans', own);
          if (own) _node.restyle('text', own.source.map((span) => span.text).join(''));
        },
      },
      fontFamily: {
        kind: letters.fontFamily,
        default: 'sans-serif',
        get: ({ _node }) => _node.style.families.source,
        set({ _node }, list) {
          if (list.source !== _node.style.families.source) _node.restyle('families', list);
        },
      },
      fontSize: style('fontSize', letters.fontSize, 16),
      fontWeight: style('fontWeight', letters.fontWeight, 400),
      fontStyle: style('fontStyle', letters.fontStyle, 'normal'),
      letterSpacing: rich('letterSpacing', letters.letterSpacing),
      fill: {
        kind: letters.fill,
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
      height: rich('height', kinds.orNull(kinds.nonNegative)),
      verticalAlign: rich('verticalAlign', kinds.oneOf('top', 'middle', 'bottom')),
      align: style('align', kinds.oneOf('start', 'end', 'left', 'center', 'right', 'justify'), 'start'),
      lineHeight: style('lineHeight', lineHeight, 1.25),
      maxLines: style('maxLines', kinds.orNull(lineCount), null),
      underline: { ...rich('underline', letters.underline), yields: false },
      strikethrough: rich('strikethrough', letters.strikethrough),
      stroke: richValue('stroke', letters.stroke),
      thickness: rich('thickness', letters.thickness),
      lineJoin: rich('lineJoin', kinds.oneOf('miter', 'round', 'bevel')),
      shadow: richValue('shadow', paints.shadow),
      path: richValue('path', kinds.orNull(path)),
      pathOffset: rich('pathOffset', kinds.finite),
      direction: style('direction', kinds.oneOf('auto', 'ltr', 'rtl'), 'auto'),
    });
    declareReadOnly(this, 'baseline', ({ _node }) => _node.block.lines[0].baseline);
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
    return this._node.block.lines.map(({ offset, start, end }) => ({
      start: offset + start,
      end: offset + end,
    }));
  }

  /** One of the `lineRanges`, with the y of its baseline. Undefined if there is no such line. */
  lineRange(
    index: number,
  ): { readonly start: number; readonly end: number; readonly baseline: number } | undefined {
    const line = this._node.block.lines[finite('index', index)];
    return line && { start: line.offset + line.start, end: line.offset + line.end, baseline: line.baseline };
  }

  /** Whether `maxLines` has cut some text off. */
  get truncated(): boolean {
    return this._node.block.lines.at(-1)?.suffix === ELLIPSIS;
  }

  /**
   * The width of the longest line and the height of all, were the text wrapped at `width` and on no path.
   * `'min-content'` is the width of its longest word. Changes nothing.
   */
  measure(width: number | null | 'min-content' = this.width): {
    readonly width: number;
    readonly height: number;
  } {
    const node = this._node;
    const { style } = node;
    refreshFonts();
    const formats = formatsOf(style);
    node.followFonts(formats.base.font);
    const narrowest = width === 'min-content' ? longestWord(style, formats) : null;
    const limit =
      narrowest ?? (width === Infinity ? null : orNull(nonNegative, 'width', width as number | null));
    if (limit === style.width && narrowest === null && !style.rich.path) {
      const { lines, linesHeight } = node.block;
      return { width: widest(lines), height: linesHeight };
    }
    const lines = wrap(style, formats, limit);
    return { width: narrowest ?? widest(lines), height: stackLines(lines, formats.base, style.lineHeight) };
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

/** The row of a property that plain labels do without. */
function rich<Key extends keyof RichStyle>(
  key: Key,
  kind: Kind<RichStyle[Key]>,
): Property<ShapeText, RichStyle[Key]> {
  return {
    kind,
    default: PLAIN[key],
    yields: true,
    get: ({ _node }) => _node.style.rich[key],
    set: ({ _node }, value) => _node.enrich(key, value),
  };
}

/** As `rich`, for a value that is stored in a checked form beside the `source` that it was given as. */
function richValue<Key extends 'spans' | 'stroke' | 'shadow' | 'path'>(
  key: Key,
  kind: Kind<RichStyle[Key]>,
): Property<ShapeText, RichStyle[Key]> {
  return {
    ...rich(key, kind),
    get: ({ _node }) => _node.style.rich[key]?.source ?? null,
    set({ _node }, value) {
      if (!alike(value?.source, _node.style.rich[key]?.source)) _node.enrich(key, value);
    },
  };
}

function wholeOffset(name: string, offset: number): number {
  return Math.floor(finite(name, offset));
}
