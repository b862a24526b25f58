/** Calls the window's own helpers. Unlike an event, a program can neither send nor consume it. */
export class Signal<Arguments extends unknown[] = []> {
  readonly #handlers = new Set<(...values: Arguments) => void>();

  /** Returns the function that removes the handler. */
  add(handler: (...values: Arguments) => void): () => void {
    this.#handlers.add(handler);
    return () => void this.#handlers.delete(handler);
  }

  fire(...values: Arguments): void {
    for (const handler of [...this.#handlers]) {
      if (this.#handlers.has(handler)) handler(...values);
    }
  }
}

/** The moments in a window's life that its helpers follow. */
export class WindowSignals {
  /** The window is opening: it has its page, if any, and no frame yet. */
  readonly opening = new Signal();
  /** The window is closing, and still has its page. */
  readonly closing = new Signal();
  /** A frame has been painted. */
  readonly drawn = new Signal();
  /** The tab went to the background (true), or came back (false). */
  readonly paused = new Signal<[paused: boolean]>();
}
