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
  parentOf(target: Target): Target | null;
  /** Marks the point of a target that is at a position. The function returned tells where that point is now. */
  pin(target: Target, position: Vector): () => Vector;
  /** Moves a target so that its point at one position comes to another. */
  carry(target: Target, from: Vector, to: Vector): void;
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

/**
 * A button or a finger, from its press to its release, and the drag that it may become. The drag belongs to the
 * innermost target that takes it.
 */
export class Press<Target> {
  pointer: PointerDetail;
  readonly start: Vector;
  clicks = 1;
  strayed = false;
  /** False once the press has served another purpose. */
  mayClick = true;
  mayDrag = true;
  drag: Drag<Target> | null = null;
  /** The index in `chain` of the target that consumed the press, or -1. */
  #consumedAt = -1;
  /** The chain and the position that a drag starts from: those of the press, until it takes a gesture over. */
  #origin: { chain: readonly Target[]; position: Vector };
  /** The draggable that the pointer holds, and where the point that it holds is now. */
  #grip?: { target: Target; position(): Vector };
  /** How far the scene has moved under the pointer since the last look. */
  #drift = () => 0;
  readonly #scene: PointerScene<Target>;

  constructor(
    scene: PointerScene<Target>,
    pointer: PointerDetail,
    readonly button: MouseButton | null,
    readonly chain: readonly Target[],
    readonly since: number,
  ) {
    this.#scene = scene;
    this.pointer = pointer;
    this.start = pointer.position;
    this.#origin = { chain, position: this.start };
  }

  get isFinger(): boolean {
    return this.pointer.pointerType === 'touch';
  }

  get detail(): ButtonDetail {
    return { ...this.pointer, button: this.button, clicks: this.clicks };
  }

  /** The innermost draggable under the press, unless something inside it consumed the press. */
  get draggable(): Target | null {
    const { chain } = this.#origin;
    const index = chain.findLastIndex((target) => this.#scene.isDraggable(target));
    const isLeft = (this.button ?? 'left') === 'left';
    return isLeft && index > 0 && index >= this.#consumedAt ? chain[index] : null;
  }

  /** Pen and mouse are one pointer; each finger is its own. */
  belongsTo({ pointerType, pointerId }: PointerDetail): boolean {
    return this.isFinger === (pointerType === 'touch') && this.pointer.pointerId === pointerId;
  }

  moveTo(pointer: PointerDetail): void {
    this.pointer = pointer;
    this.strayed ||= distance(pointer.position, this.start) > slopOf(pointer);
  }

  /** Fires `pointerdown`. */
  begin(): void {
    this.#consumedAt = this.#scene.fire('pointerdown', this.chain, this.detail);
    this.#hold(this.draggable, this.start);
  }

  /** Lets the last finger of a gesture go on from where it is, with a drag of the targets in `chain`. */
  takeOver(chain: readonly Target[]): void {
    this.#origin = { chain, position: this.pointer.position };
    this.#consumedAt = -1;
    this.#grip = undefined;
    this.strayed = true;
    this.mayDrag = true;
  }

  /** Begins or continues the drag, once the pointer has strayed. */
  followPointer(): void {
    if (!this.drag && this.strayed && this.mayDrag) this.#startDrag();
    if (!this.drag) return;
    const { position } = this.pointer;
    const { chain, dragged, start } = this.drag;
    const offset = minus(position, start);
    const delta = minus(offset, this.drag.offset);
    if (dragged && this.#grip) {
      this.#scene.carry(dragged, this.#grip.position(), position);
      this.#watch(this.#scene.parentOf(dragged));
    }
    this.drag = { ...this.drag, offset, over: this.#over(dragged) };
    this.#scene.fire('drag', chain, { ...this.pointer, ...this.drag, delta });
    // Here it is the listeners that follow the pointer, so what they move does not count.
    if (!dragged) this.#watch(chain[chain.length - 1]);
  }

  /**
   * Continues the drag if the scene has moved under the pointer, and returns whether it has. A move that the user
   * made, with the wheel, may also begin the drag of a draggable.
   */
  followScene(byUser: boolean): boolean {
    const moved = this.drag
      ? this.#drift() > 0
      : byUser && this.mayDrag && this.#drift() > slopOf(this.pointer);
    if (!moved) return false;
    this.strayed = true;
    this.followPointer();
    return true;
  }

  endDrag(cancelled: boolean): void {
    const { drag } = this;
    this.drag = null;
    this.mayDrag = false;
    if (!drag) return;
    const over = cancelled ? [] : this.#over(drag.dragged);
    this.#scene.fire('dragend', drag.chain, { ...this.pointer, ...drag, over, delta: V(0, 0), cancelled });
  }

  #startDrag(): void {
    const { chain, position: start } = this.#origin;
    const dragged = this.draggable;
    const ownerAt = dragged ? chain.indexOf(dragged) : this.#consumedAt;
    // The point that was pressed may have moved since.
    const held = this.#grip?.target === dragged ? this.#grip.position() : start;
    const button = this.button ?? 'left';
    const over = this.#over(dragged);
    const drag = { button, chain, dragged, owner: chain[ownerAt], over, start, offset: V(0, 0) };
    this.drag = drag;
    const consumedAt = this.#scene.fire('dragstart', chain, { ...this.pointer, ...drag, delta: V(0, 0) });
    if (dragged || consumedAt >= 0) this.mayClick = false;
    // A listener may have cancelled the press.
    if (!this.drag) return;
    if (consumedAt > ownerAt) this.drag = { ...drag, dragged: null, owner: chain[consumedAt] };
    else this.#hold(dragged, held);
  }

  #hold(target: Target | null, position: Vector): void {
    if (!target) return;
    this.#grip = { target, position: this.#scene.pin(target, position) };
    this.#watch(this.#scene.parentOf(target));
  }

  /** Starts to measure how far the point of `target` that is under the pointer drifts away. */
  #watch(target: Target | null): void {
    const position = target ? this.#scene.pin(target, this.pointer.position) : () => this.start;
    const before = position();
    this.#drift = () => distance(position(), before);
  }

  #over(dragged: Target | null): readonly Target[] {
    return this.#scene.pick(this.pointer.position, dragged ?? this.#origin.chain.slice(1).at(-1));
  }
}
