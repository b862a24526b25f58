import type { Shape } from '../../index.js';
import { applyFilters } from './filters.js';
import { readClip, readMask } from './masking.js';
import { group, type Part } from './part.js';
import type { Scope } from './scope.js';

/** Whether an element is drawn apart from its surroundings, and then put among them as a whole. */
export function hasEffects({ style }: Scope): boolean {
  const composited =
    style.opacity < 1 || style['mix-blend-mode'] !== 'normal' || style.isolation === 'isolate';
  return composited || style.filter.length > 0 || !!style['clip-path'] || !!style.mask;
}

function isComposited(shape: Shape): boolean {
  return shape.opacity < 1 || shape.blendMode !== 'normal' || !!shape.mask || !!shape.clip || !!shape.filter;
}

/** Applies filter, clip, mask, opacity and blend mode, in that order. `blendsInside` tells if any content blends. */
export function applyEffects(scope: Scope, content: Part, blendsInside: boolean): Part {
  const { style, reader, clipping } = scope;
  let part = isComposited(content.shape) ? group([content]) : content;
  if (!clipping && style.filter.length > 0) part = applyFilters(scope, part);
  if (style['clip-path']) {
    if (part.shape.clip) part = group([part]);
    part.shape.clip = readClip(scope, part);
  }
  if (clipping) return part;
  const { shape } = part;
  const masking = readMask(scope, part);
  if (masking) Object.assign(shape, masking);
  shape.opacity = style.opacity;
  shape.blendMode = style['mix-blend-mode'];
  if (shape.blendMode !== 'normal') reader.made.blends++;
  if (shape.kind === 'group' && (blendsInside || style.isolation === 'isolate')) shape.isolate = true;
  return part;
}
