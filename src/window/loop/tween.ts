import { fail, nonNegative } from '../../properties/checks.js';
import type { Window } from '../window.js';
import { blend, type Blend } from './blend.js';
import { FrameTask } from './task.js';
import type { Tween, TweenOptions } from './types.js';

type Values = Record<string, unknown>;
type Curve = (time: number) => number;

const curves: Record<string, Curve> = {
  linear: (time) => time,
  'ease-in': (time) => time ** 3,
  'ease-out': (time) => 1 - (1 - time) ** 3,
  'ease-in-out': (time) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
};

/** The tweens of each target that are past their delay. */
const underWay = /* @__PURE__ */ new WeakMap<object, Set<PropertyTween>>();

export class PropertyTween extends FrameTask implements Tween {
  private readonly blends = new Map<string, Blend>();

  static start(win: Window, target: object, values: object, options: TweenOptions = {}): Tween {
    const { duration = 250, delay = 0, easing = 'ease-in-out', essential } = options;
    if (Object(target) !== target) fail('target', target, 'an object');
    nonNegative('duration', duration);
    nonNegative('delay', delay);
    const curve = Object.hasOwn(curves, String(easing)) ? curves[String(easing)] : easing;
    if (typeof curve !== 'function')
      fail('easing', easing, `a function, or ${Object.keys(curves).join(', ')}`);
    const ends = new Map(Object.entries(values).filter(([, end]) => end !== undefined));
    for (const [name, end] of ends) blend(name, (target as Values)[name], end);
    return new PropertyTween(win, target as Values, ends, curve, duration, delay, essential);
  }

  private constructor(
    win: Window,
    private readonly target: Values,
    private readonly ends: Map<string, unknown>,
    curve: Curve,
    duration: number,
    delay: number,
    essential = false,
  ) {
    super(win);
    let start = win.closed ? undefined : win.clock.now() + delay;
    let begun = delay === 0;
    const onFrame = (time: number) => {
      if (!begun) this.takeOver();
      begun = true;
      const elapsed = Math.max(time - (start ??= time), 0);
      if (elapsed >= duration || (!essential && prefersReducedMotion(win))) return this.finish();
      const progress = curve(elapsed / duration);
      for (const [name, valueAt] of this.blends) target[name] = valueAt(progress);
      this.schedule(onFrame);
    };
    if (begun) this.takeOver();
    this.schedule(onFrame, delay);
  }

  cancel(): void {
    this.end(false);
  }

  finish(): void {
    if (!this.running) return;
    this.attempt(() => {
      for (const [name, end] of this.ends) this.target[name] = end;
      this.end(true);
    });
  }

  /** Starts from the present values, and takes each property away from any older tween. */
  private takeOver(): void {
    const { target, ends } = this;
    const tweens = underWay.get(target) ?? new Set();
    for (const [name, end] of ends) {
      this.blends.set(name, blend(name, target[name], end));
      for (const older of tweens) older.release(name);
    }
    underWay.set(target, tweens.add(this));
    this.cleanups.push(() => tweens.delete(this));
  }

  private release(name: string): void {
    this.blends.delete(name);
    if (this.ends.delete(name) && this.ends.size === 0) this.cancel();
  }
}

/** Asking makes a new object each time, which a thousand tweens should not do in every frame. */
let reducedMotion: MediaQueryList | undefined;

function prefersReducedMotion(win: Window): boolean {
  return !!win.element && (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
}
