import {
  areaOf,
  box,
  clipBoxes,
  hasArea,
  heightOf,
  intersection,
  roundedOut,
  widthOf,
  type Box,
} from '../geometry/box.js';
import { invert, transformBox, UNMOVED, type Matrix } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import { ASSIGNED, isGestureStep, RESHAPED } from '../scene/motion.js';
import type { LeafNode } from '../scene/node.js';
import type { Caches } from './caches.js';
import type { JobQueue } from './job-queue.js';
import { framesIn, Layer, type Tile } from './layer.js';
import { hasCostlyStrips, paintAhead } from './paint-ahead.js';
import { pixelBox, tightPixelBox, type Placement } from './placement.js';
import { coverWithTiles, damageStretched, stretchBetween, uncovered, type Copy } from './preview.js';
import { Sharpening } from './sharpening.js';

// Budgets are counts and not times, so that the pictures can be tested. A cost is a sum of `drawingCost`.

/** A viewport of more shapes than this paints about this many in a frame, whatever has changed it. */
const SHAPES_PER_FRAME = 8000;
/** A view that costs more than this is not drawn anew for each step of a gesture. */
const MOST_COST_PER_STEP = 1000;
/** What a frame may spend on sharpening such a view. */
const COST_PER_FRAME = 2500;
/** Of this many steps of a gesture, one paints what has come into view. */
const STEPS_PER_PAINT = 3;
/** A picture that is shown this many times too large or too small is replaced in the middle of a gesture. */
const MOST_STRETCH = 1.5;
const MOST_EARLIER = 4;
const SMALLEST_PIECE = 16;
const LARGEST_PIECE = 256 * 256;

type PaintPiece = (group: GroupNode, layer: Layer, tile: Tile, piece: Box) => void;
type Outcome = 'done' | 'out of time' | 'out of memory';

/** Spreads over several frames the painting of the views that a gesture zooms, and of very full viewports. */
export class Progressive {
  readonly sharpening = new Sharpening();
  readonly #queue: JobQueue;
  readonly #caches: Caches;
  readonly #paintPiece: PaintPiece;
  /** What `show` last answered for a group, which it is asked once for each tile of the parent. */
  readonly #answers = new WeakMap<GroupNode, { frame: number; takesOver: boolean }>();
  /** The very full viewports whose last picture took more than a frame. */
  readonly #slow = new WeakSet<GroupNode>();

  constructor(queue: JobQueue, caches: Caches, paintPiece: PaintPiece) {
    this.#queue = queue;
    this.#caches = caches;
    this.#paintPiece = paintPiece;
    caches.damageStretched = damageStretched;
  }

  /**
   * Does this frame's share of the painting of a group, of which `view` is on show. Then covers `areas` with what
   * there is. Returns false if the group is instead to be painted at once, as any other.
   */
  show(
    group: GroupNode,
    placement: Placement,
    view: Box,
    motion: number,
    areas: readonly Box[],
    copy: Copy,
  ): boolean {
    const isAssigned = !!(motion & ASSIGNED);
    const isPreviewed = !isAssigned && !!this.sharpening.get(group)?.previews;
    const isZoomed = !isAssigned && !!(motion & RESHAPED);
    if (!isPreviewed && !isZoomed && !isVeryFull(group)) {
      if (hasCostlyStrips(this.#queue)) this.#paintAhead(group, placement, view);
      return false;
    }

    const { frame } = this.#queue;
    let answer = this.#answers.get(group);
    if (answer?.frame !== frame) {
      const isHeavy = isPreviewed || (isZoomed && isCostly(group, placement, view));
      const takesOver =
        (isHeavy || isVeryFull(group)) && this.#advance(group, placement, view, motion, isHeavy);
      this.#answers.set(group, (answer = { frame, takesOver }));
    }
    const layer = answer.takesOver && this.#caches.layers.get(group);
    if (layer) coverWithTiles(layer, placement.matrix, areas, copy);
    return !!layer;
  }

  #paintAhead(group: GroupNode, { matrix, outline }: Placement, view: Box): void {
    const layer = this.#caches.current(group, matrix);
    if (layer?.placement.outline === outline)
      paintAhead(this.#queue, layer, view, (tile, area) => this.#paintPiece(group, layer, tile, area));
  }

  #advance(group: GroupNode, placement: Placement, view: Box, motion: number, isHeavy: boolean): boolean {
    const old = this.#caches.layers.get(group);
    const hasPixels = old && old.tiles.length + old.earlier.length > 0;
    const stretch = hasPixels ? stretchBetween(old.placement.matrix, placement.matrix) : null;
    const state = this.sharpening.add(group);
    const isGesture = isHeavy && isGestureStep(motion);
    // In the middle of a zoom, whatever is painted at its present scale is out of date by the next frame.
    const isStep = !!stretch && (isGesture || (!!(motion & RESHAPED) && this.#slow.has(group)));
    if (isStep && isGesture) this.sharpening.addStep(group);
    if (isStep) state.previews++;
    const isWaiting = isStep || (!!stretch && isHeavy && state.steppedAt !== null);
    const paints = !isWaiting || (isStep && state.previews % STEPS_PER_PAINT === 0);

    const keepsOld = old && stretch && isWaiting && !(paints && isFarOff(stretch));
    const layer = keepsOld ? old : this.#supersede(group, placement);
    // With no picture to show meanwhile, a view is painted whole, and the next steps are shown from that.
    const budget = isVeryFull(group) ? SHAPES_PER_FRAME : stretch ? COST_PER_FRAME : Infinity;
    const outcome = this.#paintSome(group, layer, placement.matrix, view, paints ? budget : 0);
    if (outcome === 'out of memory') return false;

    state.unfinished = isWaiting || outcome !== 'done';
    if (!state.unfinished) this.#caches.dropEarlier(layer);
    if (!isWaiting && isVeryFull(group)) {
      if (state.unfinished) this.#slow.add(group);
      else if (layer !== old) this.#slow.delete(group);
    }
    if (state.unfinished && isHeavy) state.previews ||= 1;
    return true;
  }

  /** As `Caches.layerFor`, but the new layer keeps the pictures of the old one, to show until it is painted. */
  #supersede(group: GroupNode, placement: Placement): Layer {
    const grid = group.panel && pixelBox(group, placement);
    const current = this.#caches.current(group, placement.matrix);
    if (current?.hasGrid(grid)) return Object.assign(current, { placement });
    const layer = new Layer(placement, grid, group.serial);
    const old = this.#caches.layers.get(group);
    if (old) layer.earlier = [old, ...old.earlier.splice(0)].filter(({ tiles }) => tiles.length > 0);
    for (const oldest of layer.earlier.splice(MOST_EARLIER)) this.#caches.dropTiles(oldest);
    this.#caches.layers.set(group, layer);
    return layer;
  }

  /** What the program has changed comes first, then what would be blank, and then what is only blurred. */
  #paintSome(group: GroupNode, layer: Layer, toLayer: Matrix, view: Box, budget: number): Outcome {
    const { matrix } = layer.placement;
    const whole = layer.grid ?? tightPixelBox(group, layer.placement);
    const wanted = intersection(
      whole,
      roundedOut(transformBox(stretchBetween(toLayer, matrix) ?? UNMOVED, view)),
    );
    const pieceSize = ((COST_PER_FRAME / 2) * areaOf(whole)) / group.descendants;
    if (!isVeryFull(group)) this.#queue.costOf = drawingCost;
    const spent = () => (isVeryFull(group) ? this.#queue.shapesPainted : this.#queue.cost);
    const start = spent();

    const paint = (areas: readonly Box[], limit: number): Outcome => {
      const size = limit < Infinity ? Math.max(SMALLEST_PIECE, Math.min(LARGEST_PIECE, pieceSize)) : limit;
      for (const frame of framesIn(wanted, layer.grid)) {
        const parts = clipBoxes(areas, intersection(frame, wanted));
        if (parts.length === 0) continue;
        const tile = this.#caches.tileFor(layer, frame, intersection(whole, frame));
        if (!tile) return 'out of memory';
        const stale = tile.stale.within(parts);
        while (stale.length > 0) {
          if (spent() - start >= limit) return 'out of time';
          const [piece, ...rest] = cut(stale.pop() as Box, size);
          stale.push(...rest);
          this.#paintPiece(group, layer, tile, piece);
        }
      }
      return 'done';
    };

    if (!hasArea(wanted)) return 'done';
    for (const area of layer.lastDamage) paint([area], isVeryFull(group) ? SHAPES_PER_FRAME : Infinity);
    layer.lastDamage = [];
    if (budget === 0) return 'out of time';
    if (layer.earlier.length > 0) paint(uncovered(layer.earlier, matrix, wanted), budget);
    return paint([wanted], budget);
  }
}

/** Roughly what a leaf costs to draw, counted in small plain shapes. */
function drawingCost(leaf: LeafNode): number {
  if (leaf.pose.effects) return 32;
  if (leaf.kind !== 'path') return 4;
  return 1 + (leaf.points.coords.length >> 5) + (leaf.style.shadow ? 4 : 0);
}

function isVeryFull(group: GroupNode): boolean {
  return group.progressive && group.descendants > SHAPES_PER_FRAME;
}

function isFarOff({ a, d }: Matrix): boolean {
  return Math.max(a, d, 1 / a, 1 / d) > MOST_STRETCH;
}

/** Whether the part of a group that is in view costs more than a step of a gesture may. */
function isCostly(group: GroupNode, { matrix }: Placement, view: Box): boolean {
  const toLocal = invert(matrix);
  return !!toLocal && costIn(group, transformBox(toLocal, view), MOST_COST_PER_STEP) > MOST_COST_PER_STEP;
}

/** Stops counting once it is past `enough`. */
function costIn(group: GroupNode, area: Box, enough: number): number {
  const extent = group.roughExtent();
  const evenShare = (group.descendants * areaOf(intersection(area, extent))) / areaOf(extent);
  if (evenShare > SHAPES_PER_FRAME) return evenShare;
  let cost = 0;
  for (const child of group.search([area])) {
    if (cost > enough) break;
    if (child.kind !== 'group') cost += drawingCost(child);
    else {
      const toChild = invert(child.matrix());
      if (toChild) cost += 1 + costIn(child, transformBox(toChild, area), enough - cost);
    }
  }
  return cost;
}

/** The top left corner of `area`, of about `size` pixels, and then what lies below it and beside it. */
function cut(area: Box, size: number): Box[] {
  const { minX, minY, maxX, maxY } = area;
  const width = Math.min(widthOf(area), Math.ceil(Math.max(Math.sqrt(size), size / heightOf(area))));
  const [x, y] = [minX + width, Math.min(maxY, minY + Math.ceil(size / width))];
  return clipBoxes([box(minX, minY, x, y), box(minX, y, maxX, maxY), box(x, minY, maxX, y)], area);
}
