import { parseTransform } from '../css/transform.js';
import { IDENTITY, type Matrix } from '../geometry.js';
import { checkDepth } from '../limits.js';
import type { SvgElement } from '../xml/tree.js';
import { basisOf, type Scope } from './scope.js';
import { transformOf } from './transforms.js';

/** A gradient or a pattern, followed by those that it takes what it lacks from, through `href`. */
export function templatesOf({ reader, element }: Scope, tags: readonly string[]): SvgElement[] {
  const chain: SvgElement[] = [];
  for (
    let next: SvgElement | undefined = element;
    next && tags.includes(next.tag);
    next = reader.files.find(next)
  ) {
    if (chain.includes(next)) break;
    checkDepth(chain.push(next));
  }
  return chain;
}

/** The attributes of all of `chain`, those of the first winning. */
export function inheritedAttributes(chain: readonly SvgElement[]): SvgElement['attributes'] {
  return chain.length === 1
    ? chain[0].attributes
    : Object.assign({}, ...chain.map((each) => each.attributes).reverse());
}

/** A `gradientTransform` or `patternTransform`, about the element's `transform-origin`. */
export function paintTransform(scope: Scope, text: string | undefined): Matrix {
  const transform = text ? parseTransform(text.trim(), basisOf(scope), scope.viewport) : undefined;
  return transform ? transformOf({ ...scope, style: { ...scope.style, transform } }) : IDENTITY;
}
