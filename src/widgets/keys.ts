import type { Shape, ShapeEvents } from '../index.js';
import { isRtl } from './inheritance.js';

type KeyEvent = ShapeEvents['keydown'];

/** Keys typed with shorter pauses than this are one word. */
const WORD_PAUSE_MS = 700;

/** Whether a key is a command for the program or the browser, and not for a widget. */
function isCommand({ modifiers: { ctrl, alt, meta, altGraph } }: KeyEvent): boolean {
  return (ctrl || alt || meta) && !altGraph;
}

const MIRRORED: Record<string, string | undefined> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** An event's `key`, with Left and Right swapped where the layout runs from right to left. */
export function logicalKey({ key, target }: KeyEvent): string {
  return (key.startsWith('Arrow') && isRtl(target) && MIRRORED[key]) || key;
}

/** Runs the action for a key, by its {@link logicalKey}, and consumes it. Returns whether there was one. */
export function runKey(event: KeyEvent, actions: Record<string, () => unknown>): boolean {
  const key = logicalKey(event);
  if (event.consumed || isCommand(event) || !Object.hasOwn(actions, key)) return false;
  event.consume();
  actions[key]();
  return true;
}

export function onKeys(shape: Shape, actions: Record<string, () => unknown>): void {
  shape.on('keydown', (event) => runKey(event, actions));
}

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds an entry of a list by its first letters, whatever their case and accents. */
export class Typeahead {
  #word = '';
  #time = -Infinity;

  /** Consumes a key that adds to the word. A space does so only in the middle of one. */
  take(event: KeyEvent): boolean {
    const { key, time } = event;
    const isLetter = [...key].length === 1 && !isCommand(event);
    if (!isLetter || time - this.#time > WORD_PAUSE_MS) this.#word = key === 'Shift' ? this.#word : '';
    if (!isLetter || (key === ' ' && this.#word === '')) return false;
    this.#word += plain(key);
    this.#time = time;
    event.consume();
    return true;
  }

  /** The index of the match from `current` on, or else `current`. Repeating a letter goes on to the next. */
  find(labels: readonly (string | null)[], current: number): number {
    const [first] = this.#word;
    const repeats = [...this.#word].every((letter) => letter === first);
    const start = repeats ? current + 1 : Math.max(0, current);
    for (let i = 0; i < labels.length; i++) {
      const index = (start + i) % labels.length;
      if (plain(labels[index] ?? '').startsWith(repeats ? first : this.#word)) return index;
    }
    return current;
  }
}
