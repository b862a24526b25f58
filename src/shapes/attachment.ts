import { emit } from './listeners.js';
import { GroupNode } from '../scene/group-node.js';
import { HEARS_ATTACH, type SceneNode } from '../scene/node.js';
import { Stage } from '../scene/stage.js';

// Only branches that lead to a listener are walked, so that moving a group of a million shapes stays cheap.

export function hearAttachment(node: SceneNode | null): void {
  for (; node; node = node.parent) node.flags |= HEARS_ATTACH;
}

function stageOf(node: SceneNode): Stage | null {
  return node.parent ? stageOf(node.parent) : node instanceof Stage ? node : null;
}

/** Moves a node into a group, or out of its own. Returns what must be told of it once the scene is consistent. */
export function reparent(node: SceneNode, group: GroupNode | null, next?: SceneNode): (() => void) | null {
  const hears = node.flags & HEARS_ATTACH;
  const from = hears ? stageOf(node) : null;
  if (group) group.insert(node, next);
  else node.parent?.remove(node);
  if (!hears) return null;
  hearAttachment(group);
  const to = stageOf(node);
  if (from === to) return null;
  const hearing = hearingIn(node, []);
  return () => {
    if (from) for (const each of hearing) if (stageOf(each) !== from) emit(each.shape, 'detach');
    if (to) for (const each of hearing) if (stageOf(each) === to) emit(each.shape, 'attach');
  };
}

function hearingIn(node: SceneNode, found: SceneNode[]): SceneNode[] {
  if (!(node.flags & HEARS_ATTACH)) return found;
  if (!node.inner) found.push(node);
  if (node instanceof GroupNode) node.children.forEach((child) => hearingIn(child, found));
  return found;
}
