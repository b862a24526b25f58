import { toBounds } from '../geometry/box.js';
import { apply, invert, matrix, multiply, type Matrix } from '../geometry/matrix.js';
import type { LinearParts } from '../geometry/placement.js';
import { V, type Bounds, type Vector } from '../geometry/vector.js';
import { pick } from '../hit/pick.js';
import { assignBatch, resetProperties } from '../properties/batch.js';
import { alike, fail, vector } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import { toTransform, transform, type Transform } from '../properties/matrix-kind.js';
import type { Kind, Property } from '../properties/property.js';
import { declareProperties } from '../properties/table.js';
import { clippedBounds, type BlendMode } from '../scene/effects.js';
import { settleLayout } from '../scene/layout.js';
import { DIRTY, HEARS_ATTACH, HIDDEN, INERT, MAY_BE_EXPOSED, type SceneNode } from '../scene/node.js';
import { boundsUnder } from '../scene/outlines.js';
import { REST } from '../scene/pose.js';
import { effectRows } from './effects.js';
import type { EventDetails, ShapeEvents } from './events.js';
import type { ShapeGroup } from './group.js';
import { emit, listen } from './listeners.js';
import type { Writable, WritableOf } from './settable.js';
import type { Shape } from './shape.js';
import { control, id, NO_TRAITS, states, type AccessibleProperties, type Traits } from './traits.js';
import { shapeOf } from './tree.js';

/** The properties of every shape. */
export interface ShapeProperties extends AccessibleProperties {
  /** A label for the program's own use. */
  name: string;
  /** What `find` knows the shape by. It is the program's own, and need not be unique. */
  id: string | number | null;
  /** Any value of the program's own. It is saved as JSON. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is the program that knows the type.
  userData: any;
  /** Where the origin is in the parent, from the left, before any turn about a `pivot`. */
  x: number;
  /** Where the origin is in the parent, from the top, before any turn about a `pivot`. */
  y: number;
  /** `x` and `y` together. */
  position: Vector;
  /** The local point that stays put under scale, skew and rotation. By default the origin. */
  pivot: Vector;
  /** In radians, clockwise about the pivot. */
  rotation: number;
  /** Applied first, before the skew and the rotation. Below 0 it mirrors. */
  scaleX: number;
  /** Applied first, before the skew and the rotation. Below 0 it mirrors. */
  scaleY: number;
  /** In radians, as the first angle of CSS's `skew()`. */
  skewX: number;
  /** In radians, as the second angle of CSS's `skew()`. */
  skewY: number;
  /** From local coordinates to the parent's. Assigning one sets the position, scale, skew and rotation. */
  matrix: Transform;
  /** From 0 to 1. It applies to the shape as a whole, and has no effect on hits. */
  opacity: number;
  /** A path or a group of them, in this shape's coordinates, outside which it is neither drawn nor hit. */
  clip: Extract<Shape, { kind: 'path' | 'group' }> | null;
  /** A shape, in this one's coordinates, through which it shows. It has no effect on hits. */
  mask: Shape | null;
  /** Whether it shows as much as the `mask` is opaque, or as much as that is bright. */
  maskMode: 'alpha' | 'luminance';
  /** How it combines with what is below it, up to the nearest group that is isolated. */
  blendMode: BlendMode;
  /** Whether a group's children blend only with one another. */
  isolate: boolean;
  /** A CSS filter list, such as `'blur(4px) sepia(1)'`. Its lengths are in this shape's coordinates. */
  filter: string | null;
  /** When false, neither this shape nor its descendants are drawn or hit. */
  visible: boolean;
  /** When false, neither this shape nor its descendants are hit. */
  interactive: boolean;
  /** The CSS cursor over this shape. With null, the parent's. */
  cursor: string | null;
  /** Whether dragging this shape, or one of its descendants, moves it. */
  draggable: boolean;
}

/** The options that every shape takes. Each is also a property. */
export interface ShapeOptions extends Partial<ShapeProperties> {}

/** Some of the properties of a shape, as `set` takes them. */
export type Settable<Target> = ShapeOptions | Writable<Target> | WritableOf<Target>;

/** The members of every shape that concern the keyboard and screen readers. */
export type Accessible = AccessibleProperties & Pick<ShapeBase, 'root' | 'focused' | 'focus' | 'blur'>;

/** Filled in by the code that saves and loads, so that a program which does neither is spared it. */
export const saving: { toJSON?: (shape: Shape) => object } = {};

export interface ShapeBase extends ShapeProperties {}

/** The members that every `Shape` has. */
export abstract class ShapeBase {
  /** @internal */
  readonly _node: SceneNode;
  /** @internal */
  _peekTraits: Traits | null = null;

  static {
    declareProperties(this, {
      name: trait('name', kinds.text),
      id: { ...trait('id', id), yields: true },
      userData: { ...trait('userData', kinds.anything), yields: true },
      // The pivot comes first, as a matrix is taken apart about it. A part that is named too then overrules the matrix.
      pivot: {
        kind: kinds.vector,
        default: V(0, 0),
        yields: true,
        get: ({ _node }) => _node.pose.pivot?.point ?? V(0, 0),
        set: ({ _node }, pivot) => _node.setPivot(Object.freeze(pivot)),
      },
      matrix: {
        kind: transform,
        affects: ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'skewX', 'skewY'],
        yields: true,
        get: (shape) => toTransform(shape._placed().matrix()),
        set: ({ _node }, m) => _node.setMatrix(m),
      },
      position: {
        kind: kinds.vector,
        affects: ['x', 'y'],
        get: (shape) => V(shape.x, shape.y),
        set: ({ _node }, { x, y }) => _node.setPosition(x, y),
      },
      x: {
        kind: kinds.finite,
        default: 0,
        get: (shape) => shape._placed().position.x,
        assigned: ({ _node }) => _node.position.x,
        set: ({ _node }, x) => _node.setPosition(x, _node.position.y),
      },
      y: {
        kind: kinds.finite,
        default: 0,
        get: (shape) => shape._placed().position.y,
        assigned: ({ _node }) => _node.position.y,
        set: ({ _node }, y) => _node.setPosition(_node.position.x, y),
      },
      rotation: posePart('rotation', kinds.finite),
      scaleX: posePart('scaleX', kinds.finite),
      scaleY: posePart('scaleY', kinds.finite),
      skewX: { ...posePart('skewX', kinds.finite), yields: true },
      skewY: { ...posePart('skewY', kinds.finite), yields: true },
      opacity: posePart('opacity', kinds.fraction),
      ...effectRows,
      visible: {
        kind: kinds.boolean,
        default: true,
        get: ({ _node }) => !(_node.flags & HIDDEN),
        set({ _node }, visible) {
          if (_node.setFlag(HIDDEN, !visible)) _node.remeasure();
        },
      },
      interactive: {
        kind: kinds.boolean,
        default: true,
        get: ({ _node }) => !(_node.flags & INERT),
        set({ _node }, interactive) {
          if (_node.setFlag(INERT, !interactive)) _node.mark();
        },
      },
      cursor: trait('cursor', kinds.orNull(kinds.text)),
      draggable: trait('draggable', kinds.boolean),
      focusable: trait('focusable', kinds.boolean),
      tabStop: trait('tabStop', kinds.boolean),
      focusRing: trait('focusRing', kinds.boolean),
      role: trait('role', kinds.orNull(kinds.text)),
      label: trait('label', kinds.text),
      states: trait('states', states),
      control: trait('control', control),
    });
  }

  /** @internal */
  constructor(node: SceneNode) {
    this._node = node;
    node.owner = this;
  }

  /** What sort of shape this is. It narrows the type. */
  abstract get kind(): 'path' | 'group' | 'text' | 'image' | 'raster';

  /** The group that holds this shape. */
  get parent(): ShapeGroup | null {
    return (this._node.parent?.owner as ShapeGroup | null) ?? null;
  }

  /** The outermost group around this shape: its `Window`, if it is in one. Without a parent, the shape itself. */
  get root(): Shape {
    return this.parent?.root ?? shapeOf(this._node);
  }

  /** The box around this shape, stroke included and cut to its `clip`, relative to its own origin. */
  get bounds(): Bounds {
    settleLayout(this._node);
    return toBounds(clippedBounds(this._node));
  }

  /** Whether this shape or a descendant has changed since the last frame. */
  get dirty(): boolean {
    return !!(this._node.flags & DIRTY);
  }

  /** Whether this shape is its window's `focusedShape`. */
  get focused(): boolean {
    return this._focusScope()?.focusedShape === shapeOf(this._node);
  }

  /** Takes the keyboard, if this shape is `focusable`, visible and in a window. */
  focus(): void {
    const scope = this._focusScope();
    if (scope) scope.focusedShape = shapeOf(this._node);
  }

  /** Hands the keyboard back to the window. */
  blur(): void {
    const scope = this._focusScope();
    if (scope && this.focused) scope.focusedShape = null;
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
    return pick(this._node, point).map(shapeOf);
  }

  /** The tight box around this shape, stroke included, in the coordinates of another. */
  boundsIn(other: Shape): Bounds {
    if (!(other instanceof ShapeBase)) fail('other', other, 'a shape');
    settleLayout(this._node);
    settleLayout(other._node);
    const toOther = matrixBetween(this._node, other._space());
    return toBounds(boundsUnder(this._node, toOther ?? matrix(0, 0, 0, 0)));
  }

  /** A point of the window in this shape's coordinates. The origin, if the shape is scaled to nothing. */
  toLocal(position: Vector): Vector {
    const { x, y } = vector('position', position);
    this._placed();
    const fromWindow = invert(this._space().windowMatrix());
    return fromWindow ? apply(fromWindow, x, y) : V(0, 0);
  }

  /** A point of this shape in the window's coordinates. */
  toWindow(position: Vector): Vector {
    const { x, y } = vector('position', position);
    this._placed();
    return apply(this._space().windowMatrix(), x, y);
  }

  /** Assigns several properties: all of them or, if one is bad, none. The order of the keys does not matter. */
  set(props?: Settable<this>): this {
    assignBatch(this, props as object | undefined);
    return this;
  }

  /** Gives properties their defaults back. */
  reset(...names: (keyof this & string)[]): this {
    resetProperties(this, names);
    return this;
  }

  /** What `JSON.stringify` writes for this shape: the same as for the result of the function `toJSON`. */
  toJSON(): unknown {
    if (saving.toJSON) return saving.toJSON(shapeOf(this._node));
    throw new TypeError(
      'This bundle has no code for saving. Import toJSON from nixie-ui, and call toJSON(shape).',
    );
  }

  /** Listens for an event at this shape or a descendant. Returns the function that stops listening. */
  on<Type extends keyof ShapeEvents>(type: Type, listener: (event: ShapeEvents[Type]) => void): () => void {
    if (type === 'attach' || type === 'detach') this._node.flagUpward(HEARS_ATTACH);
    return listen(shapeOf(this._node), type, listener);
  }

  /** Sends an event to this shape and up through its ancestors. Returns whether a listener consumed it. */
  emit<Type extends keyof EventDetails>(type: Type, detail?: EventDetails[Type]): boolean {
    return emit(shapeOf(this._node), type, detail, false);
  }

  /** @internal The node, once whatever lays it out has done so. */
  _placed(): SceneNode {
    if (this._node.parent) settleLayout(this._node);
    return this._node;
  }

  /** @internal The node whose coordinates `toLocal` gives. */
  _space(): SceneNode {
    return this._node;
  }

  /** @internal */
  _traits(): Traits {
    return (this._peekTraits ??= { ...NO_TRAITS });
  }

  /** @internal What keeps track of the focus around this shape: its window. */
  _focusScope(): { focusedShape: Shape | null } | null {
    const { root } = this;
    return 'focusedShape' in root ? (root as { focusedShape: Shape | null }) : null;
  }
}

function posePart(part: keyof LinearParts | 'opacity', kind: Kind<number>): Property<ShapeBase, number> {
  return {
    kind,
    default: REST[part],
    get: ({ _node }) => _node.pose[part],
    set: ({ _node }, value) => _node.setPose(part, value),
  };
}

function trait<Name extends keyof Traits>(
  name: Name,
  kind: Kind<Traits[Name]>,
): Property<ShapeBase, Traits[Name]> {
  const get = (shape: ShapeBase) => (shape._peekTraits ?? NO_TRAITS)[name];
  return {
    kind,
    default: NO_TRAITS[name],
    get,
    set(shape, value) {
      if (name === 'states' ? alike(get(shape), value) : get(shape) === value) return;
      shape._traits()[name] = value;
      if (value && (name === 'role' || name === 'focusable')) shape._node.flagUpward(MAY_BE_EXPOSED);
      shape._node.mark();
    },
  };
}

/** By way of the nearest common ancestor, so that a camera far above both costs no precision. */
function matrixBetween(from: SceneNode, to: SceneNode): Matrix | null {
  const aroundTo = new Set<SceneNode | null>([null]);
  for (let node: SceneNode | null = to; node; node = node.parent) aroundTo.add(node);
  let common: SceneNode | null = from;
  while (!aroundTo.has(common)) common = common?.parent ?? null;
  const down = invert(to.matrixTo(common));
  return down && multiply(down, from.matrixTo(common));
}
