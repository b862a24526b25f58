import { toBounds } from '../geometry/box.js';
import { apply, invert } from '../geometry/matrix.js';
import { V, type Bounds, type Vector } from '../geometry/vector.js';
import { pick } from '../hit/pick.js';
import { Accessible } from './accessible.js';
import { assignAll } from './assign.js';
import { hearAttachment } from './attachment.js';
import { boolean, finite, fraction, orNull, text, vector } from '../properties/checks.js';
import type { EventDetails, ShapeEvents } from './events.js';
import type { ShapeGroup } from './group.js';
import { settleLayout } from '../scene/layout.js';
import { emit, listen } from './listeners.js';
import { DIRTY, HIDDEN, INERT, type SceneNode } from '../scene/node.js';
import type { Settable } from './options.js';
import type { Shape } from './shape.js';
import { NO_TRAITS, type Traits } from './traits.js';

/** The members that every `Shape` has. */
export abstract class ShapeBase extends Accessible {
  /** @internal */
  readonly _node: SceneNode;
  /** @internal */
  _peekTraits: Traits | null = null;

  /** @internal */
  constructor(node: SceneNode) {
    super();
    this._node = node;
    node.shape = this as ShapeBase as Shape;
  }

  /** What sort of shape this is. It narrows the type. */
  abstract get kind(): 'path' | 'group' | 'text' | 'image' | 'raster';

  /** The group that holds this shape. */
  get parent(): ShapeGroup | null {
    return (this._node.parent?.shape as ShapeGroup | undefined) ?? null;
  }

  /** The outermost group around this shape: its `Window`, if it is in one. Without a parent, the shape itself. */
  get root(): Shape {
    return this.parent?.root ?? this._node.shape;
  }

  /** Where the origin is in the parent, from the left. */
  get x(): number {
    return this._placed().x;
  }
  set x(x: number) {
    this._node.moveTo(finite('x', x), this._node.y);
  }

  /** Where the origin is in the parent, from the top. */
  get y(): number {
    return this._placed().y;
  }
  set y(y: number) {
    this._node.moveTo(this._node.x, finite('y', y));
  }

  /** `x` and `y` together. */
  get position(): Vector {
    return V(this.x, this.y);
  }
  set position(position: Vector) {
    const { x, y } = vector('position', position);
    this._node.moveTo(x, y);
  }

  /** In radians, clockwise about the origin. */
  get rotation(): number {
    return this._node.pose.rotation;
  }
  set rotation(rotation: number) {
    this._node.setPose('rotation', finite('rotation', rotation));
  }

  /** Applied before the rotation. Below 0 it mirrors. */
  get scaleX(): number {
    return this._node.pose.scaleX;
  }
  set scaleX(scale: number) {
    this._node.setPose('scaleX', finite('scaleX', scale));
  }

  /** Applied before the rotation. Below 0 it mirrors. */
  get scaleY(): number {
    return this._node.pose.scaleY;
  }
  set scaleY(scale: number) {
    this._node.setPose('scaleY', finite('scaleY', scale));
  }

  /** From 0 to 1. It applies to the shape as a whole, and has no effect on hits. */
  get opacity(): number {
    return this._node.pose.opacity;
  }
  set opacity(opacity: number) {
    this._node.setPose('opacity', fraction('opacity', opacity));
  }

  /** When false, neither this shape nor its descendants are drawn or hit. */
  get visible(): boolean {
    return !(this._node.flags & HIDDEN);
  }
  set visible(visible: boolean) {
    if (this._node.setFlag(HIDDEN, !boolean('visible', visible))) this._node.remeasure();
  }

  /** When false, neither this shape nor its descendants are hit. */
  get interactive(): boolean {
    return !(this._node.flags & INERT);
  }
  set interactive(interactive: boolean) {
    if (this._node.setFlag(INERT, !boolean('interactive', interactive))) this._node.mark();
  }

  /** A label for the program's own use. */
  get name(): string {
    return (this._peekTraits ?? NO_TRAITS).name;
  }
  set name(name: string) {
    this._setTrait('name', text('name', name));
  }

  /** The CSS cursor over this shape. With null, the parent's. */
  get cursor(): string | null {
    return (this._peekTraits ?? NO_TRAITS).cursor;
  }
  set cursor(cursor: string | null) {
    this._setTrait('cursor', orNull(text, 'cursor', cursor));
  }

  /** Whether dragging this shape, or one of its descendants, moves it. */
  get draggable(): boolean {
    return (this._peekTraits ?? NO_TRAITS).draggable;
  }
  set draggable(draggable: boolean) {
    this._setTrait('draggable', boolean('draggable', draggable));
  }

  /** The box around this shape, stroke included, relative to its own origin. */
  get bounds(): Bounds {
    settleLayout(this._node);
    return toBounds(this._node.bounds());
  }

  /** Whether this shape or a descendant has changed since the last frame. */
  get dirty(): boolean {
    return !!(this._node.flags & DIRTY);
  }

  /** Has this shape painted again. No change of a property needs this. */
  setDirty(): void {
    this._node.repaintAll();
  }

  /** Clears `dirty` on this shape. What has changed is drawn all the same. */
  setClean(): void {
    this._node.setFlag(DIRTY, false);
  }

  /** The shapes at a point in the parent's coordinates: this one first, the topmost and most specific last. */
  contains(position: Vector): readonly Shape[] {
    const point = vector('position', position);
    settleLayout(this._node);
    this._node.flush();
    return pick(this._node, point).map((node) => node.shape);
  }

  /** A point of the window in this shape's coordinates. The origin, if the shape is scaled to nothing. */
  toLocal(position: Vector): Vector {
    const { x, y } = vector('position', position);
    const fromWindow = invert(this._placed().windowMatrix());
    return fromWindow ? apply(fromWindow, x, y) : V(0, 0);
  }

  /** A point of this shape in the window's coordinates. */
  toWindow(position: Vector): Vector {
    const { x, y } = vector('position', position);
    return apply(this._placed().windowMatrix(), x, y);
  }

  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props: Settable<this>): this {
    let firstDirty: SceneNode | null = this._node;
    while (firstDirty && !(firstDirty.flags & DIRTY)) firstDirty = firstDirty.parent;
    try {
      assignAll(this, props, ['points', 'data']);
    } catch (error) {
      for (let node: SceneNode | null = this._node; node && node !== firstDirty; node = node.parent) {
        node.setFlag(DIRTY, false);
      }
      throw error;
    }
    return this;
  }

  /** Listens for an event at this shape or a descendant. Returns the function that stops listening. */
  on<Type extends keyof ShapeEvents>(type: Type, listener: (event: ShapeEvents[Type]) => void): () => void {
    if (type === 'attach' || type === 'detach') hearAttachment(this._node);
    return listen(this._node.shape, type, listener);
  }

  /** Sends an event to this shape and up through its ancestors. Returns whether a listener consumed it. */
  emit<Type extends keyof EventDetails>(type: Type, detail?: EventDetails[Type]): boolean {
    return emit(this._node.shape, type, detail);
  }

  /** @internal The node, once whatever lays it out has done so. */
  _placed(): SceneNode {
    if (this._node.parent) settleLayout(this._node);
    return this._node;
  }
}
