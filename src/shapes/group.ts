import type { Radius } from '../geometry/figures.js';
import type { Bounds } from '../geometry/vector.js';
import { assign } from './assign.js';
import { reparent } from './attachment.js';
import { area, boolean, cornerRadius, fail, nonNegative, orNull, same } from '../properties/checks.js';
import type { ShapeEvents } from './events.js';
import { leadToLayout } from '../scene/layout.js';
import { GroupNode } from '../scene/group-node.js';
import { adoptable } from './nesting.js';
import { STALE, type SceneNode } from '../scene/node.js';
import type { ShapeOptions } from './options.js';
import { samePaint, resolvePaint } from '../paint/resolved-paint.js';
import type { Paint } from '../paint/paint.js';
import { sameShadow, toShadow, type Shadow } from '../paint/shadow.js';
import { ShapeBase } from './shape-base.js';
import type { Shape } from './shape.js';

/** The options of a {@link ShapeGroup}. */
export interface ShapeGroupOptions extends ShapeOptions {
  width?: number | null;
  height?: number | null;
  background?: Paint | null;
  radius?: Radius;
  shadow?: Shadow | null;
  cache?: boolean;
}

/**
 * A stack of shapes that move, fade and are cached together. With `width` and `height` it is a panel, which clips
 * its children and is hit all over. Without, it is loose: no more than its children.
 */
export class ShapeGroup extends ShapeBase {
  /** @internal */
  declare readonly _node: GroupNode;
  /** @internal The node that holds the children: `_node`, unless a subclass puts one in between. */
  _content: GroupNode;
  #width: number | null = null;
  #height: number | null = null;

  constructor(options?: ShapeGroupOptions) {
    super(new GroupNode());
    this._content = this._node;
    assign(this, options, new.target !== ShapeGroup);
  }

  get kind(): 'group' {
    return 'group';
  }

  /** The width of a panel. */
  get width(): number | null {
    return this.#width;
  }
  set width(width: number | null) {
    const checked = orNull(nonNegative, 'width', width);
    if (checked !== this.#width) this._node.setPanel((this.#width = checked), this.#height);
  }

  /** The height of a panel. */
  get height(): number | null {
    return this.#height;
  }
  set height(height: number | null) {
    const checked = orNull(nonNegative, 'height', height);
    if (checked !== this.#height) this._node.setPanel(this.#width, (this.#height = checked));
  }

  /** What fills a panel behind its children. */
  get background(): Paint | null {
    return this._node.background?.source ?? null;
  }
  set background(background: Paint | null) {
    const paint = resolvePaint('background', background);
    if (samePaint(paint, this._node.background)) return;
    this._node.watch((this._node.background = paint));
    this.#restyle();
  }

  /** Rounds the corners of a panel, for its background, its clip and its hits. */
  get radius(): Radius {
    return this._node.radius;
  }
  set radius(radius: Radius) {
    if (same(radius, this._node.radius)) return;
    this._node.radius = cornerRadius(radius);
    this.#restyle();
  }

  /** The shadow of a panel's rectangle. */
  get shadow(): Shadow | null {
    return this._node.shadow?.source ?? null;
  }
  set shadow(shadow: Shadow | null) {
    const cast = toShadow(shadow);
    if (sameShadow(cast, this._node.shadow)) return;
    this._node.shadow = cast;
    this.#restyle();
  }

  /** Whether the group keeps its pixels between frames. It changes speed and memory, not the picture. */
  get cache(): boolean {
    return this._node.cache;
  }
  set cache(cache: boolean) {
    if (boolean('cache', cache) === this._node.cache) return;
    this._node.cache = cache;
    this._node.remeasure();
  }

  /** The shapes in this group, bottom first. Making the list takes time, once after each change to it. */
  get children(): readonly Shape[] {
    return this._content.childShapes;
  }

  /** The number of `children`, without making the list. */
  get childCount(): number {
    return this._content.children.count;
  }

  /** Puts shapes on top. A shape that has a parent is moved. */
  push(...shapes: Shape[]): void {
    if (shapes.length === 1) return this.#place(adoptable('push', this._content, shapes[0]));
    const nodes = shapes.map((shape) => adoptable('push', this._content, shape));
    for (const tell of nodes.map((node) => reparent(node, this._content))) tell?.();
  }

  /** Puts a shape at the bottom. */
  pushBottom(shape: Shape): void {
    this.#place(adoptable('pushBottom', this._content, shape), this._content.children.bottom);
  }

  /** Puts a shape where it will be `children[index]`. */
  insert(index: number, shape: Shape): void {
    const node = adoptable('insert', this._content, shape);
    const { children } = this._content;
    if (!Number.isInteger(index) || index < 0 || index > children.count) {
      fail('index', index, `a whole number from 0 to ${children.count}`);
    }
    const there = children.at(index);
    const rises = there && node.parent === this._content && node.order < there.order;
    this.#place(node, rises ? children.above(there) : there);
  }

  /** Takes out the top shape. */
  pop(): Shape | null {
    return this.#take(this._content.children.top);
  }

  /** Takes out the bottom shape. */
  popBottom(): Shape | null {
    return this.#take(this._content.children.bottom);
  }

  /** Takes out a child. Returns false if it is not one. */
  lift(shape: Shape): boolean {
    return !!this.#take(this.#childNode(shape));
  }

  /** Takes out all children. */
  clear(): void {
    const { children, index } = this._content;
    const toTell = [];
    index.dropTree();
    for (let top = children.top; top; top = children.top) {
      const tell = reparent(top, null);
      if (tell) toTell.push(tell);
    }
    for (const tell of toTell) tell();
  }

  /** Moves a child up by one. Like the other three, it does nothing for a shape that is not a child. */
  float(shape: Shape): void {
    const node = this.#childNode(shape);
    const above = node && this._content.children.above(node);
    if (above) this.#place(node, this._content.children.above(above));
  }

  /** Moves a child down by one. */
  sink(shape: Shape): void {
    const node = this.#childNode(shape);
    const below = node && this._content.children.below(node);
    if (below) this.#place(node, below);
  }

  /** Moves a child above all others. */
  floatToTop(shape: Shape): void {
    if (this.#childNode(shape)) this.#place(shape._node, undefined);
  }

  /** Moves a child below all others. */
  sinkToBottom(shape: Shape): void {
    if (this.#childNode(shape)) this.#place(shape._node, this._content.children.bottom);
  }

  /** The visible children whose bounds, as placed in this group, touch `bounds`. Bottom first. */
  search(bounds: Bounds): readonly Shape[] {
    return this._content.searchBounds(area('bounds', bounds)).map((node) => node.shape);
  }

  override on<Type extends keyof ShapeEvents>(
    type: Type,
    listener: (event: ShapeEvents[Type]) => void,
  ): () => void {
    const stop = super.on(type, listener);
    if (type !== 'layout') return stop;
    leadToLayout(this._node).heard = true;
    this.requestLayout();
    return stop;
  }

  /** Has this group's `layout` listeners run before its geometry is next read or drawn. */
  requestLayout(): void {
    this._node.layout?.note();
    this._node.mark(STALE);
  }

  #restyle(): void {
    this._node.setPanel(this.#width, this.#height);
  }

  #childNode(shape: Shape): SceneNode | undefined {
    return shape?._node?.parent === this._content ? shape._node : undefined;
  }

  #place(node: SceneNode, next?: SceneNode): void {
    if (node !== next) reparent(node, this._content, next)?.();
  }

  #take(node: SceneNode | undefined): Shape | null {
    if (!node) return null;
    reparent(node, null)?.();
    return node.shape;
  }
}
