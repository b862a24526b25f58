import { encloses } from '../geometry/box.js';
import type { Radius } from '../geometry/figures.js';
import type { Bounds } from '../geometry/vector.js';
import * as paints from '../paint/kinds.js';
import type { Paint } from '../paint/paint.js';
import { samePaint } from '../paint/resolved-paint.js';
import { sameShadow, type Shadow } from '../paint/shadow.js';
import { assignOptions } from '../properties/batch.js';
import { area, checkFunction, fail, oneOf, same } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import { declareProperties } from '../properties/table.js';
import { GroupNode } from '../scene/group-node.js';
import { layoutOf, settleLayout } from '../scene/layout.js';
import { STALE, type SceneNode } from '../scene/node.js';
import { boundsUnder, touchesBox } from '../scene/outlines.js';
import type { ShapeEvents } from './events.js';
import { emit } from './listeners.js';
import { ShapeBase, type ShapeOptions } from './shape-base.js';
import type { Shape } from './shape.js';
import { adoptable, reparent, shapeOf } from './tree.js';

/** The properties that a {@link ShapeGroup} adds to those of every shape. */
export interface ShapeGroupProperties {
  /** The width of a panel. */
  width: number | null;
  /** The height of a panel. */
  height: number | null;
  /** What fills a panel behind its children. */
  background: Paint | null;
  /** Rounds the corners of a panel, for its background, its clip and its hits. */
  radius: Radius;
  /** The shadow of a panel's rectangle. */
  shadow: Shadow | null;
  /** Whether the group may keep its pixels between frames. It changes speed and memory, not the picture. */
  cache: boolean;
  /** When true, it is only for the screen, as handles and guides are: saves, clones, exports and `observe` pass it over. */
  transient: boolean;
  /**
   * True draws the group at the nearest device pixel, so that any move is a copy, and false draws it exactly where it
   * is. With null, the default, panels and groups of more than 32 shapes snap, and small loose groups do not.
   */
  pixelSnap: boolean | null;
}

/** The options of a {@link ShapeGroup}. */
export interface ShapeGroupOptions extends ShapeOptions, Partial<ShapeGroupProperties> {}

export interface ShapeGroup extends ShapeGroupProperties {}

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

  static {
    declareProperties(this, {
      width: {
        kind: kinds.orNull(kinds.nonNegative),
        default: null,
        get: (group) => group.#width,
        set: (group, width, batch) => group._resize(width, batch.get('height', group.#height)),
      },
      height: {
        kind: kinds.orNull(kinds.nonNegative),
        default: null,
        get: (group) => group.#height,
        set: (group, height) => group._resize(group.#width, height),
      },
      background: {
        kind: paints.paint,
        default: null,
        get: ({ _node }) => _node.background?.source ?? null,
        set(group, paint) {
          if (samePaint(paint, group._node.background)) return;
          group._node.background = paint;
          group._node.watch(paint);
          group.#restyle();
        },
      },
      radius: {
        kind: kinds.radius,
        default: 0,
        get: ({ _node }) => _node.radius,
        set(group, radius) {
          if (same(radius, group._node.radius)) return;
          group._node.radius = radius;
          group.#restyle();
        },
      },
      shadow: {
        kind: paints.shadow,
        default: null,
        get: ({ _node }) => _node.shadow?.source ?? null,
        set(group, shadow) {
          if (sameShadow(shadow, group._node.shadow)) return;
          group._node.shadow = shadow;
          group.#restyle();
        },
      },
      transient: {
        kind: kinds.boolean,
        default: false,
        yields: true,
        get: ({ _peekTraits }) => !!_peekTraits?.transient,
        set: (group, transient) =>
          (transient || group._peekTraits) && (group._traits().transient = transient),
      },
      cache: {
        kind: kinds.boolean,
        default: true,
        get: ({ _node }) => _node.cache,
        set({ _node }, cache) {
          if (cache === _node.cache) return;
          _node.cache = cache;
          _node.remeasure();
        },
      },
      pixelSnap: {
        kind: kinds.orNull(kinds.boolean),
        default: null,
        yields: true,
        get: ({ _node }) => _node.pixelSnap,
        set({ _node }, pixelSnap) {
          if (pixelSnap === _node.pixelSnap) return;
          _node.pixelSnap = pixelSnap;
          _node.repaintAll();
        },
      },
    });
  }

  constructor(options?: ShapeGroupOptions) {
    super(new GroupNode());
    this._content = this._node;
    assignOptions(this, options);
  }

  get kind(): 'group' {
    return 'group';
  }

  /** The shapes in this group, bottom first. Making the list takes time, once after each change to it. */
  get children(): readonly Shape[] {
    return this._content.childOwners as readonly Shape[];
  }

  /** The number of `children`, without making the list. */
  get childCount(): number {
    return this._content.children.count;
  }

  /** Where a child is among `children`, without making the list; -1 for any other shape. */
  indexOf(shape: Shape): number {
    const node = this.#childNode(shape);
    return node ? this._content.children.indexOf(node) : -1;
  }

  /** Puts shapes on top. A shape that has a parent is moved. */
  push(...shapes: Shape[]): void {
    if (shapes.length === 1) return this.#place(adoptable('push', this._content, shapes[0]));
    const nodes = shapes.map((shape) => adoptable('push', this._content, shape));
    const events = nodes.map((node) => reparent(node, this._content));
    for (const send of events) send?.();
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
    const events = [];
    index.dropTree();
    for (let top = children.top; top; top = children.top) {
      const send = reparent(top, null);
      if (send) events.push(send);
    }
    for (const send of events) send();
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

  /**
   * The visible children whose bounds, as placed in this group, touch `bounds`, bottom first. With a `test`, those
   * whose true outline touches `bounds`, or lies wholly inside.
   */
  search(bounds: Bounds, test?: 'touch' | 'inside'): readonly Shape[] {
    const wanted = area('bounds', bounds);
    if (test !== undefined) oneOf('test', test, ['touch', 'inside']);
    settleLayout(this._node);
    const passes = (node: SceneNode) =>
      test === 'touch'
        ? touchesBox(node, node.matrix(), wanted)
        : !test || encloses(wanted, node) || encloses(wanted, boundsUnder(node, node.matrix()));
    return this._content.searchBounds(wanted).filter(passes).map(shapeOf);
  }

  /** The first descendant with this `id`, in the order of painting. */
  find(id: string | number): Shape | null {
    for (const shape of descendants(this)) if (shape.id === id) return shape;
    return null;
  }

  /** The descendants that pass a test, in the order of painting. */
  findAll<Found extends Shape>(test: (shape: Shape) => shape is Found): Found[];
  /** The descendants that pass a test, in the order of painting. */
  findAll(test: (shape: Shape) => unknown): Shape[];
  findAll(test: (shape: Shape) => unknown): Shape[] {
    checkFunction('test', test);
    return [...descendants(this)].filter((shape) => test(shape));
  }

  override on<Type extends keyof ShapeEvents>(
    type: Type,
    listener: (event: ShapeEvents[Type]) => void,
  ): () => void {
    const stop = super.on(type, listener);
    if (type !== 'layout') return stop;
    const onLayout = (changed: readonly SceneNode[]) =>
      emit(this, 'layout', { changed: changed.filter((node) => !node.inner).map(shapeOf) });
    for (const node of [this._node, this._content]) layoutOf(node).listener ??= onLayout;
    this.requestLayout();
    return stop;
  }

  /** Has this group's `layout` listeners run before its geometry is next read or drawn. */
  requestLayout(): void {
    this._node.layout?.note();
    this._node.mark(STALE);
  }

  /** @internal */
  override _space(): SceneNode {
    return this._content;
  }

  /** @internal Gives the group a size, whatever a subclass makes of `width` and `height`. */
  _resize(width: number | null, height: number | null): void {
    if (width === this.#width && height === this.#height) return;
    this.#width = width;
    this.#height = height;
    this.#restyle();
    this._peekTraits?.followers?.forEach((follow) => follow());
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
    return shapeOf(node);
  }
}

function* descendants(group: ShapeGroup): Generator<Shape> {
  for (const child of group.children) {
    yield child;
    if (child.kind === 'group') yield* descendants(child);
  }
}
