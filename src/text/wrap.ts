import { breakOpportunities } from './breaks.js';
import type { Formats } from './format.js';
import { justified, lineOf, type Line } from './line.js';
import { LONGEST_RUN, Paragraph, widthOfRuns } from './paragraph.js';
import { lastPassing } from './search.js';
import type { TextStyle } from './style.js';

export const ELLIPSIS = '…';
const SOFT_HYPHEN = '\u00ad';
const NEWLINE = /\r\n|[\n-\r\u0085\u2028\u2029]/g;
/** Text given the width that it was measured at must not wrap, though that width went through a 32-bit float. */
const SLACK = 0.01;

/**
 * Breaks text into lines as CSS does with `white-space: pre-wrap` and `overflow-wrap: break-word`. A paragraph that is
 * among the `earlier` lines, which must have been wrapped in the same way, is not measured again.
 */
export function wrap(
  style: TextStyle,
  formats: Formats,
  width: number | null,
  earlier?: readonly Line[],
): Line[] {
  const { text, direction, align, rich } = style;
  const lines: Line[] = [];
  const limit = (width ?? Infinity) + SLACK;
  const most = style.maxLines ?? Infinity;
  const known = earlier && byParagraph(earlier);
  forEachParagraph(text, formats, (content, ownFormats, offset) => {
    const first = lines.length;
    const kept = known?.get(content)?.find(([{ paragraph }]) => paragraph.formats.equals(ownFormats));
    if (kept) for (const line of kept) lines.push({ ...line });
    else {
      const own = known ? detached(content) : content;
      addLines(lines, new Paragraph(own, ownFormats, direction, !!rich.path), limit, most);
    }
    for (let i = first; i < lines.length; i++) {
      const isLast = lines[i].end === content.length;
      if (align === 'justify' && width !== null && !kept && !isLast) lines[i] = justified(lines[i], width);
      lines[i].offset = offset;
    }
    return lines.length < most;
  });
  const last = lines[lines.length - 1];
  if (lines.length === most && /\S/.test(text.slice(last.offset + last.end))) {
    lines[most - 1] = truncate(last, limit);
  }
  return lines;
}

/** The least width at which no word is cut. */
export function longestWord({ text, direction }: TextStyle, formats: Formats): number {
  let longest = 0;
  forEachParagraph(text, formats, (content, ownFormats) => {
    const paragraph = new Paragraph(content, ownFormats, direction, false);
    let start = 0;
    for (const end of breakOpportunities(content, paragraph.graphemes)) {
      const word = lineOf(paragraph, start, paragraph.trimmed(start, end), end, hyphenAt(content, end));
      longest = Math.max(longest, word.width);
      start = end;
    }
    return true;
  });
  return longest;
}

/** Goes on while `visit` returns true. A paragraph's formats take in its newline, which may make its line taller. */
function forEachParagraph(
  text: string,
  formats: Formats,
  visit: (content: string, formats: Formats, offset: number) => boolean,
): void {
  for (let start = 0; ;) {
    NEWLINE.lastIndex = start;
    const newline = NEWLINE.exec(text);
    const next = newline ? NEWLINE.lastIndex : text.length;
    if (!visit(text.slice(start, newline?.index), formats.slice(start, next), start) || !newline) return;
    start = next;
  }
}

/** Paragraphs that say the same may differ in format. Keeping only a few of them keeps the search short. */
const MOST_ALIKE = 16;

/** The lines of each paragraph, by its text. */
function byParagraph(lines: readonly Line[]): Map<string, Line[][]> {
  const known = new Map<string, Line[][]>();
  for (let first = 0, end = 0; first < lines.length; first = end) {
    const { text, formats } = lines[first].paragraph;
    do end++;
    while (end < lines.length && lines[end].start > 0);
    const alike = known.get(text) ?? [];
    const isNew =
      alike.length < MOST_ALIKE && !alike.some(([line]) => line.paragraph.formats.equals(formats));
    if (isNew) known.set(text, [...alike, lines.slice(first, end)]);
  }
  return known;
}

/** A copy. A slice keeps its whole string alive, so each edited paragraph would hold on to a version of the text. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

function addLines(lines: Line[], paragraph: Paragraph, limit: number, most: number): void {
  const { text } = paragraph;
  if (limit === Infinity || text.length <= LONGEST_RUN) {
    const whole = lineOf(paragraph, 0, text.length, text.length);
    if (whole.width <= limit) return void lines.push(whole);
  }
  const breaks = breakOpportunities(text, paragraph.graphemes);
  const shownEnds = withoutBlanks(paragraph, breaks);
  let breaksPerLine = 0;
  for (let start = 0, first = 0; start < text.length && lines.length < most;) {
    const passes = (i: number) => fits(paragraph, start, shownEnds[i], hyphenAt(text, breaks[i]), limit);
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
      lineOf(
        paragraph,
        start,
        keepsBlanks ? end : Math.max(start, shownEnds[last]),
        end,
        hyphenAt(text, end),
      ),
    );
    [start, first, breaksPerLine] = [end, last + 1, last - first];
  }
}

function hyphenAt(text: string, end: number): string {
  return end < text.length && text[end - 1] === SOFT_HYPHEN ? '-' : '';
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
function truncate({ paragraph, start, offset }: Line, limit: number): Line {
  const end = paragraph.trimmed(start, lastFitting(paragraph, start, paragraph.text.length, ELLIPSIS, limit));
  return { ...lineOf(paragraph, start, end, end, ELLIPSIS), offset };
}

function lastFitting(
  paragraph: Paragraph,
  start: number,
  end: number,
  suffix: string,
  limit: number,
): number {
  const { graphemes } = paragraph;
  const { font } = paragraph.formats.at(start);
  const passes = (offset: number) => fits(paragraph, start, graphemes.floor(offset), suffix, limit);
  return graphemes.floor(lastPassing(start + 1, end, start + limit / (0.6 * font.size), passes));
}

function fits(paragraph: Paragraph, start: number, end: number, suffix: string, limit: number): boolean {
  const room = suffix ? limit - paragraph.suffix(end, suffix).width : limit;
  return widthOfRuns(paragraph.runs(start, end, room)) <= room;
}
