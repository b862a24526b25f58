import type { ShapeEvents } from '../../index.js';

/** After this long without a key, the next one begins a new search. */
const PAUSE_MS = 700;
/** A key must not have a million labels made. */
const MOST_SEARCHED = 10_000;

/** Finds the item whose label begins with what the user is typing. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  /** The index to go to, or undefined if the key is no part of a search or nothing matches. */
  find(
    { key, time }: ShapeEvents['keydown'],
    current: number | null,
    count: number,
    labelAt: (index: number) => string,
  ): number | undefined {
    const isCharacter = [...key].length === 1;
    if (!isCharacter || time - this.#lastTime > PAUSE_MS) this.#typed = '';
    if (!isCharacter || (key === ' ' && !this.#typed)) return undefined;
    this.#lastTime = time;
    const letter = key.toLowerCase();
    this.#typed += letter;
    // One letter, again and again, steps through the items that begin with it.
    const steps = [...this.#typed].every((typed) => typed === letter);
    const start = current === null ? 0 : current + Number(steps);
    for (let i = 0; i < Math.min(count, MOST_SEARCHED); i++) {
      const index = (start + i) % count;
      const label = labelAt(index).toLowerCase();
      if (label.startsWith(steps ? letter : this.#typed)) return index;
    }
    return undefined;
  }
}
