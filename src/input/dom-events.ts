import { V, type Vector } from '../geometry/vector.js';
import type { Modifiers } from './records.js';
import { isApple } from './shortcut.js';

type EventMap = HTMLElementEventMap & DocumentEventMap & WindowEventMap & { freeze: Event; resume: Event };

/** Adds a DOM listener that lasts as long as the window is open. */
export type Listen = <Type extends keyof EventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: EventMap[Type]) => void,
  capture?: boolean,
) => void;

/** By default it listens in the capture phase, where neither the page nor a nested control can hide an event. */
export function listenUntil(signal: AbortSignal): Listen {
  return (target, type, listener, capture = true) =>
    target.addEventListener(type, listener as EventListener, { signal, capture, passive: false });
}

/** The elements of a window that take input. */
export interface InputSurface {
  /** Holds all the others. */
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** The hidden text control that has the focus when no shape does. It keeps no text. */
  readonly sink: HTMLElement;
  /** The size that `element` stands for, in the window's coordinates. */
  readonly size: Vector;
  /** The `timeStamp` of the latest release of a pointer that pressed the scene. */
  releasedAt: number;
  /** Whether a target is HTML that the program has laid over the window. */
  isForeign(target: EventTarget | null): boolean;
  /** Whether the pointer on a target is on the scene: the canvas, or an element that stands for a shape. */
  showsScene(target: EventTarget | null): boolean;
}

/** The focused element, as seen from the document or shadow root that `element` is in. */
export const activeElementOf = (element: Element): Element | null =>
  (element.getRootNode() as Document | ShadowRoot).activeElement;

/** The product of the CSS `zoom` of an element and its ancestors. Safari before 26.4 does not tell it. */
export function cssZoomOf(element: Element | undefined): number {
  if (!element) return 1;
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return element.currentCSSZoom ?? (parseFloat(getComputedStyle(element).zoom) || 1) * cssZoomOf(parent);
}

/**
 * Where an event is on the canvas. `offsetX` undoes every CSS transform, rotation and perspective included, but
 * it counts from the event's target. For any other target, the browser is asked with an event at the same place.
 */
function offsetOnCanvas(event: MouseEvent, canvas: HTMLCanvasElement): Vector {
  let offset = V(event.offsetX, event.offsetY);
  if (event.target === canvas) return offset;
  const { clientX, clientY } = event;
  const probe = new PointerEvent('nixie-probe', { clientX, clientY, view: canvas.ownerDocument.defaultView });
  // Firefox knows the offset only during the dispatch.
  canvas.addEventListener(probe.type, () => (offset = V(probe.offsetX, probe.offsetY)), { once: true });
  canvas.dispatchEvent(probe);
  return offset;
}

/** Where an event is, in the window's coordinates. */
export function positionOf(event: MouseEvent, { element, canvas, size }: InputSurface): Vector {
  const { x, y } = offsetOnCanvas(event, canvas);
  const { width, height } = getComputedStyle(element);
  const zoom = cssZoomOf(canvas);
  const scale = (logical: number, css: string) => (logical / parseFloat(css) || 1) / zoom;
  return V(x * scale(size.x, width), y * scale(size.y, height));
}

export function modifiersOf(event: MouseEvent | KeyboardEvent, altGraphHeld = false): Modifiers {
  // Firefox on macOS calls Option AltGraph, and Windows adds Ctrl and Alt to AltGraph.
  const altGraph = !isApple() && (altGraphHeld || event.getModifierState('AltGraph'));
  const { shiftKey, ctrlKey, altKey, metaKey } = event;
  return { shift: shiftKey, ctrl: ctrlKey && !altGraph, alt: altKey && !altGraph, meta: metaKey, altGraph };
}

/** An event's time on this realm's clock; a window in an iframe gets events timed by another. */
export function timeOf({ timeStamp, view }: UIEvent): number {
  return timeStamp + ((view?.performance.timeOrigin ?? performance.timeOrigin) - performance.timeOrigin);
}
