import { V, type Vector } from '../geometry/vector.js';
import type { Drag } from '../hit/details.js';
import { minus } from '../hit/press.js';
import type { MouseButton, PointerType } from '../input/records.js';
import { boolean } from '../properties/checks.js';
import type { Shape } from '../shapes/shape.js';
import { requirePage, type Page } from './page/page.js';
import type { Poller } from './poller.js';

/** What the mouse needs to know of the display. */
interface Screen {
  readonly page: Page | null;
  readonly pixelRatio: number;
}

const total = (events: readonly { delta: Vector }[]): Vector =>
  events.reduce((sum, { delta }) => V(sum.x + delta.x, sum.y + delta.y), V(0, 0));

/** The mouse, the pen or the first finger, as of the last poll. */
export class Mouse {
  #cursorHidden = false;
  readonly #poller: Poller;
  readonly #screen: Screen;
  readonly #showCursor: () => void;

  /** @internal */
  constructor(poller: Poller, screen: Screen, showCursor: () => void) {
    this.#poller = poller;
    this.#screen = screen;
    this.#showCursor = showCursor;
  }

  /** In the window's coordinates. */
  get position(): Vector {
    return this.#poller.state.pointer.position;
  }

  /** In the canvas's own pixels. */
  get devicePosition(): Vector {
    const { pixelRatio } = this.#screen;
    const { position } = this;
    return V(position.x * pixelRatio, position.y * pixelRatio);
  }

  /** The motion since the poll before. Under pointer lock, the motion of the device. */
  get delta(): Vector {
    const poller = this.#poller;
    const { pointerId } = poller.state.pointer;
    const moves = poller.all('pointermove').filter((move) => move.pointerId === pointerId);
    return this.locked ? total(moves) : minus(this.position, poller.previous.pointer.position);
  }

  /** The wheel's turns since the poll before, summed, in pixels. */
  get scroll(): Vector {
    return total(this.#poller.all('wheel'));
  }

  /** The device that was used last. */
  get pointerType(): PointerType {
    return this.#poller.state.pointer.pointerType;
  }

  /** From 0 to 1. A device that cannot tell has 0.5 while pressed. */
  get pressure(): number {
    return this.#poller.state.pointer.pressure;
  }

  /** Whether the pointer is over the window. */
  get inside(): boolean {
    return this.#poller.hover.length > 0;
  }

  /** Whether the pointer came into the window since the poll before. */
  get justEntered(): boolean {
    return this.#poller.all('pointerenter').length > 0;
  }

  /** Whether the pointer left the window since the poll before. */
  get justLeft(): boolean {
    return this.#poller.all('pointerleave').length > 0;
  }

  /** The buttons that are down, in the order of their presses. */
  get buttons(): readonly MouseButton[] {
    return this.#poller.state.holds.flatMap(({ button }) => button ?? []);
  }

  /** The drag in progress, or null. */
  get drag(): Drag<Shape> | null {
    return this.#poller.state.drag;
  }

  /** The drag that ended with a release in this poll, or null. Its `over` lists the drop targets. */
  get drop(): Drag<Shape> | null {
    return this.#poller.all('dragend').find(({ cancelled }) => !cancelled) ?? null;
  }

  /** Whether a button is down. */
  pressed(button: MouseButton = 'left'): boolean {
    return this.buttons.includes(button);
  }

  /** Whether a button went down since the poll before. */
  justPressed(button: MouseButton = 'left'): boolean {
    return !!this.#eventOf(button, 'pointerdown');
  }

  /** Whether a button was released, or its press cancelled, since the poll before. */
  justReleased(button: MouseButton = 'left'): boolean {
    return !!(this.#eventOf(button, 'pointerup') ?? this.#eventOf(button, 'pointercancel'));
  }

  /** How long a button has been down; 0 when it is up. */
  heldFor(button: MouseButton = 'left'): number {
    const { time } = this.#poller;
    return time - (this.#holdOf(button)?.since ?? time);
  }

  /** 1 from the press to the release of a single click, 2 for the second of a double click; else 0. */
  clickCount(button: MouseButton = 'left'): number {
    const press = this.#eventOf(button, 'pointerup') ?? this.#eventOf(button, 'pointerdown');
    return (press ?? this.#holdOf(button))?.clicks ?? 0;
  }

  /** The chain at a button's press, for as long as it is down. */
  hold(button: MouseButton = 'left'): readonly Shape[] {
    return this.#holdOf(button)?.chain ?? [];
  }

  /** For one poll: the common start of the chains at a button's press and at its release. */
  click(button: MouseButton = 'left'): readonly Shape[] {
    return this.#eventOf(button, button === 'left' ? 'click' : 'auxclick')?.chain ?? [];
  }

  /** Hides the cursor while it is over the window. */
  get hidden(): boolean {
    return this.#cursorHidden;
  }

  set hidden(hidden: boolean) {
    boolean('hidden', hidden);
    this.#cursorHidden = hidden;
    this.#showCursor();
  }

  /** Whether the pointer is locked, right now. */
  get locked(): boolean {
    const canvas = this.#screen.page?.canvas;
    return !!canvas && (canvas.getRootNode() as Document).pointerLockElement === canvas;
  }

  /** Hides and pins the pointer, so that `delta` has no limit. Browsers allow it only just after a click or key. */
  async lock(): Promise<void> {
    await requirePage(this.#screen.page, 'Pointer lock').canvas.requestPointerLock();
  }

  /** Ends pointer lock, as Escape does. */
  unlock(): void {
    if (this.locked) this.#screen.page?.canvas.ownerDocument.exitPointerLock();
  }

  #holdOf(button: MouseButton) {
    return this.#poller.state.holds.find((hold) => hold.button === button);
  }

  #eventOf(button: MouseButton, type: `pointer${'down' | 'up' | 'cancel'}` | 'click' | 'auxclick') {
    return this.#poller.all(type).find((event) => event.button === button);
  }
}
