import { declareProperties, kinds, V, type Vector } from '../../index.js';
import { clamp, decimalsOf, verifyRange, withDefaults } from '../checks.js';
import { PendingEdit } from '../events.js';
import { CAPTION_GAP, Field, setRangeStates, type GaugeOptions } from '../field.js';
import { isRtl } from '../inheritance.js';
import { onKeys } from '../keys.js';
import { Face, Frame, mirror, Ring, Tint } from '../parts.js';
import { stopTweens } from '../stop-tweens.js';

/** The options of a {@link Slider}. */
export interface SliderOptions extends GaugeOptions {
  min?: number;
  max?: number;
  step?: number;
  value?: number;
}

interface Range {
  min: number;
  max: number;
  step: number | null;
}

/** The side of the square that the thumb and its focus ring take. */
const ROOM = 24;
const THUMB = 18;
const TRACK = 4;
const NATURAL_WIDTH = 180;
const DEFAULTS = { role: 'slider', focusable: true, focusRing: false };

/**
 * A number in a range. Arrow keys move by a step, Page Up and Down by a tenth, Home and End to the ends. Emits
 * `'change'` for each move, and `'commit'` when the thumb or the key is let go.
 */
export class Slider extends Field {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      format: { kind: kinds.orNull(kinds.callback), default: null },
      min: { kind: kinds.finite, default: 0, verify: verifyRange },
      max: { kind: kinds.finite, default: 100, verify: verifyRange },
      step: { kind: kinds.orNull(kinds.positive), default: null, assigned: (slider) => slider.#range.step },
      value: { kind: kinds.orNull(kinds.finite), default: null, assigned: (slider) => slider.#value },
    });
  }

  #range: Range = { min: 0, max: 100, step: null };
  #value: number | null = null;
  #format: ((value: number) => string) | null = null;
  readonly #edit = new PendingEdit(() => this.notify('commit', { value: this.value }));
  /** While the thumb is held: how far from its middle, and the value to go back to if the press is cancelled. */
  #grip: { pointerId: number; offset: number; value: number } | null = null;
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
    this.set(DEFAULTS);
    this.#update();
    this.set(options);
  }

  /** 0 by default. It cannot be above `max`: to move both, use `set`. */
  get min(): number {
    return this.#range.min;
  }
  set min(min: number) {
    this.#update({ min });
  }

  /** 100 by default. */
  get max(): number {
    return this.#range.max;
  }
  set max(max: number) {
    this.#update({ max });
  }

  /** With null, the default: 1, or 0.01 where the whole range is no more than 1. */
  get step(): number {
    return this.#range.step ?? (this.max - this.min > 1 ? 1 : 0.01);
  }
  set step(step: number | null) {
    this.#update({ step });
  }

  /** It reads as `max` or as whole steps from `min`, whichever is nearest to what was assigned. Null is `min`. */
  get value(): number {
    return this.#snap(this.#value ?? this.min);
  }
  set value(value: number | null) {
    this.#value = value;
    this.#update();
  }

  /** Words the value, for the eye and for screen readers. */
  get format(): ((value: number) => string) | null {
    return this.#format;
  }
  set format(format: ((value: number) => string) | null) {
    if (format === this.#format) return;
    this.#format = format;
    this.refresh();
  }

  /** Shows a value, or none, and tells screen readers of it. */
  protected showValue(value: number | null, min: number, max: number): void {
    if (setRangeStates(this, value, min, max)) this.refresh();
  }

  protected override figure(): string {
    return String(this.format?.(this.value) ?? this.value);
  }

  protected override restyle(): void {
    super.restyle();
    const { theme, hovered } = this;
    this.setStates({ valuetext: (this.#format && this.figure()) || undefined });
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
    mirror(this, width, ...this.#face.children);
  }

  get #share(): number {
    return (this.value - this.min) / (this.max - this.min) || 0;
  }

  #snap(wanted: number): number {
    const { min, max, step } = this;
    const value = clamp(wanted, min, max);
    const decimals = Math.max(decimalsOf(min), decimalsOf(step));
    const stepped = clamp(
      Number((min + Math.round((value - min) / step) * step).toFixed(decimals)),
      min,
      max,
    );
    return max - value <= Math.abs(stepped - value) ? max : stepped;
  }

  #update(range?: Partial<Range>): void {
    this.#range = { ...this.#range, ...range };
    this.showValue(this.value, this.min, this.max);
  }

  #slideTo(value: number): void {
    if (!this.enabled || this.#snap(value) === this.value) return;
    this.value = this.#snap(value);
    this.#edit.extend();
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
    this.#edit.finishWithKeys(this, () => this.#grip !== null);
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
    const along = (position: Vector) => {
      const { x } = this.toLocal(position);
      return isRtl(this) ? this.width - x : x;
    };
    const follow = (position: Vector) => {
      if (!this.#grip) return;
      const share = (along(position) - this.#grip.offset - ROOM / 2) / travel();
      this.#slideTo(this.min + share * (this.max - this.min));
    };
    const isOnTrack = (position: Vector) =>
      this.enabled && this.toLocal(position).y >= this.controlTop - CAPTION_GAP;
    const grab = (position: Vector, pointerId: number) => {
      if (this.#grip || !isOnTrack(position)) return;
      stopTweens(this, 'value');
      const offset = along(position) - ROOM / 2 - this.#share * travel();
      const onThumb = Math.abs(offset) <= ROOM / 2;
      this.#grip = { pointerId, offset: onThumb ? offset : 0, value: this.value };
      this.refresh();
      if (!onThumb) follow(position);
    };
    const release = () => {
      this.#grip = null;
      this.refresh();
      this.#edit.finish();
    };
    const holds = ({ pointerId }: { pointerId: number }) => pointerId === this.#grip?.pointerId;

    this.on('pointerdown', (event) => {
      if (event.button !== 'left' || event.pointerType === 'touch') return;
      grab(event.position, event.pointerId);
      if (holds(event)) event.consume();
    });
    // A finger may mean to scroll. It gets the thumb when it taps, rests, or moves along the track.
    this.on('longpress', ({ position, pointerId }) => grab(position, pointerId));
    this.on('tap', ({ position, pointerId }) => {
      if (this.#grip) return;
      grab(position, pointerId);
      release();
    });
    this.on('dragstart', (event) => {
      const [from, to] = [this.toLocal(event.start), this.toLocal(event.position)];
      const runsAlong = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
      if (event.pointerType === 'touch' && runsAlong) grab(event.start, event.pointerId);
      if (holds(event)) event.consume();
    });
    this.on('drag', (event) => {
      // Nothing around the slider has wanted this swipe.
      if (event.pointerType === 'touch' && !event.owner) grab(event.start, event.pointerId);
      if (!holds(event)) return;
      follow(event.position);
      event.consume();
    });
    this.on('pointermove', (event) => holds(event) && follow(event.position));
    this.on('pointerup', (event) => holds(event) && (event.button ?? 'left') === 'left' && release());
    this.on('pointercancel', (event) => {
      if (!holds(event)) return;
      // Closing the window cancels the press too, but the program may have closed it to take the value.
      if (this.#grip && !this.window?.closed) this.#slideTo(this.#grip.value);
      release();
    });
  }
}
