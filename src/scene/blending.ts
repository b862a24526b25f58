import { effectsOf } from './effects.js';
import type { GroupNode } from './group-node.js';
import { BLENDS, HOLDS_BLENDING, REPAINT, type AnyNode } from './node.js';

/** How many of its children blend, for each group in which any ever has. */
const counts = new WeakMap<GroupNode, number>();

/** Whether something inside a flushed group blends with what is below the group, which rules out drawing it apart. */
export function blendsThrough(group: GroupNode): boolean {
  if (!(group.flags & HOLDS_BLENDING)) return false;
  const { filter, mask, blendMode, isolate } = effectsOf(group);
  const { panel, background, pose } = group;
  const isOpaque = panel && background?.type === 'solid' && background.alpha === 1;
  return !(
    isolate ||
    pose.opacity < 1 ||
    mask ||
    filter?.functions.length ||
    blendMode !== 'normal' ||
    isOpaque
  );
}

/** Notes whether a flushed child of `group` blends, or that one has left it. */
export function noteBlending(group: GroupNode, child: AnyNode): void {
  const blends =
    child.parent === group &&
    (effectsOf(child).blendMode !== 'normal' || (child.kind === 'group' && blendsThrough(child)));
  if (!child.setFlag(BLENDS, blends)) return;
  const count = (counts.get(group) ?? 0) + (blends ? 1 : -1);
  counts.set(group, count);
  const before = blendsThrough(group);
  group.setFlag(HOLDS_BLENDING, count > 0);
  // Drawn apart or in place, a group's edges come out a little differently.
  if (blendsThrough(group) !== before) group.flags |= REPAINT;
}
