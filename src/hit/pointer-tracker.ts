import { V, type Vector } from '../geometry/vector.js';
import { NO_MODIFIERS, type Modifiers, type MouseButton, type PointerRecord } from '../input/records.js';
import type { ButtonDetail, Drag, Pinch, PointerDetail } from './details.js';
import { Gestures } from './gestures.js';
import { commonStart, distance, minus, Press, slopOf, type PointerScene } from './press.js';

const DOUBLE_CLICK_MS = 500;
/** Turns of the wheel with shorter pauses than this are one gesture. */
const WHEEL_PAUSE_MS = 400;

/** A button or finger that is down. */
export interface Hold<Target> extends ButtonDetail {
  readonly start: Vector;
  readonly since: number;
  readonly chain: readonly Target[];
}

/** The pointers at one moment. Never changed, so that a queued event can keep it. */
export interface PointerState<Target> {
  readonly pointer: PointerDetail;
  readonly inside: boolean;
  readonly holds: readonly Hold<Target>[];
  readonly drag: Drag<Target> | null;
  readonly pinch: Pinch | null;
}

/** Calls back for each target that a pointer leaves, innermost first, and then for each that it enters. */
export function forEachCrossing<Target>(
  before: readonly Target[],
  now: readonly Target[],
  cross: (way: 'leave' | 'enter', chain: readonly Target[]) => void,
): void {
  const kept = commonStart(before, now).length;
  for (let end = before.length; end > kept; end--) cross('leave', before.slice(0, end));
  for (let end = kept + 1; end <= now.length; end++) cross('enter', now.slice(0, end));
}

/** Turns pointer records into hover, presses, clicks, drags and gestures, as they arrive. */
export class PointerTracker<Target> {
  hover: readonly Target[] = [];
  /** The mouse, the pen or the first finger, whichever was used last. */
  pointer: PointerDetail = {
    position: V(0, 0),
    pointerType: 'mouse',
    pointerId: 0,
    pressure: 0,
    modifiers: NO_MODIFIERS,
  };
  presses: readonly Press<Target>[] = [];
  #inside = false;
  #lastPress: Press<Target> | null = null;
  /** The latest turn of the wheel, if it was consumed. */
  #lastTurn: { chain: readonly Target[]; owner: Target; position: Vector; time: number } | null = null;
  readonly #gestures: Gestures<Target>;
  readonly #scene: PointerScene<Target>;

  constructor(scene: PointerScene<Target>) {
    this.#scene = scene;
    this.#gestures = new Gestures(scene);
  }

  get state(): PointerState<Target> {
    const { pointer, presses } = this;
    return {
      pointer,
      inside: this.#inside,
      holds: presses.map(({ detail, start, since, chain }) => ({ ...detail, start, since, chain })),
      drag: presses.find((press) => press.drag)?.drag ?? null,
      pinch: this.#gestures.pinch,
    };
  }

  handle(record: PointerRecord, modifiers: Modifiers, time: number): void {
    const { type, position, pointerType = 'mouse', button = 'left' } = record;
    const isFinger = pointerType === 'touch';
    const pointerId = isFinger ? (record.pointerId ?? 1) : 0;
    const pointer = { position, pointerType, pointerId, pressure: record.pressure ?? 0, modifiers };
    const own = this.presses.filter((press) => press.belongsTo(pointer));
    const current = own.find((press) => isFinger || press.button === button);
    if (isFinger && !current && type !== 'pointerdown') return;
    if (type === 'pointercancel') return this.cancel(own);
    if (type === 'pointerleave') return this.#leave();

    // A second press means that the release was lost, to a dialog for instance.
    if (type === 'pointerdown' && current) this.cancel([current]);
    const leads = !isFinger || (current ? current.button !== null : this.presses.length === 0);
    const from = own[0]?.pointer.position ?? (this.#inside && !isFinger ? this.pointer.position : position);
    for (const press of own) press.moveTo(pointer);
    if (leads) this.pointAt(pointer, !record.outside);
    const under = leads ? this.hover : this.#scene.pick(position);

    const delta = record.movement ?? minus(position, from);
    if (type === 'pointermove' || delta.x || delta.y) this.#move(pointer, delta, under);
    if (type === 'pointerdown') this.#press(pointer, !isFinger ? button : leads ? 'left' : null, under, time);
    else if (type === 'pointerup' && current) this.#release(current, under, time);
  }

  turnWheel(position: Vector, delta: Vector, modifiers: Modifiers, time: number): void {
    const pointer = { position, pointerType: 'mouse', pointerId: 0, pressure: 0, modifiers } as const;
    this.pointAt(pointer, true);
    let turn = this.#lastTurn;
    const goesOn =
      turn &&
      time - turn.time < WHEEL_PAUSE_MS &&
      distance(turn.position, position) <= 2 * slopOf(pointer) &&
      this.hover.includes(turn.owner);
    if (!goesOn) turn = null;
    // What has scrolled under the pointer since the gesture began takes no part in it.
    const chain = turn ? commonStart(turn.chain, this.hover) : this.hover;
    const consumedAt = this.#scene.fire('wheel', chain, { ...pointer, delta, owner: turn?.owner });
    this.#lastTurn = consumedAt < 0 ? null : { chain, owner: chain[consumedAt], position, time };
    this.followScene(true);
  }

  /** Moves the leading pointer without an event of its own, as a turn of the wheel does. */
  pointAt(pointer: PointerDetail, inside: boolean): void {
    this.pointer = pointer;
    this.#inside = inside;
    this.refreshHover();
  }

  /** Looks again at what is under the pointer, and tells the targets that it left and entered. */
  refreshHover(): void {
    const before = this.hover;
    const now = this.#inside ? this.#scene.pick(this.pointer.position) : [];
    if (before.length === now.length && commonStart(before, now) === before) return;
    this.hover = now;
    forEachCrossing(before, now, (way, chain) => this.#scene.fire(`pointer${way}`, chain, this.pointer));
  }

  /** Keeps what is being dragged under its pointer when the scene has moved. Returns whether it had. */
  followScene(byUser = false): boolean {
    let moved = false;
    for (const press of this.presses) if (press.followScene(byUser)) moved = true;
    return moved;
  }

  pick(position: Vector): readonly Target[] {
    return this.#scene.pick(position);
  }

  /** Ends presses without a click. */
  cancel(presses = this.presses): void {
    for (const press of presses) {
      this.#forget(press);
      press.endDrag(true);
      this.#scene.fire('pointercancel', press.chain, press.detail);
      if (press.isFinger && press.button) this.#leave();
    }
  }

  get #fingers(): Press<Target>[] {
    return this.presses.filter((press) => press.isFinger);
  }

  #leave(): void {
    this.pointAt(this.pointer, false);
  }

  #move(pointer: PointerDetail, delta: Vector, under: readonly Target[]): void {
    const own = this.presses.filter((press) => press.belongsTo(pointer));
    const first = own.at(0);
    this.#scene.fire('pointermove', first?.chain ?? under, { ...pointer, delta });
    if (!first || !(delta.x || delta.y)) return;
    if (first.isFinger) this.#gestures.move(first, this.#fingers);
    first.followPointer();
  }

  #press(pointer: PointerDetail, button: MouseButton | null, chain: readonly Target[], time: number) {
    if (chain.length === 0 || (button && this.presses.some((press) => press.button === button))) return;
    const press = new Press(this.#scene, pointer, button, chain, time);
    const last = this.#lastPress;
    if (
      last?.button === button &&
      last.chain.at(-1) === chain.at(-1) &&
      time - last.since <= DOUBLE_CLICK_MS &&
      distance(last.start, press.start) <= 2 * slopOf(pointer)
    ) {
      press.clicks = last.clicks + 1;
    }
    this.#lastPress = null;
    this.#lastTurn = null;
    this.presses = [...this.presses, press];
    if (press.isFinger) this.#gestures.down(this.#fingers);
    press.begin();
    // A later finger drags only a draggable that no other finger holds.
    const { draggable } = press;
    const isShared = this.presses.some((other) => other !== press && other.draggable === draggable);
    if (!button && (!draggable || isShared)) press.mayDrag = false;
  }

  #release(press: Press<Target>, under: readonly Target[], time: number): void {
    const scene = this.#scene;
    const { button, detail } = press;
    press.followScene(false);
    this.#forget(press);
    press.endDrag(false);
    scene.fire('pointerup', press.chain, detail);
    if (button && press.mayClick) {
      const clicked = commonStart(press.chain, under);
      if (!press.strayed) this.#lastPress = press;
      scene.fire(button === 'left' ? 'click' : 'auxclick', clicked, detail);
      if (button === 'left' && press.clicks === 2) scene.fire('dblclick', clicked, detail);
    }
    if (!press.isFinger) return;
    this.#gestures.finish(press, under, time);
    if (button) this.#leave();
  }

  #forget(press: Press<Target>): void {
    this.presses = this.presses.filter((other) => other !== press);
    if (press.isFinger) this.#gestures.up(this.#fingers);
  }
}
