import { checkFunction, nonNegative } from '../properties/checks.js';
import { guarded } from '../properties/guarded.js';

/** Time, timers and animation frames. */
export interface Clock {
  /** In milliseconds, from an arbitrary start. */
  now(): number;
  /** Calls back once, after a delay. Returns the function that cancels. */
  after(milliseconds: number, callback: () => void): () => void;
  /** Calls back once, at the next animation frame. Returns the function that cancels. */
  frame(callback: (time: number) => void): () => void;
}

/** Browsers fire a longer timer at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function browserClock(view: globalThis.Window): Clock {
  return {
    now: () => performance.now(),
    after(milliseconds, callback) {
      const id = view.setTimeout(callback, Math.min(milliseconds, LONGEST_DELAY));
      return () => view.clearTimeout(id);
    },
    frame(callback) {
      const id = view.requestAnimationFrame(() => callback(performance.now()));
      return () => view.cancelAnimationFrame(id);
    },
  };
}

interface Timer {
  start(source: Clock): void;
  cancel?: () => void;
}

/**
 * A window's clock. Its tasks wait for the window to open and are dropped when it closes. All frame
 * callbacks share one animation frame, which ends with `draw`; with none, no frame is requested.
 */
export class WindowClock implements Clock {
  #source: Clock | null = null;
  readonly #timers = new Set<Timer>();
  readonly #frames = new Set<{ callback: (time: number) => void }>();
  #cancelFrame: (() => void) | null = null;
  #drawWanted = false;
  readonly #draw: () => void;

  constructor(draw: () => void) {
    this.#draw = draw;
  }

  now(): number {
    return (this.#source ?? performance).now();
  }

  after(milliseconds: number, callback: () => void): () => void {
    nonNegative('milliseconds', milliseconds);
    checkFunction('callback', callback);
    const fire = () => this.#timers.delete(timer) && guarded(callback);
    const timer: Timer = { start: (source) => (timer.cancel = source.after(milliseconds, fire)) };
    this.#timers.add(timer);
    if (this.#source) timer.start(this.#source);
    return () => void (this.#timers.delete(timer) && timer.cancel?.());
  }

  frame(callback: (time: number) => void): () => void {
    checkFunction('callback', callback);
    const request = { callback };
    this.#frames.add(request);
    this.#schedule();
    return () => {
      this.#frames.delete(request);
      this.#schedule();
    };
  }

  /** Asks for a frame to draw in, or takes the request back. */
  wantDraw(wanted: boolean): void {
    this.#drawWanted = wanted;
    this.#schedule();
  }

  start(source: Clock): void {
    this.#source = source;
    for (const timer of this.#timers) timer.start(source);
    this.#schedule();
  }

  stop(): void {
    for (const timer of this.#timers) timer.cancel?.();
    this.#timers.clear();
    this.#frames.clear();
    this.wantDraw(false);
    this.#source = null;
  }

  #schedule(): void {
    if (this.#drawWanted || this.#frames.size > 0) {
      this.#cancelFrame ??= this.#source?.frame((time) => this.#runFrame(time)) ?? null;
    } else {
      this.#cancelFrame?.();
      this.#cancelFrame = null;
    }
  }

  #runFrame(time: number): void {
    this.#cancelFrame = null;
    for (const request of [...this.#frames]) {
      if (this.#frames.delete(request)) guarded(() => request.callback(time));
    }
    guarded(this.#draw);
    this.#schedule();
  }
}
