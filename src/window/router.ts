import { V, type Vector } from '../geometry/vector.js';
import { PointerTracker, type PointerState } from '../hit/pointer-tracker.js';
import { KeyTracker, type HeldKey } from '../input/key-tracker.js';
import { EventQueue } from '../input/queue.js';
import {
  NO_MODIFIERS,
  type ClipboardRecord,
  type InputRecord,
  type Modifiers,
  type StatusRecord,
} from '../input/records.js';
import { fail, finite, text, vector } from '../properties/checks.js';
import type { BaseEvent, ShapeEvent } from '../shapes/events.js';
import { guarded } from '../properties/guarded.js';
import { chainOf, createEvent, dispatch } from '../shapes/listeners.js';
import type { Shape } from '../shapes/shape.js';
import type { Clock } from './clock.js';
import { pointerScene } from './pointer-scene.js';
import { Signal, type WindowSignals } from './signals.js';
import { Transfers } from './transfer.js';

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
  if (/^(pointer(down|up|move|cancel|leave)|wheel|dragover|dragleave|drop)$/.test(type)) {
    vector('position', fields.position);
    if (type === 'wheel') vector('delta', fields.delta);
  } else if (/^key(down|up)$/.test(type)) {
    text('code', fields.code);
    text('key', fields.key);
  } else if (/^(text|composition)$/.test(type)) {
    text('text', fields.text);
  } else if (!/^(copy|cut|paste|focus|blur|show|hide|pause|resume)$/.test(type)) {
    fail('type', type, 'the type of an input record');
  }
  const { data = {}, files = [] } = record as ClipboardRecord;
  if (typeof data !== 'object' || !data) fail('data', data, 'an object of texts by format');
  for (const format in data) text(`data['${format}']`, data[format]);
  if (!Array.isArray(files)) fail('files', files, 'an array');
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
  /** The open modal or menu, which keeps shortcuts and the clipboard from the rest of the window. */
  modal?: () => Shape | undefined;
  /** Fires for each event before its listeners. */
  readonly before = new Signal<[ShapeEvent]>();
  /** Fires for each event after its listeners, consumed or not. */
  readonly after = new Signal<[ShapeEvent]>();
  /** Sees each press of a key that no listener consumed. */
  onKey?: (event: ShapeEvent & { type: 'keydown' }) => void;

  readonly #filters = new Set<InputFilter>();
  readonly #keys = new KeyTracker((type, detail) => this.fireAtFocus(type, detail));
  readonly #transfers = new Transfers(this);
  #modifiers = NO_MODIFIERS;
  #composition = '';
  /** The time of the record in hand, whether it was consumed, and the event that is being sent for it. */
  #current: { time: number; consumed: boolean; event?: BaseEvent } | null = null;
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

  /** Keeps what is being dragged under its pointer when the scene has moved. Returns whether it had. */
  followScene(): boolean {
    return this.active && !this.#busy && this.#exclusively(() => this.pointers.followScene());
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

  /** The chain of the focused shape, or the window alone. */
  focusChain(): readonly Shape[] {
    const chain = chainOf(this.keyTarget?.() ?? this.#root);
    return chain[0] === this.#root ? chain : [this.#root];
  }

  fireAtFocus(type: string, detail: object): void {
    this.fire(type, this.focusChain(), detail);
  }

  /** Consumes the event that is being sent, and the record in hand. */
  consume(): void {
    if (!this.#current) return;
    this.#current.event?.consume();
    this.#current.consumed = true;
  }

  /**
   * Queues an event and dispatches it, up to `chain[top]`. Returns the index in `chain` of the shape that consumed
   * it, or -1.
   */
  fire(type: string, chain: readonly Shape[], detail: object = {}, top?: number): number {
    if (!this.active || chain.length === 0) return -1;
    const current = this.#current;
    const event = createEvent(type, chain, detail, current?.time ?? this.#clock.now()) as ShapeEvent;
    // Crossings of shapes would crowd clicks out of the queue, and the hover list tells the same.
    const isCrossing = /(enter|leave)$/.test(type);
    if (!isCrossing || chain.length === 1) this.queue.push(event, this.state);
    this.queued.fire();
    guarded(() => this.before.fire(event));
    const outer = current?.event;
    if (current) current.event = event;
    const consumedAt = event.consumed ? chain.length - 1 : dispatch(event, top);
    if (current) current.event = outer;
    if (event.type === 'keydown' && !event.consumed) this.onKey?.(event);
    guarded(() => this.after.fire(event));
    if (current && event.consumed && !isCrossing) current.consumed = true;
    return consumedAt;
  }

  /** Queues and dispatches an event that is not input, whether or not the window is open. */
  send(type: string, chain: readonly Shape[], detail: object, isTrusted: boolean): void {
    const event = createEvent(type, chain, detail, this.#clock.now(), isTrusted);
    this.queue.push(event, this.state);
    this.queued.fire();
    dispatch(event);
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
    this.#transfers.moveTo([]);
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
      // A filter may have made a copy of the record, but the sender looks for what was copied in its own.
      this.#apply(record, current.time, (raw as ClipboardRecord).data);
    } finally {
      this.#current = null;
    }
    return current.consumed;
  }

  #apply(record: InputRecord, time: number, copied?: Record<string, string>): void {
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
      case 'wheel':
        return pointers.turnWheel(record.position, record.delta, modifiers, time);
      case 'copy':
      case 'cut':
      case 'paste':
        return this.#transfers.useClipboard(record, copied);
      case 'dragover':
      case 'dragleave':
      case 'drop':
        return this.#transfers.drag(record, pointers.pick(record.position), modifiers);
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
