import { V, type Vector } from '../geometry/vector.js';
import type { MouseButton } from '../input/records.js';
import type { ButtonDetail, Drag, PointerDetail, PointerDetails } from './details.js';

/** All that pointer tracking needs to know of a scene. */
export interface PointerScene<Target> {
  pick(position: Vector, leaveOut?: Target): readonly Target[];
  /** Sends an event up a chain. Returns the index of the target that consumed it, or -1. */
  fire<Type extends keyof PointerDetails<Target>>(
    type: Type,
    chain: readonly Target[],
    detail: PointerDetails<Target>[Type],
  ): number;
  isDraggable(target: Target): boolean;
  /** Takes hold of a target at a position, and returns the function that carries it to another. */
  grab(target: Target, position: Vector): (position: Vector) => void;
  after(milliseconds: number, callback: () => void): () => void;
}

export const minus = (a: Vector, b: Vector): Vector => V(a.x - b.x, a.y - b.y);

export const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y);

export function commonStart<Target>(a: readonly Target[], b: readonly Target[]): readonly Target[] {
  const end = a.findIndex((target, i) => target !== b[i]);
  return end < 0 ? a : a.slice(0, end);
}

/** How far a pointer may stray before its press is a drag. */
export const slopOf = ({ pointerType }: PointerDetail): number => (pointerType === 'touch' ? 8 : 4);

/** A button or a finger, from its press to its release, and the drag that it may become. */
export class Press<Target> {
  readonly start: Vector;
  clicks = 1;
  /** The index in `chain` of the target that consumed the press, or -1. */
  consumedAt = -1;
  strayed = false;
  /** False once the press has served another purpose. */
  mayClick = true;
  mayDrag = true;
  drag: Drag<Target> | null = null;
  #carry?: (position: Vector) => void;
  readonly #scene: PointerScene<Target>;

  constructor(
    scene: PointerScene<Target>,
    public pointer: PointerDetail,
    readonly button: MouseButton | null,
    readonly chain: readonly Target[],
    readonly since: number,
  ) {
    this.#scene = scene;
    this.start = pointer.position;
  }

  get isFinger(): boolean {
    return this.pointer.pointerType === 'touch';
  }

  get detail(): ButtonDetail {
    return { ...this.pointer, button: this.button, clicks: this.clicks };
  }

  /** Pen and mouse are one pointer; each finger is its own. */
  belongsTo({ pointerType, pointerId }: PointerDetail): boolean {
    return this.isFinger === (pointerType === 'touch') && this.pointer.pointerId === pointerId;
  }

  moveTo(pointer: PointerDetail): void {
    this.pointer = pointer;
    this.strayed ||= distance(pointer.position, this.start) > slopOf(pointer);
  }

  /** Begins or continues the drag, once the pointer has strayed. */
  followPointer(): void {
    if (!this.drag && this.strayed && this.mayDrag && this.button) this.#startDrag(this.button);
    if (!this.drag) return;
    const { position } = this.pointer;
    const offset = minus(position, this.start);
    const delta = minus(offset, this.drag.offset);
    this.#carry?.(position);
    this.drag = { ...this.drag, offset, over: this.#over(this.drag.dragged) };
    this.#scene.fire('drag', this.chain, { ...this.pointer, ...this.drag, delta });
  }

  endDrag(cancelled: boolean): void {
    const { drag } = this;
    this.drag = null;
    this.mayDrag = false;
    if (!drag) return;
    const over = cancelled ? [] : this.#over(drag.dragged);
    this.#scene.fire('dragend', this.chain, { ...this.pointer, ...drag, over, delta: V(0, 0), cancelled });
  }

  #startDrag(button: MouseButton): void {
    const scene = this.#scene;
    const { chain, start } = this;
    const index = button === 'left' ? chain.findLastIndex((target) => scene.isDraggable(target)) : -1;
    const dragged = index > 0 && index >= this.consumedAt ? chain[index] : null;
    const drag = (this.drag = { button, chain, dragged, over: this.#over(dragged), start, offset: V(0, 0) });
    const consumedAt = scene.fire('dragstart', chain, { ...this.pointer, ...drag, delta: V(0, 0) });
    if (dragged || consumedAt >= 0) this.mayClick = false;
    if (!dragged || !this.drag) return;
    if (consumedAt > index) this.drag = { ...drag, dragged: null };
    else this.#carry = scene.grab(dragged, start);
  }

  #over(dragged: Target | null): readonly Target[] {
    return this.#scene.pick(this.pointer.position, dragged ?? this.chain.slice(1).at(-1));
  }
}
