import type { Vector } from '../geometry/vector.js';

/** All that picking needs to know of a node in a tree. */
export interface Pickable<Node> {
  readonly hittable: boolean;
  /** A node that only carries its children, and is left out of the chain. */
  readonly inner: boolean;
  /** A point of the parent in the node's own coordinates, or null when the node is flattened. */
  fromParent(point: Vector): Vector | null;
  /** Whether a local point is left by whatever clips the node and its children. */
  isInClip(point: Vector): boolean;
  /** The children that may be at a local point, bottom first. */
  childrenNear(point: Vector): readonly Node[];
  /** Whether the node itself, its children aside, is at a local point. */
  covers(point: Vector): boolean;
}

/** The nodes at a point of the parent: `node` first, the topmost and deepest last. Empty on a miss. */
export function pick<Node extends Pickable<Node>>(node: Node, point: Vector, leaveOut?: Node): Node[] {
  const chain: Node[] = [];
  const descend = (candidate: Node, inParent: Vector): boolean => {
    const local = candidate.hittable && candidate !== leaveOut && candidate.fromParent(inParent);
    if (!local || !candidate.isInClip(local)) return false;
    const depth = chain.length;
    if (!candidate.inner) chain.push(candidate);
    const children = candidate.childrenNear(local);
    for (let i = children.length - 1; i >= 0; i--) if (descend(children[i], local)) return true;
    if (candidate.covers(local)) return true;
    chain.length = depth;
    return false;
  };
  descend(node, point);
  return chain;
}
