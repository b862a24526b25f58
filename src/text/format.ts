import { samePaint, type ResolvedPaint } from '../paint/resolved-paint.js';
import { fontOf, type Font } from './font.js';
import { lastPassing } from './search.js';
import { PLAIN, type LetterStyle, type RichStyle, type Span, type TextStyle } from './style.js';

/** The style of some letters, with all that their span leaves open taken from the text. */
export interface Format extends LetterStyle {
  readonly font: Font;
  /** Null for the text's own fill, which can then change without a layout. */
  readonly fill: ResolvedPaint | null;
  readonly baselineShift: number;
  readonly lineJoin: RichStyle['lineJoin'];
}

/** Text in one format, from the end of the range before it. */
interface FormatRange {
  readonly end: number;
  readonly format: Format;
}

const NO_SPAN: Span = { length: 0 };
const plainFormats = /* @__PURE__ */ new WeakMap<Font, Formats>();

/** The format at each offset of a text or a paragraph. */
export class Formats {
  /** The text's own. */
  readonly base: Format;
  /** Empty without spans. */
  readonly ranges: readonly FormatRange[];

  constructor(base: Format, ranges: readonly FormatRange[]) {
    this.base = base;
    this.ranges = ranges;
  }

  /** Past the end, the last format goes on. */
  at(offset: number): Format {
    return this.ranges.length > 0 ? this.ranges[this.#indexAt(offset)].format : this.base;
  }

  /** The first offset after this one at which the format may change. */
  nextChange(offset: number): number {
    const end = this.ranges.length > 0 ? this.ranges[this.#indexAt(offset)].end : 0;
    return end > offset ? end : Infinity;
  }

  /** Those from `start` up to `end`, with offsets counted from `start`. */
  slice(start: number, end: number): Formats {
    if (this.ranges.length === 0) return this;
    const ranges = start < end ? this.ranges.slice(this.#indexAt(start), this.#indexAt(end - 1) + 1) : [];
    return new Formats(
      this.base,
      ranges.map((range) => ({ end: Math.min(range.end, end) - start, format: range.format })),
    );
  }

  equals({ base, ranges }: Formats): boolean {
    return (
      sameFormat(base, this.base) &&
      ranges.length === this.ranges.length &&
      this.ranges.every(({ end, format }, i) => end === ranges[i].end && sameFormat(format, ranges[i].format))
    );
  }

  #indexAt(offset: number): number {
    return lastPassing(1, this.ranges.length - 1, 1, (i) => this.ranges[i - 1].end <= offset);
  }
}

export function formatsOf(style: TextStyle): Formats {
  if (style.rich === PLAIN) {
    const font = fontOf(style);
    let formats = plainFormats.get(font);
    if (!formats) plainFormats.set(font, (formats = new Formats(formatOf(style, NO_SPAN), [])));
    return formats;
  }
  const ranges: FormatRange[] = [];
  let end = 0;
  for (const span of style.rich.spans?.checked ?? []) {
    if (span.length === 0) continue;
    const format = formatOf(style, span);
    // Spans that look alike are shaped as one, so a ligature may cross from one to the next.
    if (end > 0 && sameFormat(format, ranges[ranges.length - 1].format)) ranges.pop();
    ranges.push({ end: (end += span.length), format });
  }
  return new Formats(formatOf(style, NO_SPAN), ranges);
}

function formatOf(style: TextStyle, span: Span): Format {
  const { rich } = style;
  return {
    font: fontOf({
      families: span.families ?? style.families,
      fontSize: span.fontSize ?? style.fontSize,
      fontWeight: span.fontWeight ?? style.fontWeight,
      fontStyle: span.fontStyle ?? style.fontStyle,
    }),
    letterSpacing: span.letterSpacing ?? rich.letterSpacing,
    baselineShift: span.baselineShift ?? 0,
    underline: span.underline ?? rich.underline,
    strikethrough: span.strikethrough ?? rich.strikethrough,
    fill: span.fill ?? null,
    stroke: span.stroke ?? rich.stroke,
    thickness: span.thickness ?? rich.thickness,
    lineJoin: rich.lineJoin,
  };
}

function sameFormat(a: Format, b: Format): boolean {
  return (
    a === b ||
    (a.font.key === b.font.key &&
      a.letterSpacing === b.letterSpacing &&
      a.baselineShift === b.baselineShift &&
      a.underline === b.underline &&
      a.strikethrough === b.strikethrough &&
      a.thickness === b.thickness &&
      a.lineJoin === b.lineJoin &&
      samePaint(a.fill, b.fill) &&
      samePaint(a.stroke, b.stroke))
  );
}
