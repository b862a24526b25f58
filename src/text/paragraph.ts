import { levelsOf, type Direction, type Levels } from './bidi.js';
import type { Font, Metrics } from './font.js';
import type { Format, Formats } from './format.js';
import { Graphemes } from './graphemes.js';
import { isCursiveAt, isJoinedAt, JOINER } from './joining.js';

/** A stretch of a line, in one direction and format, that is drawn in one call. Offsets are the paragraph's. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly format: Format;
  /** What to draw. */
  readonly text: string;
  /** Null for a tab. */
  readonly metrics: Metrics | null;
  /** With the spacing to its right. */
  width: number;
  /** Its left end in the line, once that is in order. */
  x: number;
}

/** Longer runs are cut, so that a long line is measured in linear time, and drawn only where it is seen. */
export const LONGEST_RUN = 256;
const SPACES_PER_TAB = 8;
const HANGS = /[ \t\u2000-\u2006\u2008-\u200a\u205f\u3000]/;
const OVERRIDE = /[\u202d\u202e]/;
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

export function directionOf(level: number): 'ltr' | 'rtl' {
  return level % 2 ? 'rtl' : 'ltr';
}

/** The text between two newlines, and how wide its parts are. It does not know where it is in the whole text. */
export class Paragraph {
  readonly text: string;
  readonly formats: Formats;
  readonly levels: Levels;
  readonly #overrides: boolean;
  readonly #byLetter: boolean;
  #graphemes: Graphemes | null = null;

  /** With `byLetter`, each letter is a run even where there is no letter spacing. */
  constructor(text: string, formats: Formats, direction: Direction, byLetter: boolean) {
    this.text = text;
    this.formats = formats;
    this.levels = levelsOf(text, direction);
    this.#overrides = !!this.levels.each && OVERRIDE.test(text);
    this.#byLetter = byLetter;
  }

  get graphemes(): Graphemes {
    return (this.#graphemes ??= new Graphemes(this.text));
  }

  /** `end`, less the blanks before it that may hang over the end of a line. */
  trimmed(start: number, end: number): number {
    while (end > start && HANGS.test(this.text[end - 1])) end--;
    return end;
  }

  /** The runs of a line, in reading order. It gives up once they are wider than `limit`. */
  runs(start: number, end: number, limit = Infinity): Run[] {
    const runs: Run[] = [];
    let runEnd = start;
    for (let x = 0; start < end && x <= limit;) {
      const isTab = this.text[start] === '\t';
      if (start >= runEnd) runEnd = isTab ? start + 1 : this.#runEnd(start, end);
      const run = isTab ? this.#tab(start, x) : this.#firstRun(start, runEnd);
      x += run.width;
      if (runs.length > 0) x += this.#kern(runs[runs.length - 1], run);
      runs.push(run);
      start = run.end;
    }
    return runs;
  }

  /** How far into a run the letter at an offset starts. */
  advance({ start, level, format: { font } }: Run, offset: number): number {
    const direction = directionOf(level);
    return (
      font.measure(this.#shown(start, offset), direction).width + this.#kerningAt(offset, font, direction)
    );
  }

  /** A hyphen or an ellipsis at an offset, in the format of the letter before it. */
  suffix(offset: number, text: string): Run {
    const format = this.formats.at(Math.max(0, offset - 1));
    const level = this.levels.base;
    const metrics = format.font.glyph(text, directionOf(level));
    const width = metrics.width + format.letterSpacing;
    return { start: offset, end: offset, level, format, text, metrics, width, x: 0 };
  }

  /** All from `start` to `runEnd` or, where letters are placed one by one, the first of them. */
  #firstRun(start: number, runEnd: number): Run {
    const format = this.formats.at(start);
    const level = this.#levelAt(start);
    const byLetter = this.#isByLetter(format);
    const end = byLetter ? this.#letterEnd(start, runEnd) : runEnd;
    const text = this.#shown(start, end);
    const direction = directionOf(level);
    const metrics = byLetter ? format.font.glyph(text, direction) : format.font.measure(text, direction);
    // As in CSS, neither what is invisible nor a cursive script is spaced.
    const isSpaced = byLetter && metrics.width > 0 && !isCursiveAt(this.text, start);
    const width = metrics.width + (isSpaced ? format.letterSpacing : 0);
    return { start, end, level, format, text, metrics, width, x: 0 };
  }

  #tab(start: number, x: number): Run {
    const { font, letterSpacing } = this.formats.base;
    const interval = SPACES_PER_TAB * (font.spaceWidth + letterSpacing);
    // As in CSS, a stop that is too near to show is skipped.
    const width = interval > 0 ? (Math.floor((x + font.spaceWidth / 2) / interval) + 1) * interval - x : 0;
    const format = this.formats.at(start);
    return { start, end: start + 1, level: this.levels.base, format, text: '', metrics: null, width, x: 0 };
  }

  /** Gives back the kerning that two letters lose by being drawn apart, and returns it. */
  #kern(before: Run, after: Run): number {
    const { format, level, start } = after;
    if (before.format === format && !this.#isByLetter(format)) return 0;
    if (before.format.font.key !== format.font.key || before.format.baselineShift !== format.baselineShift)
      return 0;
    if (before.level !== level || !before.metrics || !after.metrics) return 0;
    const kerning = this.#kerningAt(start, format.font, directionOf(level));
    (level % 2 ? after : before).width += kerning;
    return kerning;
  }

  #kerningAt(offset: number, font: Font, direction: 'ltr' | 'rtl'): number {
    const { text, graphemes } = this;
    if (isCursiveAt(text, offset)) return 0;
    const first = text.slice(graphemes.floor(offset - 1), offset);
    return font.kerning(first, text.slice(offset, graphemes.ceil(offset + 1)), direction);
  }

  #isByLetter(format: Format): boolean {
    return this.#byLetter || format.letterSpacing !== 0;
  }

  #levelAt(offset: number): number {
    return this.levels.each?.[offset] ?? this.levels.base;
  }

  /** What a canvas must be given to draw a part of the text as it looks within the whole. */
  #shown(start: number, end: number): string {
    const part = this.text.slice(start, end);
    if (!this.levels.each) return part;
    const joiner = (offset: number) => (isJoinedAt(this.text, offset, this.graphemes) ? JOINER : '');
    // The controls have done their work in the levels, but a canvas reverses Latin letters only when told to.
    const text = joiner(start) + part.replace(DIRECTION_CONTROLS, '') + joiner(end);
    return this.#overrides ? `${this.#levelAt(start) % 2 ? '\u202e' : '\u202d'}${text}\u202c` : text;
  }

  /** A word in a cursive script counts as one letter. */
  #letterEnd(start: number, runEnd: number): number {
    const { text, graphemes } = this;
    let end = graphemes.ceil(start + 1);
    if (!isCursiveAt(text, start)) return end;
    while (end < runEnd && isCursiveAt(text, end)) end = graphemes.ceil(end + 1);
    return end;
  }

  #runEnd(start: number, lineEnd: number): number {
    const { text } = this;
    const { each } = this.levels;
    const change = this.formats.nextChange(start);
    // A grapheme that two spans share is in the format of the first.
    const end = change < lineEnd ? this.graphemes.ceil(change) : lineEnd;
    const farthest = Math.min(end, start + LONGEST_RUN);
    let afterSpace = 0;
    for (let i = start + 1; i < farthest; i++) {
      if (text[i] === '\t' || (each && each[i] !== each[start] && this.graphemes.isBoundary(i))) return i;
      if (text[i - 1] === ' ') afterSpace = i;
    }
    return farthest === end ? end : this.graphemes.ceil(afterSpace || farthest);
  }
}

export function widthOfRuns(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.width, 0);
}
