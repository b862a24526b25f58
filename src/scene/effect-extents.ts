// What effects make of a node's boxes and of its hit area.
import { box, heightOf, isEmpty, widthOf, type Box } from '../geometry/box.js';
import { fillPolygons, isInFill } from '../geometry/point-tests.js';
import type { Vector } from '../geometry/vector.js';
import { withFilter } from '../paint/filter-reach.js';
import { effectsOf, overlapOf, type Effects } from './effects.js';
import type { AnyNode, SceneNode } from './node.js';

/** How far the polygons that a point is tested against may be from a clip's curves, as a share of its size. */
const TOLERANCE = 1e-5;

/** Brings a node's clip and mask up to date, which hands their damage to all their users. */
export function flushEffects({ clip, mask }: Effects): void {
  clip?.parent?.flush();
  mask?.parent?.flush();
}

/** What a node's filter and clip make of its local `extent`. A mask leaves it alone, as it does not limit hits. */
export function withEffects(node: SceneNode, extent: Box): Box {
  const { effects } = node.pose;
  if (!effects) return extent;
  flushEffects(effects);
  const spread = withFilter(extent, effects.filter?.functions);
  return effects.clip ? overlapOf(spread, effects.clip) : spread;
}

/** What a node's mask leaves of a local `extent`. */
export function withMask(node: SceneNode, extent: Box): Box {
  const { mask } = effectsOf(node);
  return mask ? overlapOf(extent, mask) : extent;
}

/** What a node's clip leaves of its local `bounds`. */
export function withClip(node: SceneNode, bounds: Box): Box {
  const { clip } = effectsOf(node);
  if (!clip) return bounds;
  clip.parent?.flush();
  if (isEmpty(clip)) return clip;
  return overlapOf(
    bounds,
    clip.toParent(withClip(clip, clip.kind === 'path' ? clip.outline : clip.bounds())),
  );
}

/** Whether a node's clip, if it has one, leaves a local point. */
export function passesClip(node: SceneNode, point: Vector): boolean {
  const root = node.pose.effects?.clip?.parent;
  return !root || isInSilhouette(root, point);
}

function isInSilhouette(node: AnyNode, point: Vector): boolean {
  const { x, y } = point;
  if (node.kind === 'path') {
    const { outline, style } = node;
    const tolerance = TOLERANCE * (widthOf(outline) + heightOf(outline));
    return tolerance > 0 && isInFill(fillPolygons(outline, tolerance), style.fillRule, x, y);
  }
  if (node.kind !== 'group' || node.panel) return node.covers(point);
  node.flush();
  return node.search([box(x, y, x, y)]).some((child) => {
    const local = child.fromParent(point);
    return !!local && isInSilhouette(child, local) && passesClip(child, local);
  });
}
