import type { Vector } from '../geometry/vector.js';
import type { Key } from '../input/key.js';
import type { InputRecord } from '../input/records.js';
import { solid, type Color } from '../paint/color.js';
import { color } from '../paint/kinds.js';
import { assignOptions } from '../properties/batch.js';
import { boolean, checkFunction, fail, nonNegative, text } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import type { Batch } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { DEFAULT_CACHE_BUDGET, type RenderStats } from '../render/renderer.js';
import type { ShapeEvent } from '../shapes/events.js';
import { drawingExtras } from '../shapes/deferred.js';
import { effectRows } from '../shapes/effects.js';
import { ShapeGroup, type ShapeGroupOptions } from '../shapes/group.js';
import { chainOf, emit } from '../shapes/listeners.js';
import type { Settable } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import { connectFocus } from './access/connect-focus.js';
import { Focus, FOCUS_COLOR } from './access/focus.js';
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

/** The properties that a {@link Window} adds to a group's. */
export interface WindowProperties {
  /** The painter to open with; once open, the one in use. */
  renderer: 'auto' | 'webgl' | 'canvas';
  /** For pixel art: shows each of the window's pixels as a sharp square, this many CSS pixels wide. */
  pixelZoom: number;
  /** The page's title while the window is open. Empty leaves it alone. */
  title: string;
  /** The URL of the page's icon while the window is open. Empty leaves it alone. */
  icon: string;
  /** Lets the page show through: it sets `background` to none, and back to white. */
  transparent: boolean;
  /** The bytes that group caches may take together. */
  cacheBudget: number;
  /** Flashes the repainted areas, over the picture and not in it. */
  showRepaints: boolean;
  /** The colour of the focus ring. */
  focusColor: Color;
}

/** What `new Window` takes. All but `parent` and `autofocus` are also properties. */
export interface WindowOptions extends ShapeGroupOptions, Partial<WindowProperties> {
  /** Where the window goes in the page; `document.body` by default. Null, as from a failed look-up, throws. */
  parent?: Element | ShadowRoot | null;
  /** Whether opening takes the keyboard, if nothing else on the page has it; true by default. */
  autofocus?: boolean;
  /** Canvas pixels to one of the window's. Null, the default, follows the screen. */
  pixelRatio?: number | null;
}

/** Called when the window opens. The function that it returns is called when the window closes. */
export type Plugin = (win: Window) => unknown;

/** Another name for {@link Window}, for code that only takes its input. */
export type InputRoot = Window;

const wholeZoom = kinds.numeric(
  'pixelZoom',
  (name, zoom) =>
    Number.isInteger(zoom) && zoom >= 1 ? zoom : fail(name, zoom, 'a whole number, 1 or more'),
  (zoom) => Math.max(1, Math.round(zoom)),
);

export interface Window extends WindowProperties {
  /** Assign null to follow the parent's width. */
  get width(): number;
  set width(width: number | null);
  /** Assign null to follow the parent's height. */
  get height(): number;
  set height(height: number | null);
  /** Canvas pixels to one of the window's. Assign null to follow the screen. */
  get pixelRatio(): number;
  set pixelRatio(ratio: number | null);
  /**
   * Called, it adds a filter, which rewrites or drops input before anything sees it, and returns the function that
   * removes it. Assigned a CSS filter list, it filters the picture as on any shape; `assignedValue` reads that back.
   */
  get filter(): ((filter: InputFilter) => () => void) & string;
  set filter(filter: string | null);
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | Omit<WindowOptions, 'parent' | 'autofocus'>): this;
}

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

  static {
    const setting = (name: 'width' | 'height' | 'pixelRatio' | 'pixelZoom') => ({
      assigned: (win: Window) => win.#display.settings[name],
      set: (win: Window, value: number | null, batch: Batch) => win.#fit({ [name]: value }, batch),
    });
    declareProperties(this, {
      width: { ...setting('width'), get: (win) => win.#display.size.x },
      height: { ...setting('height'), get: (win) => win.#display.size.y },
      background: { default: 'white' },
      filter: { get: (win) => win.#addInputFilter, assigned: effectRows.filter.get },
      pixelRatio: {
        ...setting('pixelRatio'),
        kind: kinds.orNull(kinds.positive),
        default: null,
        get: (win) => win.#display.pixelRatio,
      },
      pixelZoom: {
        ...setting('pixelZoom'),
        kind: wholeZoom,
        default: 1,
        get: (win) => win.#display.settings.pixelZoom,
      },
      renderer: {
        kind: kinds.oneOf('auto', 'webgl', 'canvas'),
        default: 'auto',
        get: (win) => win.#display.renderer?.kind ?? win.#display.settings.renderer,
        assigned: (win) => win.#display.settings.renderer,
        verify(win, batch, name) {
          const wanted = batch.get(name, win.renderer);
          const isSame = wanted === win.renderer || wanted === win.#display.settings.renderer;
          if (!win.closed && !isSame) fail(name, wanted, 'left alone while open');
        },
        set: (win, renderer) => (win.#display.settings.renderer = renderer),
      },
      title: { kind: kinds.text, default: '', changed: (win) => win.#display.page?.head.setTitle(win.title) },
      icon: { kind: kinds.text, default: '', changed: (win) => win.#display.page?.head.setIcon(win.icon) },
      transparent: {
        kind: kinds.boolean,
        default: false,
        affects: ['background'],
        get: (win) => win.#transparent,
        set(win, transparent, batch) {
          const hasBackground = batch.get<unknown>('background', undefined) !== undefined;
          if (transparent !== win.#transparent && !hasBackground)
            win.background = transparent ? null : 'white';
          win.#transparent = transparent;
        },
      },
      cacheBudget: {
        kind: kinds.nonNegative,
        default: DEFAULT_CACHE_BUDGET,
        get: (win) => win.#display.settings.cacheBudget,
        set(win, bytes) {
          if (bytes === win.cacheBudget) return;
          win.#display.settings.cacheBudget = bytes;
          win._node.mark();
        },
      },
      showRepaints: {
        kind: kinds.boolean,
        default: false,
        get: (win) => win.#display.settings.showRepaints,
        set: (win, show) => (win.#display.settings.showRepaints = show),
      },
      focusColor: {
        kind: color,
        default: FOCUS_COLOR,
        get: (win) => win.#focus.color.source,
        set(win, source) {
          if (source === win.focusColor) return;
          win.#focus.color = solid('focusColor', source);
          win._node.mark();
        },
      },
    });
  }

  constructor(options: WindowOptions = {}) {
    super();
    const { parent, autofocus = true, ...rest } = options;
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
      showCursor: () => this.#showCursor(),
    });
    this.#signals.opening.add(() => this.#enterPage());
    this._resize(this.#display.size.x, this.#display.size.y);
    this.background = 'white';
    assignOptions(this, rest);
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
    // The steps of a large group's zoom are shown from a scaled picture, by code that is among the extras.
    if (target instanceof ShapeGroup && target._node.large && 'scaleX' in values) drawingExtras.request();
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
    this.#input.send(text('event.type', detail?.type), chainOf(target), detail, false);
  }

  /** Feeds input to the window as a device would. Returns whether a listener or a shortcut consumed it. */
  inject(record: InputRecord): boolean {
    return this.#input.inject(checkRecord(record));
  }

  #addInputFilter(filter: InputFilter): () => void {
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
    connectFocus(this.#focus, page, this.#lifecycle.stage, () => this.label || this.title || 'Canvas');
  }

  /** Takes in all of a batch's sizes at once, so that there is one `resize`. */
  #fit(changes: Partial<DisplaySettings>, batch: Batch): void {
    const { settings } = this.#display;
    for (const name of ['width', 'height', 'pixelRatio'] as const)
      settings[name] = batch.get(name, settings[name]);
    Object.assign(settings, { pixelZoom: batch.get('pixelZoom', settings.pixelZoom) }, changes);
    this.#lifecycle.refit();
  }
}
