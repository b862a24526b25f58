import {
  declareProperties,
  kinds,
  V,
  type Bounds,
  type Shape,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { alike, check, checkNotAround, fail } from '../checks.js';
import { onTrusted } from '../events.js';
import { isRtl } from '../inheritance.js';
import { Column } from '../layout/box.js';
import { BAR } from './scroll-bar.js';
import { NATURAL_WIDTH, Scroller, type ScrollerOptions } from './scroller.js';

/** The directions in which a {@link ScrollView} scrolls. */
export type ScrollAxes = 'vertical' | 'horizontal' | 'both';

/** The options of a {@link ScrollView}. */
export interface ScrollViewOptions extends ScrollerOptions {
  content?: Shape | null;
  axes?: ScrollAxes;
}

const LINE = 40;
/** The share of the view that a page key moves by, so that a little stays in sight. */
const PAGE = 0.875;

/**
 * Shows part of its `content`. It is as high as that, until `height`, `maxHeight` or its box says otherwise, and is
 * `focusable` while there is something to scroll to.
 */
export class ScrollView extends Scroller {
  static {
    declareProperties(this, {
      role: { default: 'group' },
      axes: { kind: kinds.oneOf('vertical', 'horizontal', 'both'), default: 'vertical' },
      content: {
        kind: kinds.orNull(kinds.shape),
        default: null,
        verify: (view, batch) => checkNotAround('content', batch.get('content', null), view),
      },
    });
  }

  #axes: ScrollAxes = 'vertical';
  /** Holds the content, and its pixels: scrolling only moves it. */
  readonly #holder = new Column();
  #contentSize = V(0, 0);
  /** The width that the holder was last told to fill. */
  #fitted: unknown;

  constructor(options?: ScrollViewOptions) {
    super();
    this.role = 'group';
    this.pane.push(this.#holder);
    onTrusted(this.pane, 'layout', () => {
      const size = V(this.#holder.width, this.#holder.height);
      if (!alike(size, this.#contentSize)) this.refresh();
      this.#contentSize = size;
    });
    this.on('keydown', (event) => this.#pressKey(event));
    onTrusted(this.#holder, 'focusin', ({ target }) => this.#followFocus(target));
    this.set(options);
  }

  /** What scrolls: a widget, which is stretched to the view's width, or any other shape. */
  get content(): Shape | null {
    return this.#holder.children[0] ?? null;
  }
  set content(content: Shape | null) {
    this.#holder.children = content ? [content] : [];
  }

  /** `'vertical'`, the default, keeps the content to the view's width, so that its text wraps. */
  get axes(): ScrollAxes {
    return this.#axes;
  }
  set axes(axes: ScrollAxes) {
    if (axes === this.#axes) return;
    this.#axes = axes;
    this.refresh();
  }

  /** Scrolls no further than it takes to show a shape of the content. */
  reveal(shape: Shape): void {
    if (!this.#holds(check('shape', shape, kinds.shape))) fail('shape', shape, 'part of the content');
    const { min, max } = this.#areaOf(shape);
    // The bars lie over the content.
    const { x, y } = this.scrollRange;
    const [left, right] = isRtl(this) ? [y && BAR, 0] : [0, y && BAR];
    this.revealArea({ min: V(min.x - left, min.y), max: V(max.x + right, max.y + (x && BAR)) });
  }

  protected override measure(maxWidth: number): Vector {
    return V(Math.min(maxWidth, NATURAL_WIDTH), this.#contentSize.y + 2 * this.inset);
  }

  protected override fitContent(view: Vector): Vector | null {
    const fit =
      this.#axes === 'vertical' ? { width: view.x, minWidth: 0 } : { width: null, minWidth: view.x };
    if (alike(fit, this.#fitted)) {
      return V(this.#contentSize.x, this.#axes === 'horizontal' ? 0 : this.#contentSize.y);
    }
    this.#fitted = fit;
    this.#holder.set(fit);
    this.refresh();
    return null;
  }

  protected override placeContent(offset: Vector): void {
    this.#holder.position = V(isRtl(this) ? offset.x - this.scrollRange.x : -offset.x, -offset.y);
    this.focusable = this.scrollRange.x + this.scrollRange.y > 0;
  }

  #followFocus(target: Shape): void {
    const win = this.window;
    if (win?.closed) {
      // The window has yet to learn its size.
      const stop = onTrusted(win, 'beforedraw', () => {
        stop();
        if (target.focused && this.#holds(target)) this.reveal(target);
      });
      return;
    }
    // What the pointer has just pressed must not slip away from under it.
    if (this.#holds(target) && (win?.focusVisible || !this.#isInSight(target))) this.reveal(target);
  }

  #holds({ parent }: Shape): boolean {
    return !!parent && (parent === this.#holder || this.#holds(parent));
  }

  /** The box around a shape, in the pane's coordinates. */
  #areaOf(shape: Shape): Bounds {
    const { min, max } = shape.bounds;
    const corners = [min, V(max.x, min.y), max, V(min.x, max.y)].map((corner) =>
      this.pane.toLocal(shape.toWindow(corner)),
    );
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { min: V(Math.min(...xs), Math.min(...ys)), max: V(Math.max(...xs), Math.max(...ys)) };
  }

  #isInSight(shape: Shape): boolean {
    const { min, max } = this.#areaOf(shape);
    return max.x > 0 && max.y > 0 && min.x < this.viewSize.x && min.y < this.viewSize.y;
  }

  #pressKey(event: ShapeEvents['keydown']): void {
    const { key, target, modifiers } = event;
    // A text field moves its caret by these keys, and a button is pressed by Space.
    const isTaken = target.control || target.role === 'textbox' || (key === ' ' && target !== this);
    if (isTaken || !this.enabled || modifiers.alt || modifiers.meta) return;
    const forward = (share: number, size: Vector) =>
      this.scrollRange.y > 0 ? V(0, share * size.y) : V(share * (isRtl(this) ? -size.x : size.x), 0);
    const delta = new Map([
      ['ArrowLeft', V(-LINE, 0)],
      ['ArrowRight', V(LINE, 0)],
      ['ArrowUp', V(0, -LINE)],
      ['ArrowDown', V(0, LINE)],
      ['PageUp', forward(-PAGE, this.viewSize)],
      ['PageDown', forward(PAGE, this.viewSize)],
      [' ', forward(modifiers.shift ? -PAGE : PAGE, this.viewSize)],
      ['Home', forward(-1, this.scrollRange)],
      ['End', forward(1, this.scrollRange)],
    ]).get(key);
    if (delta && this.scrollBy(delta)) event.consume();
  }
}
