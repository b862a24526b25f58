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
import { sameLinearPart, type Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import type { GroupNode } from '../scene/group-node.js';
import { isProgressive } from './cache-policy.js';
import type { JobQueue } from './job-queue.js';
import { Layer, type Tile } from './layer.js';

const BYTES_PER_PIXEL = 4;
/** A surface that has to grow takes this much room to spare, as it is likely to grow again. */
const GROWTH_STEP = 64;

/** The layers of one window, kept within a budget. */
export class Caches {
  readonly layers = new Map<GroupNode, Layer>();
  budget: number;
  bytes = 0;
  readonly #queue: JobQueue;
  /** The tiles that may give way in this frame, the least recently used last. */
  #spare: { frame: number; tiles: [Layer, Tile][] } | null = null;

  constructor(queue: JobQueue, budget: number) {
    this.#queue = queue;
    this.budget = budget;
  }

  /** The group's layer, if its pixels still count at this scale and rotation. */
  current(group: GroupNode, toLayer: Matrix): Layer | undefined {
    const layer = this.layers.get(group);
    return layer?.serial === group.serial && sameLinearPart(layer.matrix, toLayer) ? layer : undefined;
  }

  layerFor(group: GroupNode, toLayer: Matrix, panel: Box | null): Layer {
    const current = this.current(group, toLayer);
    if (current?.hasGrid(panel)) return current;
    const layer = new Layer(toLayer, panel, group.serial);
    const old = this.layers.get(group);
    if (old && isProgressive(group)) {
      layer.preview = old.preview ?? old;
      if (old.preview) this.dropTiles(old);
    } else if (old) this.drop(group, old);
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
    const copy = {
      type: 'copy',
      surface: old,
      from: box(0, 0, old.width, old.height),
      to,
      opacity: 1,
    } as const;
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

  dropPreview(layer: Layer): void {
    if (layer.preview) this.dropTiles(layer.preview);
    layer.preview = null;
  }

  drop(group: GroupNode, layer: Layer): void {
    this.dropTiles(layer);
    this.dropPreview(layer);
    this.layers.delete(group);
  }

  clear(): void {
    for (const [group, layer] of this.layers) this.drop(group, layer);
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
        .flatMap((layer) => (layer.preview ? [layer, layer.preview] : layer))
        .flatMap((layer) => layer.tiles.map((tile): [Layer, Tile] => [layer, tile]))
        .filter(([, tile]) => tile.usedIn < usedBefore);
      this.#spare = { frame, tiles: tiles.sort(([, a], [, b]) => b.usedIn - a.usedIn) };
    }
    return this.#spare.tiles;
  }
}
