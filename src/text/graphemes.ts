/** Below the combining marks, every code unit is a grapheme. */
const MAY_CLUSTER = /[\u0300-\uffff]/;
/** V8 in Node 20 copies the whole input for every segment, so long text is segmented a window at a time. */
const WINDOW = 256;

/** Without a segmenter: a flag, or a character with its marks and the emoji that are joined to it. */
const ROUGH_GRAPHEME =
  /\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}]|[\u{e0020}-\u{e007f}]|\u200c|\u200d\p{Extended_Pictographic}?)*/gu;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** Visits the offset at which each segment ends. Where there is no `Intl.Segmenter`, each grapheme is a word. */
export function forEachEnd(
  text: string,
  granularity: 'grapheme' | 'word',
  visit: (end: number) => void,
): void {
  if (!Intl.Segmenter) {
    for (const { 0: grapheme, index } of text.matchAll(ROUGH_GRAPHEME)) visit(index + grapheme.length);
    return;
  }
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  for (let start = 0, size = WINDOW; start < text.length;) {
    const from = start;
    const isLast = from + size >= text.length;
    for (const { index, segment } of segmenter.segment(text.slice(from, from + size))) {
      const end = index + segment.length;
      // What ends at the window's edge, or at half a surrogate pair there, may go on beyond it.
      if (!isLast && (end >= size - 1 || index >= WINDOW)) break;
      visit((start = from + end));
    }
    size = start === from ? 2 * size : WINDOW;
  }
}

/** Where a text may be cut without splitting what a reader takes for one character. */
export class Graphemes {
  readonly #inside: Uint8Array | null = null;

  constructor(text: string) {
    if (!MAY_CLUSTER.test(text)) return;
    const inside = (this.#inside = new Uint8Array(text.length + 1).fill(1, 1));
    forEachEnd(text, 'grapheme', (end) => (inside[end] = 0));
  }

  isBoundary(offset: number): boolean {
    return !this.#inside?.[offset];
  }

  /** The last boundary at or before `offset`. */
  floor(offset: number): number {
    while (!this.isBoundary(offset)) offset--;
    return offset;
  }

  /** The first boundary at or after `offset`. */
  ceil(offset: number): number {
    while (!this.isBoundary(offset)) offset++;
    return offset;
  }
}
