import { filter } from '../paint/filter.js';
import { fail } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import type { Kind, Property } from '../properties/property.js';
import { BLEND_MODES, effectsOf, NO_EFFECTS, type Effects } from '../scene/effects.js';
import { SceneNode, type AnyNode } from '../scene/node.js';
import { Stage } from '../scene/stage.js';
import { deferred, drawingExtras } from './deferred.js';

// The rows of every shape's table for its clip, mask, filter and blending.

interface Owner {
  readonly _node: SceneNode;
}

function effect<Key extends keyof Effects>(
  key: Key,
  kind: Kind<Effects[Key]>,
): Property<Owner, Effects[Key]> {
  return {
    kind,
    default: NO_EFFECTS[key],
    yields: true,
    get: ({ _node }) => effectsOf(_node)[key],
    set: ({ _node }, value) => drawingExtras.module?.setEffect(_node, key, value),
  };
}

/** A row whose value is a shape of one of some kinds, or null. */
function shapeEffect(key: 'clip' | 'mask', wanted: string, accepts: (node: AnyNode) => boolean) {
  const check = (name: string, shape: Owner) => {
    const node = shape._node as AnyNode;
    return node instanceof SceneNode && accepts(node) ? node : fail(name, shape, wanted);
  };
  const row = {
    ...effect(key, kinds.orNull({ name: 'shape', check })),
    verify({ _node }, batch) {
      const node = batch.get<AnyNode | null>(key, null);
      if (!node || node === effectsOf(_node)[key]) return;
      if (node.parent?.owner || node.parent instanceof Stage)
        fail(key, node.owner, 'a shape without a parent');
      drawingExtras.module?.checkNesting(key, _node, node, 1);
    },
  } satisfies Property<Owner, AnyNode | null>;
  return deferred(row, (node) => node?.owner ?? null);
}

export const effectRows = {
  clip: shapeEffect(
    'clip',
    'a ShapePath, a group or null',
    ({ kind }) => kind === 'path' || kind === 'group',
  ),
  mask: shapeEffect('mask', 'a shape or null', () => true),
  maskMode: deferred(effect('maskMode', kinds.oneOf('alpha', 'luminance'))),
  blendMode: deferred(effect('blendMode', kinds.oneOf(...BLEND_MODES))),
  isolate: deferred(effect('isolate', kinds.boolean)),
  filter: deferred(effect('filter', filter), (parsed) => parsed?.source ?? null),
};
