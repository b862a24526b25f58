import { parse, type Value } from './formula.js';

/** The cells by name. It knows nothing of how they are shown. */
export class Sheet {
  readonly #sources = new Map<string, string>();
  readonly #values = new Map<string, Value>();
  /** For each cell, those that read it when they were last worked out. */
  readonly #readers = new Map<string, Set<string>>();

  /** What the user entered. */
  source(name: string): string {
    return this.#sources.get(name) ?? '';
  }

  /** Changes a cell. Returns the names of it and of all that depend on it: no other is worked out again. */
  enter(name: string, source: string): Set<string> {
    this.#sources.set(name, source.trim());
    const stale = new Set([name]);
    for (const each of stale) {
      this.#values.delete(each);
      this.#readers.get(each)?.forEach((reader) => stale.add(reader));
    }
    for (const readers of this.#readers.values()) stale.forEach((each) => readers.delete(each));
    return stale;
  }

  value(name: string): Value {
    if (!this.#values.has(name)) {
      // This is what a cell reads if its formula leads back to it.
      this.#values.set(name, new Error('#CYCLE'));
      this.#values.set(name, this.#workOut(name));
    }
    return this.#values.get(name) as Value;
  }

  #workOut(name: string): Value {
    const source = this.source(name);
    if (!source.startsWith('=')) return source && Number.isFinite(Number(source)) ? Number(source) : source;
    try {
      const result = parse(source.slice(1))((other) => {
        this.#readers.set(other, (this.#readers.get(other) ?? new Set<string>()).add(name));
        return this.value(other);
      });
      return Number.isFinite(result) ? result : new Error('#NUMBER');
    } catch (error) {
      return error as Error;
    }
  }
}
