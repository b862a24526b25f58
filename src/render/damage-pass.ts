import { clipBoxes, padded, roundedOut, shifted, type Box } from '../geometry/box.js';
import { transformBox, type Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import type { GroupNode } from '../scene/group-node.js';
import { CHANGED, DIRTY, HIDDEN, type AnyNode } from '../scene/node.js';
import type { Caches } from './caches.js';
import { pixelBox, place } from './layer.js';

/** Takes the changes out of a flushed scene: marks the pixels stale in every cache, and clears the flags. */
export class DamagePass {
  /** Whether any group has moved, so that caches may have gone out of view. */
  rearranged = false;
  readonly #caches: Caches;

  constructor(caches: Caches) {
    this.#caches = caches;
  }

  /** Returns the pixels of the group's layer that have changed, whether or not it has a cache. */
  take(group: GroupNode, toLayer: Matrix): readonly Box[] {
    const bleed = Math.min(group.damage.bleed, group.childBleed);
    const damaged = group.damage.take().map((b) => roundedOut(padded(transformBox(toLayer, b), bleed)));
    group.changed.forEach((node) => {
      const child = node as AnyNode;
      child.flags &= ~(CHANGED | DIRTY);
      if (child.kind !== 'group') return;
      const { matrix, x, y } = place(child, toLayer);
      const inside = this.take(child, matrix);
      if (!(child.flags & HIDDEN)) for (const area of inside) damaged.push(shifted(area, x, y));
    });
    group.changed.clear();
    this.rearranged ||= group.rearranged;
    group.rearranged = false;
    group.serial ||= 1;
    if (damaged.length === 0) return damaged;

    const areas = simplified(group.panel ? clipBoxes(damaged, pixelBox(group, toLayer)) : damaged);
    const layer = this.#caches.current(group, toLayer);
    group.serial++;
    if (layer) layer.serial = group.serial;
    layer?.damage(areas);
    return areas;
  }
}

function simplified(areas: readonly Box[]): readonly Box[] {
  if (areas.length < 2) return areas;
  const region = new Region();
  for (const area of areas) region.add(area);
  return region.boxes;
}
