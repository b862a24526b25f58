import { reorder } from './bidi.js';
import { widthOfRuns, type Paragraph, type Run } from './paragraph.js';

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
  /** Where its paragraph starts in the whole text. */
  offset: number;
  /** Its left end. This and the rest are set once it has its place among the others. */
  x: number;
  top: number;
  baseline: number;
  bottom: number;
}

const WORD_SEPARATOR = /[ \xa0]/;
/** Scripts without spaces, which are justified between their characters. */
const IDEOGRAPHIC = /^[\p{sc=Han}\u3000-\u312f\uff00-\uffef]/u;

/** `runs` are in reading order, and are taken over. */
export function lineOf(
  paragraph: Paragraph,
  start: number,
  shown: number,
  end: number,
  suffix = '',
  runs = paragraph.runs(start, shown),
): Line {
  if (suffix) runs.push(paragraph.suffix(shown, suffix));
  if (paragraph.levels.each) reorder(runs);
  let width = 0;
  for (const run of runs) {
    run.x = width;
    width += run.width;
  }
  return {
    paragraph,
    start,
    shown,
    end,
    suffix,
    runs,
    width,
    offset: 0,
    x: 0,
    top: 0,
    baseline: 0,
    bottom: 0,
  };
}

/** The line stretched to a width, at its spaces and around its ideographs. Tab stops are left where they are. */
export function justified(line: Line, width: number): Line {
  const { paragraph, start, shown, end, suffix } = line;
  const { text, graphemes } = paragraph;
  if (line.width >= width || text.slice(start, shown).includes('\t')) return line;
  const isIdeograph = (offset: number) => IDEOGRAPHIC.test(text.slice(offset, offset + 2));
  const runs: Run[] = [];
  const stretching: Run[] = [];
  for (let from = start, at = start, next; at < shown; at = next) {
    next = graphemes.ceil(at + 1);
    const stretches = next < shown && (WORD_SEPARATOR.test(text[at]) || isIdeograph(at) || isIdeograph(next));
    // A space is a run of its own, so that it is the space that grows whichever way the line runs.
    if (!stretches && next < shown && !WORD_SEPARATOR.test(text[next])) continue;
    for (const run of paragraph.runs(from, next)) runs.push(run);
    if (stretches) stretching.push(runs[runs.length - 1]);
    from = next;
  }
  if (stretching.length === 0) return line;
  const room = width - widthOfRuns(runs) - (suffix ? paragraph.suffix(shown, suffix).width : 0);
  for (const run of stretching) run.width += room / stretching.length;
  return { ...lineOf(paragraph, start, shown, end, suffix, runs), offset: line.offset };
}

export function widest(lines: readonly Line[]): number {
  return lines.reduce((most, line) => Math.max(most, line.width), 0);
}
