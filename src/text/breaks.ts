import { LineBreaker } from 'linebreak';
import { forEachEnd, type Graphemes } from './graphemes.js';

/** Thai, Lao, Myanmar and Khmer put no spaces between words, and UAX #14 leaves them to a dictionary. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
const LETTER = /\p{Lo}/u;

/** The offsets at which a line of a paragraph may end, in order. The last is its length. */
export function breakOpportunities(text: string, graphemes: Graphemes): number[] {
  const offsets: number[] = [];
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) offsets.push(next.position);
  const byRule = offsets.length;
  for (const { 0: words, index } of text.matchAll(UNSPACED)) {
    forEachEnd(words, 'word', (end) => LETTER.test(words.charAt(end)) && offsets.push(index + end));
  }
  if (offsets.length > byRule) offsets.sort((a, b) => a - b);
  return offsets.filter((offset) => graphemes.isBoundary(offset));
}
