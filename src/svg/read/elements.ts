import type { Shape } from '../../index.js';
import { IDENTITY, multiply } from '../geometry.js';
import { checkDepth, Refusal } from '../limits.js';
import { textOf, type SvgElement } from '../xml/tree.js';
import { applyEffects, hasEffects } from './effects.js';
import { buildImage } from './images.js';
import { buildOutline, OUTLINE_TAGS } from './outlines.js';
import { group, transformed, type Part } from './part.js';
import { buildChildren, decorated, describe, type Scope } from './scope.js';
import { buildNestedViewport, buildSwitch, buildUse, conditionsHold, offsetOfUse } from './structure.js';
import { buildText } from './text/build.js';
import { transformOf } from './transforms.js';

type Builder = (scope: Scope, parent: Scope) => Part | null;

const buildGroup: Builder = (scope) => group(buildChildren(scope));

/** What draws itself, and so can be hidden while its children cannot. */
const LEAVES = new Map<string, Builder>([
  ...[...OUTLINE_TAGS].map((tag): [string, Builder] => [tag, buildOutline]),
  ['image', buildImage],
]);
const BUILDERS = new Map<string, Builder>([
  ...LEAVES,
  ['text', buildText],
  ['g', buildGroup],
  ['a', buildGroup],
  ['switch', buildSwitch],
  ['svg', buildNestedViewport],
  ['symbol', buildNestedViewport],
  ['use', buildUse],
]);
/** What draws nothing where it stands. */
const SILENT =
  /^(defs|title|desc|metadata|style|view|marker|pattern|mask|clipPath|filter|(linear|radial)Gradient|stop)$/;

/** Makes the shapes of an element. A fault in it is a warning, and costs no other element. */
export function buildElement(element: SvgElement, parent: Scope): Part | null {
  const { reader } = parent;
  const builder = BUILDERS.get(element.tag);
  if (parent.copy !== 'no') reader.countCopy(element);
  if (!builder || (element.tag === 'symbol' && parent.element.tag !== 'use')) {
    const isForeign = element.tag.includes(' ');
    if (!builder && !isForeign && !SILENT.test(element.tag)) reader.warn(`<${element.tag}> is not imported.`);
    return null;
  }
  if (!conditionsHold(element)) return null;
  checkDepth(parent.depth + 1);
  try {
    const style = reader.cascade.compute(element, parent.style);
    const scope = { ...parent, element, style, depth: parent.depth + 1 };
    return build(decorated(scope), parent, builder);
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    reader.warn(`${describe(element)} was left out: ${error.message}`);
    return null;
  }
}

function build(outside: Scope, parent: Scope, builder: Builder): Part | null {
  const { reader, element, style } = outside;
  const offset = element.tag === 'use' ? offsetOfUse(outside) : IDENTITY;
  const transform = transformOf(outside);
  const isMoved = transform !== IDENTITY || offset !== IDENTITY;
  const scope = isMoved ? { ...outside, toCanvas: multiply(outside.toCanvas, transform, offset) } : outside;
  const blendsBefore = reader.made.blends;
  let part = builder(scope, parent);
  if (!part) return null;
  if (hasEffects(scope)) part = applyEffects(scope, part, reader.made.blends > blendsBefore);
  part = transformed(part, offset);
  part = transformed(part, transformOf(scope, part.box));
  if (!part.toUser.every(Number.isFinite)) throw new RangeError('its transform is not finite.');

  const { shape } = part;
  if (scope.copy !== 'anonymous') label(shape, element);
  if (LEAVES.has(element.tag) && style.visibility !== 'visible') shape.visible = false;
  if (shape.kind !== 'group' && style['pointer-events'] === 'none') shape.interactive = false;
  if (style.display !== 'none' || element.tag === 'symbol') return part;
  // A hidden layer is kept, for a program to show.
  shape.visible = false;
  return { ...part, box: () => null };
}

/** Gives a shape the element's id, and the name that an editor shows for it. */
export function label(shape: Shape, { attributes, children }: SvgElement): void {
  if (attributes.id) shape.id = attributes.id;
  const title = children.find(({ tag }) => tag === 'title');
  const name = attributes['data-name'] ?? attributes['inkscape:label'] ?? (title && textOf(title).trim());
  if (name) shape.name = name;
}
