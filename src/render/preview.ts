// Showing a group from the pictures that it has, at whatever scale they were painted.
import { box, clipBoxes, hasArea, heightOf, shifted, widthOf, type Box } from '../geometry/box.js';
import { transformBox, type Matrix } from '../geometry/matrix.js';
import { without } from '../geometry/region.js';
import { stretchBetween, type Layer, type Tile } from './layer.js';
import type { Surface } from './painter.js';

type Copy = (surface: Surface, from: Box, to: Box) => void;

/** Fills each pixel of `areas` from the latest picture that has it. `toLayer` is the group's present matrix. */
export function coverWithTiles(layer: Layer, toLayer: Matrix, areas: readonly Box[], copy: Copy): void {
  const layers = [layer, ...layer.earlier];
  const rest = cover(layers, toLayer, areas, freshParts, copy);
  // What is out of date is better than a hole.
  cover(layers, toLayer, rest, ({ covered }) => [covered], copy);
}

/** The parts of `area` that none of the layers has painted. */
export function uncovered(layers: readonly Layer[], toLayer: Matrix, area: Box): readonly Box[] {
  return cover(layers, toLayer, [area], freshParts);
}

function freshParts({ covered, stale }: Tile): Box[] {
  return stale.boxes.reduce(without, [covered]);
}

/** Returns what is left of `areas`. */
function cover(
  layers: readonly Layer[],
  toLayer: Matrix,
  areas: readonly Box[],
  partsOf: (tile: Tile) => Box[],
  copy?: Copy,
): readonly Box[] {
  let rest = areas;
  for (const { placement, tiles } of layers) {
    const stretch = stretchBetween(placement.matrix, toLayer);
    if (!stretch) continue;
    for (const tile of tiles) {
      if (rest.length === 0) return rest;
      for (const part of partsOf(tile)) {
        const shown = rounded(transformBox(stretch, part));
        if (!hasArea(shown)) continue;
        const source = shifted(part, -tile.covered.minX, -tile.covered.minY);
        for (const to of clipBoxes(rest, shown)) copy?.(tile.surface, sameShare(to, shown, source), to);
        rest = without(rest, shown);
      }
    }
  }
  return rest;
}

function rounded({ minX, minY, maxX, maxY }: Box): Box {
  return box(Math.round(minX), Math.round(minY), Math.round(maxX), Math.round(maxY));
}

/** The box that is to `other` what `part` is to `whole`. */
export function sameShare(part: Box, whole: Box, other: Box): Box {
  const x = (at: number) => other.minX + ((at - whole.minX) * widthOf(other)) / widthOf(whole);
  const y = (at: number) => other.minY + ((at - whole.minY) * heightOf(other)) / heightOf(whole);
  return box(x(part.minX), y(part.minY), x(part.maxX), y(part.maxY));
}
