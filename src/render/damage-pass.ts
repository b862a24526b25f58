import { clipBoxes, padded, roundedOut, scratchBox, shifted, unionOf, type Box } from '../geometry/box.js';
import { transformBox } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import { MOVED } from '../scene/motion.js';
import { CHANGED, DIRTY, HIDDEN, type AnyNode } from '../scene/node.js';
import type { Caches } from './caches.js';
import { extras } from '../scene/extras.js';
import { contentPixelBox, place, type Placement } from './placement.js';

/** Past this many rectangles in one group, their union is cheaper to paint than they are to sort out. */
const MOST_AREAS = 512;

const inLayer = scratchBox();

/** Takes the changes out of a flushed scene: marks the pixels stale in every cache, and clears the flags. */
export class DamagePass {
  /** The greatest `rearranged` of any group. Above 1, groups that have not changed may have gone out of view too. */
  rearranged = 0;
  readonly changedGroups: GroupNode[] = [];
  readonly #caches: Caches;

  constructor(caches: Caches) {
    this.#caches = caches;
  }

  /** Returns the pixels of the group's layer that have changed, whether or not it has a cache. They may overlap. */
  take(group: GroupNode, placement: Placement): readonly Box[] {
    const { matrix } = placement;
    const { changed, damage } = group;
    const bleed = Math.min(damage.bleed, group.childBleed);
    let areas: Box[] = [];
    for (const area of damage.take())
      areas.push(roundedOut(padded(transformBox(matrix, area, inLayer), bleed)));
    const { candidates } = changed;
    for (let i = 0; i < candidates.length; i++) {
      const child = candidates[i] as AnyNode;
      if (!changed.has(child)) continue;
      child.flags &= ~(CHANGED | DIRTY);
      if (child.kind !== 'group') continue;
      const inner = place(child, matrix);
      const inside = this.take(child, inner);
      if (!(child.flags & HIDDEN)) for (const area of inside) areas.push(shifted(area, inner.x, inner.y));
    }
    changed.clear();
    this.changedGroups.push(group);
    this.rearranged = Math.max(this.rearranged, group.rearranged);
    group.rearranged = 0;
    group.serial ||= 1;
    if (areas.length === 0) return areas;

    // A move earns a small group a cache only if its content holds still.
    group.motion &= ~MOVED;
    const spread = group.pose.effects && ((area: Box) => extras.spreadBox(group, matrix, area));
    if (spread) areas = areas.map(spread);
    if (group.panel) {
      const content = contentPixelBox(group, placement);
      areas = clipBoxes(areas, spread ? spread(content) : content);
    }
    if (areas.length > MOST_AREAS) areas = [unionOf(areas)];
    this.#caches.damage(group, matrix, areas);
    return areas;
  }

  /** Forgets how the groups have moved, once the frame is painted. */
  end(): void {
    for (const group of this.changedGroups) group.motion = 0;
  }
}
