import bidiFactory from 'bidi-js';

export type Direction = 'auto' | 'ltr' | 'rtl';

/** The right-to-left blocks, by their high surrogates beyond the first plane, and the controls of direction. */
const MAY_REORDER =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** A character of the first plane for each bidi class that occurs beyond it. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  NSM: '\u0300',
  BN: '\u200b',
};

let bidi: ReturnType<typeof bidiFactory> | undefined;

export interface Levels {
  /** The paragraph's own: 0 if it runs left to right, else 1. */
  readonly base: number;
  /** Of each code unit, or null when all are 0. Odd levels run right to left. */
  readonly each: Uint8Array | null;
}

const LEFT_TO_RIGHT: Levels = { base: 0, each: null };

/** The embedding levels of UAX #9 for one paragraph. */
export function levelsOf(text: string, direction: Direction): Levels {
  if (direction !== 'rtl' && !MAY_REORDER.test(text)) return LEFT_TO_RIGHT;
  const { getBidiCharTypeName, getEmbeddingLevels } = (bidi ??= bidiFactory());
  // bidi-js reads code units, and so would take every emoji for a Latin letter.
  const flat = text.replace(/[\u{10000}-\u{10ffff}]/gu, (wide) =>
    (STAND_INS[getBidiCharTypeName(wide)] ?? '!').repeat(2),
  );
  const { levels, paragraphs } = getEmbeddingLevels(flat, direction === 'auto' ? undefined : direction);
  return { base: paragraphs[0]?.level ?? Number(direction === 'rtl'), each: levels };
}

/** Puts the runs of a line in order from left to right, by rule L2 of UAX #9. */
export function reorder<Run extends { readonly level: number }>(runs: Run[]): void {
  const highest = runs.reduce((most, run) => Math.max(most, run.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < runs.length; start = ++end) {
      while (end < runs.length && runs[end].level >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [runs[i], runs[j]] = [runs[j], runs[i]];
    }
  }
}
