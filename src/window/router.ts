import { V, type Vector } from '../geometry/vector.js';
import { PointerTracker, type PointerState } from '../hit/pointer-tracker.js';
import { KeyTracker, type HeldKey } from '../input/key-tracker.js';
import { EventQueue } from '../input/queue.js';
import { NO_MODIFIERS, type InputRecord, type Modifiers, type StatusRecord } from '../input/records.js';
import { fail, finite, text, vector } from '../properties/checks.js';
import type { BaseEvent, ShapeEvent } from '../shapes/events.js';
import { chainOf, createEvent, dispatch, guarded } from '../shapes/listeners.js';
import type { Shape } from '../shapes/shape.js';
import type { Clock } from './clock.js';
import { pointerScene } from './pointer-scene.js';
import { Signal, type WindowSignals } from './signals.js';

/** Rewrites a record, or drops it by returning null. */
export type InputFilter = (record: InputRecord) => InputRecord | null;

/** All devices at one moment. */
export interface InputState extends PointerState<Shape> {
  readonly keys: readonly HeldKey[];
  readonly modifiers: Modifiers;
  readonly composition: string;
}

const STATUS = {
  focus: ['focused', true],
  blur: ['focused', false],
  show: ['shown', true],
  hide: ['shown', false],
  pause: ['paused', true],
  resume: ['paused', false],
} as const;

/** Throws unless a record, which a program may have made, has what its type needs. */
export function checkRecord(record: InputRecord): InputRecord {
  const type = record?.type;
  const fields = record as Record<'position' | 'delta', Vector> &
    Record<'code' | 'key' | 'text', string> &
    InputRecord;
  if (/^(pointer(down|up|move|cancel|leave)|wheel)$/.test(type)) {
    vector('position', fields.position);
    if (type === 'wheel') vector('delta', fields.delta);
  } else if (/^key(down|up)$/.test(type)) {
    text('code', fields.code);
    text('key', fields.key);
  } else if (/^(text|composition)$/.test(type)) {
    text('text', fields.text);
  } else if (!/^(focus|blur|show|hide|pause|resume)$/.test(type)) {
    fail('type', type, 'the type of an input record');
  }
  finite('time', record.time ?? 0);
  return record;
}

/** Takes records as they arrive, runs the listeners, and queues the events. */
export class InputRouter {
  active = false;
  readonly queue = new EventQueue<BaseEvent, InputState>();
  pointers: PointerTracker<Shape>;
  readonly status = { focused: false, shown: false, paused: false };
  /** There is something new for a poll. */
  readonly queued = new Signal();
  /** Where key events start to bubble, when not at the window. */
  keyTarget?: () => Shape | null;
  /** Fires for each event before its listeners. */
  readonly before = new Signal<[ShapeEvent]>();
  /** Fires for each event after its listeners, consumed or not. */
  readonly after = new Signal<[ShapeEvent]>();
  /** Sees each press of a key that no listener consumed. */
  onKey?: (event: ShapeEvent & { type: 'keydown' }) => void;

  readonly #filters = new Set<InputFilter>();
  readonly #keys = new KeyTracker((type, detail) => this.fireAtFocus(type, detail));
  #modifiers = NO_MODIFIERS;
  #composition = '';
  /** The time of the record in hand, and whether it was consumed. */
  #current: { time: number; consumed: boolean } | null = null;
  #busy = false;
  readonly #backlog: InputRecord[] = [];
  readonly #root: Shape;
  readonly #clock: Clock;
  readonly #signals: WindowSignals;

  constructor(root: Shape, clock: Clock, signals: WindowSignals) {
    this.#root = root;
    this.#clock = clock;
    this.#signals = signals;
    this.pointers = this.#trackPointers();
  }

  get state(): InputState {
    return {
      ...this.pointers.state,
      keys: this.#keys.held,
      modifiers: this.#modifiers,
      composition: this.#composition,
    };
  }

  /** Returns whether the record was consumed. One that a listener injects waits for that in hand. */
  inject(record: InputRecord): boolean {
    if (!this.active) return false;
    if (!this.#busy) return this.#exclusively(() => this.#route(record));
    this.#backlog.push(record);
    return false;
  }

  addFilter(filter: InputFilter): () => void {
    // Wrapped, so that one function can be added twice.
    const entry: InputFilter = (record) => filter(record);
    this.#filters.add(entry);
    return () => void this.#filters.delete(entry);
  }

  refreshHover(): void {
    if (this.active && !this.#busy) this.#exclusively(() => this.pointers.refreshHover());
  }

  /** Clicks a shape without a pointer, as a key or a screen reader does. */
  click(shape: Shape): void {
    const { min, max } = shape.bounds;
    const position = shape.toWindow(V((min.x + max.x) / 2, (min.y + max.y) / 2));
    this.fire('click', chainOf(shape), {
      ...this.pointers.pointer,
      position,
      modifiers: this.#modifiers,
      button: 'left',
      clicks: 1,
    });
  }

  fireAtFocus(type: string, detail: object): void {
    const chain = chainOf(this.keyTarget?.() ?? this.#root);
    this.fire(type, chain[0] === this.#root ? chain : [this.#root], detail);
  }

  /** Queues and dispatches an event. Returns the index in `chain` of the shape that consumed it, or -1. */
  fire(type: string, chain: readonly Shape[], detail: object = {}): number {
    if (!this.active || chain.length === 0) return -1;
    const current = this.#current;
    const event = createEvent(type, chain, detail, current?.time ?? this.#clock.now()) as ShapeEvent;
    // Crossings of shapes would crowd clicks out of the queue, and the hover list tells the same.
    const isCrossing = type === 'pointerenter' || type === 'pointerleave';
    if (!isCrossing || chain.length === 1) this.queue.push(event, this.state);
    this.queued.fire();
    guarded(() => this.before.fire(event));
    const consumedAt = event.consumed ? chain.length - 1 : dispatch(event);
    if (event.type === 'keydown' && !event.consumed) this.onKey?.(event);
    guarded(() => this.after.fire(event));
    if (current && event.consumed && !isCrossing) current.consumed = true;
    return consumedAt;
  }

  /** Queues an event of the window itself, be it open or not. The caller dispatches it. */
  enqueue(type: string, detail: object = {}, chain = [this.#root]): BaseEvent {
    const event = createEvent(type, chain, detail, this.#clock.now());
    this.queue.push(event, this.state);
    this.queued.fire();
    return event;
  }

  #releaseAll(): void {
    this.#modifiers = NO_MODIFIERS;
    this.#composition = '';
    this.#keys.release(() => true, NO_MODIFIERS);
    this.pointers.cancel();
  }

  /** Forgets all input, and takes no more until `active` is set again. */
  stop(): void {
    // Listeners hear of it, or a shape would still think itself held or hovered when it is next shown.
    this.#releaseAll();
    this.pointers.pointAt(this.pointers.pointer, false);
    this.active = false;
    // Silently, whatever those listeners injected.
    this.#releaseAll();
    this.pointers = this.#trackPointers();
    this.queue.keepOnly(() => false);
    this.#backlog.length = 0;
    Object.assign(this.status, { focused: false, shown: false, paused: false });
  }

  #trackPointers(): PointerTracker<Shape> {
    return new PointerTracker(pointerScene(this.#root, this.#clock, (...event) => this.fire(...event)));
  }

  #exclusively<Result>(work: () => Result): Result {
    this.#busy = true;
    try {
      return work();
    } finally {
      for (let next; (next = this.#backlog.shift());) guarded(this.#route.bind(this, next));
      this.#busy = false;
    }
  }

  #route(raw: InputRecord): boolean {
    let record: InputRecord = { ...raw, time: raw.time ?? this.#clock.now() };
    for (const filter of this.#filters) {
      const result = guarded(() => {
        const rewritten = filter(record);
        return rewritten && checkRecord(rewritten);
      });
      if (result === null) return false;
      record = result ?? record;
    }
    const current = (this.#current = { time: record.time ?? this.#clock.now(), consumed: false });
    try {
      this.#apply(record, current.time);
    } finally {
      this.#current = null;
    }
    return current.consumed;
  }

  #apply(record: InputRecord, time: number): void {
    const { pointers } = this;
    const modifiers = { ...NO_MODIFIERS, ...record.modifiers };
    if ('position' in record || 'code' in record) this.#modifiers = modifiers;
    switch (record.type) {
      case 'keydown':
        return this.#keys.press(record, modifiers, time);
      case 'keyup':
        return this.#keys.lift(record, modifiers);
      case 'composition':
      case 'text':
        if (record.type === 'composition') this.#composition = record.text;
        return this.fireAtFocus(record.type, { text: record.text });
      case 'wheel': {
        const { position, delta } = record;
        pointers.pointAt({ position, pointerType: 'mouse', pointerId: 0, pressure: 0, modifiers }, true);
        return void this.fire('wheel', pointers.hover, { ...pointers.pointer, delta });
      }
      default:
        if ('position' in record) pointers.handle(record, modifiers, time);
        else this.#setStatus(record.type);
    }
  }

  #setStatus(type: StatusRecord['type']): void {
    const [name, value] = STATUS[type];
    if (type === 'blur' || type === 'pause') this.#releaseAll();
    if (this.status[name] === value) return;
    this.status[name] = value;
    if (name === 'paused') this.#signals.paused.fire(value);
    this.fire(type, [this.#root]);
  }
}
