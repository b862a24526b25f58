import type { Vector } from '../geometry/vector.js';
import type { Modifiers, MouseButton, PointerType } from '../input/records.js';

export type { KeyboardDetails } from '../input/key-tracker.js';

/** What every pointer event tells. */
export interface PointerDetail {
  /** In the window's coordinates. */
  readonly position: Vector;
  readonly pointerType: PointerType;
  /** Tells fingers apart; 0 for the mouse and the pen. */
  readonly pointerId: number;
  /** From 0 to 1. */
  readonly pressure: number;
  readonly modifiers: Modifiers;
}

/** What a press, a release or a click tells. */
export interface ButtonDetail extends PointerDetail {
  /** Null for every finger but the first. */
  readonly button: MouseButton | null;
  /** 1 for a single click, 2 for the second of a double click, and so on. */
  readonly clicks: number;
}

/** A drag in progress. Positions are in the window's coordinates. */
export interface Drag<Target> {
  readonly button: MouseButton;
  /** The chain at the press. */
  readonly chain: readonly Target[];
  /** The `draggable` shape that follows the pointer, if any. */
  readonly dragged: Target | null;
  /** The chain under the pointer, without `dragged` or else the pressed shape: the drop targets. */
  readonly over: readonly Target[];
  /** Where the press was. */
  readonly start: Vector;
  /** From `start` to the pointer. */
  readonly offset: Vector;
}

/** What a drag event tells. */
export interface DragDetail<Target> extends PointerDetail, Drag<Target> {
  /** The motion since the previous `drag` event. */
  readonly delta: Vector;
}

/** Two fingers, compared with where they were when the second came down. */
export interface Pinch {
  readonly center: Vector;
  readonly scale: number;
  readonly rotation: number;
}

/** A quick stroke of one finger. */
export interface Swipe {
  readonly direction: 'left' | 'right' | 'up' | 'down';
  /** In pixels a millisecond. */
  readonly velocity: Vector;
}

/** The pointer events by name. While a pointer is pressed, its events go to the chain at the press. */
export interface PointerDetails<Target> {
  pointerdown: ButtonDetail;
  pointerup: ButtonDetail;
  /** The browser took the pointer, or the window lost focus: a release without a click. */
  pointercancel: ButtonDetail;
  pointermove: PointerDetail & { readonly delta: Vector };
  /** Does not bubble. */
  pointerenter: PointerDetail;
  /** Does not bubble. */
  pointerleave: PointerDetail;
  /** Of the left button. */
  click: ButtonDetail;
  dblclick: ButtonDetail;
  /** A click of any other button. */
  auxclick: ButtonDetail;
  /** `delta` is in pixels. Consume it to keep the page from scrolling. */
  wheel: PointerDetail & { readonly delta: Vector };
  /** Consume it to keep a `draggable` ancestor still, and to have no click at the end. */
  dragstart: DragDetail<Target>;
  drag: DragDetail<Target>;
  dragend: DragDetail<Target> & { readonly cancelled: boolean };
  tap: PointerDetail;
  /** Consume it to have no click at the end. */
  longpress: PointerDetail;
  swipe: PointerDetail & Swipe;
  /** `scaleBy`, `rotateBy` and `delta` count from the previous event. Consuming it ends the first finger's drag. */
  pinch: Pinch & { readonly scaleBy: number; readonly rotateBy: number; readonly delta: Vector };
}
