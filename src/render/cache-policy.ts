// Which groups go through a surface of their own, and which are drawn straight among their siblings.
//
// A surface rounds and cuts what is drawn on it a little differently, so the choice may depend on the scene alone,
// never on its history. The exception is a small group whose shapes come out the same either way.
import { areaOf, heightOf, widthOf, type Box } from '../geometry/box.js';
import { keepsAxes, keepsCircles, multiply, type Matrix } from '../geometry/matrix.js';
import { isAltered } from '../scene/effects.js';
import { FEW_SHAPES, type GroupNode } from '../scene/group-node.js';
import type { AnyNode, LeafNode } from '../scene/node.js';
import { Stage } from '../scene/stage.js';
import { extras } from './extras.js';
import { isNeverCut, TILE, type Painter } from './painter.js';
import { place } from './placement.js';

/** The screen itself is the cache and the clip of a window, unless that is placed or rounded like a child. */
export function isPlainWindow(group: GroupNode): boolean {
  const { parent, pose, x, y, radius } = group;
  return (
    parent instanceof Stage &&
    !x &&
    !y &&
    !pose.linear &&
    pose.opacity === 1 &&
    radius === 0 &&
    !isAltered(group)
  );
}

/** Whether a group always goes through a surface. `toLayer` is the matrix of its placement. */
export function needsSurface(group: GroupNode, toLayer: Matrix, painter: Painter): boolean {
  if (group.panel) return !isPlainWindow(group);
  const isCostly = group.large && (group.cache || !extras.holdsOnlyPanels?.(group));
  if (isCostly || group.progressive || group.pose.opacity < 1 || group.pose.effects) return true;
  // Pictures are instead never cached: they cost no more than a copy, and those that touch must leave no seam.
  const isMesh = (child: AnyNode) => child.kind === 'path' && !!painter.needsSurface?.(child, toLayer);
  if (painter.needsSurface && someChild(group, isMesh)) return true;
  return (
    group.pixelSnap === true && group.descendants <= FEW_SHAPES && !looksSameCached(group, toLayer, painter)
  );
}

/** Whether a group that needs no surface would give the same pixels through one. */
export function looksSameCached(group: GroupNode, toLayer: Matrix, painter: Painter): boolean {
  if (group.descendants > FEW_SHAPES) return false;
  return !someChild(group, (child) => {
    if (child.kind !== 'group') {
      const mayBeCut = !isNeverCut(child, toLayer) && !isUprightBox(child, toLayer);
      return mayBeCut || roundsByPlace(child, toLayer) || !!painter.needsSurface?.(child, toLayer);
    }
    const { matrix } = place(child, toLayer);
    return (
      !child.pixelSnap && !needsSurface(child, matrix, painter) && !looksSameCached(child, matrix, painter)
    );
  });
}

/** The part of a group to keep painted. A small one is painted whole, so that moving it never paints. */
export function viewInside(whole: Box, seen: Box): Box {
  const isSmall = areaOf(whole) <= TILE * TILE && Math.max(widthOf(whole), heightOf(whole)) <= 4 * TILE;
  return isSmall ? whole : seen;
}

/** Whether a child that shows passes a test. */
export function someChild(group: GroupNode, test: (child: AnyNode) => boolean): boolean {
  for (const child of group.children.items) if (child.shows && test(child as AnyNode)) return true;
  return false;
}

/** A canvas rounds arcs, and paths that it has to transform, differently from one place to another. */
function roundsByPlace(leaf: LeafNode, toLayer: Matrix): boolean {
  if (leaf.kind !== 'path') return false;
  const { fillPaint, strokePaint, style, pose, outline } = leaf;
  if ([fillPaint?.type, strokePaint?.type].some((type) => type === 'radial' || type === 'conic')) return true;
  if (!strokePaint) return false;
  const m = pose.linear ? multiply(toLayer, pose.linear) : toLayer;
  return !keepsCircles(m) || style.lineCap === 'round' || style.lineJoin === 'round' || !!outline.caps;
}

/** Glyphs and upright edges come out the same wherever they are cut. */
function isUprightBox(leaf: LeafNode, toLayer: Matrix): boolean {
  if (!keepsAxes(toLayer) || leaf.pose.linear) return false;
  if (leaf.kind !== 'path') return true;
  const { outline, style } = leaf;
  return !!outline.figure && !outline.verbs && !style.shadow && style.thickness === 0;
}
