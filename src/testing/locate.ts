import { V, type Shape, type Vector, type Window } from '../index.js';

/** A shape, or a position in the window. */
export type Target = Shape | Vector;

/** The side of the grid of positions that is tried when a shape is not hit at its centre. */
const PROBES = 33;

/** A shape as an error message names it. */
export function describe(shape: Shape): string {
  const title = shape.label || shape.name;
  return `${shape.role ?? shape.kind}${title ? ` ${JSON.stringify(title)}` : ''}`;
}

/** The position at which a user would aim for a target: its centre, or the nearest place where it can be hit. */
export function locate(win: Window, target: Target): Vector {
  if (!('kind' in target)) {
    if (Number.isFinite(target.x + target.y)) return V(target.x, target.y);
    throw new RangeError(`A position must be finite, not (${target.x}, ${target.y}).`);
  }
  if (target.root !== win) throw new Error(`The ${describe(target)} is not in the window.`);

  const { min, max } = target.bounds;
  const at = ({ x, y }: Vector) =>
    target.toWindow(V(min.x + (max.x - min.x) * (x + 0.5), min.y + (max.y - min.y) * (y + 0.5)));
  const hits = (position: Vector) => win.contains(position).includes(target);
  const centre = at(V(0, 0));
  const position = hits(centre) ? centre : probes().map(at).find(hits);
  if (position) return position;

  const cover = win.contains(centre).at(-1);
  const reason = cover
    ? `the pointer would be on the ${cover === win ? 'window' : describe(cover)}`
    : 'it is out of view';
  throw new Error(`The ${describe(target)} cannot be reached: ${reason}.`);
}

/** Points of the unit square about the origin, the nearest first. */
function probes(): Vector[] {
  const offset = (index: number) => (index + 0.5) / PROBES - 0.5;
  return Array.from({ length: PROBES ** 2 }, (_, i) =>
    V(offset(i % PROBES), offset(Math.floor(i / PROBES))),
  ).sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
}
