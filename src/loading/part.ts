const arrivals = new Set<Promise<void>>();

/** Waits for the parts that are on their way. Nothing, so that a caller need not yield, if there are none. */
export function partsArriving(): Promise<unknown> | undefined {
  return arrivals.size > 0 ? Promise.all(arrivals) : undefined;
}

/**
 * Code that few programs use, but which a bundler cannot drop, as a setter reaches it. It is either included by a
 * module that is sure to need it, or fetched at its first use.
 */
export class Part<Module> {
  module: Module | null = null;
  readonly #fetch: () => Promise<Module>;
  readonly #listeners = new Set<() => void>();
  #arrival?: Promise<void>;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  get isArriving(): boolean {
    return arrivals.has(this.#arrival as Promise<void>);
  }

  include(module: Module): void {
    this.module ??= module;
    for (const listener of this.#listeners) listener();
    this.#listeners.clear();
  }

  /** Fetches it, unless it is here. `onArrival` runs once, however often it is given. */
  request(onArrival?: () => void): void {
    if (this.module) return;
    if (onArrival) this.#listeners.add(onArrival);
    if (this.#arrival) return;
    const arrival = this.#fetch()
      .then((module) => this.include(module))
      .catch((cause) => reportError(new Error(`A part of Nixie did not load: ${cause}`, { cause })))
      .finally(() => arrivals.delete(arrival));
    arrivals.add((this.#arrival = arrival));
  }
}
