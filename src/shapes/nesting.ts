import { fail, withinLimit } from '../properties/checks.js';
import { LIMITS } from '../properties/limits.js';
import { ShapeBase } from './shape-base.js';
import { Stage } from '../scene/stage.js';
import { GroupNode } from '../scene/group-node.js';
import type { SceneNode } from '../scene/node.js';

/** The node of a shape that may go into `group`. Throws for one that may not. */
export function adoptable(method: string, group: GroupNode, shape: unknown): SceneNode {
  if (!(shape instanceof ShapeBase)) return fail(`The argument of ${method}`, shape, 'a shape');
  const node = shape._node;
  if (node.parent instanceof Stage) throw new TypeError(`${method}: a Window cannot go into a group.`);
  if (node.parent === group) return node;
  let depth = 0;
  for (let above: GroupNode | null = group; above && !(above instanceof Stage); above = above.parent) {
    if (above === node) {
      const named = shape.name ? ` "${shape.name}"` : '';
      throw new RangeError(`${method}: the group${named} cannot go into itself or its own descendant.`);
    }
    depth++;
  }
  if (node instanceof GroupNode) {
    withinLimit(method, depth + levelsOf(node, LIMITS.depth - depth), LIMITS.depth, 'nested groups in depth');
  }
  return node;
}

/** How many levels of groups `group` makes. Exact only where that is more than `room`. */
function levelsOf(group: GroupNode, room: number): number {
  if (group.levels > room) {
    group.levels = 1;
    group.children.forEach((child) => {
      if (child instanceof GroupNode) group.levels = Math.max(group.levels, 1 + levelsOf(child, room - 1));
    });
  }
  return group.levels;
}
