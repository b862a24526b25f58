import type { GroupNode } from './group-node.js';
import type { SceneNode } from './node.js';

/** Listeners that still move things after this many rounds are chasing one another. */
const MOST_ROUNDS = 64;

/** Spares programs without `layout` listeners the climb to the root at each read of geometry. */
let isInUse = false;

/** Pending layout work for a group that lays its children out, or that has such a group below it. */
export class PendingLayout {
  /** Lays the group out. Null in a group that only passes the work down. */
  listener: ((changed: readonly SceneNode[]) => void) | null = null;
  due = true;
  running = false;
  changed = new Set<SceneNode>();

  /** Notes a change of the group itself, or that a child came, went or may have another box. */
  note(child?: SceneNode): void {
    this.due = true;
    const below = (child as GroupNode | undefined)?.layout;
    if (below) below.due = true;
    if (child && (below || this.listener)) this.changed.add(child);
  }
}

/** The pending layout of a group. Its ancestors get one too, as the work is found from the root down. */
export function layoutOf(group: GroupNode): PendingLayout {
  isInUse = true;
  for (let above: GroupNode | null = group; above && !above.layout; above = above.parent) {
    above.layout = new PendingLayout();
  }
  return group.layout as PendingLayout;
}

/** Runs the layout that is due in the tree of `node`, until nothing more changes. */
export function settleLayout(node: SceneNode): void {
  if (!isInUse) return;
  while (node.parent) node = node.parent;
  const { layout } = node as GroupNode;
  if (!layout?.due || layout.running) return;
  layout.running = true;
  for (let round = 0; layout.due && round < MOST_ROUNDS; round++) runLayout(node as GroupNode, layout);
  layout.running = false;
  if (!layout.due) return;
  layout.due = false;
  throw new Error(`The layout has not settled after ${MOST_ROUNDS} rounds of layout listeners.`);
}

/** Children first, so that a group finds them at their natural sizes. */
function runLayout(group: GroupNode, layout: PendingLayout): void {
  for (const child of [...layout.changed] as GroupNode[]) {
    if (child.parent === group && child.layout?.due) runLayout(child, child.layout);
  }
  const changed = [...layout.changed];
  // Those that have changed again wait for the next round.
  const waiting = changed.filter((child) => child.parent === group && (child as GroupNode).layout?.due);
  layout.changed = new Set(waiting);
  layout.due = waiting.length > 0;
  layout.listener?.(changed);
}
