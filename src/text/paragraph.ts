import { levelsOf, type Direction, type Levels } from './bidi.js';
import type { Font, Metrics } from './font.js';
import { Graphemes } from './graphemes.js';

/** A stretch of a line in one direction that is measured and drawn in one call. Offsets are the paragraph's. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  /** What to draw. */
  readonly text: string;
  readonly width: number;
  /** Null for a tab. */
  readonly metrics: Metrics | null;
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

/** The text between two newlines, and how wide its parts are. */
export class Paragraph {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  readonly font: Font;
  readonly levels: Levels;
  readonly #overrides: boolean;
  #graphemes: Graphemes | null = null;

  constructor(text: string, offset: number, font: Font, direction: Direction) {
    this.text = text;
    this.offset = offset;
    this.font = font;
    this.levels = levelsOf(text, direction);
    this.#overrides = !!this.levels.each && OVERRIDE.test(text);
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
    for (let x = 0; start < end && x <= limit;) {
      const run = this.text[start] === '\t' ? this.#tab(start, x) : this.run(start, this.#runEnd(start, end));
      runs.push(run);
      x += run.width;
      start = run.end;
    }
    return runs;
  }

  /** A part of one run, with `suffix` drawn after it. */
  run(start: number, end: number, suffix = ''): Run {
    const level = (start < end ? this.levels.each?.[start] : null) ?? this.levels.base;
    let text = this.text.slice(start, end) + suffix;
    // The controls have done their work in the levels, but a canvas reverses Latin letters only when told to.
    if (this.levels.each) text = text.replace(DIRECTION_CONTROLS, '');
    if (this.#overrides) text = `${level % 2 ? '\u202e' : '\u202d'}${text}\u202c`;
    const metrics = this.font.measure(text, directionOf(level));
    return { start, end, level, text, width: metrics.width, metrics, x: 0 };
  }

  #tab(start: number, x: number): Run {
    const { spaceWidth } = this.font;
    const interval = SPACES_PER_TAB * spaceWidth;
    // As in CSS, a stop that is too near to show is skipped.
    const width = (Math.floor((x + spaceWidth / 2) / interval) + 1) * interval - x || 0;
    return { start, end: start + 1, level: this.levels.base, text: '', width, metrics: null, x: 0 };
  }

  #runEnd(start: number, lineEnd: number): number {
    const { text } = this;
    const { each } = this.levels;
    const farthest = Math.min(lineEnd, start + LONGEST_RUN);
    let afterSpace = 0;
    for (let i = start + 1; i < farthest; i++) {
      if (text[i] === '\t' || (each && each[i] !== each[start] && this.graphemes.isBoundary(i))) return i;
      if (text[i - 1] === ' ') afterSpace = i;
    }
    return farthest === lineEnd ? lineEnd : this.graphemes.ceil(afterSpace || farthest);
  }
}

export function widthOfRuns(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.width, 0);
}
