import { chainOf } from '../../shapes/listeners.js';
import { GroupNode } from '../../scene/group-node.js';
import { HIDDEN, MAY_BE_EXPOSED, type SceneNode } from '../../scene/node.js';
import type { Shape } from '../../shapes/shape.js';

/** Setting `role` or `focusable` flags the branch, so that all other branches can be skipped. */
export const mayBeExposed = (node: SceneNode): boolean => !!(node.flags & MAY_BE_EXPOSED);

/** Null for a node that a group keeps between itself and its children. */
export const shapeOf = (node: SceneNode): Shape | null => (node.inner ? null : (node.owner as Shape));

export function isShownIn(root: Shape, shape: Shape): boolean {
  const chain = chainOf(shape);
  return chain[0] === root && chain.every((link) => link.visible);
}

export function isWithin(group: Shape, shape: Shape | null): boolean {
  return !!shape && chainOf(shape).includes(group);
}

const pathTo = (node: SceneNode): SceneNode[] => (node.parent ? [...pathTo(node.parent), node] : [node]);

/** Tree order, for two shapes of one tree: a group comes before its children, and they come bottom first. */
export function precedes(a: Shape, b: Shape): boolean {
  const chain = pathTo(a._node);
  const other = pathTo(b._node);
  const fork = other.findIndex((link, depth) => link !== chain[depth]);
  return fork >= 0 && (!chain[fork] || chain[fork].order < other[fork].order);
}

/** The shapes at which Tab stops, in tree order. */
export function tabStops(node: SceneNode, found: Shape[] = []): Shape[] {
  if (!mayBeExposed(node) || node.flags & HIDDEN) return found;
  const shape = shapeOf(node);
  if (shape?.focusable && shape.tabStop) found.push(shape);
  if (node instanceof GroupNode) node.children.items.forEach((child) => tabStops(child, found));
  return found;
}
