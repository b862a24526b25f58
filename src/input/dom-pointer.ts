import { V, type Vector } from '../geometry/vector.js';
import { modifiersOf, positionOf, timeOf, type InputSurface, type Listen } from './dom-events.js';
import type { MouseButton, PointerRecord, PointerType, RecordSink } from './records.js';
import { isApple } from './shortcut.js';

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

/** Turns the pointer and wheel events of a window's elements into records. */
export function listenToPointer(surface: InputSurface, listen: Listen, sink: RecordSink): void {
  const { element } = surface;
  const root = () => element.getRootNode() as Document | ShadowRoot;
  /** The `buttons` of the mouse or pen that were pressed here. */
  let held = 0;
  let holder = 0;
  /** Whether the program consumed the latest press or its release. */
  let consumed = false;
  /** Whether the left button's press stands for the right one's, as it does with Ctrl on a Mac. */
  let asksForMenu = false;
  /** A screen reader or a script may press a shape's element with no true position. Its `click` does the work. */
  let isSimulated = false;
  let resting: { event: PointerEvent; position: Vector; box: DOMRect } | null = null;

  const isCovered = ({ clientX, clientY }: MouseEvent) =>
    !element.contains(root().elementFromPoint?.(clientX, clientY) ?? null);

  /** Only a device's press can be captured. A script's counts if it names a place on its target. */
  const isRealPress = ({ isTrusted, target, pointerId, clientX, clientY }: PointerEvent) =>
    isTrusted
      ? surface.canvas.hasPointerCapture(pointerId)
      : root().elementFromPoint?.(clientX, clientY) === target;

  const isAtRest = ({ clientX, clientY }: MouseEvent) =>
    clientX === resting?.event.clientX && clientY === resting.event.clientY;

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
    if (!surface.showsScene(event.target) || (event.type === 'pointermove' && !isHeard(event))) return;
    const { type, pointerId, buttons } = event;
    const locked = root().pointerLockElement === surface.canvas;
    if (type === 'pointerdown') {
      if (event.isTrusted && !locked && pointerId >= 0) surface.canvas.setPointerCapture(pointerId);
      isSimulated = event.target !== surface.canvas && !isRealPress(event);
    }
    if (isSimulated && type !== 'pointermove') return;
    if (type === 'pointerup') surface.releasedAt = event.timeStamp;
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
      if (down && button === 'left') asksForMenu = event.ctrlKey && isApple();
      const extra = { position, button: button === 'left' && asksForMenu ? 'right' : button } as const;
      consumed = send(down ? 'pointerdown' : 'pointerup', event, extra) || (consumed && !down);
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
  // Wherever else a browser answers Ctrl and the left button with a menu, the press changes its meaning now.
  listen(element, 'contextmenu', () => {
    if (held !== 1 || asksForMenu || !resting?.event.ctrlKey) return;
    const { event, position } = resting;
    asksForMenu = true;
    send('pointercancel', event, { position });
    send('pointerdown', event, { position, button: 'right' });
  });
  // The side buttons navigate on release, and on Linux the middle one pastes into whatever has the focus.
  listen(element, 'mouseup', (event) => {
    if (surface.showsScene(event.target) && (consumed || event.button === 1)) event.preventDefault();
  });
  // When the page uncovers the canvas under a resting mouse, no pointermove comes.
  listen(element, 'pointerover', (event) => {
    if (event.pointerType === 'touch' || !surface.showsScene(event.target) || !isHeard(event)) return;
    // The elements of shapes come and go under it too, which is no move.
    if (!isAtRest(event) && !surface.showsScene(event.relatedTarget)) send('pointermove', event);
  });
  listen(element, 'pointerleave', (event) => {
    if (event.pointerType === 'touch' || !isHeard(event)) return;
    // In the capture phase, the leaving of every element inside is heard as well.
    if (surface.showsScene(event.relatedTarget)) return;
    // Safari has the mouse leave and come back whenever a release ends its capture.
    const followsRelease = event.pointerType === 'mouse' && resting?.event.type === 'pointerup';
    if (followsRelease && isAtRest(event) && !isCovered(event)) return;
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
    if (!surface.showsScene(event.target)) return;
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
