import { V, type Bounds, type Shape, type ShapeGroup, type Vector } from '../index.js';
import { boundsAround, pixelIn } from './affine.js';
import { Connector } from './connector/connector.js';
import { cornersInParent } from './frame.js';

/** What a moved or resized selection snaps to. */
export interface SnapOptions {
  /** The spacing of a grid, in the units of the selection's parent. None by default. */
  grid?: number | null;
  /** Whether it snaps to the edges and centres of nearby shapes, as it does by default. */
  shapes?: boolean;
  /** From how many window pixels away. 6 by default. */
  distance?: number;
}

/** How far to move, and the lines that show why. */
export interface Snap {
  readonly shift: Vector;
  readonly guides: readonly (readonly [Vector, Vector])[];
}

type Axis = 'x' | 'y';

/** Neighbours are looked for up to this many window pixels away, but no further than it takes to find enough. */
const FARTHEST = 1200;
const ENOUGH_NEIGHBOURS = 16;
const MOST_NEIGHBOURS = 96;

/** Snapping for the length of one gesture. */
export class Snapper {
  readonly #group: ShapeGroup;
  readonly #moving: ReadonlySet<Shape>;
  readonly #options: SnapOptions;
  readonly #boxes = new Map<Shape, Bounds>();

  constructor(group: ShapeGroup, moving: readonly Shape[], options: SnapOptions) {
    this.#group = group;
    this.#moving = new Set(moving);
    this.#options = options;
  }

  /** Snaps the edges and the middle of `bounds`, along `axes`. A shape comes before the grid. */
  snap(bounds: Bounds, axes: readonly Axis[]): Snap {
    const { grid, shapes = true, distance = 6 } = this.#options;
    const pixel = pixelIn(this.#group);
    const neighbours = shapes && Number.isFinite(pixel) ? this.#neighbours(bounds, pixel) : [];
    const shift = { x: 0, y: 0 };
    const matches = axes.map((axis) => {
      const match = nearestLine(bounds, neighbours, axis, distance * pixel);
      if (match) shift[axis] = match.gap;
      else if (grid) shift[axis] = Math.round(bounds.min[axis] / grid) * grid - bounds.min[axis];
      return match;
    });
    const guides = axes.flatMap((axis, i) => {
      const match = matches[i];
      if (!match) return [];
      const across = axis === 'x' ? 'y' : 'x';
      const from = Math.min(bounds.min[across] + shift[across], match.box.min[across]);
      const to = Math.max(bounds.max[across] + shift[across], match.box.max[across]);
      const at = (along: number) => (axis === 'x' ? V(match.line, along) : V(along, match.line));
      return [[at(from), at(to)] as const];
    });
    return { shift, guides };
  }

  /** Asks the index for ever wider surroundings, so that the cost does not grow with the drawing. */
  #neighbours({ min, max }: Bounds, pixel: number): Bounds[] {
    let found: Shape[] = [];
    const first = Math.min(16 * pixel, Math.max(max.x - min.x, max.y - min.y) || Infinity);
    for (let reach = first; found.length < ENOUGH_NEIGHBOURS && reach < 2 * FARTHEST * pixel; reach *= 2) {
      found = this.#group
        .search({ min: V(min.x - reach, min.y - reach), max: V(max.x + reach, max.y + reach) })
        .filter((shape) => !this.#moving.has(shape) && !(shape instanceof Connector) && !isTransient(shape));
    }
    return found.slice(-MOST_NEIGHBOURS).map((shape) => {
      if (!this.#boxes.has(shape)) this.#boxes.set(shape, boundsAround(cornersInParent(shape)));
      return this.#boxes.get(shape) as Bounds;
    });
  }
}

export function isTransient(shape: Shape): boolean {
  return shape.kind === 'group' && shape.transient === true;
}

function nearestLine(bounds: Bounds, neighbours: readonly Bounds[], axis: Axis, reach: number) {
  const linesOf = ({ min, max }: Bounds) => [min[axis], (min[axis] + max[axis]) / 2, max[axis]];
  const own = linesOf(bounds);
  let nearest: { gap: number; line: number; box: Bounds } | null = null;
  for (const box of neighbours) {
    for (const line of linesOf(box)) {
      for (const place of own) {
        const gap = line - place;
        if (Math.abs(gap) < Math.abs(nearest?.gap ?? reach)) nearest = { gap, line, box };
      }
    }
  }
  return nearest;
}
