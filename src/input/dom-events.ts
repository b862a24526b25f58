import type { Modifiers } from './records.js';
import { isApple } from './shortcut.js';

type EventMap = HTMLElementEventMap & DocumentEventMap & WindowEventMap & { freeze: Event; resume: Event };

/** Adds a DOM listener that lasts as long as the window is open. */
export type Listen = <Type extends keyof EventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: EventMap[Type]) => void,
) => void;

/** Listens in the capture phase, where neither the page nor a nested control can hide an event. */
export function listenUntil(signal: AbortSignal): Listen {
  return (target, type, listener) =>
    target.addEventListener(type, listener as EventListener, { signal, capture: true, passive: false });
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
