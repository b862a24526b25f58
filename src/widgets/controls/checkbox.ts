import { declareProperties, kinds, type ShapePath, type Vector } from '../../index.js';
import { icon } from '../parts.js';
import { CheckControl, type CheckControlOptions } from './check-control.js';

/** The options of a {@link Checkbox}. */
export interface CheckboxOptions extends CheckControlOptions {
  mixed?: boolean;
}

/** A click or Space flips `value`, and emits `'change'`. */
export class Checkbox extends CheckControl {
  static {
    declareProperties(this, {
      role: { default: 'checkbox' },
      mixed: { kind: kinds.boolean, default: false },
    });
  }

  readonly #tick: ShapePath;
  readonly #dash: ShapePath;

  constructor(options?: CheckboxOptions) {
    const marks = [icon('tick'), icon('dash')];
    super('checkbox', ...marks);
    [this.#tick, this.#dash] = marks;
    this.set(options);
  }

  /** Shows a dash, for a box that sums up others of which only some are on. The next click turns it on. */
  get mixed(): boolean {
    return this.states.checked === 'mixed';
  }
  set mixed(mixed: boolean) {
    if (mixed === this.mixed) return;
    this.setStates({ checked: mixed ? 'mixed' : this.value });
    this.refresh();
  }

  protected override get indicator(): { readonly size: Vector; readonly radius: number } {
    const { size } = super.indicator;
    return { size, radius: Math.min(size.x / 4, (this.theme.radius * 2) / 3) };
  }

  protected override toggle(): void {
    if (this.mixed) this.set({ value: false, mixed: false });
    super.toggle();
  }

  protected override restyle(): void {
    super.restyle();
    const scale = this.indicator.size.x / 18;
    const style = { stroke: this.theme.onAccent, scaleX: scale, scaleY: scale };
    this.#tick.set({ ...style, visible: this.value && !this.mixed });
    this.#dash.set({ ...style, visible: this.mixed });
  }
}
