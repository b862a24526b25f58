import { declareProperties, ShapeEllipse, V, type Tween, type Vector } from '../../index.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { CheckControl, type CheckControlOptions } from './check-control.js';

const GLIDE = { duration: 140, easing: 'ease-out' } as const;

/** A click, Space or Enter flips `value`, and emits `'change'`. */
export class Switch extends CheckControl {
  static {
    declareProperties(this, {
      role: { default: 'switch' },
    });
  }

  readonly #thumb: ShapeEllipse;
  /** Where the thumb is, or is on its way to. */
  #goal = 0;
  #flippedByUser = false;
  #glide?: Tween;

  constructor(options?: CheckControlOptions) {
    const thumb = new ShapeEllipse();
    super('switch', thumb);
    this.#thumb = thumb;
    this.on('keydown', (event) => runKey(event, { Enter: () => event.repeat || this.toggle() }));
    this.set(options);
  }

  protected override get indicator(): { readonly size: Vector; readonly radius: number } {
    const height = super.indicator.size.y + 2;
    return { size: V(2 * height - 4, height), radius: height / 2 };
  }

  protected override toggle(): void {
    this.#flippedByUser = true;
    super.toggle();
  }

  protected override restyle(): void {
    super.restyle();
    const { theme, value } = this;
    const { size } = this.indicator;
    const radius = Math.max(0, size.y / 2 - (value ? 3 : 4));
    this.#thumb.set({ radiusX: radius, radiusY: radius, fill: value ? theme.onAccent : theme.muted });
    this.#moveThumb(((value === isRtl(this) ? -1 : 1) * (size.x - size.y)) / 2);
    this.#flippedByUser = false;
  }

  #moveThumb(x: number): void {
    if (x === this.#goal) return;
    this.#goal = x;
    this.#glide?.cancel();
    this.#glide = this.#flippedByUser ? this.window?.animate(this.#thumb, { x }, GLIDE) : undefined;
    const glide = this.#glide;
    // Closing the window cuts a tween short.
    if (glide) glide.then(() => glide === this.#glide && (this.#thumb.x = x));
    else this.#thumb.x = x;
  }
}
