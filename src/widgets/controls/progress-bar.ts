import {
  declareProperties,
  kinds,
  ShapeGroup,
  ShapePath,
  V,
  type Tween,
  type Vector,
  type Window,
} from '../../index.js';
import { onTrusted } from '../events.js';
import { Field, setRangeStates, type GaugeOptions } from '../field.js';
import { isRtl, isShown } from '../inheritance.js';
import { Frame } from '../parts.js';
import { onPreferences, preferences } from '../system.js';
import { STRENGTH } from '../theme.js';

/** The options of a {@link ProgressBar}. */
export interface ProgressBarOptions extends GaugeOptions {
  value?: number | null;
  max?: number;
}

const NATURAL_SIZE = V(180, 8);
/** The share of the track that the bar takes while the progress is unknown. */
const BUSY_SHARE = 0.3;
const LAP = { duration: 1400, easing: 'linear' } as const;
/** For a user who wants less motion, a row of dashes stands in for the moving bar. */
const DASH = [12, 6];

/** Shows how far some work has got: as a percentage, unless it has a `format`. */
export class ProgressBar extends Field {
  static {
    declareProperties(this, {
      role: { default: 'progressbar' },
      format: { kind: kinds.orNull(kinds.callback), default: null },
      max: { kind: kinds.positive, default: 1 },
      value: { kind: kinds.orNull(kinds.nonNegative), default: 0, assigned: (bar) => bar.#value },
    });
  }

  #value: number | null = 0;
  #max = 1;
  #format: ((value: number) => string) | null = null;
  #lap?: Tween;
  #stopWatching: (() => void)[] = [];
  readonly #bar = new Frame(0);
  readonly #dashes = new ShapePath({ dash: DASH, visible: false });
  readonly #track = new ShapeGroup({ interactive: false });

  constructor(options?: ProgressBarOptions) {
    super();
    this.role = 'progressbar';
    this.#track.push(this.#bar, this.#dashes);
    this.push(this.#track);
    for (const type of ['attach', 'detach'] as const) onTrusted(this, type, () => this.#watch());
    this.#update();
    this.set(options);
  }

  /** From 0 to `max`; more reads as `max`. With null the progress is unknown, and the bar keeps moving. */
  get value(): number | null {
    return this.#value === null ? null : Math.min(this.#value, this.#max);
  }
  set value(value: number | null) {
    const wasBusy = this.#value === null;
    this.#value = value;
    if (wasBusy !== (value === null)) this.#watch();
    this.#update();
  }

  /** The value at which the work is done. 1 by default. */
  get max(): number {
    return this.#max;
  }
  set max(max: number) {
    this.#max = max;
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
    const { value } = this;
    return value === null ? '' : String(this.format?.(value) ?? `${Math.round((100 * value) / this.#max)}%`);
  }

  protected override restyle(): void {
    super.restyle();
    this.#track.set({ background: this.theme.divider, opacity: this.enabled ? 1 : STRENGTH.disabled });
    const isStill = this.#value === null && preferences().reducedMotion;
    this.#bar.set({ visible: !isStill, fill: this.theme.accent });
    this.#dashes.set({ visible: isStill, stroke: this.theme.accent });
    this.setStates({ valuetext: (this.#format && this.figure()) || undefined });
  }

  protected override measureControl(): Vector {
    return NATURAL_SIZE;
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    const { value } = this;
    const thickness = Math.min(height, NATURAL_SIZE.y);
    const radius = thickness / 2;
    this.#track.set({ y: top + Math.round((height - thickness) / 2), width, height: thickness, radius });
    this.#track.set(isRtl(this) ? { x: width, scaleX: -1 } : { x: 0, scaleX: 1 });
    if (this.#dashes.visible) this.#dashes.set({ data: `M0 ${radius}H${width}`, thickness });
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
    this.#stopWatching = [];
    if (!win) return;
    const followPreferences = () => {
      this.refresh();
      return onPreferences(() => this.refresh());
    };
    this.#stopWatching = [
      onTrusted(win, 'draw', () => this.#run(win)),
      onTrusted(win, 'show', () => this.#run(win)),
      win.use(followPreferences),
    ];
  }

  #run(win: Window): void {
    if (this.#lap?.running || !win.shown || !isShown(this) || preferences().reducedMotion) return;
    this.#bar.x = -this.#bar.width;
    this.#lap = win.animate(this.#bar, { x: this.width }, LAP);
  }
}
