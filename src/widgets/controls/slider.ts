import { V, type Settable, type Vector } from '../../index.js';
import { clamp, fail, finite, positive } from '../checks.js';
import { CAPTION_GAP } from '../field.js';
import { onKeys } from '../keys.js';
import { Face, Frame, Ring, Tint } from '../parts.js';
import type { WidgetOptions } from '../widget.js';
import { Gauge, type GaugeOptions } from './gauge.js';

/** The options of a {@link Slider}. */
export interface SliderOptions extends GaugeOptions {
  min?: number;
  max?: number;
  step?: number;
  value?: number;
}

/** The side of the square that the thumb and its focus ring take. */
const ROOM = 24;
const THUMB = 18;
const TRACK = 4;
const NATURAL_WIDTH = 180;

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return (digits.split('.')[1] ?? '').length - Number(exponent);
}

/** A number in a range. Arrow keys move by a step, Page Up and Down by a tenth, Home and End to the ends. */
export class Slider extends Gauge {
  #range: { min: number; max: number; step?: number } = { min: 0, max: 100 };
  #value = -Infinity;
  /** While the thumb is held: how far from its middle, and the value to go back to if the press is cancelled. */
  #grip: { offset: number; value: number } | null = null;
  readonly #track = new Frame(0);
  readonly #filled = new Frame(0);
  readonly #thumb = new Frame(2);
  readonly #tint = new Tint();
  readonly #ring = new Ring();
  readonly #face = new Face(this.#track, this.#filled, this.#thumb, this.#tint, this.#ring);

  constructor(options?: SliderOptions) {
    super();
    this.push(this.#face);
    this.#listenToKeys();
    this.#listenToPointer();
    this.set({ role: 'slider', focusable: true, focusRing: false });
    this.#update();
    this.set(options);
  }

  /** 0 by default. It cannot be above `max`: to move both, use `set`. */
  get min(): number {
    return this.#range.min;
  }
  set min(min: number) {
    if (finite('min', min) > this.max) fail('min', min, `at most max, which is ${this.max}`);
    this.#update({ min });
  }

  /** 100 by default. */
  get max(): number {
    return this.#range.max;
  }
  set max(max: number) {
    if (finite('max', max) < this.min) fail('max', max, `at least min, which is ${this.min}`);
    this.#update({ max });
  }

  /** 1 by default, or 0.01 where the whole range is no more than 1. */
  get step(): number {
    return this.#range.step ?? (this.max - this.min > 1 ? 1 : 0.01);
  }
  set step(step: number) {
    this.#update({ step: positive('step', step) });
  }

  /** It reads as `max`, or as a whole number of steps from `min`, whichever is nearest to what was assigned. */
  get value(): number {
    return this.#snap(this.#value);
  }
  set value(value: number) {
    this.#value = finite('value', value);
    this.#update();
  }

  override set(props: Settable<this> | WidgetOptions = {}): this {
    const { min, max } = (props ?? {}) as SliderOptions;
    if (min === undefined || max === undefined) return super.set(props);
    // The end that makes room goes first.
    return super.set({ ...(min > this.max ? { max } : { min }), ...props });
  }

  protected override figure(): string {
    return String(this.format?.(this.value) ?? this.value);
  }

  protected override restyle(): void {
    super.restyle();
    const { theme, hovered } = this;
    this.#track.fill = theme.border;
    this.#filled.fill = theme.accent;
    this.#thumb.set({ fill: theme.surface, stroke: theme.accent });
    this.#tint.follow({ theme, hovered, pressed: this.#grip !== null });
    for (const part of [this.#ring, this.#face]) part.follow(this);
  }

  protected override measureControl(): Vector {
    return V(NATURAL_WIDTH, ROOM);
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    const left = Math.round(this.#share * Math.max(0, width - ROOM));
    const inset = (ROOM - THUMB) / 2;
    this.#face.y = top + Math.round((height - ROOM) / 2);
    this.#track.fit(width - 2 * inset, TRACK - 2, 1, inset, (ROOM - TRACK) / 2 + 1);
    this.#filled.fit(left + THUMB / 2, TRACK, TRACK / 2, inset, (ROOM - TRACK) / 2);
    for (const part of [this.#thumb, this.#tint]) part.fit(THUMB, THUMB, THUMB / 2, left + inset, inset);
    this.#ring.fit(ROOM, ROOM, ROOM / 2, left, 0);
  }

  get #share(): number {
    return (this.value - this.min) / (this.max - this.min) || 0;
  }

  #snap(wanted: number): number {
    const { min, max, step } = this;
    const value = clamp(wanted, min, max);
    const decimals = clamp(Math.max(decimalsOf(min), decimalsOf(step)), 0, 100);
    const stepped = clamp(
      Number((min + Math.round((value - min) / step) * step).toFixed(decimals)),
      min,
      max,
    );
    return max - value <= Math.abs(stepped - value) ? max : stepped;
  }

  #update(range?: { min?: number; max?: number; step?: number }): void {
    this.#range = { ...this.#range, ...range };
    this.showValue(this.value, this.min, this.max);
  }

  #slideTo(value: number): void {
    if (!this.enabled || this.#snap(value) === this.value) return;
    this.value = this.#snap(value);
    this.notifyChange(this.value);
  }

  #listenToKeys(): void {
    const move = (steps: number) => {
      const { min, step } = this;
      // Rounded up, as `max` may lie between two steps.
      const position = Math.ceil((this.value - min) / step - 1e-6);
      this.#slideTo(min + (position + steps) * step);
    };
    const page = () => Math.max(1, Math.round((this.max - this.min) / this.step / 10));
    onKeys(this, {
      ArrowRight: () => move(1),
      ArrowUp: () => move(1),
      ArrowLeft: () => move(-1),
      ArrowDown: () => move(-1),
      PageUp: () => move(page()),
      PageDown: () => move(-page()),
      Home: () => this.#slideTo(this.min),
      End: () => this.#slideTo(this.max),
    });
  }

  #listenToPointer(): void {
    const travel = () => Math.max(1, this.width - ROOM);
    const follow = (x: number) =>
      this.#slideTo(this.min + ((x - ROOM / 2) / travel()) * (this.max - this.min));
    const release = () => {
      this.#grip = null;
      this.refresh();
    };
    this.on('pointerdown', (event) => {
      const { x, y } = this.toLocal(event.position);
      if (event.button !== 'left' || !this.enabled || y < this.controlTop - CAPTION_GAP) return;
      event.consume();
      const offset = x - ROOM / 2 - this.#share * travel();
      const onThumb = Math.abs(offset) <= ROOM / 2;
      this.#grip = { offset: onThumb ? offset : 0, value: this.value };
      this.refresh();
      if (!onThumb) follow(x);
    });
    this.on(
      'pointermove',
      ({ position }) => this.#grip && follow(this.toLocal(position).x - this.#grip.offset),
    );
    // Whatever scrolls or pans around the slider stays still.
    for (const type of ['dragstart', 'drag'] as const)
      this.on(type, (event) => this.#grip && event.consume());
    this.on('pointerup', ({ button }) => button === 'left' && release());
    this.on('pointercancel', () => {
      // Closing the window cancels the press too, but the program may have closed it to take the value.
      if (this.#grip && !this.window?.closed) this.#slideTo(this.#grip.value);
      release();
    });
  }
}
