import { maxScale } from '../../geometry/matrix.js';
import { activeElementOf, listenUntil, type Listen } from '../../input/dom-events.js';
import type { Stage } from '../../scene/stage.js';
import type { Shape } from '../../shapes/shape.js';
import { px, setStyle } from '../page/elements.js';
import type { Page } from '../page/page.js';
import type { Focus, PageFocus } from './focus.js';
import { Mirror } from './mirror.js';

/** A `click` this soon after a pointer's release is that pointer's. */
const CLICK_DELAY_MS = 1000;

/** Keeps the browser's focus on the element of the focused shape, and the other way round. */
export class DomFocus implements PageFocus {
  readonly #mirror: Mirror;
  readonly #lifetime = new AbortController();
  /** True while we move the browser's focus, so that its events are not taken for the user's. */
  #moving = false;
  /** True when the focused element had to make way, and the window's own tab stop holds its place. */
  #parked = false;
  #ringed?: HTMLElement;
  #ring = '';
  readonly #stage: Stage;
  readonly #name: () => string;
  readonly #page: Page;
  readonly #focus: Focus;

  /** `name` gives what screen readers call the window. */
  constructor(focus: Focus, page: Page, stage: Stage, name: () => string) {
    this.#stage = stage;
    this.#name = name;
    this.#page = page;
    this.#focus = focus;
    const { element, sink, mirrorLayer: layer } = page;
    const mirror = (this.#mirror = new Mirror(stage.window, layer, (going) => {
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
    this.#listenToClicks(listen);
    this.#listenToFingers(listen);
    stage.watchers.add(this.#update);
    this.follow(false);
  }

  get isForeign(): boolean {
    const active = this.#active;
    return this.#page.element.contains(active) && this.#page.isForeign(active);
  }

  follow(steal: boolean): void {
    this.#parked = false;
    this.#update();
    if (steal || (this.#page.element.contains(this.#active) && !this.isForeign))
      this.#putOn(this.#focus.shape);
  }

  reveal(): void {
    this.#update();
    this.#active?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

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
    this.#stage.watchers.delete(this.#update);
    this.#mirror.dispose();
  }

  get #active(): Element | null {
    return activeElementOf(this.#page.element);
  }

  /** A screen reader's activation is a click on an element. A pointer's has already been made from its press. */
  #listenToClicks(listen: Listen): void {
    const page = this.#page;
    listen(page.mirrorLayer, 'click', ({ target, detail, timeStamp }) => {
      const byPointer = detail > 0 && timeStamp - page.releasedAt < CLICK_DELAY_MS;
      const shape = this.#mirror.shapeAt(target as Element);
      if (shape && !(byPointer && page.showsScene(target))) this.#focus.click(shape);
    });
  }

  /**
   * iOS shows its keyboard only for a `focus()` inside one of the user's events. A control that was focused while
   * a finger rested, as by the timer of a long press, is therefore focused anew when the finger lifts.
   */
  #listenToFingers(listen: Listen): void {
    const { element, sink } = this.#page;
    let activeAtPress: Element | null = null;
    // In the bubbling phase, after the program has answered the event.
    listen(element, 'pointerdown', () => (activeAtPress = this.#active), false);
    listen(element, 'pointerup', ({ pointerType }) => {
      const control = this.#focus.shape?.control;
      if (pointerType !== 'touch' || !control || control === activeAtPress || control !== this.#active)
        return;
      this.#put(sink);
      this.#put(control);
    });
  }

  readonly #update = (): void => {
    const { sink, zoom } = this.#page;
    const mirror = this.#mirror;
    const { style } = mirror.layer;
    mirror.update(this.#focus.scope);
    const name = this.#name();
    const tabIndex = mirror.hasTabStop ? -1 : 0;
    if (sink.ariaLabel !== name) sink.ariaLabel = name;
    if (sink.tabIndex !== tabIndex) sink.tabIndex = tabIndex;
    if (+(style.scale || 1) !== zoom) style.scale = `${zoom}`;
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
