import { same } from '../properties/checks.js';
import type { ShapeEvent, ShapeEvents } from '../shapes/events.js';
import { guarded } from '../properties/guarded.js';
import type { Shape } from '../shapes/shape.js';
import type { Clock } from './clock.js';
import type { InputRouter, InputState } from './router.js';

/** A loop that keeps waking itself, with `send` for one, lets the browser in after this many turns. */
const TURNS_WITHOUT_SLEEP = 256;

/** Polled input: what the last poll took from the queue, and the sleep until the next. */
export class Poller {
  state: InputState;
  previous: InputState;
  hover: readonly Shape[] = [];
  events: readonly ShapeEvent[] = [];
  time = 0;
  #liveHover: readonly Shape[] = [];
  readonly #sleepers = new Set<() => void>();
  #waking = false;
  #turnsAwake = 0;
  #interrupted = false;
  readonly #input: InputRouter;
  readonly #clock: Clock;
  readonly #poll: () => void;

  constructor(input: InputRouter, clock: Clock, poll: () => void) {
    this.#input = input;
    this.#clock = clock;
    this.#poll = poll;
    this.state = this.previous = input.state;
    input.queued.add(() => this.#wake());
  }

  /** This poll's events of a type, without those that the program sent under that name. */
  all<Type extends keyof ShapeEvents>(type: Type): ShapeEvents[Type][] {
    return this.events.filter((event) => event.type === type && event.isTrusted) as ShapeEvents[Type][];
  }

  take(): void {
    const input = this.#input;
    this.#interrupted = false;
    input.refreshHover();
    const { events, state } = input.queue.take();
    this.previous = this.state;
    this.state = state ?? input.state;
    this.events = events as ShapeEvent[];
    this.time = this.#clock.now();
    this.hover = this.#liveHover = input.pointers.hover;
    // With input still waiting, the pointer of this poll is behind the real one.
    if (state) this.hover = state.inside ? input.pointers.pick(state.pointer.position) : [];
    this.#wake();
  }

  /** Polls and resolves once there is input, the window closes, or `timeout` has passed. */
  sleep(timeout: number): Promise<void> {
    return new Promise((resolve) => {
      const end = () => {
        cancel?.();
        this.#sleepers.delete(end);
        resolve();
      };
      const expire = () => {
        end();
        guarded(this.#poll);
      };
      const cancel = timeout && this.#input.active ? this.#clock.after(timeout, expire) : null;
      this.#sleepers.add(end);
      this.#turnsAwake = this.#shouldWake ? this.#turnsAwake + 1 : 0;
      // A real timer, not the window's clock: it is the browser that needs its turn.
      if (this.#turnsAwake % TURNS_WITHOUT_SLEEP === TURNS_WITHOUT_SLEEP - 1) setTimeout(() => this.#wake());
      else this.#wake();
    });
  }

  /** Ends the present sleeps, with or without input. */
  interrupt(): void {
    this.#interrupted = this.#sleepers.size > 0;
    this.#wake();
  }

  /** Waits for a microtask, so that a poll never falls between the events of one record. */
  #wake(): void {
    if (this.#waking || this.#sleepers.size === 0 || !this.#shouldWake) return;
    this.#waking = true;
    queueMicrotask(() => {
      const sleepers = this.#shouldWake ? [...this.#sleepers] : [];
      for (const end of sleepers) end();
      this.#waking = false;
      if (sleepers.length > 0) guarded(this.#poll);
    });
  }

  get #shouldWake(): boolean {
    const input = this.#input;
    return (
      this.#interrupted ||
      !input.active ||
      !input.queue.isEmpty ||
      !same(input.pointers.hover, this.#liveHover)
    );
  }
}
