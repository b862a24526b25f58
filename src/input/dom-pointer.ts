import { V, type Vector } from '../geometry/vector.js';
import { modifiersOf, timeOf, type Listen } from './dom-events.js';
import type { MouseButton, PointerRecord, PointerType, RecordSink } from './records.js';

/** By `PointerEvent.button`, with each one's bit in `buttons`. */
const BUTTONS: readonly [MouseButton, number][] = [
  ['left', 1],
  ['middle', 4],
  ['right', 2],
  ['back', 8],
  ['forward', 16],
  ['eraser', 32],
];
const LINE_HEIGHT = 16;

/** The elements that take the pointer, and the size that the canvas stands for. */
export interface PointerSurface {
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly size: Vector;
}

/** `offsetX` undoes every CSS transform, rotation and perspective included, but not CSS `zoom`. */
function positionOf(event: MouseEvent, { canvas, size }: PointerSurface): Vector {
  const { width, height } = getComputedStyle(canvas);
  const zoom = canvas.currentCSSZoom ?? 1;
  const scale = (logical: number, css: string) => (logical / parseFloat(css) || 1) / zoom;
  return V(event.offsetX * scale(size.x, width), event.offsetY * scale(size.y, height));
}

/** Turns the pointer and wheel events of a canvas into records. */
export function listenToPointer(surface: PointerSurface, listen: Listen, sink: RecordSink): void {
  const { element } = surface;
  const root = () => element.getRootNode() as Document | ShadowRoot;
  /** The `buttons` of the mouse or pen that were pressed here. */
  let held = 0;
  let holder = 0;
  /** Whether the program consumed the latest press or its release. */
  let taken = false;
  let resting: { event: PointerEvent; position: Vector; box: DOMRect } | null = null;

  const isCovered = ({ clientX, clientY }: MouseEvent) =>
    !element.contains(root().elementFromPoint?.(clientX, clientY) ?? null);

  /** Pen and mouse share one pointer, so while one is pressed the other is not heard. */
  const isHeard = ({ pointerType, pointerId }: PointerEvent) =>
    pointerType === 'touch' || !held || pointerId === holder;

  const send = (type: PointerRecord['type'], event: PointerEvent, extra?: Partial<PointerRecord>) =>
    sink({
      type,
      time: timeOf(event),
      position: extra?.position ?? positionOf(event, surface),
      pointerType: (event.pointerType || 'mouse') as PointerType,
      pointerId: event.pointerId,
      pressure: event.pressure,
      modifiers: modifiersOf(event),
      ...(surface.canvas.hasPointerCapture(event.pointerId) && isCovered(event) && { outside: true }),
      ...extra,
    });

  const onPointer = (event: PointerEvent) => {
    if (event.target !== surface.canvas || (event.type === 'pointermove' && !isHeard(event))) return;
    const { type, pointerId, buttons } = event;
    const locked = root().pointerLockElement === surface.canvas;
    if (type === 'pointerdown' && event.isTrusted && !locked) surface.canvas.setPointerCapture(pointerId);
    if (event.pointerType === 'touch') return void send(type as PointerRecord['type'], event);

    const position = positionOf(event, surface);
    resting = { event, position, box: element.getBoundingClientRect() };
    const [button, bit] = BUTTONS[event.button] ?? [];
    // A button that changes while another is down arrives as a pointermove.
    const isChord = type === 'pointermove' && bit && buttons && (buttons & bit) !== (held & bit);
    if (bit && (isChord || type !== 'pointermove')) {
      const down = isChord ? buttons & bit : type === 'pointerdown';
      held = down ? held | bit : held & ~bit;
      holder = pointerId;
      taken = send(down ? 'pointerdown' : 'pointerup', event, { position, button }) || (taken && !down);
    } else {
      // A native menu or dialog swallows the release.
      if (held && !buttons && event.isTrusted) cancel(event);
      const movement = locked && { movement: V(event.movementX, event.movementY) };
      send('pointermove', event, { position, ...movement });
    }
  };

  const cancel = (event: PointerEvent) => {
    if (event.pointerType !== 'touch') held = 0;
    send('pointercancel', event);
  };

  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) listen(element, type, onPointer);
  listen(element, 'pointercancel', cancel);
  // The side buttons navigate on release, and on Linux the middle one pastes into whatever has the focus.
  listen(element, 'mouseup', (event) => {
    if (event.target === surface.canvas && (taken || event.button === 1)) event.preventDefault();
  });
  // When the page uncovers the canvas under a resting mouse, no pointermove comes.
  listen(element, 'pointerover', (event) => {
    if (event.pointerType === 'touch' || event.target !== surface.canvas || !isHeard(event)) return;
    send('pointermove', event);
  });
  listen(element, 'pointerleave', (event) => {
    if (event.pointerType === 'touch' || !isHeard(event)) return;
    resting = null;
    // Moving the canvas in the DOM ends its capture, and the release would never arrive.
    if (held && event.isTrusted) cancel(event);
    send('pointerleave', event);
  });

  // Nor does one come when the page scrolls under it.
  listen(element.ownerDocument, 'scroll', () => {
    if (!resting) return;
    const { event, position, box: before } = resting;
    const box = element.getBoundingClientRect();
    if (!box.width || !box.height || (box.x === before.x && box.y === before.y)) return;
    const x = position.x + ((before.x - box.x) * surface.size.x) / box.width;
    const y = position.y + ((before.y - box.y) * surface.size.y) / box.height;
    resting = { event, position: V(x, y), box };
    send('pointermove', event, { position: V(x, y), outside: isCovered(event) });
  });

  listen(element, 'wheel', (event) => {
    if (event.target !== surface.canvas) return;
    // Firefox reports lines only to those who read deltaMode first.
    const { deltaX, deltaY, deltaMode } = event;
    const unit = [V(1, 1), V(LINE_HEIGHT, LINE_HEIGHT), surface.size][deltaMode];
    const delta = V(deltaX * unit.x, deltaY * unit.y);
    const position = positionOf(event, surface);
    if (sink({ type: 'wheel', time: timeOf(event), position, delta, modifiers: modifiersOf(event) })) {
      event.preventDefault();
    }
  });
}
