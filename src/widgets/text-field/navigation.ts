import { V, type KeyDetail, type Modifiers } from '../../index.js';
import type { Caret, Draft } from './draft.js';
import type { Glyphs } from './glyphs.js';
import { hasRightToLeft, stepByGrapheme, stepByWord, type TextRange } from './segments.js';
import type { TextView } from './text-view.js';

/** No grapheme is wider than this many lines are high. */
const WIDEST_GRAPHEME = 10;

const platform = () => globalThis.navigator?.platform ?? '';
const isApple = () => /^(Mac|iP)/.test(platform());

export const isByWord = ({ alt, ctrl }: Modifiers): boolean => (isApple() ? alt : ctrl);

/** Moves the caret for a key, along our lines and not those of a native control. Returns whether the key is for that. */
export function navigate(draft: Draft, view: TextView, key: KeyDetail): boolean {
  const { alt, meta, shift } = key.modifiers;
  const caret = (isApple() || !(alt || meta)) && destination(draft, view, key);
  if (caret) draft.select(caret, shift ? draft.anchor : caret.offset);
  return !!caret;
}

function destination(draft: Draft, { glyphs, area }: TextView, { key, modifiers }: KeyDetail): Caret | null {
  const forward = /Down|End/.test(key);
  const farEnd = { offset: forward ? draft.text.length : 0 };
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    return sideways(draft, glyphs, key === 'ArrowLeft' ? -1 : 1, modifiers);
  }
  if (key === 'Home' || key === 'End') {
    return modifiers.ctrl || modifiers.meta ? farEnd : edgeOf(glyphs.lineOf(draft.caret), forward);
  }
  if (!draft.rules.multiline || modifiers.ctrl || !/^(Arrow|Page)(Up|Down)$/.test(key)) return null;
  if (modifiers.meta) return farEnd;
  const lines = key.startsWith('Page') ? Math.max(1, Math.floor((area.height ?? 0) / glyphs.pitch)) : 1;
  const { x, y } = glyphs.placeOf(draft.caret);
  const { column = x } = draft.caret;
  const level = y + (0.5 + (forward ? lines : -lines)) * glyphs.pitch;
  const isOutside = level < 0 || level > glyphs.bounds.max.y;
  return { ...(isOutside ? farEnd : glyphs.caretAt(V(column, level))), column };
}

function edgeOf(line: TextRange | undefined, isEnd: boolean): Caret | null {
  if (!line) return null;
  return isEnd ? { offset: line.end, affinity: 'before' } : { offset: line.start, affinity: 'after' };
}

/** A caret moves as it is seen. A selection grows in reading order, since it is one stretch of the text. */
function sideways(draft: Draft, glyphs: Glyphs, side: 1 | -1, modifiers: Modifiers): Caret | null {
  const { text, caret, selection } = draft;
  const forward = side > 0 !== glyphs.runsLeftAt(caret.offset);
  const passed = (offset: number): Caret => (forward ? { offset } : { offset, affinity: 'after' });
  if (modifiers.meta) return edgeOf(glyphs.lineOf(caret), forward);
  if (isByWord(modifiers)) return passed(nextWord(draft, forward));
  if (!modifiers.shift && selection.start < selection.end)
    return passed(forward ? selection.end : selection.start);
  if (modifiers.shift || !hasRightToLeft(glyphs.paragraphAround(caret.offset)))
    return passed(stepByGrapheme(text, caret.offset, forward));
  return neighbour(glyphs, caret, side) ?? edgeOf(glyphs.lineOf(caret, forward ? 1 : -1), !forward) ?? caret;
}

function nextWord({ text, caret: { offset }, rules }: Draft, forward: boolean): number {
  // The steps would tell where a password has blanks.
  if (rules.password) return forward ? text.length : 0;
  const edge = stepByWord(text, offset, forward);
  // Windows stops at the start of the next word, and the others at the end of this one.
  return forward && /^Win/.test(platform()) ? edge + text.slice(edge).search(/[^ \t]|$/) : edge;
}

/** The next place to the left or the right on the same line. */
function neighbour(glyphs: Glyphs, caret: Caret, side: 1 | -1): Caret | null {
  const { x, y } = glyphs.placeOf(caret);
  for (let step = 1; step < WIDEST_GRAPHEME * glyphs.pitch; step++) {
    const found = glyphs.caretAt(V(x + side * step, y + glyphs.pitch / 2));
    if ((glyphs.placeOf(found).x - x) * side > 0.01) return found;
  }
  return null;
}
