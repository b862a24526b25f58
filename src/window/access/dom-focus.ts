import { maxScale } from '../../geometry/matrix.js';
import { listenUntil } from '../../input/dom-events.js';
import type { Shape } from '../../shapes/shape.js';
import { create, px, setStyle } from '../page/elements.js';
import type { Page } from '../page/page.js';
import type { Window } from '../window.js';
import type { Focus } from './focus.js';
import { OVERLAY } from './mirror-entry.js';
import { Mirror } from './mirror.js';

/** Keeps the browser's focus on the element of the focused shape, and the other way round. */
export class DomFocus {
  readonly #mirror: Mirror;
  readonly #lifetime = new AbortController();
  /** True while we move the browser's focus, whose events are then no news. */
  #moving = false;
  /** True when the focused element had to make way, and the window's own tab stop holds its place. */
  #parked = false;
  #ringed?: HTMLElement;
  #ring = '';
  readonly #win: Window;
  readonly #page: Page;
  readonly #focus: Focus;

  constructor(win: Window, page: Page, focus: Focus) {
    this.#win = win;
    this.#page = page;
    this.#focus = focus;
    const { element, sink } = page;
    const layer = create(element.ownerDocument, 'div', OVERLAY);
    sink.after(layer);
    sink.role = 'application';
    const mirror = (this.#mirror = new Mirror(win._node, layer, (going) => {
      if (!going.contains(this.#active)) return;
      this.#parked = true;
      this.#put(sink);
    }));

    const listen = listenUntil(this.#lifetime.signal);
    listen(element, 'focusin', ({ target }) => {
      if (this.#moving || target === page.canvas) return;
      // A shape with a control gets its text only through that.
      if (target === sink) return focus.shape?.control && this.#putOn(focus.shape);
      const shape = mirror.shapeAt(target as Element);
      if (shape && shape !== focus.shape && (target as Element).matches(':focus-visible'))
        focus.visible = true;
      focus.move(shape, false);
    });
    listen(element, 'focusout', ({ target, relatedTarget }) => {
      // When the user goes to another application, the element stays active, and gets the focus back later.
      const stays = this.#moving || target === this.#active || element.contains(relatedTarget as Node | null);
      if (!stays) focus.move(null);
    });
    listen(layer, 'click', ({ target }) => {
      const shape = mirror.shapeAt(target as Element);
      if (shape) focus.click(shape);
    });
    win._life.stage.watchers.add(this.#update);
    this.follow(false);
  }

  /** Whether the keyboard is in HTML that the program has laid over the window. */
  get isForeign(): boolean {
    const active = this.#active;
    return (
      this.#page.element.contains(active) &&
      active !== this.#page.sink &&
      !this.#mirror.layer.contains(active)
    );
  }

  /** Focuses the element of the focused shape; unless `steal`, only if the window has the keyboard. */
  follow(steal: boolean): void {
    this.#parked = false;
    this.#update();
    if (steal || (this.#page.element.contains(this.#active) && !this.isForeign))
      this.#putOn(this.#focus.shape);
  }

  /** Scrolls the page to the focused shape, as the browser's own Tab would. */
  reveal(): void {
    this.#update();
    this.#active?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Goes to the first or last tab stop, from where the browser's own Tab leads out of the window. */
  leave(edge: Shape | undefined): void {
    if (this.#active === this.#page.sink) this.#putOn(edge);
  }

  /** A panel clips its content, so its ring lies inside it, where a panel around it cannot hide it. */
  showRing(): void {
    const { shape, visible, color } = this.#focus;
    const box = shape && visible && shape.focusRing ? this.#mirror.entryOf(shape)?.box : undefined;
    let ring = '';
    if (shape && box) {
      const unit = 1 / maxScale(shape._node.windowMatrix());
      const band = (width: number, paint: string) => `0 0 0 ${px(width * unit)} ${paint}`;
      const isPanel = shape.kind === 'group' && shape._node.panel;
      ring = isPanel
        ? `inset ${band(2, color.css)}, inset ${band(3, '#fff')}`
        : `${band(1, '#fff')}, ${band(3, color.css)}`;
    }
    if (box === this.#ringed && ring === this.#ring) return;
    if (this.#ringed) setStyle(this.#ringed, { 'box-shadow': '', outline: '0' });
    // Forced-colours mode drops shadows, and makes the outline opaque.
    if (box) setStyle(box, { 'box-shadow': ring, outline: '2px solid transparent' });
    this.#ringed = box;
    this.#ring = ring;
  }

  dispose(): void {
    this.#lifetime.abort();
    this.#win._life.stage.watchers.delete(this.#update);
    this.#mirror.dispose();
  }

  get #active(): Element | null {
    return (this.#page.element.getRootNode() as Document | ShadowRoot).activeElement;
  }

  readonly #update = (): void => {
    const { label, title, pixelZoom } = this.#win;
    const { sink } = this.#page;
    const mirror = this.#mirror;
    const { style } = mirror.layer;
    mirror.update(this.#focus.scope);
    const name = label || title || 'Canvas';
    const tabIndex = mirror.hasTabStop ? -1 : 0;
    if (sink.ariaLabel !== name) sink.ariaLabel = name;
    if (sink.tabIndex !== tabIndex) sink.tabIndex = tabIndex;
    if (+(style.scale || 1) !== pixelZoom) style.scale = `${pixelZoom}`;
    if (this.#parked) this.#putOn(this.#focus.shape);
    this.showRing();
  };

  #putOn(shape: Shape | null | undefined): void {
    this.#parked = false;
    this.#put((shape && this.#mirror.entryOf(shape)?.element) ?? this.#page.sink);
  }

  #put(element: HTMLElement): void {
    this.#moving = true;
    element.focus({ preventScroll: true });
    this.#moving = false;
  }
}
