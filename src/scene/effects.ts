import { emptyBox, intersection, isEmpty, type Box } from '../geometry/box.js';
import type { Filter } from '../paint/filter.js';
import { extras } from './extras.js';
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

export function effectsOf(node: SceneNode): Effects {
  return node.pose.effects ?? NO_EFFECTS;
}

/** All that a node paints, in its own coordinates. */
export function paintedExtent(node: SceneNode): Box {
  return node.pose.effects ? extras.withMask(node, extras.withEffects(node, node.extent())) : node.extent();
}

/** A node's bounds, less what its clip cuts off. */
export function clippedBounds(node: SceneNode): Box {
  return node.pose.effects ? extras.withClip(node, node.bounds()) : node.bounds();
}

/** How many device pixels a node's effects add to its bleed: the edge of a clip or a mask, and resampling. */
export function effectBleed({ pose: { effects } }: SceneNode): number {
  return effects ? 1 + (effects.mask?.parent?.childBleed ?? 0) : 0;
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
