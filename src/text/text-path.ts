import { box, emptyBox, includeBox, isEmpty, type Box } from '../geometry/box.js';
import { apply, invert, placement, transformBox, type Matrix } from '../geometry/matrix.js';
import { PathMeasure } from '../geometry/measure.js';
import { CLOSE, MOVE } from '../geometry/outline.js';
import { parsePathData } from '../geometry/path-data.js';
import { V, type Vector } from '../geometry/vector.js';
import { withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import type { Line } from './line.js';

/** A path for text to follow. */
export interface TextPath {
  /** SVG path data. */
  readonly source: string;
  readonly measure: PathMeasure;
  /** Whether it is one closed subpath, which text may go round. */
  readonly isLoop: boolean;
}

export function toTextPath(name: string, source: string): TextPath | null {
  if (source === '') return null;
  withinLimit(name, source.length, LIMITS.pathDataLength, 'characters');
  try {
    const outline = parsePathData(source);
    const isLoop = outline.verbs?.at(-1) === CLOSE && !outline.verbs.includes(MOVE, 1);
    const measure = new PathMeasure(outline, false);
    if (!Number.isFinite(measure.length)) throw new Error('its length is not finite');
    return { source, measure, isLoop };
  } catch (cause) {
    throw new SyntaxError(`${name} must be SVG path data: ${(cause as Error).message}.`, { cause });
  }
}

/** The box of one letter in the straight layout, and the matrix that takes it to its place. */
interface Cell extends Box {
  readonly bend: Matrix;
}

/**
 * Text that was laid out straight, with its first baseline at y = 0, and is then bent along a path. As in SVG, each
 * letter stands on the tangent under its middle.
 */
export class TextOnPath {
  /** For each line, the cell of each of its runs, or null where that is off the path. */
  readonly cells: readonly (Cell | null)[][];
  readonly bounds: Box;
  readonly #path: TextPath;
  readonly #offset: number;

  constructor(lines: readonly Line[], path: TextPath, offset: number) {
    this.#path = path;
    this.#offset = offset;
    const bounds = emptyBox();
    this.cells = lines.map(({ runs, x, top, bottom }) =>
      runs.map((run) => {
        const [left, right] = [x + run.x, x + run.x + run.width];
        if (!this.shows((left + right) / 2)) return null;
        const bend = this.bendAt((left + right) / 2);
        const cell = { ...box(Math.min(left, right), top, Math.max(left, right), bottom), bend };
        includeBox(bounds, transformBox(bend, cell));
        return cell;
      }),
    );
    this.bounds = isEmpty(bounds) ? box(0, 0, 0, 0) : bounds;
  }

  /** Whether a letter whose middle is at `x` is drawn. Text goes round a loop once, wherever it starts. */
  shows(x: number): boolean {
    const { measure, isLoop } = this.#path;
    const distance = isLoop ? x : x + this.#offset;
    return measure.length > 0 && distance >= 0 && distance <= measure.length;
  }

  /** From the straight layout to local coordinates, for what is around `x`. */
  bendAt(x: number): Matrix {
    const { measure, isLoop } = this.#path;
    const distance = x + this.#offset;
    const laps = isLoop && measure.length > 0 ? Math.floor(distance / measure.length) : 0;
    const point = measure.pointAt(distance - laps * measure.length);
    const bend = placement(point.x, point.y, point.angle, 1, 1);
    bend.e -= bend.a * x;
    bend.f -= bend.b * x;
    return bend;
  }

  covers(position: Vector): boolean {
    return this.#nearest(position).distance === 0;
  }

  /** The point of the straight layout that is nearest to a local position. */
  straighten(position: Vector): Vector {
    return this.#nearest(position).point;
  }

  #nearest({ x, y }: Vector): { point: Vector; distance: number } {
    let nearest = { point: V(0, 0), distance: Infinity };
    for (const cell of this.cells.flat()) {
      const unbend = cell && invert(cell.bend);
      if (!unbend) continue;
      const straight = apply(unbend, x, y);
      const point = V(
        Math.max(cell.minX, Math.min(cell.maxX, straight.x)),
        Math.max(cell.minY, Math.min(cell.maxY, straight.y)),
      );
      const distance = Math.hypot(point.x - straight.x, point.y - straight.y);
      if (distance < nearest.distance) nearest = { point: V(point.x, (cell.minY + cell.maxY) / 2), distance };
    }
    return nearest;
  }
}
