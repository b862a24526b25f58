import type { Loading } from './loading.js';

/** Hands the outcome of a loading to whoever asks, and logs a failure that nobody has asked about. */
export class Arrival {
  readonly loading: Loading;
  #promise: Promise<void> | null = null;

  /** `tell` returns whether the program has heard. */
  constructor(loading: Loading, tell?: (error: Error | null) => boolean) {
    this.loading = loading;
    void loading.outcome.then((error) => {
      if (!tell?.(error) && error && !this.#promise) console.error(error);
    });
  }

  /** Made on demand, so that a program which listens instead gets no unhandled rejection. */
  get promise(): Promise<void> {
    return (this.#promise ??= this.loading.outcome.then((error) =>
      error ? Promise.reject(error) : undefined,
    ));
  }
}
