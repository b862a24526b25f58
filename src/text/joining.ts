import type { Graphemes } from './graphemes.js';

// In a cursive script, such as Arabic, a letter's form depends on whether it is joined to its neighbours.

/** Beside a letter, it stands in for a neighbour that is drawn apart. */
export const JOINER = '\u200d';

const CURSIVE_LETTER =
  /(?=\p{L})[\p{scx=Arab}\p{scx=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Adlm}\p{sc=Rohg}]/uy;
/** The Arabic and Syriac letters that never join the one after them, such as alef, dal and waw. */
const ENDS_JOIN =
  /[\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef\u0710\u0715-\u0719\u071e\u0728\u072a\u072c]/;
const HAMZA = '\u0621';

export function isCursiveAt(text: string, offset: number): boolean {
  CURSIVE_LETTER.lastIndex = offset;
  return text.charCodeAt(offset) > 0x600 && CURSIVE_LETTER.test(text);
}

/** Whether the letters on the two sides of an offset are joined. */
export function isJoinedAt(text: string, offset: number, graphemes: Graphemes): boolean {
  if (offset === 0 || !isCursiveAt(text, offset) || text[offset] === HAMZA) return false;
  const before = graphemes.floor(offset - 1);
  return isCursiveAt(text, before) && !ENDS_JOIN.test(text[before]) && text[offset - 1] !== '\u200c';
}
