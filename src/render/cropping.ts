// Viewports and the boxes of a layout show little but their children's caches, and so need no surface of their own.
import { areaOf, clipBoxes, intersection, shifted } from '../geometry/box.js';
import { keepsAxes, type Matrix } from '../geometry/matrix.js';
import { FEW_SHAPES, type GroupNode } from '../scene/group-node.js';
import type { AnyNode } from '../scene/node.js';
import { someChild } from './cache-policy.js';
import { TILE, type Scope } from './painter.js';
import { pixelBox, type Placement } from './placement.js';

/** About as many as a list has rows in view. */
const MOST_COPIED_PANELS = 128;

/**
 * Whether a panel does no more than cut its children's copies at whole pixels. A plain viewport is such, and so are
 * the large boxes of a layout, each of which would otherwise copy every change once more.
 */
export function onlyCrops(panel: GroupNode, toLayer: Matrix): boolean {
  const { background, shadow, radius, pose, children } = panel;
  if (background || shadow || radius !== 0 || pose.opacity < 1 || pose.effects) return false;
  if (!panel.panel || !panel.snaps || !keepsAxes(toLayer)) return false;
  const child = children.bottom as AnyNode | undefined;
  if (children.count === 1 && child?.kind === 'group' && child.progressive) return true;
  const isLarge = areaOf(panel.panel) > TILE * TILE && children.count <= FEW_SHAPES;
  return (isLarge || !panel.cache) && holdsOnlyPanels(panel);
}

/** The part of a scope that lies in a panel which only crops. */
export function croppedScope(panel: GroupNode, placement: Placement, scope: Scope): Scope {
  const crop = shifted(pixelBox(panel, placement), placement.x, placement.y);
  return {
    ...scope,
    areas: clipBoxes(scope.areas, crop),
    view: scope.view && intersection(scope.view, crop),
  };
}

/** Whether all that a group shows is a few panels that keep their own pixels. */
export function holdsOnlyPanels(group: GroupNode): boolean {
  if (group.children.count > MOST_COPIED_PANELS) return false;
  return !someChild(group, (child) => {
    if (child.kind !== 'group' || child.pose.effects) return true;
    return child.cache ? !child.panel : !holdsOnlyPanels(child);
  });
}
