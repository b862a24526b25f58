import type { Shape, ShapeGroup } from '../../index.js';

// One `layout` listener on a group serves all the connectors in it, so moving a shape costs only those that it has.

/** Gets those of its children that have changed, with null for any other. */
type Follower = (changed: readonly (Shape | null)[]) => void;

/** Under null, those that hear of any change. */
const groups = new WeakMap<ShapeGroup, { byChild: Map<Shape | null, Set<Follower>>; stop(): void }>();

/** Calls `follower` before the next query or frame whenever one of a group's `children` has changed, come or gone. */
export function follow(
  group: ShapeGroup,
  children: readonly (Shape | null)[],
  follower: Follower,
): () => void {
  const entry = groups.get(group) ?? listenTo(group);
  const { byChild } = entry;
  for (const child of children) byChild.set(child, (byChild.get(child) ?? new Set()).add(follower));
  return () => {
    for (const child of children) {
      const followers = byChild.get(child);
      if (followers?.delete(follower) && followers.size === 0) byChild.delete(child);
    }
    if (byChild.size > 0) return;
    entry.stop();
    groups.delete(group);
  };
}

function listenTo(group: ShapeGroup) {
  const byChild = new Map<Shape | null, Set<Follower>>();
  const stop = group.on('layout', ({ changed }) => {
    const due = new Map<Follower, (Shape | null)[]>();
    for (const child of [null, ...changed]) {
      for (const follower of byChild.get(child) ?? [])
        due.set(follower, [...(due.get(follower) ?? []), child]);
    }
    for (const [follower, children] of due) follower(children);
  });
  const entry = { byChild, stop };
  groups.set(group, entry);
  return entry;
}
