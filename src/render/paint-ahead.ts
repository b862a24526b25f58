// A canvas works through a large shape for all of a tile, however thin the strip that is asked for. So a pan over a
// drawing that is zoomed in would pay for whole tiles in every frame. Such a tile is finished at its second strip.
import { areaOf, unionOf, type Box } from '../geometry/box.js';
import type { JobQueue } from './job-queue.js';
import type { Layer, Tile } from './layer.js';
import { isNeverCut, type PaintJob, type Surface } from './painter.js';

/** A job is a strip if it paints no more than this share of its frame. */
const THIN = 1 / 4;
/** A strip of fewer large shapes is cheap enough, and a tile of more small ones too slow to be painted at once. */
const LEAST_LARGE = 8;
const MOST_SMALL = 2500;

/** For each queue, the surfaces on which its last frame painted a strip for the cost of a tile. */
const costly = new WeakMap<JobQueue, ReadonlySet<Surface>>();

/** To be called once a frame has added its last job. */
export function noteCostlyStrips(queue: JobQueue): void {
  const strips = queue.painter.kind === 'canvas' ? queue.jobs.filter(isCostlyStrip) : [];
  if (strips.length > 0) costly.set(queue, new Set(strips.map(({ target }) => target)));
  else costly.delete(queue);
}

function isCostlyStrip({ frame, areas, steps }: PaintJob): boolean {
  const share = areas.reduce((sum, area) => sum + areaOf(area), 0) / areaOf(frame);
  if (share > THIN) return false;
  let [large, small] = [0, 0];
  for (const step of steps) {
    if (step.type !== 'leaves') continue;
    for (const leaf of step.nodes) {
      if (leaf.kind === 'path' && !leaf.outline.figure && !isNeverCut(leaf, step.matrix)) large++;
      else small++;
    }
  }
  return large >= LEAST_LARGE && small / share <= MOST_SMALL;
}

export function hasCostlyStrips(queue: JobQueue): boolean {
  return costly.has(queue);
}

/** Has all that is stale painted in each tile whose last strip was costly, and which `view` needs another of. */
export function paintAhead(
  queue: JobQueue,
  layer: Layer,
  view: Box,
  paint: (tile: Tile, area: Box) => void,
): void {
  for (const tile of layer.tiles) {
    if (costly.get(queue)?.has(tile.surface) && tile.stale.within([view]).length > 0) {
      const stale = tile.stale.within([tile.covered]);
      if (stale.length > 0) paint(tile, unionOf(stale));
    }
  }
}
