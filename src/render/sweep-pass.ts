import { encloses, hasArea, intersection, overlaps, shifted, type Box } from '../geometry/box.js';
import { invert, keepsAxes, transformBox, type Matrix } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import { HIDDEN } from '../scene/node.js';
import { viewInside } from './cache-policy.js';
import type { Caches } from './caches.js';
import { pixelBox, place } from './placement.js';

interface Sight {
  matrix: Matrix;
  /** The part of the group's layer that is worth keeping. */
  view: Box;
  /** The same in the group's own coordinates, once asked for. Null if it is no upright box there. */
  localView?: Box | null;
}

/**
 * Drops the caches of the `groups` that have left the scene or the view, those at a scale that is over, and the tiles
 * that have left the view. `isPreviewed` names the groups that are still shown from an earlier scale.
 */
export function sweep(
  caches: Caches,
  groups: Iterable<GroupNode>,
  stage: GroupNode,
  stageSight: Sight,
  isPreviewed: (group: GroupNode) => boolean,
): void {
  const ofParents = new Map<GroupNode, Sight | null>([[stage, stageSight]]);
  const sightAround = ({ parent, flags }: GroupNode): Sight | null => {
    if (!parent || flags & HIDDEN) return null;
    if (!ofParents.has(parent)) ofParents.set(parent, sightInside(parent, sightAround(parent)));
    return ofParents.get(parent) ?? null;
  };

  for (const group of groups) {
    const layer = caches.layers.get(group);
    if (!layer) continue;
    const outer = group.cache ? sightAround(group) : null;
    // A pan passes thousands of small groups, and most of them are far from the edges.
    if (outer && layer.tiles.length <= 1 && isWhollyIn(outer, group)) continue;
    const sight = sightInside(group, outer);
    if (sight && caches.current(group, sight.matrix)) {
      caches.dropTiles(layer, ({ frame }) => !overlaps(frame, sight.view));
    } else if (!sight || !isPreviewed(group)) caches.drop(group);
  }
}

function sightInside(group: GroupNode, outer: Sight | null): Sight | null {
  if (!outer) return null;
  const placement = place(group, outer.matrix);
  const whole = pixelBox(group, placement);
  const seen = intersection(shifted(outer.view, -placement.x, -placement.y), whole);
  return hasArea(seen) ? { matrix: placement.matrix, view: viewInside(whole, seen) } : null;
}

function isWhollyIn(outer: Sight, group: GroupNode): boolean {
  if (outer.localView === undefined) {
    const toLocal = keepsAxes(outer.matrix) ? invert(outer.matrix) : null;
    outer.localView = toLocal && transformBox(toLocal, outer.view);
  }
  return !!outer.localView && hasArea(group) && encloses(outer.localView, group);
}
