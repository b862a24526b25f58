import { reorder, type Direction } from './bidi.js';
import { breakOpportunities } from './breaks.js';
import type { Font } from './font.js';
import { LONGEST_RUN, Paragraph, widthOfRuns, type Run } from './paragraph.js';
import { lastPassing } from './search.js';

/** One laid-out line. Offsets are its paragraph's. */
export interface Line {
  readonly paragraph: Paragraph;
  readonly start: number;
  /** Where what is drawn ends. From here to `end`, blanks hang over the edge. */
  readonly shown: number;
  readonly end: number;
  /** A hyphen or an ellipsis that is drawn at its end. */
  readonly suffix: string;
  /** From left to right. */
  readonly runs: readonly Run[];
  readonly width: number;
  /** Its left end, once it is aligned. */
  x: number;
}

export interface WrapStyle {
  readonly text: string;
  readonly direction: Direction;
  readonly maxLines: number | null;
}

export const ELLIPSIS = '…';
const SOFT_HYPHEN = '\u00ad';
const NEWLINE = /\r\n|[\n-\r\u0085\u2028\u2029]/g;
/** Text given the width that it was measured at must not wrap, though that width went through a 32-bit float. */
const SLACK = 0.01;

/** Breaks text into lines as CSS does with `white-space: pre-wrap` and `overflow-wrap: break-word`. */
export function wrap({ text, direction, maxLines }: WrapStyle, font: Font, width: number | null): Line[] {
  const lines: Line[] = [];
  const limit = (width ?? Infinity) + SLACK;
  const most = maxLines ?? Infinity;
  for (let start = 0; start >= 0 && lines.length < most;) {
    NEWLINE.lastIndex = start;
    const newline = NEWLINE.exec(text);
    const paragraph = new Paragraph(text.slice(start, newline?.index), start, font, direction);
    start = newline ? NEWLINE.lastIndex : -1;
    addLines(lines, paragraph, limit, most);
  }
  const last = lines[lines.length - 1];
  if (lines.length === most && /\S/.test(text.slice(last.paragraph.offset + last.end))) {
    lines[most - 1] = truncate(last, limit);
  }
  return lines;
}

function addLines(lines: Line[], paragraph: Paragraph, limit: number, most: number): void {
  const { text } = paragraph;
  if (limit === Infinity || text.length <= LONGEST_RUN) {
    const whole = lineOf(paragraph, 0, text.length, text.length);
    if (whole.width <= limit) return void lines.push(whole);
  }
  const breaks = breakOpportunities(text, paragraph.graphemes);
  const shownEnds = withoutBlanks(paragraph, breaks);
  const hyphenAt = (end: number) => (end < text.length && text[end - 1] === SOFT_HYPHEN ? '-' : '');
  let breaksPerLine = 0;
  for (let start = 0, first = 0; start < text.length && lines.length < most;) {
    const passes = (i: number) => fits(paragraph, start, shownEnds[i], hyphenAt(breaks[i]), limit);
    let last = lastPassing(first, breaks.length - 1, first + breaksPerLine, passes);
    const cut = last < first ? cutWord(paragraph, start, shownEnds[first], limit) : Infinity;
    if (cut < shownEnds[first]) {
      lines.push(lineOf(paragraph, start, cut, cut));
      start = cut;
      continue;
    }
    last = Math.max(last, first);
    const end = breaks[last];
    // The blanks at the end of a paragraph count for as long as they fit.
    const keepsBlanks = end === text.length && fits(paragraph, start, end, '', limit);
    lines.push(
      lineOf(paragraph, start, keepsBlanks ? end : Math.max(start, shownEnds[last]), end, hyphenAt(end)),
    );
    [start, first, breaksPerLine] = [end, last + 1, last - first];
  }
}

function withoutBlanks(paragraph: Paragraph, breaks: readonly number[]): number[] {
  let shown = 0;
  return breaks.map((end, i) => {
    const start = breaks[i - 1] ?? 0;
    const trimmed = paragraph.trimmed(start, end);
    return trimmed > start ? (shown = trimmed) : shown;
  });
}

/** Where to end a line inside a word that is longer than it. It takes at least one grapheme. */
function cutWord(paragraph: Paragraph, start: number, end: number, limit: number): number {
  return Math.max(lastFitting(paragraph, start, end, '', limit), paragraph.graphemes.ceil(start + 1));
}

/** Fills the line with as much of the rest of its paragraph as leaves room for an ellipsis. */
function truncate({ paragraph, start }: Line, limit: number): Line {
  const end = paragraph.trimmed(start, lastFitting(paragraph, start, paragraph.text.length, ELLIPSIS, limit));
  return lineOf(paragraph, start, end, end, ELLIPSIS);
}

function lastFitting(
  paragraph: Paragraph,
  start: number,
  end: number,
  suffix: string,
  limit: number,
): number {
  const { graphemes, font } = paragraph;
  const passes = (offset: number) => fits(paragraph, start, graphemes.floor(offset), suffix, limit);
  return graphemes.floor(lastPassing(start + 1, end, start + limit / (0.6 * font.size), passes));
}

function fits(paragraph: Paragraph, start: number, end: number, suffix: string, limit: number): boolean {
  const room = suffix ? limit - paragraph.run(end, end, suffix).width : limit;
  return widthOfRuns(paragraph.runs(start, end, room)) <= room;
}

function lineOf(paragraph: Paragraph, start: number, shown: number, end: number, suffix = ''): Line {
  const runs = paragraph.runs(start, shown);
  if (suffix) runs.push(paragraph.run(shown, shown, suffix));
  if (paragraph.levels.each) reorder(runs);
  let width = 0;
  for (const run of runs) {
    run.x = width;
    width += run.width;
  }
  return { paragraph, start, shown, end, suffix, runs, width, x: 0 };
}
