import { areaOf, box, clipBoxes, intersection, sameBox, type Box } from '../geometry/box.js';
import { sameMatrix, type Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import { TILE, type Surface } from './painter.js';
import type { Placement } from './placement.js';

/** Puts the grid of a loose group so that a small one around its origin lies in a single tile. */
const LOOSE_GRID = -128;
/** When this share of what a layer shows is damaged, its content counts as changed. */
const MOSTLY = 0.8;

/** One square of a layer, and its pixels. */
export interface Tile {
  readonly frame: Box;
  /** What the surface covers: no more of the frame than the group has reached into. */
  covered: Box;
  surface: Surface;
  readonly stale: Region;
  usedIn: number;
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

/** The cache of one group: its picture at one scale, angle and fraction of a pixel, in tiles. */
export class Layer {
  /** Its matrix stays, but a panel's outline may change within the same pixels. */
  placement: Placement;
  /** The pixel box of a panel, on which its grid depends. Null for a loose group. */
  readonly grid: Box | null;
  /** The group's serial, up to which its damage has been applied. */
  serial: number;
  tiles: Tile[] = [];
  /** Pictures at earlier scales, the latest first, which are shown where this one is not yet painted. */
  earlier: Layer[] = [];
  /** Whether it has taken damage that was worked out for another scale, and so is only good for a preview. */
  approximate = false;
  /** The part that was last on show. */
  view: Box | null = null;
  /** The last frame in which the group's placement in its layer, or most of its content, changed. */
  changedIn = -Infinity;
  /** The last frame that changed it right after another had. */
  keptChangingIn = -Infinity;
  /** The damage that it was last given, until a progressive frame has painted that. */
  lastDamage: readonly Box[] = [];

  constructor(placement: Placement, grid: Box | null, serial: number) {
    this.placement = placement;
    this.grid = grid;
    this.serial = serial;
  }

  isAt(toLayer: Matrix): boolean {
    return sameMatrix(this.placement.matrix, toLayer);
  }

  hasGrid(grid: Box | null): boolean {
    return grid && this.grid ? sameBox(grid, this.grid) : grid === this.grid;
  }

  tileAt({ minX, minY }: Box): Tile | undefined {
    return this.tiles.find(({ frame }) => frame.minX === minX && frame.minY === minY);
  }

  damage(areas: readonly Box[]): void {
    this.lastDamage = areas;
    for (const { frame, stale } of this.tiles) stale.addAll(clipBoxes(areas, frame));
  }

  /** Whether one of the areas takes in nearly all that was on show. */
  isMostlyIn(areas: readonly Box[]): boolean {
    const { view } = this;
    return !!view && areas.some((area) => areaOf(intersection(area, view)) > MOSTLY * areaOf(view));
  }

  noteChange(frame: number, lastChange = this.changedIn): void {
    if (lastChange === frame - 1) this.keptChangingIn = frame;
    this.changedIn = frame;
  }
}
