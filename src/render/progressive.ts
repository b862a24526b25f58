import { areaOf, box, clipBoxes, heightOf, shifted, widthOf, type Box } from '../geometry/box.js';
import { invert, keepsAxes, multiply, transformBox } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import { SHAPES_PER_FRAME } from './cache-policy.js';
import type { Caches } from './caches.js';
import type { JobQueue } from './job-queue.js';
import { pixelBox, type Layer } from './layer.js';
import type { Surface } from './painter.js';

const SMALLEST_PIECE = 16;
const LARGEST_PIECE = 256 * 256;

/** Spreads the painting of very full viewports over several frames. */
export class FrameBudget {
  /** The groups that this frame has worked on, and whether each is finished. */
  readonly #visited = new Map<GroupNode, boolean>();
  /** The layers that took more than a frame. */
  readonly #slow = new WeakSet<Layer>();
  readonly #firstSeen = new WeakMap<Layer, number>();

  /** Hands pieces of `stale` to `paint` while the frame has room, and returns the rest. */
  paintSome(
    group: GroupNode,
    layer: Layer,
    stale: Box[],
    queue: JobQueue,
    paint: (piece: Box) => void,
  ): Box[] {
    if (!this.#firstSeen.has(layer)) this.#firstSeen.set(layer, queue.frame);
    // In the middle of a zoom, whatever is painted is thrown away by the next frame.
    const zooming =
      this.#firstSeen.get(layer) === queue.frame && layer.preview && this.#slow.has(layer.preview);
    const density = group.descendants / areaOf(pixelBox(group, layer.matrix));
    const size = Math.max(SMALLEST_PIECE, Math.min(LARGEST_PIECE, SHAPES_PER_FRAME / 4 / density));
    while (!zooming && stale.length > 0 && queue.shapesPainted < SHAPES_PER_FRAME) {
      const [piece, ...rest] = cut(stale.pop() as Box, size);
      stale.push(...rest);
      paint(piece);
    }
    this.#visited.set(group, stale.length === 0 && this.#visited.get(group) !== false);
    if (stale.length > 0 && !zooming) this.#slow.add(layer);
    return stale;
  }

  /** Asks for another frame for what is unfinished, and drops the previews that have served. */
  endFrame(caches: Caches): void {
    for (const [group, finished] of this.#visited) {
      const layer = caches.layers.get(group);
      if (!finished) group.repaint();
      else if (layer) caches.dropPreview(layer);
    }
    this.#visited.clear();
  }
}

/** The top left corner of `area`, of about `size` pixels, and then what lies below it and beside it. */
function cut(area: Box, size: number): Box[] {
  const { minX, minY, maxX, maxY } = area;
  const width = Math.min(widthOf(area), Math.ceil(Math.max(Math.sqrt(size), size / heightOf(area))));
  const [x, y] = [minX + width, Math.min(maxY, minY + Math.ceil(size / width))];
  return clipBoxes([box(minX, minY, x, y), box(minX, y, maxX, maxY), box(x, minY, maxX, y)], area);
}

/** Fills `areas` with the scaled pixels of the layer's preview. */
export function previewSteps(
  { preview, matrix }: Layer,
  areas: readonly Box[],
  copy: (surface: Surface, from: Box, to: Box) => void,
): void {
  const fromPreview = preview && invert(preview.matrix);
  const toLayer = fromPreview && multiply(matrix, fromPreview);
  const back = toLayer && invert(toLayer);
  if (!preview || !back || !keepsAxes(back) || back.a <= 0 || back.d <= 0) return;
  for (const { surface, covered } of preview.tiles) {
    const { minX, minY, maxX, maxY } = transformBox(toLayer, covered);
    const shown = box(Math.round(minX), Math.round(minY), Math.round(maxX), Math.round(maxY));
    for (const to of clipBoxes(areas, shown)) {
      copy(surface, shifted(transformBox(back, to), -covered.minX, -covered.minY), to);
    }
  }
}
