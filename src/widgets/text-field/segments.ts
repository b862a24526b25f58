/** A part of a text, in UTF-16 offsets. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

const RIGHT_TO_LEFT =
  /[\u200f\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'grapheme' | 'word'): Intl.Segments {
  return (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity })).segment(text);
}

/** A segmenter copies the text that it is given, so it gets only the paragraph, with its newline. */
function segmentAt(text: string, offset: number, granularity: 'grapheme' | 'word'): TextRange {
  if (offset < 0 || offset >= text.length) return { start: text.length, end: text.length };
  const { start, end } = paragraphAt(text, offset);
  const found = segmentsOf(text.slice(start, end + 1), granularity).containing(
    offset - start,
  ) as Intl.SegmentData;
  return { start: start + found.index, end: start + found.index + found.segment.length };
}

/** The grapheme that holds the code unit at an offset; empty past the end. */
export function graphemeAt(text: string, offset: number): TextRange {
  return segmentAt(text, offset, 'grapheme');
}

/** The word, the run of blanks or the mark that holds the code unit at an offset. */
export function wordAt(text: string, offset: number): TextRange {
  return segmentAt(text, offset, 'word');
}

/** The text between two newlines. */
export function paragraphAt(text: string, offset: number): TextRange {
  const end = text.indexOf('\n', offset);
  return { start: offset && text.lastIndexOf('\n', offset - 1) + 1, end: end < 0 ? text.length : end };
}

/** Every offset at which a caret can be. */
export function graphemeEdges(text: string): number[] {
  return [...Array.from(segmentsOf(text, 'grapheme'), ({ index }) => index), text.length];
}

export function stepByGrapheme(text: string, offset: number, forward: boolean): number {
  return forward ? graphemeAt(text, offset).end : offset && graphemeAt(text, offset - 1).start;
}

/** Passes over blanks and punctuation, and then over one word. */
export function stepByWord(text: string, offset: number, forward: boolean): number {
  while (forward ? offset < text.length : offset > 0) {
    const { start, end } = wordAt(text, forward ? offset : offset - 1);
    offset = forward ? end : start;
    if (/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(text.slice(start, end))) break;
  }
  return offset;
}

/** Whether the first letter is of a script that runs from right to left. */
export function runsLeft(paragraph: string): boolean {
  return hasRightToLeft(/[\p{L}\u200e\u200f]/u.exec(paragraph)?.[0] ?? '');
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}
