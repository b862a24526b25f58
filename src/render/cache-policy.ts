import { areaOf, heightOf, widthOf, type Box } from '../geometry/box.js';
import type { GroupNode } from '../scene/group-node.js';
import { Stage } from '../scene/stage.js';
import { TILE } from './painter.js';

/** A frame stops painting a viewport after this many shapes. A count, so that the pictures can be tested. */
export const SHAPES_PER_FRAME = 8000;

/** Whether a group is painted over several frames. */
export function isProgressive(group: GroupNode): boolean {
  return group.progressive && group.descendants > SHAPES_PER_FRAME;
}

/** Whether a group's children are drawn straight among its siblings, with no surface in between. */
export function isInline(group: GroupNode): boolean {
  return isPlainWindow(group) || (!group.cache && !group.panel && group.pose.opacity === 1);
}

/** The screen itself is the cache and the clip of a window, unless that is placed or rounded like a child. */
export function isPlainWindow({ parent, pose, x, y, radius }: GroupNode): boolean {
  return parent instanceof Stage && !x && !y && !pose.linear && pose.opacity === 1 && radius === 0;
}

/** The part of a group to keep painted. A small one is painted whole, so that moving it never paints. */
export function viewInside(whole: Box, seen: Box): Box {
  const isSmall = areaOf(whole) <= TILE * TILE && Math.max(widthOf(whole), heightOf(whole)) <= 4 * TILE;
  return isSmall ? whole : seen;
}
