import { emit } from '../shapes/listeners.js';
import type { GroupNode } from './group-node.js';
import type { SceneNode } from './node.js';

/** Listeners that still move things after this many rounds are chasing one another. */
const MOST_ROUNDS = 64;

/** Spares programs without `layout` listeners the climb to the root at each read of geometry. */
let isInUse = false;

/** What a group with a `layout` listener, or with one below it, has yet to tell. */
export class Layout {
  heard = false;
  due = true;
  running = false;
  changed = new Set<SceneNode>();

  /** Notes a change of the group itself, or that a child came, went or may have another box. */
  note(child?: SceneNode): void {
    this.due = true;
    const below = (child as GroupNode | undefined)?.layout;
    if (below) below.due = true;
    if (child && (below || this.heard)) this.changed.add(child);
  }
}

/** Gives a group and its ancestors the means to pass changes on to the listeners below. */
export function leadToLayout(group: GroupNode): Layout {
  isInUse = true;
  for (let above: GroupNode | null = group; above && !above.layout; above = above.parent) {
    above.layout = new Layout();
  }
  return group.layout as Layout;
}

/** Runs the `layout` listeners that are due in the tree of `node`, until nothing more changes. */
export function settleLayout(node: SceneNode): void {
  if (!isInUse) return;
  while (node.parent) node = node.parent;
  const { layout } = node as GroupNode;
  if (!layout?.due || layout.running) return;
  layout.running = true;
  for (let round = 0; layout.due && round < MOST_ROUNDS; round++) tell(node as GroupNode, layout);
  layout.running = false;
  if (!layout.due) return;
  layout.due = false;
  throw new Error(`The layout has not settled after ${MOST_ROUNDS} rounds of layout listeners.`);
}

/** Children first, so that a group finds them at their natural sizes. */
function tell(group: GroupNode, layout: Layout): void {
  for (const child of [...layout.changed] as GroupNode[]) {
    if (child.parent === group && child.layout?.due) tell(child, child.layout);
  }
  const changed = [...layout.changed];
  // Those that have changed again wait for the next round.
  const waiting = changed.filter((child) => child.parent === group && (child as GroupNode).layout?.due);
  layout.changed = new Set(waiting);
  layout.due = waiting.length > 0;
  if (layout.heard) emit(group.shape, 'layout', { changed: changed.map((child) => child.shape) });
}
