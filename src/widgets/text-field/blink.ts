import type { Clock, Shape } from '../../index.js';

const PHASE_MS = 530;
/** An even number, so that the caret ends up lit; and within ten seconds, so that the window goes idle. */
const PHASES = 18;

/** Blinks a caret for a while. */
export class Blink {
  #cancel?: () => void;

  constructor(private readonly caret: Shape) {}

  /** Lights the caret and starts over; without a clock, puts it out. */
  restart(clock: Clock | null): void {
    this.#cancel?.();
    this.caret.visible = !!clock;
    if (clock) this.#wait(clock, PHASES);
  }

  #wait(clock: Clock, phases: number): void {
    this.#cancel = clock.after(PHASE_MS, () => {
      this.caret.visible = !this.caret.visible;
      if (phases > 1) this.#wait(clock, phases - 1);
    });
  }
}
