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
  /** `'left'` for every finger. */
  readonly button: MouseButton;
  /** The chain at the press. */
  readonly chain: readonly Target[];
  /** The `draggable` shape that follows the pointer, if any. */
  readonly dragged: Target | null;
  /**
   * The shape that has taken the drag: the innermost that is `dragged`, or has consumed the press or `dragstart`.
   * Whatever lies around it should stay still.
   */
  readonly owner?: Target;
  /** The chain under the pointer, without `dragged` or else the pressed shape: the drop targets. */
  readonly over: readonly Target[];
  /** Where the press was. */
  readonly start: Vector;
  /** From `start` to the pointer. */
  readonly offset: Vector;
}

/** What a drag event tells. */
export interface DragDetail<Target> extends PointerDetail, Drag<Target> {
  /** The motion since the previous `drag` event; zero when it was the scene that moved, under a resting pointer. */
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
  /**
   * `delta` is in pixels. Consume it to keep the page from scrolling. `owner` consumed the previous turn of this
   * gesture, and should consume the rest too.
   */
  wheel: PointerDetail & { readonly delta: Vector; readonly owner?: Target };
  /** Consume it to take the drag: no draggable, scroller or camera around moves, and there is no click at the end. */
  dragstart: DragDetail<Target>;
  drag: DragDetail<Target>;
  dragend: DragDetail<Target> & { readonly cancelled: boolean };
  tap: PointerDetail;
  /** Consume it to have no click at the end. */
  longpress: PointerDetail;
  swipe: PointerDetail & Swipe;
  /** `scaleBy`, `rotateBy` and `delta` count from the previous event. Consuming it ends the fingers' drags. */
  pinch: Pinch & { readonly scaleBy: number; readonly rotateBy: number; readonly delta: Vector };
}

/** What is pasted, or dragged in from outside the window. Until a drop, browsers tell only the `types`. */
export interface TransferDetail {
  /** Its formats, such as `'text/html'`, and `'Files'` if there are files. */
  readonly types: readonly string[];
  /** Its plain text, with `\n` for line ends; empty if there is none. */
  readonly text: string;
  /** Its files. A pasted image is one. */
  readonly files: readonly File[];
  /** Its text in one format; empty if there is none. */
  getData(type: string): string;
}

/** What a drag from outside the window tells. */
export interface DropDetail extends TransferDetail {
  /** In the window's coordinates. */
  readonly position: Vector;
  readonly modifiers: Modifiers;
}

/** What a copy or a cut offers. */
export interface CopyDetail {
  /** Puts text on the clipboard in one format, such as `'text/plain'`, and consumes the event. */
  setData(type: string, text: string): void;
}

/** The events that carry data in and out. Those of the clipboard go to the focused shape, or else the window. */
export interface TransferDetails {
  copy: CopyDetail;
  /** As `copy`; it is for the listener to remove what was cut. */
  cut: CopyDetail;
  /** Unless it is consumed, its text then arrives as `text`. */
  paste: TransferDetail;
  /** A drag from outside came over the shape. Does not bubble. */
  dragenter: DropDetail;
  /** A drop is allowed where this is consumed, or where a `drop` listener would hear it. */
  dragover: DropDetail;
  /** A drag from outside left the shape, or ended. Does not bubble. */
  dragleave: DropDetail;
  /** A file, or anything else from outside the window, was dropped. */
  drop: DropDetail;
}
