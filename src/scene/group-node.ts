import { box, emptyBox, includeBox, isEmpty, scratchBox, touches, type Box } from '../geometry/box.js';
import { rectangle, type Radius } from '../geometry/figures.js';
import { FARTHEST, minScale } from '../geometry/matrix.js';
import type { Outline } from '../geometry/outline.js';
import type { LinearParts } from '../geometry/placement.js';
import { fillPolygons, isInFill } from '../geometry/point-tests.js';
import type { Vector } from '../geometry/vector.js';
import { SpatialIndex } from '../hit/spatial-index.js';
import { layoutOf, type PendingLayout } from './layout.js';
import type { Bitmap } from '../paint/bitmap.js';
import { usesBitmap, type ResolvedPaint } from '../paint/resolved-paint.js';
import { withShadow, type CastShadow } from '../paint/shadow.js';
import { ChildStack } from './child-stack.js';
import { DamageList } from './damage-list.js';
import { clippedBounds, effectBleed, paintedExtent } from './effects.js';
import { extras } from './extras.js';
import { currentCause, MOVED, RESHAPED } from './motion.js';
import {
  BLENDS,
  CHANGED,
  HEARS_ATTACH,
  HIDDEN,
  HOLDS_BLENDING,
  MAY_BE_EXPOSED,
  REPAINT,
  SceneNode,
  STALE,
  type AnyNode,
} from './node.js';
import { windowPixel } from './window-pixel.js';
import { Worklist } from './worklist.js';

/** A group of more nodes than this, or of paths with more than `FEW_POINTS` in all, is large. */
export const FEW_SHAPES = 16;
const FEW_POINTS = 512;
/** Up to this many shapes are cheap enough to be painted again for each move by a fraction of a pixel. */
const SNAPS_PAST = 32;

/** The `levels` of a group that holds groups. */
const NESTED = 2;

const NOWHERE = scratchBox();
const EVERYWHERE = box(-FARTHEST, -FARTHEST, FARTHEST, FARTHEST);
const measured = scratchBox();

export class GroupNode extends SceneNode {
  readonly children = new ChildStack<SceneNode>();
  readonly index = new SpatialIndex<SceneNode>(this.children);
  readonly stale = new Worklist(this, STALE);
  readonly changed = new Worklist(this, CHANGED);
  readonly damage = new DamageList();

  /** Its size: the rectangle of a panel, or null for a loose group. See also `isInClip` and `covers`. */
  panel: Outline | null = null;
  radius: Radius = 0;
  background: ResolvedPaint | null = null;
  shadow: CastShadow | null = null;
  cache = true;
  pixelSnap: boolean | null = null;
  /** Whether it is the scene of a viewport, whose cache may be painted over several frames. */
  progressive = false;
  /** Null unless it, or a group below it, has a `layout` listener. */
  layout: PendingLayout | null = null;

  /** How many nodes lie below it. */
  descendants = 0;
  /** Whether it holds enough to be worth a cache from the start, as of its parent's last flush. */
  large = false;
  /** How it has been placed since the last frame: the flags of motion.ts. */
  motion = 0;
  /** No fewer than the levels of groups that it makes, itself included. */
  levels = 1;
  /** Goes up in its first frame and in each that takes its damage, so that a cache which missed some can tell. */
  serial = 0;
  /**
   * The most `levels` of a child group that has moved since the last frame, and whose caches may be out of view. At 1
   * those are the children's own. One that has left counts as `NESTED`, as no frame visits it either.
   */
  rearranged = 0;

  // These four are the most that any child has ever needed: too much is harmless, and keeps removal cheap.
  // V8 rebuilds every object when a field of whole numbers gets its first fraction, and -0 is not whole to it.
  #childBleed = -0;
  #childStrokeReach = 0;
  #childHitMargin = 0;
  #childOverhangs = false;
  #snapsByDefault = false;
  #tightBounds: Box | null = null;
  #childOwners: readonly unknown[] | null = null;

  get kind(): 'group' {
    return 'group';
  }

  /** How many device pixels past its box a child may reach. */
  get childBleed(): number {
    return this.#childBleed + this.#childStrokeReach * windowPixel.size;
  }

  override get strokeReach(): number {
    return this.panel ? 0 : this.#childStrokeReach;
  }

  /** Whether its origin is drawn at a whole device pixel. A viewport's scene follows the viewport's setting. */
  get snaps(): boolean {
    const setting = this.progressive ? this.parent?.pixelSnap : this.pixelSnap;
    return setting ?? (this.#snapsByDefault || !!this.panel);
  }

  /** Snapping moves a group by up to half a pixel, and a panel's far edges or a viewport's scene by up to one. */
  override get bleed(): number {
    if (this.panel) return this.shadow ? 2 : 1;
    return this.childBleed + (this.progressive ? 1 : this.snaps ? 0.5 : 0);
  }

  override get hitMargin(): number {
    return this.panel ? 0 : this.#childHitMargin;
  }

  get childOwners(): readonly unknown[] {
    return (this.#childOwners ??= Object.freeze(this.children.items.map((child) => child.owner)));
  }

  override get overhangs(): boolean {
    return this.panel ? !!this.shadow : this.#childOverhangs;
  }

  bounds(): Box {
    if (this.panel) return this.panel;
    this.flush();
    if (!this.#childOverhangs) return this.index.extent;
    return (this.#tightBounds ??= this.#around(clippedBounds));
  }

  override extent(): Box {
    const rough = this.roughExtent();
    return this.panel || !this.#childOverhangs ? rough : this.#around(paintedExtent);
  }

  override roughExtent(): Box {
    this.flush();
    return this.panel ? withShadow(this.panel, this.shadow) : this.index.extent;
  }

  override moveTo(x: number, y: number): void {
    if (x !== this.x || y !== this.y) this.#noteMotion(MOVED);
    super.moveTo(x, y);
  }

  override setPose(key: keyof LinearParts | 'opacity', value: number): void {
    if (key !== 'opacity' && value !== this.pose[key]) this.#noteMotion(RESHAPED);
    super.setPose(key, value);
  }

  /** Gives the group a size, or takes it away. */
  setPanel(width: number | null, height: number | null): void {
    const panel = width === null || height === null ? null : rectangle(width, height, this.radius);
    if (!panel && !this.panel) return this.mark();
    this.panel = panel;
    this.layout?.note();
    this.repaintAll();
  }

  /** Before its first frame a group has no pixels to damage. `bleed` is by default the most of any child. */
  addDamage(area: Box, bleed = Infinity): void {
    if (this.serial > 0) this.damage.add(area, bleed);
  }

  /** Its cache holds its own look along with the children. */
  override repaintAll(): void {
    this.addDamage(EVERYWHERE);
    this.remeasure();
  }

  /** Puts `child` right below `next`, or else on top. */
  insert(child: SceneNode, next?: SceneNode): void {
    if (child.parent === this && this.children.above(child) === next) return;
    this.#childOwners = null;
    if (child.parent === this) {
      this.children.remove(child);
      this.children.insert(child, next);
      return this.layout?.listener ? child.remeasure() : child.repaint();
    }
    child.parent?.remove(child);
    this.children.insert(child, next);
    child.parent = this;
    this.index.noteGrowth();
    if ((child as GroupNode).layout) layoutOf(this);
    const inherited = child.flags & (HEARS_ATTACH | MAY_BE_EXPOSED);
    if (inherited) this.flagUpward(inherited);
    child.flags &= ~(STALE | CHANGED);
    this.#count(sizeOf(child), child instanceof GroupNode ? child.levels : 0);
    child.remeasure();
  }

  remove(child: SceneNode): void {
    this.#childOwners = null;
    this.addDamage(child);
    this.index.move(child, NOWHERE);
    this.children.remove(child);
    child.parent = null;
    if (child.flags & BLENDS) extras.noteBlending(this, child as AnyNode);
    if (this.layout?.listener) this.layout.note(child);
    else this.layout?.changed.delete(child);
    this.#tightBounds = null;
    if (child.kind === 'group') this.rearranged = NESTED;
    this.#count(-sizeOf(child), 0);
    this.mark(STALE);
  }

  override flush(): void {
    const { stale, index } = this;
    if (stale.size === 0) return;
    index.beginBatch(stale.size);
    this.#measureStale(stale.candidates);
    index.endBatch();
    stale.clear();
    this.#tightBounds = null;
  }

  /** The children that touch any of the local boxes, bottom first. The group must have been flushed. */
  search(boxes: readonly Box[]): AnyNode[] {
    return this.index.search(boxes) as AnyNode[];
  }

  /** As `search`, but a shadow or an overhang does not count. */
  searchBounds(area: Box): AnyNode[] {
    this.flush();
    const found = this.search([area]);
    return this.#childOverhangs
      ? found.filter((child) => touches(child.toParent(clippedBounds(child)), area))
      : found;
  }

  override childrenNear(point: Vector): readonly SceneNode[] {
    const { x, y } = point;
    const margin = this.#childHitMargin && this.#childHitMargin / minScale(this.windowMatrix());
    return this.index.search([box(x - margin, y - margin, x + margin, y + margin)]);
  }

  /** A panel clips to its rectangle, and any group to its `clip`. */
  override isInClip(point: Vector): boolean {
    return (!this.panel || isInPanel(this.panel, this.radius, point)) && super.isInClip(point);
  }

  /** A panel is hit all over, and a loose group only through its children. */
  covers(point: Vector): boolean {
    return !!this.panel && isInPanel(this.panel, this.radius, point);
  }

  bitmapChanged(bitmap: Bitmap): boolean {
    const shown = usesBitmap(this.background, bitmap);
    if (shown && this.panel) this.repaintAll();
    return shown;
  }

  /** A method of its own: V8 compiles a long loop while it runs, and drops that code at the first new line after it. */
  #measureStale(candidates: readonly SceneNode[]): void {
    for (let i = 0; i < candidates.length; i++)
      if (this.stale.has(candidates[i])) this.#measure(candidates[i]);
  }

  #measure(child: SceneNode): void {
    if (child instanceof GroupNode) {
      child.flush();
      child.#weigh();
    }
    const { effects } = child.pose;
    if (effects) extras.flushEffects(effects);
    if (effects || child.flags & (BLENDS | HOLDS_BLENDING)) extras.noteBlending(this, child as AnyNode);
    const { flags } = child;
    let extent = flags & HIDDEN ? NOWHERE : child.roughExtent();
    if (effects && extent !== NOWHERE) extent = extras.withEffects(child, extent);
    child.flags &= ~(STALE | REPAINT);
    child.toParent(extent, measured);
    if (flags & REPAINT) this.addDamage(child);
    const moved = this.index.move(child, measured);
    if (moved && flags & REPAINT) this.addDamage(child);
    if (child instanceof GroupNode && (moved || flags & REPAINT))
      this.rearranged = Math.max(this.rearranged, child.levels);
    if (extent === NOWHERE) return;
    const { bleed, strokeReach } = child;
    this.#childBleed = Math.max(this.#childBleed, bleed - strokeReach * windowPixel.size);
    this.#childStrokeReach = Math.max(this.#childStrokeReach, strokeReach);
    this.#childHitMargin = Math.max(this.#childHitMargin, child.hitMargin);
    this.#childOverhangs ||= child.overhangs;
    if (!effects) return;
    this.#childBleed = Math.max(this.#childBleed, bleed + effectBleed(child));
    this.#childStrokeReach = Math.max(this.#childStrokeReach, effects.mask?.strokeReach ?? 0);
    this.#childOverhangs = true;
  }

  #noteMotion(kind: number): void {
    if (this.serial > 0) this.motion |= kind | currentCause();
  }

  /** A group that is little more than one large child leaves the snapping to that, lest the errors add up. */
  #weigh(): void {
    const { descendants, children } = this;
    let points = 0;
    let largestChild = 0;
    if (children.count <= SNAPS_PAST) {
      for (const child of children.items as readonly AnyNode[]) {
        if (child.kind === 'path') points += child.points.coords.length / 2;
        else if (child.kind === 'group' && !this.progressive)
          largestChild = Math.max(largestChild, child.descendants);
      }
    }
    const isWrapper = children.count === 1 && largestChild > 0;
    const large = points > FEW_POINTS || (descendants > FEW_SHAPES && !isWrapper);
    const snapsByDefault = points > FEW_POINTS || descendants - largestChild > SNAPS_PAST;
    if (large !== this.large || snapsByDefault !== this.#snapsByDefault) this.flags |= REPAINT;
    this.large = large;
    this.#snapsByDefault = snapsByDefault;
  }

  #around(boxOf: (child: SceneNode) => Box): Box {
    const around = emptyBox();
    this.children.items.forEach(
      (child) => isEmpty(child) || includeBox(around, child.toParent(boxOf(child))),
    );
    return around;
  }

  #count(added: number, levelsBelow: number): void {
    this.descendants += added;
    this.levels = Math.max(this.levels, levelsBelow + 1);
    if (this.parent) this.parent.#count(added, this.levels);
  }
}

function isInPanel(panel: Outline, radius: Radius, { x, y }: Vector): boolean {
  if (!(x >= 0 && y >= 0 && x < panel.maxX && y < panel.maxY)) return false;
  const corner = typeof radius === 'number' ? radius : Math.max(...radius);
  const fromEdge = Math.max(Math.min(x, panel.maxX - x), Math.min(y, panel.maxY - y));
  return fromEdge >= corner || isInFill(fillPolygons(panel, corner / 1000), 'nonzero', x, y);
}

function sizeOf(node: SceneNode): number {
  return node instanceof GroupNode ? node.descendants + 1 : 1;
}
