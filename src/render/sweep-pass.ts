import { hasArea, intersection, overlaps, shifted, type Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { GroupNode } from '../shapes/nodes/group-node.js';
import { HIDDEN } from '../shapes/nodes/node.js';
import type { Caches } from './caches.js';
import { isInline, isRationed, viewInside } from './cache-policy.js';
import { pixelBox, place } from './layer.js';

interface Sight {
  matrix: Matrix;
  /** The part of the group's layer that is worth keeping. */
  view: Box;
}

/** Drops the caches of groups that have left the scene or the view, and the tiles that have left the view. */
export function sweep(caches: Caches, stage: GroupNode, stageSight: Sight): void {
  const ofParents = new Map<GroupNode | null, Sight | null>([
    [null, null],
    [stage, stageSight],
  ]);
  const sightOf = (group: GroupNode): Sight | null => {
    const { parent } = group;
    if (parent && !ofParents.has(parent)) ofParents.set(parent, sightOf(parent));
    const outer = ofParents.get(parent);
    if (!outer || group.flags & HIDDEN) return null;
    const { matrix, x, y } = place(group, outer.matrix);
    const whole = pixelBox(group, matrix);
    const seen = intersection(shifted(outer.view, -x, -y), whole);
    return hasArea(seen) ? { matrix, view: viewInside(whole, seen) } : null;
  };

  for (const [group, layer] of caches.layers) {
    const sight = group.cache && !isInline(group) ? sightOf(group) : null;
    if (sight && caches.current(group, sight.matrix)) {
      caches.dropTiles(layer, ({ frame }) => !overlaps(frame, sight.view));
    } else if (!sight || !isRationed(group)) caches.drop(group, layer);
  }
}
