import {
  box,
  clipBoxes,
  emptyBox,
  includeBox,
  intersection,
  padded,
  roundedOut,
  sameBox,
  type Box,
} from '../geometry/box.js';
import { matrix, multiply, transformBox, type Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import type { GroupNode } from '../scene/group-node.js';
import { TILE, type Surface } from './painter.js';

/** Puts the grid of a loose group so that a small one around its origin lies in a single tile. */
const LOOSE_GRID = -128;
const FEW_CHILDREN = 8;

/** One square of a layer, and its pixels. */
export interface Tile {
  readonly frame: Box;
  /** What the surface covers: no more of the frame than the group has reached into. */
  covered: Box;
  surface: Surface;
  readonly stale: Region;
  usedIn: number;
}

/** Where a group is drawn: `matrix` leads to its layer, whose origin lies at a whole pixel of the parent's. */
export interface Placement {
  readonly matrix: Matrix;
  readonly x: number;
  readonly y: number;
}

/** `parent` may move by whole pixels only. */
export function place(group: GroupNode, parent: Matrix): Placement {
  const { x, y, pose } = group;
  const linear = matrix(parent.a, parent.b, parent.c, parent.d);
  return {
    matrix: pose.linear ? multiply(linear, pose.linear, linear) : linear,
    x: parent.e + Math.round(parent.a * x + parent.c * y),
    y: parent.f + Math.round(parent.b * x + parent.d * y),
  };
}

/** The pixels of its layer that a group may paint. A quick answer, in which every child bleeds as far as any. */
export function pixelBox(group: GroupNode, toLayer: Matrix): Box {
  return roundedOut(padded(transformBox(toLayer, group.roughExtent()), group.bleed - 0.5));
}

/** As `pixelBox`, but exact for a flushed group of a few children, in which a margin would be much of the cache. */
export function tightPixelBox(group: GroupNode, toLayer: Matrix): Box {
  if (group.panel || group.children.count > FEW_CHILDREN) return pixelBox(group, toLayer);
  const around = emptyBox();
  group.children.forEach((child) => includeBox(around, padded(transformBox(toLayer, child), child.bleed)));
  return roundedOut(around);
}

/** The frames of the tiles that meet `area`. A panel's grid starts at its corner, and ends at its edges. */
export function framesIn(area: Box, panel: Box | null): Box[] {
  const start = (from: number, origin = LOOSE_GRID) => origin + Math.floor((from - origin) / TILE) * TILE;
  const frames: Box[] = [];
  for (let y = start(area.minY, panel?.minY); y < area.maxY; y += TILE) {
    for (let x = start(area.minX, panel?.minX); x < area.maxX; x += TILE) {
      const frame = box(x, y, x + TILE, y + TILE);
      frames.push(panel ? intersection(frame, panel) : frame);
    }
  }
  return frames;
}

/** The cache of one group: its picture at one scale and rotation, in tiles. */
export class Layer {
  readonly matrix: Matrix;
  /** The pixel box of a panel, on which its grid depends. Null for a loose group. */
  readonly panel: Box | null;
  /** The group's serial, up to which its damage has been applied. */
  serial: number;
  tiles: Tile[] = [];
  /** The picture at an earlier scale, shown where this one is not yet painted. */
  preview: Layer | null = null;

  constructor(toLayer: Matrix, panel: Box | null, serial: number) {
    this.matrix = toLayer;
    this.panel = panel;
    this.serial = serial;
  }

  hasGrid(panel: Box | null): boolean {
    return panel && this.panel ? sameBox(panel, this.panel) : panel === this.panel;
  }

  tileAt({ minX, minY }: Box): Tile | undefined {
    return this.tiles.find(({ frame }) => frame.minX === minX && frame.minY === minY);
  }

  damage(areas: readonly Box[]): void {
    for (const { frame, stale } of this.tiles) for (const part of clipBoxes(areas, frame)) stale.add(part);
  }
}
