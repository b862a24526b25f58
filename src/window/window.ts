import type { Vector } from '../geometry/vector.js';
import type { Key } from '../input/key.js';
import type { InputRecord } from '../input/records.js';
import { solid, type Color } from '../paint/color.js';
import { boolean, fail, nonNegative, oneOf, positive, text } from '../properties/checks.js';
import type { RenderStats } from '../render/renderer.js';
import { assignBatch, assignOptions } from '../properties/batch.js';
import type { ShapeEvent } from '../shapes/events.js';
import { ShapeGroup, type ShapeGroupOptions } from '../shapes/group.js';
import { chainOf, checkFunction, dispatch, emit } from '../shapes/listeners.js';
import type { Shape } from '../shapes/shape.js';
import { DomFocus } from './access/dom-focus.js';
import { Focus } from './access/focus.js';
import { createClipboard, type Clipboard } from './clipboard.js';
import { WindowClock, type Clock } from './clock.js';
import { Display, type DisplaySettings, type Host } from './display.js';
import { Keyboard } from './keyboard.js';
import { Lifecycle } from './lifecycle.js';
import { FixedStepLoop, type Loop, type LoopOptions } from './loop/fixed-step.js';
import type { TaskOwner } from './loop/task.js';
import { PropertyTween, type Tween, type TweenOptions, type TweenValues } from './loop/tween.js';
import { Mouse } from './mouse.js';
import { requirePage } from './page/page.js';
import { Plugins } from './plugins.js';
import { Poller } from './poller.js';
import { checkRecord, InputRouter, type InputFilter } from './router.js';
import { WindowSignals } from './signals.js';
import { Touch } from './touch.js';

/** What `new Window` takes. All but `parent` and `autofocus` are also properties. */
export interface WindowOptions extends ShapeGroupOptions {
  /** Where the window goes in the page; `document.body` by default. Null, as from a failed look-up, throws. */
  parent?: Element | ShadowRoot | null;
  /** Whether opening takes the keyboard, if nothing else on the page has it; true by default. */
  autofocus?: boolean;
  title?: string;
  icon?: string;
  transparent?: boolean;
  renderer?: 'auto' | 'webgl' | 'canvas';
  pixelRatio?: number | null;
  pixelZoom?: number;
  cacheBudget?: number;
  showRepaints?: boolean;
  focusColor?: Color;
}

/** Called when the window opens. The function that it returns is called when the window closes. */
export type Plugin = (win: Window) => unknown;

/** Another name for {@link Window}, for code that only takes its input. */
export type InputRoot = Window;

/** The root of a scene, and its place in a page. The input that it reports changes only inside a poll. */
export class Window extends ShapeGroup {
  readonly #signals = new WindowSignals();
  readonly #display = new Display();
  readonly #plugins = new Plugins<Window>(this);
  readonly #clock: WindowClock = new WindowClock(() => this.#lifecycle.draw());
  readonly #input = new InputRouter(this, this.#clock, this.#signals);
  readonly #poller = new Poller(this.#input, this.#clock, () => this.poll());
  readonly #focus = new Focus(this, this.#input, this.#signals);
  readonly #lifecycle: Lifecycle;
  readonly #taskOwner: TaskOwner = {
    clock: this.#clock,
    signals: this.#signals,
    status: this.#input.status,
    isOpen: () => !this.closed,
    hasPage: () => !!this.#display.page,
    takeInput: () => this.#takeInput(),
  };
  #title = '';
  #icon = '';
  #transparent = false;
  #polling = false;

  /** Timers and animation frames that end with the window, and that tests can control. */
  readonly clock: Clock = this.#clock;
  /** Buttons, motion, wheel, drags and pointer lock. */
  readonly mouse: Mouse = new Mouse(this.#poller, this.#display, () => this.#showCursor());
  /** Labels, modifiers, shortcuts and text entry. */
  readonly keyboard: Keyboard = new Keyboard(this.#poller, this.#input, this.#display);
  /** Fingers and gestures. */
  readonly touch: Touch = new Touch(this.#poller);
  /** The system's clipboard. */
  readonly clipboard: Clipboard = createClipboard(() => this.#display.page?.view);

  constructor(options: WindowOptions = {}) {
    super();
    const { parent, autofocus = true, transparent = false, ...rest } = options;
    if (parent !== undefined && !parent?.append) fail('parent', parent, 'an element');
    this.#display.parent = parent;
    this.#lifecycle = new Lifecycle({
      root: this,
      autofocus: boolean('autofocus', autofocus),
      signals: this.#signals,
      clock: this.#clock,
      display: this.#display,
      input: this.#input,
      poller: this.#poller,
      plugins: this.#plugins,
      setSize: (size) => this.#setSize(size),
      showCursor: () => this.#showCursor(),
    });
    this.#signals.opening.add(() => this.#enterPage());
    this.#setSize(this.#display.size);
    assignBatch(this, { background: 'white', transparent });
    (new.target === Window ? assignBatch : assignOptions)(this, rest);
  }

  /** True before `open` and after `close`. */
  get closed(): boolean {
    return !this.#lifecycle.opening;
  }

  /** The visible element. Another takes its place if WebGL is lost for good, and at a second opening. */
  get canvas(): HTMLCanvasElement {
    return this.#display.requireCanvas();
  }

  /** The positioned element that holds the canvas, for HTML to lie over it. Null unless open in a page. */
  get element(): HTMLElement | null {
    return this.#display.page?.element ?? null;
  }

  /** The painter to open with; once open, the one in use. */
  get renderer(): 'auto' | 'webgl' | 'canvas' {
    return this.#display.renderer?.kind ?? this.#display.settings.renderer;
  }
  set renderer(renderer: 'auto' | 'webgl' | 'canvas') {
    if (!this.closed && renderer !== this.renderer) fail('renderer', renderer, 'left alone while open');
    this.#display.settings.renderer = oneOf('renderer', renderer, ['auto', 'webgl', 'canvas']);
  }

  /** Assign null to follow the parent's width. */
  override get width(): number {
    return super.width ?? 0;
  }
  override set width(width: number | null) {
    this.#fit({ width: width === null ? null : nonNegative('width', width) });
  }

  /** Assign null to follow the parent's height. */
  override get height(): number {
    return super.height ?? 0;
  }
  override set height(height: number | null) {
    this.#fit({ height: height === null ? null : nonNegative('height', height) });
  }

  /** Canvas pixels to one of the window's. Assign null to follow the screen. */
  get pixelRatio(): number {
    return this.#display.pixelRatio;
  }
  set pixelRatio(ratio: number | null) {
    this.#fit({ pixelRatio: ratio === null ? null : positive('pixelRatio', ratio) });
  }

  /** For pixel art: shows each of the window's pixels as a sharp square, this many CSS pixels wide. */
  get pixelZoom(): number {
    return this.#display.settings.pixelZoom;
  }
  set pixelZoom(zoom: number) {
    if (!Number.isInteger(zoom) || zoom < 1) fail('pixelZoom', zoom, 'a whole number, 1 or more');
    this.#fit({ pixelZoom: zoom });
  }

  /** The page's title while the window is open. Empty leaves it alone. */
  get title(): string {
    return this.#title;
  }
  set title(title: string) {
    if (text('title', title) !== this.#title) this.#display.page?.head.setTitle(title);
    this.#title = title;
  }

  /** The URL of the page's icon while the window is open. Empty leaves it alone. */
  get icon(): string {
    return this.#icon;
  }
  set icon(icon: string) {
    if (text('icon', icon) !== this.#icon) this.#display.page?.head.setIcon(icon);
    this.#icon = icon;
  }

  /** Lets the page show through: it sets `background` to none, and back to white. */
  get transparent(): boolean {
    return this.#transparent;
  }
  set transparent(transparent: boolean) {
    if (boolean('transparent', transparent) !== this.#transparent)
      this.background = transparent ? null : 'white';
    this.#transparent = transparent;
  }

  /** The bytes that group caches may take together. */
  get cacheBudget(): number {
    return this.#display.settings.cacheBudget;
  }
  set cacheBudget(bytes: number) {
    if (nonNegative('cacheBudget', bytes) === this.cacheBudget) return;
    this.#display.settings.cacheBudget = bytes;
    this._node.mark();
  }

  /** Flashes the repainted areas, over the picture and not in it. */
  get showRepaints(): boolean {
    return this.#display.settings.showRepaints;
  }
  set showRepaints(show: boolean) {
    this.#display.settings.showRepaints = boolean('showRepaints', show);
  }

  /** What drawing has cost. */
  get stats(): RenderStats {
    return this.#display.stats;
  }

  /** Whether keys come to this window, right now. */
  override get focused(): boolean {
    return this.#input.status.focused;
  }

  /** The shape that key events go to, right now. Assigning one that cannot take the focus does nothing. */
  get focusedShape(): Shape | null {
    return this.#focus.shape;
  }
  set focusedShape(shape: Shape | null) {
    this.#focus.move(shape);
  }

  /** Whether the focus should be shown: true after a key, false after a press. */
  get focusVisible(): boolean {
    return this.#focus.visible;
  }

  /** The colour of the focus ring. */
  get focusColor(): Color {
    return this.#focus.color.source;
  }
  set focusColor(color: Color) {
    if (color === this.focusColor) return;
    this.#focus.color = solid('focusColor', color);
    this._node.mark();
  }

  /** Whether any of the window is in view, right now. */
  get shown(): boolean {
    return this.#input.status.shown;
  }

  /** Whether the window's tab is in the background, right now. */
  get paused(): boolean {
    return this.#input.status.paused;
  }

  /** Whether the window has the whole screen. */
  get fullscreen(): boolean {
    return this.#display.page?.fullscreen ?? false;
  }

  /** The chain under the pointer: the window first, the topmost and most specific shape last. */
  get mouseHover(): readonly Shape[] {
    return this.#poller.hover;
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
    return this.#poller.previous.pointer.position;
  }

  /** The text committed since the poll before: typed, composed or pasted. */
  get typed(): string {
    return this.#poller.all('text').reduce((typed, event) => typed + event.text, '');
  }

  /** The events of this poll, in order. */
  get events(): readonly ShapeEvent[] {
    return this.#poller.events;
  }

  /** Whether the size or the pixel ratio changed since the poll before. */
  get resized(): boolean {
    return this.#poller.all('resize').length > 0;
  }

  /** Resolves with the first frame on screen. While open, it does nothing more. */
  open(host?: Host): Promise<void> {
    return this.#lifecycle.open(host);
  }

  /** Releases everything and settles a pending `await`. The scene stays, and the window can open again. */
  close(): void {
    this.#lifecycle.close();
  }

  /** Takes the keyboard from the rest of the page. */
  override focus(): void {
    if (this.#display.page) this.#focus.move(this.focusedShape, true);
    else this.#input.inject({ type: 'focus' });
  }

  /**
   * Keeps the focus inside a group, as a modal dialog needs, and makes all that lies below the group inert.
   * The focus goes back when the returned function is called, or the group is hidden or removed.
   */
  trapFocus(group: Shape): () => void {
    return this.#focus.trap(group);
  }

  /** Enters or leaves fullscreen. Browsers allow entering only just after a click or key. */
  async setFullscreen(fullscreen: boolean): Promise<void> {
    if (boolean('fullscreen', fullscreen) === this.fullscreen) return;
    const { slot } = requirePage(this.#display.page, 'Fullscreen');
    await (fullscreen ? slot.requestFullscreen() : slot.ownerDocument.exitFullscreen());
  }

  /** Starts a frame loop with fixed-step updates. It lasts until it is stopped or the window closes. */
  run(options?: LoopOptions): Loop {
    return FixedStepLoop.start(this.#taskOwner, options);
  }

  /** Animates properties of a shape, or of any object, to new values. It takes them over from an older tween. */
  animate<Target extends object>(target: Target, values: TweenValues<Target>, options?: TweenOptions): Tween {
    return PropertyTween.start(this.#taskOwner, target, values, options);
  }

  /** Adds a plugin, which is set up now if the window is open. Returns the function that removes it. */
  use(plugin: Plugin): () => void {
    return this.#plugins.add(plugin);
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
    return this.#poller.state.keys.some(({ code }) => code === key);
  }

  /** Whether a key went down since the poll before. */
  justPressed(key: Key): boolean {
    return this.#poller.all('keydown').some(({ code, repeat }) => code === key && !repeat);
  }

  /** Whether a key went up since the poll before. */
  justReleased(key: Key): boolean {
    return this.#poller.all('keyup').some(({ code }) => code === key);
  }

  /** Whether a held key repeated since the poll before. */
  repeated(key: Key): boolean {
    return this.#poller.all('keydown').some(({ code, repeat }) => code === key && repeat);
  }

  /** Never blocks: draws what is dirty, then takes the input that has arrived. */
  poll(): void {
    this.#lifecycle.draw();
    this.#takeInput();
  }

  /** Sleeps until input, a resize, `send`, a change of the hover list or the timeout; then polls. 0 is no timeout. */
  await(timeout = 0): Promise<void> {
    return this.#poller.sleep(timeout === Infinity ? 0 : nonNegative('timeout', timeout));
  }

  /** Sends the program's own event to listeners and to `events`, and wakes `await`. It bubbles from `target`. */
  send<Event extends { readonly type: string }>(event: Event | string = 'wake', target: Shape = this): void {
    if (target?.root !== this) fail('target', target, 'a shape in this window');
    const detail = typeof event === 'string' ? { type: event } : event;
    const sent = this.#input.enqueue(text('event.type', detail?.type), detail, chainOf(target));
    this.#poller.sent.add(sent);
    dispatch(sent);
  }

  /** Feeds input to the window as a device would. Returns whether a listener or a shortcut consumed it. */
  inject(record: InputRecord): boolean {
    return this.#input.inject(checkRecord(record));
  }

  /** Adds a filter, which rewrites or drops input before anything sees it. Returns the function that removes it. */
  filter(filter: InputFilter): () => void {
    checkFunction('filter', filter);
    return this.#input.addFilter(filter);
  }

  #takeInput(): void {
    if (this.#polling) return;
    this.#polling = true;
    try {
      this.#poller.take();
      this.#showCursor();
      emit(this, 'poll');
    } finally {
      this.#polling = false;
    }
  }

  /** A pressed shape keeps its cursor wherever the pointer goes. */
  #showCursor(): void {
    const { presses, hover } = this.#input.pointers;
    const chain = presses[0]?.chain ?? hover;
    const cursor = chain.findLast((shape) => shape.cursor)?.cursor ?? '';
    this.#display.page?.showCursor(this.mouse.hidden ? 'none' : cursor);
  }

  #enterPage(): void {
    const { page } = this.#display;
    if (!page) return;
    page.head.setTitle(this.title);
    page.head.setIcon(this.icon);
    this.#focus.dom = new DomFocus(this.#focus, page, this.#lifecycle.stage, () => this.label || this.title);
  }

  #setSize({ x, y }: Vector): void {
    super.width = x;
    super.height = y;
  }

  #fit(settings: Partial<DisplaySettings>): void {
    Object.assign(this.#display.settings, settings);
    this.#lifecycle.refit();
  }
}
