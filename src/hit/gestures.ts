import { V, type Vector } from '../geometry/vector.js';
import type { Pinch, Swipe } from './details.js';
import { commonStart, distance, minus, type PointerScene, type Press } from './press.js';

const LONG_PRESS_MS = 500;
const SWIPE_DISTANCE = 40;
/** In pixels a millisecond. */
const SWIPE_SPEED = 0.2;

interface Span {
  center: Vector;
  length: number;
  angle: number;
}

function spanOf([first, second]: readonly Press<unknown>[]): Span {
  const [a, b] = [first.pointer.position, second.pointer.position];
  return {
    center: V((a.x + b.x) / 2, (a.y + b.y) / 2),
    // Fingers that meet must not make the scale zero for good.
    length: Math.max(1, distance(a, b)),
    angle: Math.atan2(b.y - a.y, b.x - a.x),
  };
}

function swipeOf({ start, pointer, since }: Press<unknown>, time: number): Swipe | null {
  const { x, y } = minus(pointer.position, start);
  const duration = Math.max(1, time - since);
  if (Math.hypot(x, y) < Math.max(SWIPE_DISTANCE, SWIPE_SPEED * duration)) return null;
  const direction = Math.abs(x) >= Math.abs(y) ? (x > 0 ? 'right' : 'left') : y > 0 ? 'down' : 'up';
  return { direction, velocity: V(x / duration, y / duration) };
}

/** Recognises tap, long press and swipe of a lone finger, and the pinch of the first two. */
export class Gestures<Target> {
  pinch: Pinch | null = null;
  #span: Span | null = null;
  /** The finger that has had the screen to itself since it came down. */
  #lone: Press<Target> | null = null;
  /** The chain up to the target that has consumed the pinch. */
  #pinched: readonly Target[] | null = null;
  #cancelLongPress?: () => void;
  readonly #scene: PointerScene<Target>;

  constructor(scene: PointerScene<Target>) {
    this.#scene = scene;
  }

  /** `fingers` are all that are down, the new one last. */
  down(fingers: readonly Press<Target>[]): void {
    this.#cancelLongPress?.();
    this.#lone = fingers.length === 1 ? fingers[0] : null;
    if (fingers.length === 2) this.#span = spanOf(fingers);
    const lone = this.#lone;
    if (!lone) return;
    this.#cancelLongPress = this.#scene.after(LONG_PRESS_MS, () => {
      if (lone.strayed) return;
      this.#lone = null;
      if (this.#scene.fire('longpress', lone.chain, lone.pointer) >= 0) lone.mayClick = false;
    });
  }

  move(finger: Press<Target>, fingers: readonly Press<Target>[]): void {
    const before = this.#span;
    if (!before || fingers.indexOf(finger) > 1) return;
    const [first, second] = fingers;
    const chain = commonStart(first.chain, second.chain);
    // Fingers that each hold a draggable of their own are two drags, and no pinch.
    if ([first, second].every(({ draggable }) => draggable && !chain.includes(draggable))) return;
    const { center, length, angle } = (this.#span = spanOf(fingers));
    const scaleBy = length / before.length;
    const rotateBy = Math.atan2(Math.sin(angle - before.angle), Math.cos(angle - before.angle));
    const { scale = 1, rotation = 0 } = this.pinch ?? {};
    this.pinch = { center, scale: scale * scaleBy, rotation: rotation + rotateBy };
    const detail = { ...this.pinch, scaleBy, rotateBy, delta: minus(center, before.center) };
    const consumedAt = this.#scene.fire('pinch', chain, detail);
    if (consumedAt >= 0 || finger.strayed) first.mayClick = false;
    if (consumedAt < 0) return;
    this.#pinched = chain.slice(0, consumedAt + 1);
    first.endDrag(true);
    second.endDrag(true);
  }

  /** `fingers` are those that remain. */
  up(fingers: readonly Press<Target>[]): void {
    this.#cancelLongPress?.();
    this.pinch = null;
    this.#span = fingers.length > 1 ? spanOf(fingers) : null;
    if (fingers.length > 1) return;
    const last = fingers.at(0);
    // The last finger goes on with what was pinched, and not with whatever it came down on.
    if (last && !last.drag && (this.#pinched || !last.mayDrag)) last.takeOver(this.#pinched ?? last.chain);
    this.#pinched = null;
  }

  /** Names the stroke of a finger that was lifted, not cancelled. */
  finish(finger: Press<Target>, under: readonly Target[], time: number): void {
    if (finger !== this.#lone) return;
    this.#lone = null;
    const swipe = swipeOf(finger, time);
    if (swipe) this.#scene.fire('swipe', finger.chain, { ...finger.pointer, ...swipe });
    else if (!finger.strayed) this.#scene.fire('tap', commonStart(finger.chain, under), finger.pointer);
  }
}
