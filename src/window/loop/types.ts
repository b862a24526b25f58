import type { Vector } from '../../geometry/vector.js';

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

/** How a tween's speed varies: a name, or a function from time to progress that takes 0 to 0 and 1 to 1. */
export type Easing = 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((time: number) => number);

/** The values at which a tween ends: numbers, colours or vectors. */
export type TweenValues<Target> = {
  readonly [Name in keyof Target]?: Extract<Target[Name], number | string | Vector>;
};

/** The timing of a tween. */
export interface TweenOptions {
  /** 250 ms by default. */
  duration?: number;
  /** The wait before it starts, during which the window is idle. */
  delay?: number;
  /** `'ease-in-out'` by default. */
  easing?: Easing;
  /** Animates even for a user who prefers reduced motion, for whom a tween otherwise jumps to its end. */
  essential?: boolean;
}

/** An animation. Awaiting it gives `true` if it reached its end, and `false` if it was cut short. */
export interface Tween extends PromiseLike<boolean> {
  /** False once it has ended. */
  readonly running: boolean;
  /** Ends it, leaving the properties where they are. */
  cancel(): void;
  /** Ends it with the properties at their final values. */
  finish(): void;
}
