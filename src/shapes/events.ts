import type { Bounds, Vector } from '../geometry/vector.js';
import type { KeyboardDetails, PointerDetails, TransferDetails } from '../hit/details.js';
import type { Shape } from './shape.js';

/**
 * What each event tells, by its name. To type your own events, add to it:
 * `declare module 'nixie-ui' { interface EventDetails { saved: { path: string } } }`.
 */
export interface EventDetails extends PointerDetails<Shape>, KeyboardDetails, TransferDetails {
  /** A widget's value was changed by the user. */
  change: { readonly value: unknown };
  /** The user finished an edit, such as a drag of a slider, that had sent one `change` or many. */
  commit: { readonly value: unknown };
  /** The user moved rows of a list. `from` has the indexes that they had, and they now start at `to`. */
  reorder: { readonly from: readonly number[]; readonly to: number };
  /** The user opened or closed an item of a tree. */
  itemtoggle: { readonly item: unknown; readonly expanded: boolean };
  /** The user gave an item of a tree another label. */
  itemrename: { readonly item: unknown; readonly label: string };
  /** The user moved items of a tree. They now start at `index` among the children of `parent`, or at the top. */
  itemmove: { readonly items: readonly unknown[]; readonly parent: unknown; readonly index: number };
  /** The user sorted a table by the column with this index. */
  columnsort: { readonly column: number; readonly descending: boolean };
  /** The user gave the column with this index another width. */
  columnresize: { readonly column: number; readonly width: number };
  /** A widget was pressed or chosen. */
  activate: object;
  /** The user closed a dialog without choosing one of its actions. */
  dismiss: object;
  /** The shape, or the window, gained the keyboard. Does not bubble. */
  focus: object;
  /** The shape, or the window, lost the keyboard. Does not bubble. */
  blur: object;
  /** The shape or a descendant gained the keyboard, from `related`; `tabbed` if that was by Tab. */
  focusin: { readonly related: Shape | null; readonly tabbed: boolean };
  /** The shape or a descendant lost the keyboard, to `related`. */
  focusout: { readonly related: Shape | null };
  /** The shape became part of a window's scene. Does not bubble. */
  attach: object;
  /** The shape left a window's scene. Does not bubble. */
  detach: object;
  /**
   * The group is about to be measured or drawn, and has moved, changed size or called `requestLayout`; or the
   * children in `changed` have come, gone, moved or may have another size. Children hear first. Does not bubble.
   */
  layout: { readonly changed: readonly Shape[] };
  /** A font arrived or left, and a text that names it is laid out again. */
  reflow: object;
  /** An image's source has loaded. */
  load: object;
  /** An image's source could not be loaded. */
  error: { readonly error: Error };
  /** The window's size or pixel ratio changed. */
  resize: { readonly width: number; readonly height: number; readonly pixelRatio: number };
  /** A viewport was panned or zoomed. */
  camera: { readonly zoom: number; readonly view: Bounds };
  /** A list or a scroll view has scrolled. */
  scroll: { readonly offset: Vector };
  /** The window came into view. */
  show: object;
  /** The window went out of view. */
  hide: object;
  /** The window's tab went to the background, where no animation frame comes. */
  pause: object;
  /** The window's tab came back. */
  resume: object;
  /** The window entered or left fullscreen. */
  fullscreen: { readonly fullscreen: boolean };
  /** `send` was called with no event. */
  wake: object;
  /** The window closed. */
  close: object;
  /** The window is about to draw: the place for layout. Not listed in `events`. */
  beforedraw: object;
  /** The window has drawn. Not listed in `events`. */
  draw: object;
  /** The window has polled. Not listed in `events`. */
  poll: object;
}

/** What all events have. */
export interface BaseEvent<Type extends string = string> {
  readonly type: Type;
  /** When it happened, on the window's clock. */
  readonly time: number;
  /** The most specific shape concerned. */
  readonly target: Shape;
  /** The shapes concerned, the window first and `target` last. The event bubbles from last to first. */
  readonly chain: readonly Shape[];
  readonly consumed: boolean;
  /** False for an event that a program sent with `send` or `emit`, which may bear any name. */
  readonly isTrusted: boolean;
  /** Keeps the event from the shapes further up, and from the browser. */
  consume(): void;
}

/** The events by name. */
export type ShapeEvents = { [Type in keyof EventDetails]: BaseEvent<Type> & EventDetails[Type] };

/** Any event; `type` narrows it. */
export type ShapeEvent = ShapeEvents[keyof ShapeEvents];
