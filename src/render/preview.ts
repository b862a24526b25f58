// Showing a group from the pictures that it has, at whatever scale they were painted.
import {
  box,
  clipBoxes,
  hasArea,
  heightOf,
  padded,
  roundedOut,
  shifted,
  widthOf,
  type Box,
} from '../geometry/box.js';
import {
  invert,
  keepsAxes,
  multiply,
  sameMatrix,
  transformBox,
  UNMOVED,
  type Matrix,
} from '../geometry/matrix.js';
import { without } from '../geometry/region.js';
import type { GroupNode } from '../scene/group-node.js';
import type { Layer, Tile } from './layer.js';
import type { Surface } from './painter.js';

export type Copy = (surface: Surface, from: Box, to: Box) => void;

/** From the pixels of one layer of a group to those of another. Null if that takes more than a stretch and a move. */
export function stretchBetween(from: Matrix, to: Matrix): Matrix | null {
  if (sameMatrix(from, to)) return UNMOVED;
  const inverse = invert(from);
  const stretch = inverse && multiply(to, inverse);
  if (!stretch || !invert(stretch)) return null;
  // Two matrices of one angle leave a trace of rounding.
  if (Math.abs(stretch.b) + Math.abs(stretch.c) < 1e-9) stretch.b = stretch.c = 0;
  return keepsAxes(stretch) && stretch.a > 0 && stretch.d > 0 ? stretch : null;
}

/** Takes damage that was worked out for another scale. The layer is then only good for a preview. */
export function damageStretched(
  layer: Layer,
  group: GroupNode,
  toLayer: Matrix,
  areas: readonly Box[],
): void {
  const stretch = stretchBetween(toLayer, layer.placement.matrix);
  if (!stretch) return;
  layer.serial = group.serial;
  layer.approximate = true;
  layer.damage(areas.map((area) => roundedOut(padded(transformBox(stretch, area), group.childBleed))));
}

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
