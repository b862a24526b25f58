import {
  clipBoxes,
  heightOf,
  intersection,
  padded,
  PIXEL_NOISE,
  shifted,
  unionOf,
  widthOf,
  type Box,
} from '../geometry/box.js';
import { invert, moved, transformBox, type Matrix } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import type { AnyNode, LeafNode } from '../scene/node.js';
import { isInline, isProgressive, viewInside } from './cache-policy.js';
import type { Caches } from './caches.js';
import type { JobQueue } from './job-queue.js';
import { framesIn, place, tightPixelBox, type Layer, type Tile } from './layer.js';
import type { Step, Surface } from './painter.js';
import { panelPaint } from './panel-paint.js';
import { previewSteps, FrameBudget } from './progressive.js';

/** What is being put together: the steps that paint some areas of a layer. */
export interface Scope {
  readonly areas: readonly Box[];
  /** The part of the layer in which caches may as well be painted ahead, or null to paint only what is asked. */
  readonly view: Box | null;
  readonly steps: Step[];
}

type Pixels = Pick<Tile, 'frame' | 'covered' | 'surface'>;

/** Works out what has to be drawn in some pixels, and queues the painting of the stale caches that it needs. */
export class Compositor {
  readonly frameBudget = new FrameBudget();
  readonly #queue: JobQueue;
  readonly #caches: Caches;

  constructor(queue: JobQueue, caches: Caches) {
    this.#queue = queue;
    this.#caches = caches;
  }

  addChildren(group: GroupNode, matrix: Matrix, scope: Scope): void {
    const toLocal = invert(matrix);
    if (!toLocal) return;
    const reach = group.childBleed - PIXEL_NOISE;
    this.addNodes(
      group.search(scope.areas.map((area) => transformBox(toLocal, padded(area, reach)))),
      matrix,
      scope,
    );
  }

  /** `matrix` leads from the nodes' parent to the layer. */
  addNodes(nodes: readonly AnyNode[], matrix: Matrix, scope: Scope): void {
    let leaves: LeafNode[] | null = null;
    for (const node of nodes) {
      if (node.pose.opacity === 0) continue;
      if (node.kind === 'group') {
        this.#addGroup(node, matrix, scope);
        leaves = null;
      } else if (leaves) leaves.push(node);
      else scope.steps.push({ type: 'leaves', nodes: (leaves = [node]), matrix });
    }
  }

  #addGroup(group: GroupNode, parent: Matrix, scope: Scope): void {
    const { matrix, x, y } = place(group, parent);
    if (isInline(group)) return this.addChildren(group, moved(matrix, x, y), scope);
    if (!Number.isSafeInteger(2 * x) || !Number.isSafeInteger(2 * y)) return;
    const whole = tightPixelBox(group, matrix);
    const needed = clipBoxes(
      scope.areas.map((area) => shifted(area, -x, -y)),
      whole,
    );
    if (needed.length === 0) return;
    const view = scope.view && viewInside(whole, intersection(shifted(scope.view, -x, -y), whole));
    const panel = group.panel && whole;
    const layer = group.cache ? this.#caches.layerFor(group, matrix, panel) : null;
    const { opacity } = group.pose;
    const copy = (surface: Surface, from: Box, area: Box) =>
      scope.steps.push({ type: 'copy', surface, from, to: shifted(area, x, y), opacity });

    for (const frame of framesIn(unionOf(needed), panel)) {
      const areas = clipBoxes(needed, frame);
      if (areas.length === 0) continue;
      const tile = layer && this.#caches.tileFor(layer, frame, intersection(whole, frame));
      if (tile && isProgressive(group)) previewSteps(layer, this.#paintSome(group, layer, tile, areas), copy);
      else if (tile) this.#paintTile(group, matrix, tile, tile.stale.within(view ? [view] : areas), view);
      const { surface, covered } = tile ?? this.#paintForNow(group, matrix, frame, areas, view);
      for (const area of areas) copy(surface, shifted(area, -covered.minX, -covered.minY), area);
    }
  }

  #paintTile(group: GroupNode, matrix: Matrix, tile: Tile, areas: readonly Box[], view: Box | null): void {
    if (areas.length === 0) return;
    for (const area of areas) tile.stale.subtract(area);
    this.#paint(group, matrix, tile, { areas, view, steps: [] }, group);
  }

  /** Paints as much as this frame has time for, and returns what is left. */
  #paintSome(group: GroupNode, layer: Layer, tile: Tile, areas: readonly Box[]): Box[] {
    const paint = (piece: Box) => this.#paintTile(group, layer.matrix, tile, [piece], null);
    return this.frameBudget.paintSome(group, layer, tile.stale.within(areas), this.#queue, paint);
  }

  /** Without a cache, a group still goes through a surface, so that its clip and opacity come out the same. */
  #paintForNow(
    group: GroupNode,
    matrix: Matrix,
    frame: Box,
    areas: readonly Box[],
    view: Box | null,
  ): Pixels {
    const covered = unionOf(areas);
    const pixels = {
      frame,
      covered,
      surface: this.#queue.painter.createSurface(widthOf(covered), heightOf(covered)),
    };
    this.#paint(group, matrix, pixels, { areas, view, steps: [] });
    this.#queue.releaseLater(pixels.surface);
    return pixels;
  }

  #paint(group: GroupNode, matrix: Matrix, pixels: Pixels, scope: Scope, cached?: GroupNode): void {
    this.addChildren(group, matrix, scope);
    const { frame, covered, surface: target } = pixels;
    const { areas, steps } = scope;
    const panel = panelPaint(group, matrix, areas);
    this.#queue.add({ target, x: covered.minX, y: covered.minY, frame, areas, panel, steps }, cached);
  }
}
