import { callable, orNull } from '../checks.js';
import { Field, type FieldOptions } from '../field.js';

/** The options of a control that shows a number. */
export interface GaugeOptions extends FieldOptions {
  /** Makes the figure that is shown and read out. */
  format?: ((value: number) => string) | null;
}

/** A control that shows a number in a range, with its figure across from the label. */
export abstract class Gauge extends Field {
  #format: ((value: number) => string) | null = null;

  /** Words the value, for the eye and for screen readers. */
  get format(): ((value: number) => string) | null {
    return this.#format;
  }
  set format(format: ((value: number) => string) | null) {
    if (orNull('format', format, callable) === this.#format) return;
    this.#format = format;
    this.refresh();
  }

  /** Shows a value, or none, and tells screen readers of it. */
  protected showValue(value: number | null, min: number, max: number): void {
    const before = this.states;
    this.setStates({ valuemin: min, valuemax: max, valuenow: value ?? undefined });
    if (this.states !== before) this.refresh();
  }

  protected override restyle(): void {
    super.restyle();
    this.setStates({ valuetext: (this.#format && this.figure()) || undefined });
  }
}
