import {
  areaOf,
  box,
  encloses,
  heightOf,
  intersection,
  roundedOut,
  unionOf,
  widthOf,
  type Box,
} from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import type { GroupNode } from '../scene/group-node.js';
import type { JobQueue } from './job-queue.js';
import { Layer, type Tile } from './layer.js';
import type { CopyStep } from './painter.js';
import type { Placement } from './placement.js';

const BYTES_PER_PIXEL = 4;
/** A surface that has to grow takes this much room to spare, as it is likely to grow again. */
const GROWTH_STEP = 64;

/** The layers of one window, kept within a budget. */
export class Caches {
  readonly layers = new Map<GroupNode, Layer>();
  /** The layers whose tiles go when the frame ends. */
  readonly transient = new Set<Layer>();
  budget: number;
  bytes = 0;
  /** Keeps a layer at another scale in step, for previews. Without it, such a layer no longer counts. */
  damageStretched?: (layer: Layer, group: GroupNode, toLayer: Matrix, areas: readonly Box[]) => void;
  readonly #queue: JobQueue;
  /** The tiles that may give way in this frame, the least recently used last. */
  #spare: { frame: number; tiles: [Layer, Tile][] } | null = null;

  constructor(queue: JobQueue, budget: number) {
    this.#queue = queue;
    this.budget = budget;
  }

  /** The group's layer, if its pixels still count at this placement. */
  current(group: GroupNode, toLayer: Matrix): Layer | undefined {
    const layer = this.layers.get(group);
    return layer?.serial === group.serial && !layer.approximate && layer.isAt(toLayer) ? layer : undefined;
  }

  /** Makes some pixels of a group's layer stale. `toLayer` is the matrix for which they were worked out. */
  damage(group: GroupNode, toLayer: Matrix, areas: readonly Box[]): void {
    const layer = this.layers.get(group);
    const isInStep = layer?.serial === group.serial;
    group.serial++;
    if (!layer || !isInStep) return;
    if (!layer.isAt(toLayer)) return this.damageStretched?.(layer, group, toLayer, areas);
    layer.serial = group.serial;
    layer.damage(areas);
    if (!group.panel && layer.isMostlyIn(areas)) layer.noteChange(this.#queue.frame);
  }

  /** The group's current layer, or a new one in the place of one that no longer counts. */
  layerFor(group: GroupNode, placement: Placement, grid: Box | null): Layer {
    const current = this.current(group, placement.matrix);
    if (current?.hasGrid(grid)) return Object.assign(current, { placement });
    const layer = new Layer(placement, grid, group.serial);
    const old = this.layers.get(group);
    if (old) {
      layer.noteChange(this.#queue.frame, old.changedIn);
      this.drop(group);
    }
    this.layers.set(group, layer);
    return layer;
  }

  /** The tile at `frame`, with a surface that covers `wanted`. Null when the budget has no room for that. */
  tileFor(layer: Layer, frame: Box, wanted: Box): Tile | null {
    let tile = layer.tileAt(frame);
    if (tile) tile.usedIn = this.#queue.frame;
    if (tile && encloses(tile.covered, wanted)) return tile;

    const covered = tile
      ? intersection(roundedOut(unionOf([tile.covered, wanted]), GROWTH_STEP), frame)
      : wanted;
    const added = (areaOf(covered) - (tile ? areaOf(tile.covered) : 0)) * BYTES_PER_PIXEL;
    if (!this.#makeRoom(added)) return null;
    this.bytes += added;
    const surface = this.#queue.painter.createSurface(widthOf(covered), heightOf(covered));
    if (!tile) {
      layer.tiles.push((tile = { frame, covered, surface, stale: new Region(), usedIn: this.#queue.frame }));
      tile.stale.add(frame);
      return tile;
    }
    const { surface: old, covered: to } = tile;
    const copy: CopyStep = {
      type: 'copy',
      surface: old,
      from: box(0, 0, old.width, old.height),
      to,
      opacity: 1,
    };
    this.#queue.add({
      target: surface,
      x: covered.minX,
      y: covered.minY,
      frame,
      areas: [to],
      panel: null,
      steps: [copy],
    });
    this.#queue.releaseLater(old);
    return Object.assign(tile, { surface, covered });
  }

  /** Evicts what is over a budget that has been lowered. */
  trim(): void {
    this.#spare = null;
    this.#makeRoom(0, Infinity);
    this.#spare = null;
  }

  dropTiles(layer: Layer, unwanted: (tile: Tile) => boolean = () => true): void {
    if (!layer.tiles.some(unwanted)) return;
    layer.tiles = layer.tiles.filter((tile) => {
      if (!unwanted(tile)) return true;
      this.bytes -= areaOf(tile.covered) * BYTES_PER_PIXEL;
      this.#queue.releaseLater(tile.surface);
    });
  }

  dropEarlier(layer: Layer): void {
    for (const earlier of layer.earlier.splice(0)) this.dropTiles(earlier);
  }

  dropTransient(): void {
    for (const layer of this.transient) this.dropTiles(layer);
    this.transient.clear();
  }

  drop(group: GroupNode): void {
    const layer = this.layers.get(group);
    if (!layer) return;
    this.dropTiles(layer);
    this.dropEarlier(layer);
    this.layers.delete(group);
  }

  clear(): void {
    for (const group of this.layers.keys()) this.drop(group);
    this.#spare = null;
  }

  /** Tiles of the last frame stay: else a scene larger than the budget would evict each just before its use. */
  #makeRoom(bytes: number, usedBefore = this.#queue.frame - 1): boolean {
    while (this.bytes + bytes > this.budget) {
      const next = this.#spareTiles(usedBefore).pop();
      if (!next) return false;
      const [layer, oldest] = next;
      if (oldest.usedIn < usedBefore) this.dropTiles(layer, (tile) => tile === oldest);
    }
    return true;
  }

  #spareTiles(usedBefore: number): [Layer, Tile][] {
    const { frame } = this.#queue;
    if (this.#spare?.frame !== frame) {
      const tiles = [...this.layers.values()]
        .flatMap((layer) => [layer, ...layer.earlier])
        .flatMap((layer) => layer.tiles.map((tile): [Layer, Tile] => [layer, tile]))
        .filter(([, tile]) => tile.usedIn < usedBefore);
      this.#spare = { frame, tiles: tiles.sort(([, a], [, b]) => b.usedIn - a.usedIn) };
    }
    return this.#spare.tiles;
  }
}
