import { intersection, padded, roundedOut, type Box } from '../../geometry/box.js';
import { transformBox, type Matrix } from '../../geometry/matrix.js';
import { withFilter } from '../../paint/filter-reach.js';
import { effectBleed, effectsOf } from '../../scene/effects.js';
import type { SceneNode } from '../../scene/node.js';

// In all of these, `m` leads from the node's own coordinates to pixels.

/** The pixels that a node's content may paint, before any effect. Not rounded. */
export function contentBox(node: SceneNode, m: Matrix): Box {
  return padded(transformBox(m, node.roughExtent()), node.bleed);
}

/** The pixels that a node's effects spread some of its content over. */
export function spreadBox(node: SceneNode, m: Matrix, content: Box): Box {
  return roundedOut(padded(withFilter(content, effectsOf(node).filter?.functions, m), effectBleed(node)));
}

/** The pixels that a node may paint once it is filtered and clipped. */
export function effectBox(node: SceneNode, m: Matrix, content = contentBox(node, m)): Box {
  const { clip } = effectsOf(node);
  const spread = spreadBox(node, m, content);
  return clip ? intersection(spread, roundedOut(padded(transformBox(m, clip), 1))) : spread;
}
