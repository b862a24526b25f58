import type { Vector } from '../geometry/vector.js';
import type { Key } from '../input/key.js';
import type { InputRecord } from '../input/records.js';
import { fail, nonNegative, text } from '../properties/checks.js';
import type { ShapeEvent } from '../shapes/events.js';
import { ShapeGroup } from '../shapes/group.js';
import { chainOf, checkFunction, dispatch, emit } from '../shapes/listeners.js';
import type { Shape } from '../shapes/shape.js';
import { checkRecord } from './check-record.js';
import { WindowClock, type Clock } from './clock.js';
import { Keyboard } from './keyboard.js';
import { Mouse } from './mouse.js';
import type { Page } from './page/page.js';
import { Poller } from './poller.js';
import { InputRouter, type InputFilter } from './router.js';
import { Touch } from './touch.js';

/** The half of a {@link Window} that takes input. What it reports changes only inside a poll. */
export abstract class InputRoot extends ShapeGroup {
  /** @internal */
  readonly _clock = new WindowClock(() => this._draw());
  /** @internal */
  readonly _input: InputRouter = new InputRouter(this, this._clock, () => this._polled.wake());
  /** @internal */
  readonly _polled: Poller = new Poller(this._input, this._clock, () => this.poll());
  /** Timers and animation frames that end with the window, and that tests can control. */
  readonly clock: Clock = this._clock;
  /** Buttons, motion, wheel, drags and pointer lock. */
  readonly mouse: Mouse = new Mouse(this);
  /** Labels, modifiers, shortcuts and text entry. */
  readonly keyboard: Keyboard = new Keyboard(this);
  /** Fingers and gestures. */
  readonly touch: Touch = new Touch(this._polled);
  #polling = false;

  /** Canvas pixels to one of the window's. */
  abstract get pixelRatio(): number;
  /** @internal */
  abstract get _page(): Page | null;
  /** @internal */
  abstract _draw(): void;

  /** The chain under the pointer: the window first, the topmost and most specific shape last. */
  get mouseHover(): readonly Shape[] {
    return this._polled.hover;
  }

  /** The chain at the press of the left button, for as long as it is down. */
  get mouseLeftHold(): readonly Shape[] {
    return this.mouse.hold();
  }

  /** For one poll: the common start of the chains at the left button's press and at its release. */
  get mouseLeftClick(): readonly Shape[] {
    return this.mouse.click();
  }

  /** The pointer's position at this poll. */
  get mousePosition(): Vector {
    return this.mouse.position;
  }

  /** The pointer's position at the poll before. */
  get mousePreviousPosition(): Vector {
    return this._polled.previous.pointer.position;
  }

  /** The text committed since the poll before: typed, composed or pasted. */
  get typed(): string {
    return this._polled.all('text').reduce((typed, event) => typed + event.text, '');
  }

  /** The events of this poll, in order. */
  get events(): readonly ShapeEvent[] {
    return this._polled.events;
  }

  /** Whether the size or the pixel ratio changed since the poll before. */
  get resized(): boolean {
    return this._polled.all('resize').length > 0;
  }

  /** Whether a shape is in `mouseHover`. */
  isHovered(shape: Shape): boolean {
    return this.mouseHover.includes(shape);
  }

  /** Whether a shape is in `mouseLeftHold`. */
  isLeftHeld(shape: Shape): boolean {
    return this.mouseLeftHold.includes(shape);
  }

  /** Whether a shape is in `mouseLeftClick`. */
  isLeftClicked(shape: Shape): boolean {
    return this.mouseLeftClick.includes(shape);
  }

  /** Whether a key is down. */
  pressed(key: Key): boolean {
    return this._polled.state.keys.some(({ code }) => code === key);
  }

  /** Whether a key went down since the poll before. */
  justPressed(key: Key): boolean {
    return this._polled.all('keydown').some(({ code, repeat }) => code === key && !repeat);
  }

  /** Whether a key went up since the poll before. */
  justReleased(key: Key): boolean {
    return this._polled.all('keyup').some(({ code }) => code === key);
  }

  /** Whether a held key repeated since the poll before. */
  repeated(key: Key): boolean {
    return this._polled.all('keydown').some(({ code, repeat }) => code === key && repeat);
  }

  /** Never blocks: draws what is dirty, then takes the input that has arrived. */
  poll(): void {
    this._draw();
    this._takeInput();
  }

  /** Sleeps until input, a resize, `send`, a change of the hover list or the timeout; then polls. 0 is no timeout. */
  await(timeout = 0): Promise<void> {
    return this._polled.sleep(timeout === Infinity ? 0 : nonNegative('timeout', timeout));
  }

  /** Sends the program's own event to listeners and to `events`, and wakes `await`. It bubbles from `target`. */
  send<Event extends { readonly type: string }>(event: Event | string = 'wake', target: Shape = this): void {
    if (target?.root !== this) fail('target', target, 'a shape in this window');
    const detail = typeof event === 'string' ? { type: event } : event;
    const sent = this._input.announce(text('event.type', detail?.type), detail, chainOf(target));
    this._polled.sent.add(sent);
    dispatch(sent);
  }

  /** Feeds input to the window as a device would. Returns whether a listener or a shortcut consumed it. */
  inject(record: InputRecord): boolean {
    return this._input.inject(checkRecord(record));
  }

  /** Adds a filter, which rewrites or drops input before anything sees it. Returns the function that removes it. */
  filter(filter: InputFilter): () => void {
    checkFunction('filter', filter);
    const own: InputFilter = (record) => filter(record);
    this._input.filters.add(own);
    return () => void this._input.filters.delete(own);
  }

  /** @internal */
  _takeInput(): void {
    if (this.#polling) return;
    this.#polling = true;
    try {
      this._polled.take();
      this._showCursor();
      emit(this, 'poll');
    } finally {
      this.#polling = false;
    }
  }

  /** @internal A pressed shape keeps its cursor wherever the pointer goes. */
  _showCursor(): void {
    const style = this._page?.canvas.style;
    const { presses, hover } = this._input.pointers;
    const chain = presses[0]?.chain ?? hover;
    const cursor = this.mouse.hidden ? 'none' : (chain.findLast((shape) => shape.cursor)?.cursor ?? '');
    if (style && style.cursor !== cursor) style.cursor = cursor;
  }
}
