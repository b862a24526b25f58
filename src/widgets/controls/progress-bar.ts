import { ShapeGroup, V, type Tween, type Vector, type Window } from '../../index.js';
import { nonNegative, orNull, positive } from '../checks.js';
import { isShown } from '../inheritance.js';
import { Frame } from '../parts.js';
import { STRENGTH } from '../theme.js';
import { Gauge, type GaugeOptions } from './gauge.js';

/** The options of a {@link ProgressBar}. */
export interface ProgressBarOptions extends GaugeOptions {
  value?: number | null;
  max?: number;
}

const NATURAL_SIZE = V(180, 8);
/** The share of the track that the bar takes while the progress is unknown. */
const BUSY_SHARE = 0.3;
/** The motion is all that says that work goes on. */
const LAP = { duration: 1400, easing: 'linear', essential: true } as const;

/** Shows how far some work has got: as a percentage, unless it has a `format`. */
export class ProgressBar extends Gauge {
  #value: number | null = 0;
  #max = 1;
  #lap?: Tween;
  #stopWatching: (() => void)[] = [];
  readonly #bar = new Frame(0);
  readonly #track = new ShapeGroup({ interactive: false });

  constructor(options?: ProgressBarOptions) {
    super();
    this.role = 'progressbar';
    this.#track.push(this.#bar);
    this.push(this.#track);
    for (const type of ['attach', 'detach'] as const) this.on(type, () => this.#watch());
    this.#update();
    this.set(options);
  }

  /** From 0 to `max`; more reads as `max`. With null the progress is unknown, and the bar keeps moving. */
  get value(): number | null {
    return this.#value === null ? null : Math.min(this.#value, this.#max);
  }
  set value(value: number | null) {
    const wasBusy = this.#value === null;
    this.#value = orNull('value', value, nonNegative);
    if (wasBusy !== (value === null)) this.#watch();
    this.#update();
  }

  /** The value at which the work is done. 1 by default. */
  get max(): number {
    return this.#max;
  }
  set max(max: number) {
    this.#max = positive('max', max);
    this.#update();
  }

  protected override figure(): string {
    const { value } = this;
    return value === null ? '' : String(this.format?.(value) ?? `${Math.round((100 * value) / this.#max)}%`);
  }

  protected override restyle(): void {
    super.restyle();
    this.#track.set({ background: this.theme.divider, opacity: this.enabled ? 1 : STRENGTH.disabled });
    this.#bar.fill = this.theme.accent;
  }

  protected override measureControl(): Vector {
    return NATURAL_SIZE;
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    const { value } = this;
    const thickness = Math.min(height, NATURAL_SIZE.y);
    const radius = thickness / 2;
    this.#track.set({ y: top + Math.round((height - thickness) / 2), width, height: thickness, radius });
    if (value === null)
      this.#bar.fit(width * BUSY_SHARE, thickness, radius, this.#lap?.running ? this.#bar.x : -width);
    else this.#bar.fit((width * value) / this.#max, thickness, radius);
  }

  #update(): void {
    this.showValue(this.value, 0, this.#max);
  }

  /** Each lap ends in a frame, which starts the next if the bar can be seen. So a hidden one costs nothing. */
  #watch(): void {
    for (const stop of this.#stopWatching) stop();
    this.#lap?.cancel();
    const win = this.#value === null ? this.window : null;
    this.#stopWatching = win
      ? (['draw', 'show'] as const).map((type) => win.on(type, () => this.#run(win)))
      : [];
  }

  #run(win: Window): void {
    if (this.#lap?.running || !win.shown || !isShown(this)) return;
    this.#bar.x = -this.#bar.width;
    this.#lap = win.animate(this.#bar, { x: this.width }, LAP);
  }
}
