import type { Vector } from '../geometry/vector.js';
import type { RenderStats } from '../render/renderer.js';
import { assign } from '../shapes/assign.js';
import { boolean, fail, nonNegative, oneOf, positive, text } from '../properties/checks.js';
import { solid, type Color } from '../paint/color.js';
import type { Shape } from '../shapes/shape.js';
import { Focus } from './access/focus.js';
import { createClipboard, type Clipboard } from './clipboard.js';
import type { DisplaySettings } from './display.js';
import { InputRoot } from './input-root.js';
import { Lifecycle } from './lifecycle.js';
import { FixedStepLoop } from './loop/fixed-step.js';
import { PropertyTween } from './loop/tween.js';
import type { Loop, LoopOptions, Tween, TweenOptions, TweenValues } from './loop/types.js';
import type { Host, Plugin, WindowOptions } from './options.js';
import { requirePage, type Page } from './page/page.js';

/** The root of a scene, and its place in a page. */
export class Window extends InputRoot {
  /** The system's clipboard. */
  readonly clipboard: Clipboard = createClipboard(() => this._page?.view);
  /** @internal */
  readonly _life: Lifecycle;
  readonly #settings: DisplaySettings;
  readonly #focus: Focus;
  #title = '';
  #icon = '';
  #transparent = false;

  constructor(options: WindowOptions = {}) {
    super();
    const { parent, autofocus = true, transparent = false, ...rest } = options;
    if (parent !== undefined && !parent?.append) fail('parent', parent, 'an element');
    this._life = new Lifecycle(this, { parent, autofocus: boolean('autofocus', autofocus) });
    this.#settings = this._life.display.settings;
    this.#focus = new Focus(this);
    this._setSize(this._life.display.size);
    assign(this, { background: 'white', transparent });
    assign(this, rest, new.target !== Window);
  }

  /** True before `open` and after `close`. */
  get closed(): boolean {
    return !this._life.opening;
  }

  /** The visible element. Another takes its place if WebGL is lost for good, and at a second opening. */
  get canvas(): HTMLCanvasElement {
    return this._life.canvas;
  }

  /** The positioned element that holds the canvas, for HTML to lie over it. Null unless open in a page. */
  get element(): HTMLElement | null {
    return this._page?.element ?? null;
  }

  /** The painter to open with; once open, the one in use. */
  get renderer(): 'auto' | 'webgl' | 'canvas' {
    return this._life.display.renderer?.kind ?? this.#settings.renderer;
  }
  set renderer(renderer: 'auto' | 'webgl' | 'canvas') {
    if (!this.closed && renderer !== this.renderer) fail('renderer', renderer, 'left alone while open');
    this.#settings.renderer = oneOf('renderer', renderer, ['auto', 'webgl', 'canvas']);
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
    return this._life.display.pixelRatio;
  }
  set pixelRatio(ratio: number | null) {
    this.#fit({ pixelRatio: ratio === null ? null : positive('pixelRatio', ratio) });
  }

  /** For pixel art: shows each of the window's pixels as a sharp square, this many CSS pixels wide. */
  get pixelZoom(): number {
    return this.#settings.pixelZoom;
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
    if (text('title', title) !== this.#title) this._page?.head.setTitle(title);
    this.#title = title;
  }

  /** The URL of the page's icon while the window is open. Empty leaves it alone. */
  get icon(): string {
    return this.#icon;
  }
  set icon(icon: string) {
    if (text('icon', icon) !== this.#icon) this._page?.head.setIcon(icon);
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
    return this.#settings.cacheBudget;
  }
  set cacheBudget(bytes: number) {
    if (nonNegative('cacheBudget', bytes) === this.cacheBudget) return;
    this.#settings.cacheBudget = bytes;
    this._node.mark();
  }

  /** Flashes the repainted areas, over the picture and not in it. */
  get showRepaints(): boolean {
    return this.#settings.showRepaints;
  }
  set showRepaints(show: boolean) {
    this.#settings.showRepaints = boolean('showRepaints', show);
  }

  /** What drawing has cost. */
  get stats(): RenderStats {
    return this._life.display.stats;
  }

  /** Whether keys come to this window, right now. */
  override get focused(): boolean {
    return this._input.status.focused;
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
    return this._input.status.shown;
  }

  /** Whether the window's tab is in the background, right now. */
  get paused(): boolean {
    return this._input.status.paused;
  }

  /** Whether the window has the whole screen. */
  get fullscreen(): boolean {
    return this._page?.fullscreen ?? false;
  }

  /** @internal */
  get _page(): Page | null {
    return this._life.display.page;
  }

  /** Resolves with the first frame on screen. While open, it does nothing more. */
  open(host?: Host): Promise<void> {
    return this._life.open(host);
  }

  /** Releases everything and settles a pending `await`. The scene stays, and the window can open again. */
  close(): void {
    this._life.close();
  }

  /** Takes the keyboard from the rest of the page. */
  override focus(): void {
    if (this._page) this.#focus.move(this.focusedShape, true);
    else this._input.inject({ type: 'focus' });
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
    const { slot } = requirePage(this._page, 'Fullscreen');
    await (fullscreen ? slot.requestFullscreen() : slot.ownerDocument.exitFullscreen());
  }

  /** Starts a frame loop with fixed-step updates. It lasts until it is stopped or the window closes. */
  run(options?: LoopOptions): Loop {
    return FixedStepLoop.start(this, options);
  }

  /** Animates properties of a shape, or of any object, to new values. It takes them over from an older tween. */
  animate<Target extends object>(target: Target, values: TweenValues<Target>, options?: TweenOptions): Tween {
    return PropertyTween.start(this, target, values, options);
  }

  /** Adds a plugin, which is set up now if the window is open. Returns the function that removes it. */
  use(plugin: Plugin): () => void {
    return this._life.plugins.add(plugin);
  }

  /** @internal */
  _draw(): void {
    this._life.draw();
  }

  /** @internal */
  _setSize({ x, y }: Vector): void {
    super.width = x;
    super.height = y;
  }

  #fit(settings: Partial<DisplaySettings>): void {
    Object.assign(this.#settings, settings);
    this._life.refit();
  }
}
