import { positive } from '../../properties/checks.js';
import { checkFunction } from '../../shapes/listeners.js';
import type { Window } from '../window.js';
import { FrameTask } from './task.js';
import type { Loop, LoopOptions } from './types.js';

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
  private interval = 0;
  /** Time that has passed and that no update has covered yet. */
  private lag = 0;
  private previous?: number;
  private due = 0;
  /** When the work of the latest frame ended. */
  private workEnd = 0;
  private painting = false;

  static start(win: Window, { update, draw, step = 1000 / 60, fps = Infinity }: LoopOptions = {}): Loop {
    if (update !== undefined) checkFunction('update', update);
    if (draw !== undefined) checkFunction('draw', draw);
    positive('step', step);
    if (fps !== Infinity) positive('fps', fps);
    return new FixedStepLoop(win, update, draw, step, 1000 / fps);
  }

  private constructor(
    win: Window,
    private readonly update: LoopOptions['update'],
    private readonly draw: LoopOptions['draw'],
    private readonly step: number,
    private readonly shortestInterval: number,
  ) {
    super(win);
    this.cleanups.push(
      win.on('pause', () => this.unschedule()),
      win.on('resume', () => this.begin()),
      win.on('draw', () => {
        if (this.painting) this.workEnd = win.clock.now();
        this.painting = false;
      }),
    );
    if (!win.paused) this.begin();
  }

  get fps(): number {
    return this.interval && 1000 / this.interval;
  }

  stop(): void {
    this.end(true);
  }

  private begin(): void {
    this.previous = undefined;
    this.due = -Infinity;
    this.schedule(this.onFrame);
  }

  private readonly onFrame = (time: number): void => {
    if (time >= this.due - SLACK_MS) {
      // Counted from when it was due, so that the rate is right on average, unless it is a whole frame late.
      this.due = (time - this.due < this.shortestInterval ? this.due : time) + this.shortestInterval;
      this.runFrame(time);
    }
    if (!this.win.paused) this.schedule(this.onFrame, this.due - this.win.clock.now() - WAKE_EARLY_MS);
  };

  private runFrame(time: number): void {
    const { win, step, update, previous = time } = this;
    if (this.previous !== undefined) this.measure(time - previous, this.workEnd - previous);
    this.previous = time;
    this.frame++;
    this.lag += Math.min(time - previous, CATCH_UP_MS + this.shortestInterval);

    if (!update) win._takeInput();
    while (update && this.running && this.lag > step - ROUNDING_MS && win.clock.now() - time < CATCH_UP_MS) {
      this.lag -= step;
      win._takeInput();
      if (this.running) update(step, this);
    }
    this.lag = Math.max(this.lag, 0) % step;
    if (this.running) this.draw?.(this.lag / step, this);
    this.workEnd = win.clock.now();
    this.painting = true;
  }

  private measure(interval: number, work: number): void {
    this.interval = smooth(this.interval, interval);
    this.frameTime = smooth(this.frameTime, work);
    if (work > (this.shortestInterval || this.step)) this.overruns++;
  }
}
