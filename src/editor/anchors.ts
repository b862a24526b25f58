import { toPathData, V, type Point, type ShapePath, type Vector } from '../index.js';
import { between } from './affine.js';

/** A point that an outline passes through, with the control points of the curves before and after it. */
export interface Anchor extends Point {
  readonly before?: Vector;
  readonly after?: Vector;
}

export interface Subpath {
  readonly anchors: Anchor[];
  readonly closed: boolean;
}

/** A path's true outline. */
export function subpathsOf(path: ShapePath): Subpath[] {
  return (toPathData(path).match(/M[^M]*/g) ?? []).map((data) => {
    const anchors: Anchor[] = [];
    for (const command of data.match(/[MLC][^MLCZ]*/g) ?? []) {
      const [x1, y1, x2, y2, x, y] = command.slice(1).split(' ').map(Number);
      if (command[0] !== 'C') anchors.push(V(x1, y1));
      else anchors.push({ ...(anchors.pop() as Anchor), after: V(x1, y1) }, { x, y, before: V(x2, y2) });
    }
    const closed = data.endsWith('Z');
    const [first, last] = [anchors[0], anchors[anchors.length - 1]];
    if (closed && first !== last && first.x === last.x && first.y === last.y) {
      anchors[0] = { ...first, before: anchors.pop()?.before };
    }
    return { anchors, closed };
  });
}

export function subpathData(subpaths: readonly Subpath[]): string {
  const pair = ({ x, y }: Vector) => `${x} ${y}`;
  const commandOf = ([from, to]: [Anchor, Anchor]) =>
    from.after || to.before
      ? `C${pair(from.after ?? from)} ${pair(to.before ?? to)} ${pair(to)}`
      : `L${pair(to)}`;
  return subpaths
    .map(
      (subpath) =>
        `M${pair(subpath.anchors[0])}${segmentsOf(subpath).map(commandOf).join('')}${subpath.closed ? 'Z' : ''}`,
    )
    .join('');
}

export function segmentsOf({ anchors, closed }: Subpath): [Anchor, Anchor][] {
  return anchors
    .slice(0, closed ? undefined : -1)
    .map((anchor, i) => [anchor, anchors[(i + 1) % anchors.length]]);
}

/** A segment's two ends and the anchor at `t`, with control points that keep the curve as it was. */
export function splitSegment(from: Anchor, to: Anchor, t: number): [Anchor, Anchor, Anchor] {
  if (!from.after && !to.before) return [from, between(from, to, t), to];
  const [first, second] = [from.after ?? from, to.before ?? to];
  const [start, middle, end] = [between(from, first, t), between(first, second, t), between(second, to, t)];
  const [before, after] = [between(start, middle, t), between(middle, end, t)];
  return [
    { ...from, after: start },
    { ...between(before, after, t), before, after },
    { ...to, before: end },
  ];
}

/** An anchor and its control points, each moved by `move`. */
export function mapAnchor({ before, after, ...point }: Anchor, move: (point: Vector) => Vector): Anchor {
  return {
    ...point,
    ...move(point),
    ...(before && { before: move(before) }),
    ...(after && { after: move(after) }),
  };
}
