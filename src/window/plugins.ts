import { checkFunction } from '../properties/checks.js';
import { guarded } from '../properties/guarded.js';

interface Entry<Owner> {
  plugin: (owner: Owner) => unknown;
  /** What the plugin returned when it was last set up. */
  dispose?: unknown;
}

/** Sets a window's plugins up at each opening, and disposes of them, latest first, at each closing. */
export class Plugins<Owner> {
  readonly #entries = new Set<Entry<Owner>>();
  readonly #owner: Owner;
  #started = false;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  add(plugin: (owner: Owner) => unknown): () => void {
    checkFunction('plugin', plugin);
    const entry = { plugin };
    this.#entries.add(entry);
    this.#setUp(entry);
    return () => {
      if (this.#entries.delete(entry)) this.#dispose(entry);
    };
  }

  start(): void {
    this.#started = true;
    for (const entry of [...this.#entries]) this.#setUp(entry);
  }

  stop(): void {
    this.#started = false;
    for (const entry of [...this.#entries].reverse()) this.#dispose(entry);
  }

  #setUp(entry: Entry<Owner>): void {
    if (!this.#started || !this.#entries.has(entry)) return;
    entry.dispose = guarded(() => entry.plugin(this.#owner));
    // The plugin may have closed the window.
    if (!this.#started) this.#dispose(entry);
  }

  #dispose(entry: Entry<Owner>): void {
    const { dispose } = entry;
    entry.dispose = undefined;
    if (typeof dispose === 'function') guarded(() => dispose());
  }
}
