// The elements that hold or copy others.
import { multiply, translation, type Rect } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import { contextOf } from './paints.js';
import { group, merge, transformed, type Part } from './part.js';
import { buildChildren, describe, lengthOf, type Scope } from './scope.js';
import { clipsOverflow, confine, enterViewport } from './viewport.js';

const GRAPHICS =
  /^(g|a|svg|use|switch|image|text|path|rect|circle|ellipse|line|polyline|polygon|foreignObject)$/;

/** Whether the conditions hold that an element may set on being shown. */
export function conditionsHold({ attributes }: SvgElement): boolean {
  const { requiredExtensions, systemLanguage } = attributes;
  if (requiredExtensions !== undefined) return false;
  if (systemLanguage === undefined) return true;
  const primary = (language: string) => language.trim().split('-')[0].toLowerCase();
  const spoken = (globalThis.navigator?.languages ?? ['en']).map(primary);
  return systemLanguage.split(',').some((language) => spoken.includes(primary(language)));
}

export function buildSwitch(scope: Scope): Part {
  const options = scope.element.children.filter((child) => GRAPHICS.test(child.tag) && conditionsHold(child));
  // Diagram editors follow a label in HTML with the same in plain SVG.
  const chosen = options.findIndex(({ tag }) => tag !== 'foreignObject');
  return group(buildChildren(scope, options.slice(0, chosen < 0 ? 1 : chosen + 1)));
}

/** An `svg` inside another, or a `symbol`. A `use` may set its size. */
export function buildNestedViewport(scope: Scope, parent: Scope): Part | null {
  const size = (name: 'width' | 'height') =>
    (parent.element.tag === 'use' ? lengthOf(parent, name) : undefined) ??
    lengthOf(scope, name) ??
    scope.viewport[name];
  const viewport: Rect = {
    x: lengthOf(scope, 'x') ?? 0,
    y: lengthOf(scope, 'y') ?? 0,
    width: size('width'),
    height: size('height'),
  };
  const inner = enterViewport(scope.element.attributes, viewport);
  if (!inner) return null;
  const inside = { ...scope, viewport: inner.size, toCanvas: multiply(scope.toCanvas, inner.toOuter) };
  return confine(scope, clipsOverflow(scope) ? viewport : null, () => [
    transformed(merge(buildChildren(inside)), inner.toOuter),
  ]);
}

/** How far a `use` moves its copy. Its clip and mask move along. */
export function offsetOfUse(scope: Scope) {
  return translation(lengthOf(scope, 'x') ?? 0, lengthOf(scope, 'y') ?? 0);
}

export function buildUse(scope: Scope): Part | null {
  const { reader, element } = scope;
  const target = reader.files.find(element);
  if (!target) {
    const { href = '' } = element.attributes;
    if (href.startsWith('#') || reader.files.linkedBy(element))
      reader.warn(`<use> names ${href}, which is missing.`);
    return null;
  }
  if (holds(target, element)) {
    reader.warn(`A <use> of ${describe(target)} from inside itself was left out.`);
    return null;
  }
  reader.checkRoom(reader.weigh(target));
  // An id stays with the original, if that is shown too.
  const named = scope.copy !== 'anonymous' && (target.file !== element.file || isDefinition(target));
  const inside: Scope = { ...scope, copy: named ? 'named' : 'anonymous', context: contextOf(scope) };
  return reader.follow(target, () => reader.build(target, inside));
}

function holds(outer: SvgElement, inner: SvgElement | null): boolean {
  return !!inner && (inner === outer || holds(outer, inner.parent));
}

function isDefinition(element: SvgElement | null): boolean {
  return !!element && (element.tag === 'defs' || element.tag === 'symbol' || isDefinition(element.parent));
}
