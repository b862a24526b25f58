import { V, type Vector } from '../../index.js';
import { between, distance, lineData, middleOf, subtract } from '../affine.js';
import { subpathData } from '../anchors.js';
import type { Port } from './ports.js';

/** How a connector gets from one end to the other. */
export type Route = 'straight' | 'elbow' | 'curved';

/** How far a curve's control points lie from its ends, as a share of the distance between those. */
const TENSION = 0.45;

/** The two ends of a route, and its path data. */
export function findRoute(route: Route, from: Port, to: Port): { start: Vector; end: Vector; data: string } {
  const across = subtract(middleOf(to.bounds), middleOf(from.bounds));
  // Elbows and curves leave by the sides that face one another across the wider gap.
  const gap = (axis: 'x' | 'y') =>
    Math.max(to.bounds.min[axis] - from.bounds.max[axis], from.bounds.min[axis] - to.bounds.max[axis]);
  const sideways = gap('x') >= gap('y');
  const facing = sideways ? V(Math.sign(across.x) || 1, 0) : V(0, Math.sign(across.y) || 1);
  const direction = route === 'straight' ? across : facing;
  const [start, end] = [from.exit(direction), to.exit(V(-direction.x, -direction.y))];

  if (route === 'curved') {
    const reach = TENSION * distance(start, end);
    const after = V(start.x + facing.x * reach, start.y + facing.y * reach);
    const before = V(end.x - facing.x * reach, end.y - facing.y * reach);
    return {
      start,
      end,
      data: subpathData([
        {
          anchors: [
            { ...start, after },
            { ...end, before },
          ],
          closed: false,
        },
      ]),
    };
  }
  const { x, y } = between(start, end);
  const bends = sideways ? [V(x, start.y), V(x, end.y)] : [V(start.x, y), V(end.x, y)];
  return { start, end, data: lineData([start, ...(route === 'elbow' ? bends : []), end]) };
}
