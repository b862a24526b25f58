/** The listeners of an object that is no shape. */
export class Emitter<Events> {
  readonly #listeners = new Set<{ type: keyof Events; listener: (event: never) => void }>();

  on<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): () => void {
    if (typeof listener !== 'function')
      throw new TypeError(`listener must be a function, not ${String(listener)}.`);
    const entry = { type, listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Returns whether anyone listened. What a listener throws is reported as an uncaught error, and the rest go on. */
  emit<Type extends keyof Events>(type: Type, event: Events[Type]): boolean {
    const entries = [...this.#listeners].filter((entry) => entry.type === type);
    for (const { listener } of entries) {
      try {
        listener(event as never);
      } catch (error) {
        report(error);
      }
    }
    return entries.length > 0;
  }
}

export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}
