import type { Vector } from '../../geometry/vector.js';
import type { Shadow } from '../../paint/shadow.js';
import { fail, nonNegative } from '../../properties/checks.js';
import { asGestureStep } from '../../scene/motion.js';
import { claimProperty } from '../../shapes/property-claims.js';
import { blend, type Blend } from './blend.js';
import { FrameTask, type TaskOwner } from './task.js';

/** How a tween's speed varies: a name, or a function from time to progress that takes 0 to 0 and 1 to 1. */
export type Easing = 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | ((time: number) => number);

/** The values at which a tween ends: numbers, colours, vectors, shadows, or lists such as a matrix. */
export type TweenValues<Target> = {
  readonly [Name in keyof Target]?: Extract<
    Target[Name],
    number | string | Vector | readonly unknown[] | Shadow
  >;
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

type Values = Record<string, unknown>;
type Curve = (time: number) => number;

const curves: Record<string, Curve> = {
  linear: (time) => time,
  'ease-in': (time) => time ** 3,
  'ease-out': (time) => 1 - (1 - time) ** 3,
  'ease-in-out': (time) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
};

export class PropertyTween extends FrameTask implements Tween {
  readonly #blends = new Map<string, Blend>();
  readonly #target: Values;
  readonly #ends: Map<string, unknown>;

  static start(owner: TaskOwner, target: object, values: object, options: TweenOptions = {}): Tween {
    const { duration = 250, delay = 0, easing = 'ease-in-out', essential } = options;
    if (Object(target) !== target) fail('target', target, 'an object');
    nonNegative('duration', duration);
    nonNegative('delay', delay);
    const curve = Object.hasOwn(curves, String(easing)) ? curves[String(easing)] : easing;
    if (typeof curve !== 'function')
      fail('easing', easing, `a function, or ${Object.keys(curves).join(', ')}`);
    const ends = new Map(Object.entries(values).filter(([, end]) => end !== undefined));
    for (const [name, end] of ends) blend(target, name, end);
    return new PropertyTween(owner, target as Values, ends, curve, duration, delay, essential);
  }

  private constructor(
    owner: TaskOwner,
    target: Values,
    ends: Map<string, unknown>,
    curve: Curve,
    duration: number,
    delay: number,
    essential = false,
  ) {
    super(owner);
    this.#target = target;
    this.#ends = ends;
    let start = owner.isOpen() ? owner.clock.now() + delay : undefined;
    let begun = delay === 0;
    const onFrame = (time: number) => {
      if (!begun) this.#takeOver();
      begun = true;
      const elapsed = Math.max(time - (start ??= time), 0);
      if (elapsed >= duration || (!essential && prefersReducedMotion(owner))) {
        return asGestureStep(() => this.finish(), true);
      }
      const progress = curve(elapsed / duration);
      asGestureStep(() => {
        for (const [name, valueAt] of this.#blends) target[name] = valueAt(progress);
      });
      this.schedule(onFrame);
    };
    if (begun) this.#takeOver();
    this.schedule(onFrame, delay);
  }

  cancel(): void {
    this.end(false);
  }

  finish(): void {
    if (!this.running) return;
    this.attempt(() => {
      for (const [name, end] of this.#ends) this.#target[name] = end;
      this.end(true);
    });
  }

  /** Starts from the present values, and takes each property away from any older tween. */
  #takeOver(): void {
    const target = this.#target;
    for (const [name, end] of this.#ends) {
      this.#blends.set(name, blend(target, name, end));
      this.cleanups.push(claimProperty(target, name, () => this.#release(name)));
    }
  }

  #release(name: string): void {
    this.#blends.delete(name);
    if (this.#ends.delete(name) && this.#ends.size === 0) this.cancel();
  }
}

/** Asking makes a new object each time, which a thousand tweens should not do in every frame. */
let reducedMotion: MediaQueryList | undefined;

function prefersReducedMotion(owner: TaskOwner): boolean {
  if (!owner.hasPage()) return false;
  reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)');
  return reducedMotion.matches;
}
