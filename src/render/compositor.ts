import {
  clipBoxes,
  encloses,
  heightOf,
  intersection,
  overlaps,
  padded,
  PIXEL_NOISE,
  scratchBox,
  shifted,
  unionOf,
  widthOf,
  type Box,
} from '../geometry/box.js';
import { invert, moved, transformBox, type Matrix } from '../geometry/matrix.js';
import { isAltered } from '../scene/effects.js';
import { extras as sceneExtras } from '../scene/extras.js';
import type { GroupNode } from '../scene/group-node.js';
import { isGestureStep, MOVED, RESHAPED } from '../scene/motion.js';
import { HOLDS_BLENDING, type AnyNode, type LeafNode } from '../scene/node.js';
import { looksSameCached, needsSurface, viewInside } from './cache-policy.js';
import { Caches } from './caches.js';
import type { EffectCompositor } from './effects/effect-compositor.js';
import { extras } from './extras.js';
import type { JobQueue } from './job-queue.js';
import { framesIn, type Layer, type Tile } from './layer.js';
import { compositeMode, type Scope, type Surface } from './painter.js';
import { panelPaint } from './panel-paint.js';
import { FEW_CHILDREN, place, tightPixelBox, type Placement } from './placement.js';
import type { Progressive } from './progressive.js';

type Pixels = Pick<Tile, 'frame' | 'covered' | 'surface'>;

/** Works out what has to be drawn in some pixels, and queues the painting of the stale caches that it needs. */
export class Compositor {
  readonly #queue: JobQueue;
  readonly #caches: Caches;
  /** The motion of the groups around the present node whose scale or angle has changed in this frame. */
  #reshaping = 0;
  #effects?: EffectCompositor;
  #progressive?: Progressive;

  constructor(queue: JobQueue, caches: Caches) {
    this.#queue = queue;
    this.#caches = caches;
  }

  get effects(): EffectCompositor {
    return (this.#effects ??= new extras.EffectCompositor(this.#queue, this));
  }

  get progressive(): Progressive | undefined {
    if (this.#progressive || !extras.Progressive) return this.#progressive;
    return (this.#progressive = new extras.Progressive(
      this.#queue,
      this.#caches,
      (group, layer, tile, piece) => {
        const outer = this.#reshaping;
        this.#reshaping = 0;
        this.#paintTile(group, layer, tile, [piece], null);
        this.#reshaping = outer;
      },
    ));
  }

  /** A compositor for the same queue that keeps nothing. */
  uncached(): Compositor {
    return this.#caches.budget === 0 ? this : new Compositor(this.#queue, new Caches(this.#queue, 0));
  }

  /** `matrix` leads from the group's coordinates to the layer. */
  addChildren(group: GroupNode, matrix: Matrix, scope: Scope): void {
    if (group.children.count <= FEW_CHILDREN) {
      if (hasInverse(matrix)) this.addNodes(childrenIn(group, matrix, scope.areas), matrix, scope);
      return;
    }
    const toLocal = invert(matrix);
    if (!toLocal) return;
    const reach = group.childBleed - PIXEL_NOISE;
    const areas = scope.areas.map((area) => transformBox(toLocal, padded(area, reach)));
    this.addNodes(group.search(areas), matrix, scope, areas);
  }

  /**
   * `matrix` leads from the nodes' parent to the layer. `wanted` holds the scope's areas in the parent's coordinates,
   * or is null if they take in all of the parent. A group that lies within one of them is spared a search.
   */
  addNodes(
    nodes: readonly AnyNode[],
    matrix: Matrix,
    scope: Scope,
    wanted: readonly Box[] | null = [],
  ): void {
    for (let i = 0; i < nodes.length; i++) {
      const end = endOfPlainLeaves(nodes, i);
      if (end > i) {
        const leaves = (end - i < nodes.length ? nodes.slice(i, end) : nodes) as readonly LeafNode[];
        scope.steps.push({ type: 'leaves', nodes: leaves, matrix, draft: this.#drafting });
        if (end === nodes.length) return;
      }
      const node = nodes[(i = end)];
      if (node.pose.opacity === 0 || !node.shows) continue;
      if (node.pose.effects) this.effects.makeRoom(scope);
      if (node.kind === 'group') {
        const outer = this.#reshaping;
        if (node.motion & RESHAPED) this.#reshaping |= node.motion;
        this.#addGroup(node, matrix, scope, !wanted || isEnclosed(node, wanted));
        this.#reshaping = outer;
      } else this.effects.addLeaf(node, matrix, scope);
    }
  }

  /** Whether the painter may draw what is added now from pictures that it made at another scale or angle. */
  get #drafting(): boolean {
    return !!this.#queue.painter.drafts && isGestureStep(this.#reshaping) && !!this.progressive;
  }

  #addGroup(group: GroupNode, parent: Matrix, scope: Scope, isAllWanted: boolean): void {
    const placement = place(group, parent);
    const { matrix, x, y } = placement;
    if (group.motion & RESHAPED && this.#drafting) this.progressive?.sharpening.addStep(group);

    if (group.flags & HOLDS_BLENDING && sceneExtras.blendsThrough(group))
      this.effects.addInPlace(group, placement, scope);
    else if (group.panel && extras.onlyCrops?.(group, matrix)) {
      this.#caches.drop(group);
      this.addChildren(group, moved(matrix, x, y), extras.croppedScope(group, placement, scope));
    } else if (
      (needsSurface(group, matrix, this.#queue.painter) &&
        !(this.#reshaping && extras.addFace?.(this.#queue, group, placement, scope))) ||
      this.#earnsCache(group, placement)
    ) {
      this.#addThroughSurface(group, placement, scope);
    } else {
      // Thousands of groups may come this way in a frame, so the placement's own matrix leads on to the layer.
      matrix.e += x;
      matrix.f += y;
      if (!isAllWanted || !hasInverse(matrix)) return this.addChildren(group, matrix, scope);
      this.addNodes(group.children.items as readonly AnyNode[], matrix, scope, null);
    }
  }

  /** A small group gets a cache when it is moved, and loses it when that no longer spares it any painting. */
  #earnsCache(group: GroupNode, placement: Placement): boolean {
    const caches = this.#caches;
    const hasMoved = group.motion & MOVED && !this.#reshaping;
    if (!hasMoved && !caches.layers.has(group)) return false;
    const { frame, painter } = this.#queue;
    if (
      !group.cache ||
      group.panel ||
      this.#reshaping ||
      !looksSameCached(group, placement.matrix, painter)
    ) {
      caches.drop(group);
      return false;
    }
    // The layer stays, even without tiles, to tell whether the next move is by whole pixels.
    const layer = caches.layerFor(group, { ...placement, matrix: { ...placement.matrix } }, null);
    if (layer.changedIn === frame) caches.dropTiles(layer);
    return layer.changedIn !== frame && (!!hasMoved || layer.tiles.length > 0);
  }

  #addThroughSurface(group: GroupNode, placement: Placement, scope: Scope): void {
    const { x, y } = placement;
    if (!Number.isSafeInteger(2 * x) || !Number.isSafeInteger(2 * y)) return;
    const whole = tightPixelBox(group, placement);
    const needed = clipBoxes(
      scope.areas.map((area) => shifted(area, -x, -y)),
      whole,
    );
    if (needed.length === 0) return;
    const view = scope.view && viewInside(whole, intersection(shifted(scope.view, -x, -y), whole));
    const grid = group.panel && whole;
    const { opacity } = group.pose;
    const mode = compositeMode(group);
    const copy = (surface: Surface, from: Box, area: Box) =>
      scope.steps.push({ type: 'copy', surface, from, to: shifted(area, x, y), opacity, mode });

    const motion = this.#reshaping | group.motion;
    if (view && group.cache && this.progressive?.show(group, placement, view, motion, needed, copy)) return;

    const layer = group.cache ? this.#layerFor(group, placement, grid, view) : null;
    for (const frame of framesIn(unionOf(needed), grid)) {
      const areas = clipBoxes(needed, frame);
      if (areas.length === 0) continue;
      const tile = layer && this.#caches.tileFor(layer, frame, intersection(whole, frame));
      if (tile) this.#paintTile(group, layer, tile, tile.stale.within(view ? [view] : areas), view);
      const { surface, covered } = tile ?? this.#paintForNow(group, placement, frame, areas, view);
      for (const area of areas) copy(surface, shifted(area, -covered.minX, -covered.minY), area);
    }
  }

  /** The layer of a group that keeps changing lasts for one frame: the next would only throw it away. */
  #layerFor(group: GroupNode, placement: Placement, grid: Box | null, view: Box | null): Layer {
    const caches = this.#caches;
    const layer = caches.layerFor(group, placement, grid);
    if (layer.earlier.length > 0) caches.dropEarlier(layer);
    layer.view = view;
    if (layer.keptChangingIn === this.#queue.frame || this.#drafting) caches.transient.add(layer);
    return layer;
  }

  #paintTile(group: GroupNode, layer: Layer, tile: Tile, areas: readonly Box[], view: Box | null): void {
    if (areas.length === 0) return;
    for (const area of areas) tile.stale.subtract(area);
    const cached = this.#caches.transient.has(layer) ? undefined : group;
    this.#paint(group, layer.placement, tile, { areas, view, steps: [], panel: null }, cached);
  }

  /** Without a cache, a group still goes through a surface, so that it comes out the same. */
  #paintForNow(
    group: GroupNode,
    placement: Placement,
    frame: Box,
    areas: readonly Box[],
    view: Box | null,
  ): Pixels {
    const covered = unionOf(areas);
    const surface = this.#queue.painter.createSurface(widthOf(covered), heightOf(covered));
    const pixels: Pixels = { frame, covered, surface };
    this.#paint(group, placement, pixels, { areas, view, steps: [], panel: null });
    this.#queue.releaseLater(surface);
    return pixels;
  }

  #paint(group: GroupNode, placement: Placement, pixels: Pixels, scope: Scope, cached?: GroupNode): void {
    if (isAltered(group)) this.effects.fill(group, placement, scope);
    else {
      scope.panel = panelPaint(group, placement, scope.areas);
      this.addChildren(group, placement.matrix, scope);
    }
    const { frame, covered, surface: target } = pixels;
    const { areas, steps, panel } = scope;
    this.#queue.add({ target, x: covered.minX, y: covered.minY, frame, areas, panel, steps }, cached);
  }
}

/** Where the leaves that a painter can draw in one step end. */
function endOfPlainLeaves(nodes: readonly AnyNode[], end: number): number {
  for (; end < nodes.length; end++) {
    const { kind, pose, shows } = nodes[end];
    if (kind === 'group' || pose.effects || pose.opacity === 0 || !shows) break;
  }
  return end;
}

function hasInverse({ a, b, c, d, e, f }: Matrix): boolean {
  return Number.isFinite(1 / (a * d - b * c) + a * d + b * c + e + f);
}

function isEnclosed(node: Box, areas: readonly Box[]): boolean {
  for (const area of areas) if (encloses(area, node)) return true;
  return false;
}

const inLayer = scratchBox();

/** The children whose pixels meet the areas. For a few, this is quicker than a search, and allows each its own bleed. */
function childrenIn(group: GroupNode, toLayer: Matrix, areas: readonly Box[]): AnyNode[] {
  return (group.children.items as readonly AnyNode[]).filter((child) => {
    transformBox(toLayer, child, inLayer);
    for (const area of areas) if (overlaps(area, inLayer, child.bleed - PIXEL_NOISE)) return true;
  });
}
