import { fail, withinLimit } from '../properties/checks.js';
import * as LIMITS from '../properties/limits.js';
import { GroupNode } from '../scene/group-node.js';
import { HEARS_ATTACH, type SceneNode } from '../scene/node.js';
import { Stage } from '../scene/stage.js';
import { drawingExtras } from './deferred.js';
import { emit } from './listeners.js';
import type { Shape } from './shape.js';

// Putting shapes into groups and taking them out: what is allowed, and who hears of it.

/** Set while anything is observed. `around` must call `move`, and may look at the node before and after. */
export const observingTree: { around: ((node: SceneNode, move: () => void) => void) | null } = {
  around: null,
};

export function shapeOf(node: SceneNode): Shape {
  return node.owner as Shape;
}

/** The node of a shape that may go into `group`. Throws for one that may not. */
export function adoptable(method: string, group: GroupNode, shape: Shape): SceneNode {
  const node = shape?._node;
  if (!node || node.owner !== shape) return fail(`The argument of ${method}`, shape, 'a shape');
  if (node.parent instanceof Stage) throw new TypeError(`${method}: a Window cannot go into a group.`);
  if (node.parent === group) return node;
  let depth = 0;
  for (let above: GroupNode | null = group; above?.owner; above = above.parent) {
    if (above === node) {
      const named = shape.name ? ` "${shape.name}"` : '';
      throw new RangeError(`${method}: the group${named} cannot go into itself or its own descendant.`);
    }
    depth++;
  }
  drawingExtras.module?.checkAdoption(method, group, node);
  if (node instanceof GroupNode) {
    withinLimit(method, depth + levelsOf(node, LIMITS.depth - depth), LIMITS.depth, 'nested groups in depth');
  }
  return node;
}

/** How many levels of groups `group` makes. Exact only where that is more than `room`. */
function levelsOf(group: GroupNode, room: number): number {
  if (group.levels > room) {
    group.levels = 1;
    group.children.items.forEach((child) => {
      if (child instanceof GroupNode) group.levels = Math.max(group.levels, 1 + levelsOf(child, room - 1));
    });
  }
  return group.levels;
}

/**
 * Moves a node into a group, below `next`, or out of its own. Returns the function that sends the `detach` and
 * `attach` events, for the caller to run once the scene is consistent.
 */
export function reparent(node: SceneNode, group: GroupNode | null, next?: SceneNode): (() => void) | null {
  const hears = node.flags & HEARS_ATTACH;
  const from = hears ? stageOf(node) : null;
  if (observingTree.around) observingTree.around(node, move.bind(null, node, group, next));
  else move(node, group, next);
  const to = hears ? stageOf(node) : null;
  return from === to ? null : attachEvents(listenersIn(node, []), from, to);
}

function move(node: SceneNode, group: GroupNode | null, next?: SceneNode): void {
  if (group) group.insert(node, next);
  else node.parent?.remove(node);
}

function attachEvents(nodes: readonly SceneNode[], from: Stage | null, to: Stage | null): () => void {
  return () => {
    if (from) for (const node of nodes) if (stageOf(node) !== from) emit(shapeOf(node), 'detach');
    if (to) for (const node of nodes) if (stageOf(node) === to) emit(shapeOf(node), 'attach');
  };
}

function stageOf(node: SceneNode): Stage | null {
  if (node.parent) return stageOf(node.parent);
  return node instanceof Stage ? node : null;
}

/** Only branches that lead to a listener are walked, so that moving a group of a million shapes stays cheap. */
function listenersIn(node: SceneNode, found: SceneNode[]): SceneNode[] {
  if (!(node.flags & HEARS_ATTACH)) return found;
  if (!node.inner) found.push(node);
  if (node instanceof GroupNode) node.children.items.forEach((child) => listenersIn(child, found));
  return found;
}
