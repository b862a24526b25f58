import { checkFunction, positive } from '../../properties/checks.js';
import { FrameTask, type TaskOwner } from './task.js';

/** What a loop calls, and how often. */
export interface LoopOptions {
  /** Advances the program by `step` milliseconds. The window takes its input before each call. */
  update?: (step: number, loop: Loop) => void;
  /** Called once a frame, after the updates. `alpha`, from 0 up to 1, is how far the time is into the next step. */
  draw?: (alpha: number, loop: Loop) => void;
  /** The time between updates, 1000 / 60 by default. */
  step?: number;
  /** The most frames a second; by default, as many as the screen shows. */
  fps?: number;
}

/** A frame loop. Awaiting it gives `true` after `stop()` and `false` if the window closes, or throws what it threw. */
export interface Loop extends PromiseLike<boolean> {
  /** False once it has ended. */
  readonly running: boolean;
  /** The number of the present frame, from 1. */
  readonly frame: number;
  /** Frames a second, of late. */
  readonly fps: number;
  /** The average time that a frame has taken of late: updates, `draw` and painting. */
  readonly frameTime: number;
  /** How many frames have taken longer than `1000 / fps`, or than `step` where there is no cap. */
  readonly overruns: number;
  /** Ends the loop: nothing more is called. */
  stop(): void;
}

/** Of a longer stall only this much is made up, and no frame spends longer than this on catching up. */
const CATCH_UP_MS = 100;
/** Frames do not come on the dot: one this early still counts as due. */
const SLACK_MS = 4;
/** A capped loop sleeps on a timer until its next frame is this near. */
const WAKE_EARLY_MS = 20;
const ROUNDING_MS = 1e-6;

/** A moving average over some sixteen frames. */
const smooth = (average: number, value: number) => (average ? average + (value - average) / 16 : value);

export class FixedStepLoop extends FrameTask implements Loop {
  frame = 0;
  frameTime = 0;
  overruns = 0;
  #interval = 0;
  /** Time that has passed and that no update has covered yet. */
  #lag = 0;
  #previous?: number;
  #due = 0;
  /** When the work of the latest frame ended. */
  #workEnd = 0;
  #painting = false;
  readonly #update: LoopOptions['update'];
  readonly #draw: LoopOptions['draw'];
  readonly #step: number;
  readonly #shortestInterval: number;

  static start(owner: TaskOwner, { update, draw, step = 1000 / 60, fps = Infinity }: LoopOptions = {}): Loop {
    if (update !== undefined) checkFunction('update', update);
    if (draw !== undefined) checkFunction('draw', draw);
    positive('step', step);
    if (fps !== Infinity) positive('fps', fps);
    return new FixedStepLoop(owner, update, draw, step, 1000 / fps);
  }

  private constructor(
    owner: TaskOwner,
    update: LoopOptions['update'],
    draw: LoopOptions['draw'],
    step: number,
    shortestInterval: number,
  ) {
    super(owner);
    this.#update = update;
    this.#draw = draw;
    this.#step = step;
    this.#shortestInterval = shortestInterval;
    this.cleanups.push(
      owner.signals.paused.add((paused) => (paused ? this.unschedule() : this.#begin())),
      owner.signals.drawn.add(() => {
        if (this.#painting) this.#workEnd = owner.clock.now();
        this.#painting = false;
      }),
    );
    if (!owner.status.paused) this.#begin();
  }

  get fps(): number {
    return this.#interval && 1000 / this.#interval;
  }

  stop(): void {
    this.end(true);
  }

  #begin(): void {
    this.#previous = undefined;
    this.#due = -Infinity;
    this.schedule(this.#onFrame);
  }

  readonly #onFrame = (time: number): void => {
    if (time >= this.#due - SLACK_MS) {
      // Counted from when it was due, so that the rate is right on average, unless it is a whole frame late.
      this.#due = (time - this.#due < this.#shortestInterval ? this.#due : time) + this.#shortestInterval;
      this.#runFrame(time);
    }
    if (!this.owner.status.paused)
      this.schedule(this.#onFrame, this.#due - this.owner.clock.now() - WAKE_EARLY_MS);
  };

  #runFrame(time: number): void {
    const { owner } = this;
    const [step, update, previous = time] = [this.#step, this.#update, this.#previous];
    if (this.#previous !== undefined) this.#measure(time - previous, this.#workEnd - previous);
    this.#previous = time;
    this.frame++;
    this.#lag += Math.min(time - previous, CATCH_UP_MS + this.#shortestInterval);

    if (!update) owner.takeInput();
    while (
      update &&
      this.running &&
      this.#lag > step - ROUNDING_MS &&
      owner.clock.now() - time < CATCH_UP_MS
    ) {
      this.#lag -= step;
      owner.takeInput();
      if (this.running) update(step, this);
    }
    this.#lag = Math.max(this.#lag, 0) % step;
    if (this.running) this.#draw?.(this.#lag / step, this);
    this.#workEnd = owner.clock.now();
    this.#painting = true;
  }

  #measure(interval: number, work: number): void {
    this.#interval = smooth(this.#interval, interval);
    this.frameTime = smooth(this.frameTime, work);
    if (work > (this.#shortestInterval || this.#step)) this.overruns++;
  }
}
