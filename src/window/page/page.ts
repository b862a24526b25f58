import { V, type Vector } from '../../geometry/vector.js';
import { activeElementOf, listenUntil, type InputSurface } from '../../input/dom-events.js';
import { listenToKeyboard } from '../../input/dom-keyboard.js';
import { listenToPointer } from '../../input/dom-pointer.js';
import { listenToDrops } from '../../input/dom-transfer.js';
import type { RecordSink } from '../../input/records.js';
import { fitSlot } from './available-size.js';
import { BARE, create, FILL, OVERLAY, px, setStyle, UNSELECTABLE } from './elements.js';
import { Head } from './head.js';
import { TextSink } from './text-sink.js';
import { watchSize, watchStatus } from './watch.js';

/** Browsers round a length down to 1/64 of a device pixel. This much more, in those pixels, keeps a whole one whole. */
const ROUNDING_MARGIN = 1 / 256;

/** What a page tells its window. */
export interface PageClient {
  inject: RecordSink;
  refit(): void;
  onFullscreen(fullscreen: boolean): void;
}

/** Whether taking the focus would take it from nothing, here or in a page that embeds this one. */
function isFocusFree(document: Document): boolean {
  const view = document.defaultView;
  if (document.activeElement && document.activeElement !== document.body) return false;
  if (view === view?.top || document.hasFocus()) return true;
  return !!view?.frameElement && isFocusFree(view.frameElement.ownerDocument);
}

/** An open window's presence in a web page: its elements and its DOM listeners. */
export class Page implements InputSurface {
  /** Holds the window's place in the page's flow. */
  readonly slot: HTMLElement;
  /** As large as the window; holds the canvas and all that lies over it. */
  readonly element: HTMLElement;
  /** Holds the elements that stand for shapes, for screen readers. */
  readonly mirrorLayer: HTMLElement;
  readonly textSink: TextSink;
  readonly head: Head;
  /** The window's size in its own coordinates. */
  size = V(0, 0);
  /** CSS pixels to one of the window's. */
  zoom = 1;
  releasedAt = -Infinity;
  #canvasSize = { width: '100%', height: '100%' };
  readonly #lifetime = new AbortController();
  readonly #listen = listenUntil(this.#lifetime.signal);

  constructor(
    parent: ParentNode & Node,
    public canvas: HTMLCanvasElement,
  ) {
    const document = parent.ownerDocument ?? (parent as Document);
    this.head = new Head(document);
    this.slot = create(document, 'div', { position: 'relative' });
    this.element = create(document, 'div', {
      ...FILL,
      // Unlike `hidden`, `clip` cannot be scrolled by a control that takes focus.
      overflow: 'clip',
      'touch-action': 'none',
      '-webkit-tap-highlight-color': 'transparent',
    });
    this.slot.append(this.element);
    this.textSink = new TextSink(this.element, this.#listen, () => this.zoom);
    this.mirrorLayer = create(document, 'div', OVERLAY);
    this.element.append(this.mirrorLayer);
    this.show(canvas);
    parent.append(this.slot);
  }

  /** The hidden control that is the window's tab stop. */
  get sink(): HTMLTextAreaElement {
    return this.textSink.element;
  }

  get view(): typeof window {
    return this.slot.ownerDocument.defaultView ?? window;
  }

  get fullscreen(): boolean {
    return this.slot.matches(':fullscreen');
  }

  isForeign(target: EventTarget | null): boolean {
    return (
      target !== this.canvas && target !== this.sink && !this.mirrorLayer.contains(target as Node | null)
    );
  }

  showsScene(target: EventTarget | null): boolean {
    if (target === this.canvas) return true;
    const element = target as HTMLElement | null;
    // A shape's `control` that asks for the pointer keeps it.
    return !!element?.style && this.mirrorLayer.contains(element) && element.style.pointerEvents !== 'auto';
  }

  connect({ inject, refit, onFullscreen }: PageClient, autofocus: boolean): void {
    const listen = this.#listen;
    const { element, slot, textSink } = this;
    const { signal } = this.#lifetime;
    // First, so that the window has the focus by the time the press reaches the program.
    listen(element, 'pointerdown', () => {
      if (!element.contains(activeElementOf(element)) || !element.ownerDocument.hasFocus()) textSink.focus();
    });
    listenToPointer(this, listen, inject);
    listenToKeyboard(this, listen, inject);
    listenToDrops(this, listen, inject);
    watchStatus(element, signal, listen, inject);
    watchSize(slot, signal, listen, refit);
    listen(element, 'focusin', ({ target }) => target === this.canvas && textSink.focus());
    // It would move the focus and start a selection.
    listen(element, 'mousedown', (event) => this.showsScene(event.target) && event.preventDefault());
    // The browser's menu would swallow the right button's release.
    listen(element, 'contextmenu', (event) => this.isForeign(event.target) || event.preventDefault());
    listen(slot, 'fullscreenchange', () => {
      refit();
      onFullscreen(this.fullscreen);
    });
    if (autofocus && isFocusFree(slot.ownerDocument)) textSink.focus();
  }

  /** Puts a canvas in the place of the present one. */
  show(canvas: HTMLCanvasElement): void {
    this.canvas.remove();
    this.canvas = canvas;
    setStyle(canvas, { ...BARE, ...FILL, ...UNSELECTABLE, ...this.#canvasSize });
    canvas.tabIndex = -1;
    this.element.prepend(canvas);
  }

  /** The room that the page has for the window, in CSS pixels; null if that needs it displayed, and it is not. */
  measure(width: number | null, height: number | null): Vector | null {
    return fitSlot(this.slot, { x: width, y: height });
  }

  /** `size` is in the window's coordinates, and `pixels` is the canvas's own. */
  resize(size: Vector, zoom: number, pixels: Vector, pixelRatio: number): void {
    this.size = size;
    this.zoom = zoom;
    // A box of 376.25 device pixels covers 376 or 377 of them, by where it starts, and the picture would be
    // stretched to fit. One of exactly 376 always covers 376.
    const side = (length: number, count: number) =>
      count === length * pixelRatio ? '100%' : px(((count + ROUNDING_MARGIN) / pixelRatio) * zoom);
    this.#canvasSize = { width: side(size.x, pixels.x), height: side(size.y, pixels.y) };
    setStyle(this.canvas, this.#canvasSize);
    setStyle(this.element, {
      width: px(size.x * zoom),
      height: px(size.y * zoom),
      'image-rendering': zoom > 1 ? 'pixelated' : '',
      inset: this.fullscreen ? '0' : '0 auto auto 0',
      margin: this.fullscreen ? 'auto' : '0',
    });
  }

  showCursor(cursor: string): void {
    for (const { style } of [this.canvas, this.mirrorLayer]) {
      if (style.cursor !== cursor) style.cursor = cursor;
    }
  }

  dispose(): void {
    this.#lifetime.abort();
    this.head.setTitle('');
    this.head.setIcon('');
    this.canvas.remove();
    this.slot.remove();
  }
}

export function requirePage(page: Page | null, feature: string): Page {
  if (!page) throw new Error(`${feature} needs a window that is open in a page.`);
  return page;
}
