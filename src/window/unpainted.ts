import { GroupNode } from '../shapes/nodes/group-node.js';
import { CHANGED, DIRTY } from '../shapes/nodes/node.js';
import type { Stage } from '../shapes/stage.js';

/** Ends a frame of a window that has no canvas: the changes are taken, and painted nowhere. */
export function skipFrame(stage: Stage): void {
  stage.flush();
  for (const watcher of stage.watchers) watcher();
  stage.flush();
  forgetChanges(stage);
}

function forgetChanges(group: GroupNode): void {
  group.flags &= ~(CHANGED | DIRTY);
  group.damage.take();
  group.changed.forEach((child) => {
    if (child instanceof GroupNode) forgetChanges(child);
    else child.flags &= ~(CHANGED | DIRTY);
  });
  group.changed.clear();
}
