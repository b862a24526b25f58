import { emptyBox, type Box } from '../geometry/box.js';
import {
  apply,
  invert,
  matrix,
  moved,
  multiply,
  sameLinearPart,
  transformBox,
  translateBox,
  UNMOVED,
  type Matrix,
} from '../geometry/matrix.js';
import { decompose, type LinearParts } from '../geometry/placement.js';
import { V, type Vector } from '../geometry/vector.js';
import type { Pickable } from '../hit/pick.js';
import type { Stacked } from '../hit/spatial-index.js';
import type { Bitmap, BitmapWatcher } from '../paint/bitmap.js';
import type { ResolvedPaint } from '../paint/resolved-paint.js';
import { RUN_SPAN, type Run } from './child-stack.js';
import { extras } from './extras.js';
import type { GroupNode } from './group-node.js';
import type { PictureLeaf, TextLeaf } from './leaves.js';
import type { PathNode } from './path-node.js';
import { linearOf, pivotShift, REST, type Pose } from './pose.js';

/** What users see as `dirty`. Nothing depends on it, so they are free to clear it. */
export const DIRTY = 1;
/** It or something below it has changed since the last frame: it is on its parent's `changed` list. */
export const CHANGED = 2;
/** Its box in the parent may be out of date: it is on its parent's `stale` list. */
export const STALE = 4;
/** All of its old box and all of its new one need painting. */
export const REPAINT = 8;
export const HIDDEN = 16;
export const INERT = 32;
/** It or something below it may have an `attach` or `detach` listener. */
export const HEARS_ATTACH = 64;
/** It or something below it may have a role or take the focus. */
export const MAY_BE_EXPOSED = 128;
/** It blends with what is below it, or something inside it does. Its parent has counted it. */
export const BLENDS = 256;
/** One of its children `BLENDS`. */
export const HOLDS_BLENDING = 512;
/** The lowest flag that a kind of node may give a meaning of its own. */
export const FIRST_OWN_FLAG = 1024;

const inParent = matrix();

export type LeafNode = PathNode | TextLeaf | PictureLeaf;
export type AnyNode = GroupNode | LeafNode;

/**
 * The state behind a shape, which hits and painters read. As a box it is its own entry in the parent's index:
 * its extent in the parent's coordinates as of the last flush, and empty while it is hidden.
 */
export abstract class SceneNode implements Stacked, Pickable<SceneNode>, BitmapWatcher {
  // Unlike those of `PlainBox` these start as numbers, which V8 then changes in place: a move allocates nothing.
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;
  x = 0;
  y = 0;
  pose: Pose = REST;
  flags = DIRTY;
  /** The public shape. The scene only hands it back. */
  owner: object | null = null;
  parent: GroupNode | null = null;
  run: Run<SceneNode> | null = null;
  slot = 0;
  /** The last frame that painted it, so that one which spans two tiles counts once. */
  paintedIn = 0;

  abstract get kind(): 'group' | 'path' | 'text' | 'picture';
  /** In local coordinates. The caller neither keeps nor changes it. */
  abstract bounds(): Box;
  /** Its hit area: whether it is itself at a local point, its children and its clip aside. */
  abstract covers(point: Vector): boolean;

  /** Its clip: whether it and its children may show, and be hit, at a local point. */
  isInClip(point: Vector): boolean {
    return !this.pose.effects || extras.passesClip(this, point);
  }

  /** All that it paints: its bounds, and a shadow or overhanging glyphs. */
  extent(): Box {
    return this.bounds();
  }

  /** Its extent, or a box around that which is quicker to find, for its parent's index. The next call may change it. */
  roughExtent(): Box {
    return this.extent();
  }

  /** Whether its rough extent may be larger than its bounds. */
  get overhangs(): boolean {
    return false;
  }

  /** How many device pixels past its extent anti-aliasing and snapping may reach. */
  get bleed(): number {
    return 1;
  }

  /** How many window pixels past its extent a stroke that does not scale may reach. */
  get strokeReach(): number {
    return 0;
  }

  /** How many window pixels past its extent it may be hit. */
  get hitMargin(): number {
    return 0;
  }

  get order(): number {
    return (this.run?.rank ?? 0) * RUN_SPAN + this.slot;
  }

  /** Whether it had a box at the last flush. */
  get shows(): boolean {
    return this.minX <= this.maxX;
  }

  get hittable(): boolean {
    return !(this.flags & (HIDDEN | INERT));
  }

  /** Whether it is the inside of its parent's shape, and not a shape of its own. */
  get inner(): boolean {
    return this.owner === this.parent?.owner;
  }

  /** The position that was assigned. Unless there is a pivot, that is where the origin is. */
  get position(): Vector {
    return this.pose.pivot?.position ?? this;
  }

  /** Brings the boxes and indexes below this node up to date. */
  flush(): void {}

  /** Flags this node, and tells every ancestor. */
  mark(flags = 0): void {
    const { parent } = this;
    const added = (flags | CHANGED) & ~this.flags;
    this.flags |= flags | CHANGED | DIRTY;
    if (!parent) return;
    if (added & STALE) parent.stale.add(this);
    if (added & CHANGED) parent.changed.add(this);
    if (flags & STALE) parent.layout?.note(this);
    parent.mark(flags & STALE);
  }

  /** For a change of geometry or placement. */
  remeasure(): void {
    this.mark(STALE | REPAINT);
  }

  /** For a change that leaves the extent alone. A local `area` limits it to that part. */
  repaint(area?: Box): void {
    this.damageInParent(area);
    this.mark();
  }

  repaintAll(): void {
    this.repaint();
  }

  setFlag(flag: number, on: boolean): boolean {
    const before = this.flags;
    this.flags = on ? before | flag : before & ~flag;
    return this.flags !== before;
  }

  /** Sets flags on this node and on every ancestor. */
  flagUpward(flags: number): void {
    this.flags |= flags;
    this.parent?.flagUpward(flags);
  }

  /** Puts the origin at a point of the parent. */
  moveTo(x: number, y: number): void {
    if (this.x === x && this.y === y) return;
    this.x = x;
    this.y = y;
    this.remeasure();
  }

  setPosition(x: number, y: number): void {
    const { pivot } = this.pose;
    if (!pivot) return this.moveTo(x, y);
    pivot.position = V(x, y);
    const shift = pivotShift(this.pose);
    this.moveTo(x + shift.x, y + shift.y);
  }

  setPose(key: keyof LinearParts | 'opacity', value: number): void {
    if (this.pose[key] === value) return;
    const pose = this.ownPose();
    pose[key] = value;
    // Below 1, it ends the blending of what a group holds.
    if (key === 'opacity') return this.flags & HOLDS_BLENDING ? this.remeasure() : this.repaint();
    pose.linear = linearOf(pose);
    if (pose.pivot) this.setPosition(pose.pivot.position.x, pose.pivot.position.y);
    this.remeasure();
  }

  setPivot(point: Vector): void {
    const { x, y } = this.position;
    const isOrigin = point.x === 0 && point.y === 0;
    if (isOrigin && !this.pose.pivot) return;
    this.ownPose().pivot = isOrigin ? null : { point, position: V(x, y) };
    this.setPosition(x, y);
  }

  setMatrix(m: Matrix): void {
    const { linear } = this.pose;
    if (!sameLinearPart(m, linear ?? UNMOVED)) {
      for (const [part, value] of Object.entries(decompose(m)))
        this.setPose(part as keyof LinearParts, value);
    }
    const shift = pivotShift(this.pose);
    this.setPosition(m.e - shift.x, m.f - shift.y);
  }

  /** The pose, copied first if it is the shared one. */
  ownPose(): Pose {
    if (this.pose === REST) this.pose = { ...REST };
    return this.pose;
  }

  /** From local coordinates to the parent's. */
  matrix(): Matrix {
    return moved(this.pose.linear ?? UNMOVED, this.x, this.y);
  }

  /** Writes to `out` the matrix from local coordinates to wherever `parent` leads. */
  placeIn(parent: Matrix, out: Matrix): Matrix {
    const { a, b, c, d, e, f } = parent;
    const { linear } = this.pose;
    multiply(parent, linear ?? UNMOVED, out);
    out.e = a * this.x + c * this.y + e;
    out.f = b * this.x + d * this.y + f;
    return out;
  }

  windowMatrix(): Matrix {
    return this.matrixTo(null);
  }

  /** From local coordinates to those of an ancestor or, with null, to those around the root. */
  matrixTo(ancestor: SceneNode | null): Matrix {
    if (ancestor === this) return matrix();
    const result = this.matrix();
    for (let above = this.parent; above && above !== ancestor; above = above.parent) {
      multiply(above.placeIn(UNMOVED, inParent), result, result);
    }
    return result;
  }

  /** A local box in the parent's coordinates. */
  toParent(local: Box, out = emptyBox()): Box {
    return this.pose.linear
      ? transformBox(this.placeIn(UNMOVED, inParent), local, out)
      : translateBox(local, this.x, this.y, out);
  }

  fromParent({ x, y }: Vector): Vector | null {
    const { linear } = this.pose;
    if (!linear) return V(x - this.x, y - this.y);
    const inverse = invert(linear);
    return inverse && apply(inverse, x - this.x, y - this.y);
  }

  childrenNear(point: Vector): readonly SceneNode[];
  childrenNear(): readonly SceneNode[] {
    return [];
  }

  /** Follows the bitmap behind a texture. */
  watch(paint: ResolvedPaint | null): void {
    if (paint?.type === 'texture') paint.bitmap.watch(this);
  }

  abstract bitmapChanged(bitmap: Bitmap, area: Box): boolean;

  protected damageInParent(area?: Box): void {
    if (this.flags & (REPAINT | HIDDEN)) return;
    const { effects } = this.pose;
    if (area && effects) area = extras.withFilter(area, effects.filter?.functions);
    this.parent?.addDamage(area ? this.toParent(area) : this, effects ? Infinity : this.bleed);
  }
}
