import {
  declareProperties,
  kinds,
  ShapeGroup,
  V,
  type Bounds,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { alike, check, clamp } from '../checks.js';
import { isRtl, isShown } from '../inheritance.js';
import { FlexNode } from '../layout/flex-node.js';
import { runLayout } from '../layout/layout-pass.js';
import { stopTweens } from '../stop-tweens.js';
import { Widget, type WidgetOptions } from '../widget.js';
import { Edges } from './edges.js';
import { BAR, ScrollBar, type Axis } from './scroll-bar.js';
import { TouchScroll } from './touch-scroll.js';

/** The options of a widget that scrolls. */
export interface ScrollerOptions extends WidgetOptions {
  scrollX?: number;
  scrollY?: number;
  outlined?: boolean;
}

/** The natural width of what scrolls, which cannot depend on its content. */
export const NATURAL_WIDTH = 240;

/** The views that have a header, below which the scroll bar begins, and that draw their own background. */
export const headedViews = new WeakSet<Scroller>();

/** A view of something larger, moved by the wheel, its bars or a finger. Emits `'scroll'`. */
export abstract class Scroller extends Widget {
  static {
    declareProperties(this, {
      focusRing: { default: false },
      outlined: { kind: kinds.boolean, default: false },
      scrollX: { kind: kinds.finite, default: 0, assigned: (view) => view.#wanted.x },
      scrollY: { kind: kinds.finite, default: 0, assigned: (view) => view.#wanted.y },
    });
  }

  /** The panel that the content is seen through. */
  protected readonly pane = new ShapeGroup({ cache: false });
  #outlined = false;
  /** The offset that was asked for. It may be out of range until the content has been laid out. */
  #wanted = V(0, 0);
  #offset = V(0, 0);
  #range = V(0, 0);
  readonly #bars = { x: new ScrollBar(this, 'x'), y: new ScrollBar(this, 'y') };
  readonly #touch = new TouchScroll(this, this.pane);
  readonly #edges = new Edges();

  constructor() {
    super({ focusRing: false });
    FlexNode.of(this).autoShrink = 'always';
    this.push(this.pane, this.#bars.x, this.#bars.y, this.#edges);
    this.on('wheel', (event) => this.#turnWheel(event));
  }

  /** How far the content is scrolled sideways from its start. It is kept from 0 to `scrollRange.x`. */
  get scrollX(): number {
    runLayout(this);
    return this.#offset.x;
  }
  set scrollX(x: number) {
    this.#scrollTo(V(x, this.#wanted.y));
  }

  /** How far the content is scrolled down. It is kept from 0 to `scrollRange.y`. */
  get scrollY(): number {
    runLayout(this);
    return this.#offset.y;
  }
  set scrollY(y: number) {
    this.#scrollTo(V(this.#wanted.x, y));
  }

  /** The most that `scrollX` and `scrollY` can be. */
  get scrollRange(): Vector {
    runLayout(this);
    return this.#range;
  }

  /** Whether it has a border, and the theme's surface behind its content. */
  get outlined(): boolean {
    return this.#outlined;
  }
  set outlined(outlined: boolean) {
    if (outlined === this.#outlined) return;
    this.#outlined = outlined;
    this.refresh();
  }

  /** Scrolls right and down, as far as there is room. Returns whether anything moved. */
  scrollBy(delta: Vector): boolean {
    const { x, y } = check('delta', delta, kinds.vector);
    runLayout(this);
    const from = this.#offset;
    const to = this.#inRange(V(from.x + (isRtl(this) ? -x : x), from.y + y));
    this.#scrollTo(to);
    return !alike(from, to);
  }

  /** The size of the pane. */
  protected get viewSize(): Vector {
    return V(this.pane.width ?? 0, this.pane.height ?? 0);
  }

  /** The room that the border takes on each side. */
  protected get inset(): number {
    return this.#outlined ? 1 : 0;
  }

  /** Fits the content to the pane and tells its size, or null while that has yet to be laid out. */
  protected abstract fitContent(view: Vector): Vector | null;

  /** Places the content in the pane. */
  protected abstract placeContent(offset: Vector, view: Vector): void;

  /** Scrolls no further than it takes to show an area, given in the pane's coordinates. */
  protected revealArea({ min, max }: Bounds): void {
    const along = (axis: Axis) => {
      const [before, past] = [min[axis], max[axis] - this.viewSize[axis]];
      // What is larger than the view stays if it fills that, and else shows its start.
      return before < 0 && past > 0 ? 0 : Math.min(before, Math.max(0, past));
    };
    this.scrollBy(V(along('x'), along('y')));
  }

  protected override restyle(): void {
    const { theme, outlined } = this;
    this.#edges.restyle(this, outlined);
    if (headedViews.has(this)) return;
    this.pane.background = outlined ? theme.surface : null;
    this.pane.radius = outlined ? Math.max(0, theme.radius - this.inset) : 0;
  }

  protected override arrange(width: number, height: number): void {
    const { inset } = this;
    const view = V(Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset));
    this.pane.set({ x: inset, y: inset, width: view.x, height: view.y });
    this.#edges.fit(width, height, this.theme.radius);
    const content = this.fitContent(view);
    if (!content) return;

    const range = V(Math.max(0, content.x - view.x), Math.max(0, content.y - view.y));
    this.#range = range;
    const before = this.#offset;
    const offset = this.#inRange(this.#wanted);
    this.#offset = offset;
    // Out of sight it has another size, which must not cost it its place.
    if (this.window && isShown(this)) this.#wanted = offset;
    const corner = range.x > 0 && range.y > 0 ? BAR : 0;
    const top = headedViews.has(this) ? this.theme.controlHeight : 0;
    this.#bars.x.show(height - inset, 0, width - corner, view.x, range.x, offset.x);
    this.#bars.y.show(width - inset, top, height - corner, view.y - top, range.y, offset.y);
    for (const bar of Object.values(this.#bars)) {
      bar.scaleX = isRtl(this) ? -1 : 1;
      if (isRtl(this)) bar.x = width - bar.x;
    }
    this.placeContent(offset, view);
    if (!alike(before, offset)) this.emit('scroll', { offset });
  }

  #inRange({ x, y }: Vector): Vector {
    return V(clamp(x, 0, this.#range.x), clamp(y, 0, this.#range.y));
  }

  #scrollTo(offset: Vector): void {
    if (alike(offset, this.#wanted)) return;
    this.#touch.stop();
    this.#wanted = offset;
    this.refresh();
  }

  #turnWheel(event: ShapeEvents['wheel']): void {
    const { delta, modifiers } = event;
    // With Ctrl, the wheel zooms the page.
    if (!this.enabled || modifiers.ctrl) return;
    stopTweens(this, 'scrollX', 'scrollY');
    const moved = this.scrollBy(modifiers.shift && !delta.x ? V(delta.y, 0) : delta);
    // A gesture that has reached the end must not spill into what lies around.
    if (moved || event.owner === this) event.consume();
  }
}
