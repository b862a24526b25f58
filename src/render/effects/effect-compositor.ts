import {
  areaOf,
  clipBoxes,
  encloses,
  padded,
  PIXEL_NOISE,
  roundedOut,
  shifted,
  unionOf,
  type Box,
} from '../../geometry/box.js';
import { matrix, moved, UNMOVED, type Matrix } from '../../geometry/matrix.js';
import type { FilterFunction } from '../../paint/filter.js';
import { effectsOf, isAltered } from '../../scene/effects.js';
import type { GroupNode } from '../../scene/group-node.js';
import type { AnyNode, LeafNode } from '../../scene/node.js';
import { isPlainWindow } from '../cache-policy.js';
import type { JobQueue } from '../job-queue.js';
import { compositeMode, TILE, type Scope, type Step } from '../painter.js';
import { panelPaint } from '../panel-paint.js';
import type { InLayer, Placement } from '../placement.js';
import { addBackdrop, addOverBackdrop } from './backdrop.js';
import { addBareLeaf, cutToClip } from './clips.js';
import { LUMINANCE_TO_ALPHA } from './color-matrix.js';
import { paintFiltered, type FilterInput } from './filters.js';
import { addPicture, filterPicture, paintPicture, type Fill, type Picture } from './pictures.js';
import { contentBox, effectBox, spreadBox } from './reach.js';

/** What effects need of the compositor. */
interface Composer {
  addChildren(group: GroupNode, matrix: Matrix, scope: Scope): void;
  /** One that keeps no caches, for what is not drawn where its window has it. */
  uncached(): Composer;
}

/** A filter that is asked for a second part of itself paints whole squares of this side, to spare itself a third. */
const REUSE_GRID = 64;
/** The most pixels that the temporary pictures of one job may hold. */
const MOST_PIXELS = 2 ** 24;

/** Draws the nodes that have effects, by way of temporary pictures. */
export class EffectCompositor {
  readonly #queue: JobQueue;
  readonly #composer: Composer;
  /** For the steps of each job: what was waiting in the queue before the first of them that has effects. */
  readonly #waitingBefore = new WeakMap<Step[], { surfaces: number; pixels: number }>();
  /**
   * While a filter is being painted, the pictures of the filters inside it. Each asks for more than it is asked for,
   * so at the edges of tiles the work would otherwise multiply at every level.
   */
  #nested: Map<AnyNode, Map<string, { area: Box; picture: Picture }>> | null = null;

  constructor(queue: JobQueue, composer: Composer) {
    this.#queue = queue;
    this.#composer = composer;
  }

  /** Draws a leaf with all its effects. `parent` leads from its parent to the layer. */
  addLeaf(leaf: LeafNode, parent: Matrix, scope: Scope): void {
    const placed = leaf.placeIn(parent, matrix());
    // Tiles are fixed to the leaf, so that it comes out the same in any layer.
    const [x, y] = [placed.e, placed.f].map((origin) => Math.floor(origin + PIXEL_NOISE));
    const m = moved(placed, -x, -y);
    const wanted = scope.areas.map((area) => shifted(area, -x, -y));
    const areas = clipBoxes(wanted, effectBox(leaf, m));
    if (areas.length === 0 || !Number.isSafeInteger(2 * (Math.abs(x) + Math.abs(y)))) return;
    const { surface, covered } = paintPicture(this.#queue, areas, (own) =>
      this.fill(leaf, { matrix: m, outline: null }, own),
    );
    addPicture(scope, { surface, covered: shifted(covered, x, y) }, compositeMode(leaf), leaf.pose.opacity);
  }

  /** Draws a group through which something blends, and which therefore has no surface of its own. */
  addInPlace(group: GroupNode, placement: Placement, scope: Scope): void {
    const toLayer = moved(placement.matrix, placement.x, placement.y);
    const addChildren = (to: Scope) => this.#composer.addChildren(group, toLayer, to);
    const hasEdges = group.panel ? !isPlainWindow(group) : isAltered(group);
    if (hasEdges) addOverBackdrop(this.#queue, group, placement, scope, addChildren);
    else addChildren(scope);
  }

  /** Fills an empty scope with a node as it is once filtered, clipped and masked. */
  fill(node: AnyNode, placement: InLayer, scope: Scope): void {
    const queue = this.#queue;
    const { filter, mask, maskMode } = effectsOf(node);
    if (filter?.functions.length) this.#addFiltered(node, filter.functions, placement, scope);
    else if (!placement.outline) addContent(this.#composer, node, placement, scope);
    else {
      // A panel's shadow comes after all steps of its job, and is to be clipped and masked too.
      const panel = paintPicture(
        queue,
        scope.areas,
        (own) => addContent(this.#composer, node, placement, own),
        scope.view,
      );
      addPicture(scope, panel);
    }
    cutToClip(queue, node, placement.matrix, scope);
    if (!mask) return;
    const addMask: Fill = (own) =>
      this.#composer.uncached().addChildren(mask.parent as GroupNode, placement.matrix, own);
    if (maskMode === 'alpha')
      return addPicture(scope, paintPicture(queue, scope.areas, addMask), 'destination-in');
    for (const area of inPieces(scope.areas, (piece) => padded(piece, 8))) {
      const pass = { matrix: UNMOVED, colors: [LUMINANCE_TO_ALPHA] };
      addPicture(
        scope,
        filterPicture(queue, paintPicture(queue, [area], addMask), area, pass),
        'destination-in',
      );
    }
  }

  /** To be called before each node with effects. Merges a scope's steps into one when their pictures grow too many. */
  makeRoom(scope: Scope): void {
    const queue = this.#queue;
    const before = this.#waitingBefore.get(scope.steps) ?? {
      surfaces: queue.released.length,
      pixels: queue.waitingPixels,
    };
    this.#waitingBefore.set(scope.steps, before);
    if (queue.waitingPixels - before.pixels < MOST_PIXELS) return;
    const merged = paintPicture(queue, scope.areas, (own) => addBackdrop(scope, own));
    queue.run(before.surfaces, merged.surface);
    this.#nested?.clear();
    scope.steps.length = 0;
    scope.panel &&= { ...scope.panel, background: null };
    addPicture(scope, merged);
  }

  #addFiltered(node: AnyNode, functions: readonly FilterFunction[], placement: InLayer, scope: Scope): void {
    const queue = this.#queue;
    const input: FilterInput = {
      extent: (m) => contentBox(node, m),
      paint: (area, m, resampled) => {
        const composer = resampled ? this.#composer.uncached() : this.#composer;
        return paintPicture(queue, [area], (own) =>
          addContent(composer, node, { ...placement, matrix: m }, own),
        );
      },
    };
    for (const area of inPieces(scope.areas, (piece) => spreadBox(node, placement.matrix, piece))) {
      const picture = this.#reused(node, placement.matrix, area, (part) =>
        paintFiltered(queue, input, functions, part, placement.matrix),
      );
      addPicture({ ...scope, areas: clipBoxes(scope.areas, area) }, picture);
    }
  }

  /** A picture that covers `area`: one that the node has already, or else one from `paint`. */
  #reused(node: AnyNode, m: Matrix, area: Box, paint: (area: Box) => Picture): Picture {
    const outer = this.#nested;
    const key = `${[...Object.values(m), Math.floor(area.minX / TILE), Math.floor(area.minY / TILE)]}`;
    const known = outer?.get(node)?.get(key);
    if (known && encloses(known.area, area)) return known.picture;
    if (known) area = roundedOut(unionOf([known.area, area]), REUSE_GRID);
    this.#nested ??= new Map();
    try {
      const picture = paint(area);
      outer?.set(node, (outer.get(node) ?? new Map()).set(key, { area, picture }));
      return picture;
    } finally {
      this.#nested = outer;
    }
  }
}

/** Fills an empty scope with a node as it is without effects. */
function addContent(composer: Composer, node: AnyNode, placement: InLayer, scope: Scope): void {
  if (node.kind !== 'group') return addBareLeaf(node, placement.matrix, scope);
  scope.panel = panelPaint(node, placement, scope.areas);
  composer.addChildren(node, placement.matrix, scope);
}

/** A filter pass fills a whole box. This gives the areas or their union, whichever takes less to work out. */
function inPieces(areas: readonly Box[], worked: (area: Box) => Box): readonly Box[] {
  const union = unionOf(areas);
  return areas.reduce((sum, area) => sum + areaOf(worked(area)), 0) < areaOf(worked(union)) ? areas : [union];
}
