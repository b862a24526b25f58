import { checkFunction, guarded } from '../shapes/listeners.js';
import type { Plugin } from './options.js';
import type { Window } from './window.js';

interface Use {
  plugin: Plugin;
  dispose?: unknown;
}

/** Sets a window's plugins up at each opening, and disposes of them, latest first, at each closing. */
export class Plugins {
  readonly #uses = new Set<Use>();
  #open: Window | null = null;

  add(plugin: Plugin): () => void {
    checkFunction('plugin', plugin);
    const use: Use = { plugin };
    this.#uses.add(use);
    this.#setUp(use);
    return () => void (this.#uses.delete(use) && dispose(use));
  }

  start(win: Window): void {
    this.#open = win;
    for (const use of [...this.#uses]) this.#setUp(use);
  }

  stop(): void {
    this.#open = null;
    [...this.#uses].reverse().forEach(dispose);
  }

  #setUp(use: Use): void {
    const win = this.#open;
    if (!win || !this.#uses.has(use)) return;
    use.dispose = guarded(() => use.plugin(win));
    if (!this.#open) dispose(use);
  }
}

function dispose(use: Use): void {
  const disposer = use.dispose;
  use.dispose = undefined;
  if (typeof disposer === 'function') guarded(() => disposer());
}
