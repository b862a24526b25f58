import { box, emptyBox, heightOf, intersection, isEmpty, widthOf, type Box } from '../geometry/box.js';
import { fillPolygons, isInFill } from '../geometry/point-tests.js';
import type { Vector } from '../geometry/vector.js';
import { withFilter, type Filter } from '../paint/filter.js';
import type { AnyNode, SceneNode } from './node.js';

export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

/** How a shape's colours combine with those below it, as in CSS's `mix-blend-mode`. */
export type BlendMode = (typeof BLEND_MODES)[number];

/** What is done to a node's picture, in this order. Never changed. A node with none of it has null instead. */
export interface Effects {
  readonly filter: Filter | null;
  /** A clip or a mask is the only child of a `MaskRoot`. */
  readonly clip: AnyNode | null;
  readonly mask: AnyNode | null;
  readonly maskMode: 'alpha' | 'luminance';
  readonly blendMode: BlendMode;
  readonly isolate: boolean;
}

export const NO_EFFECTS: Effects = {
  filter: null,
  clip: null,
  mask: null,
  maskMode: 'alpha',
  blendMode: 'normal',
  isolate: false,
};

/** How far the polygons that a point is tested against may be from a clip's curves, as a share of its size. */
const TOLERANCE = 1e-5;

export function effectsOf(node: SceneNode): Effects {
  return node.pose.effects ?? NO_EFFECTS;
}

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

/** All that a node paints, in its own coordinates. */
export function paintedExtent(node: SceneNode): Box {
  const extent = withEffects(node, node.extent());
  const { mask } = effectsOf(node);
  return mask ? overlapOf(extent, mask) : extent;
}

/** A node's bounds, less what its clip cuts off. */
export function clippedBounds(node: SceneNode, bounds = node.bounds()): Box {
  const { clip } = effectsOf(node);
  if (!clip) return bounds;
  clip.parent?.flush();
  if (isEmpty(clip)) return clip;
  return overlapOf(
    bounds,
    clip.toParent(clippedBounds(clip, clip.kind === 'path' ? clip.outline : undefined)),
  );
}

/** How many device pixels a node's effects add to its bleed: the edge of a clip or a mask, and resampling. */
export function effectBleed({ pose: { effects } }: SceneNode): number {
  return effects ? 1 + (effects.mask?.parent?.childBleed ?? 0) : 0;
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

/** Whether a node has a filter, a clip or a mask. */
export function isAltered(node: SceneNode): boolean {
  const { effects } = node.pose;
  return !!effects && !!(effects.clip ?? effects.mask ?? effects.filter?.functions.length);
}

/** The intersection, in the one form of an empty box that stays empty when it is transformed or united. */
export function overlapOf(a: Box, b: Box): Box {
  const overlap = intersection(a, b);
  return isEmpty(overlap) ? emptyBox() : overlap;
}
