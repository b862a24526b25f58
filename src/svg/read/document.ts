import { ShapeGroup } from '../../index.js';
import { INITIAL_STYLE } from '../css/cascade.js';
import { formatColor } from '../css/color.js';
import { usedColor } from '../css/properties.js';
import { parseLength, type Size } from '../css/values.js';
import { hasArea, IDENTITY, isIdentity, multiply } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import { applyEffects, hasEffects } from './effects.js';
import { group, place, transformed, type Part } from './part.js';
import { basisOf, buildChildren, decorated, UNDECORATED, type Reader, type Scope } from './scope.js';
import { transformOf } from './transforms.js';
import { enterViewport, parseViewBox } from './viewport.js';

/** The size that browsers give an image which has none. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };
const CENTER = [0, 1].map(() => ({ units: 0, share: 0.5 }));

export function rootScope(reader: Reader, element: SvgElement): Scope {
  const style = reader.cascade.compute(element, INITIAL_STYLE);
  const viewport = DEFAULT_SIZE;
  return {
    reader,
    element,
    style,
    viewport,
    toCanvas: IDENTITY,
    depth: 1,
    copy: 'no',
    clipping: false,
    context: null,
    decorations: UNDECORATED,
  };
}

/** The size that a root states, or that follows from its `viewBox`. */
export function statedSize(scope: Scope): Partial<Size> {
  const { attributes } = scope.element;
  const [width, height] = [attributes.width, attributes.height].map((text) => {
    const length = parseLength(text, basisOf(scope));
    return length?.share === 0 && length.units >= 0 && !/v(w|h|min|max)/.test(text ?? '')
      ? length.units
      : undefined;
  });
  const viewBox = parseViewBox(attributes.viewBox);
  if (!hasArea(viewBox)) return { width, height };
  const ratio = viewBox.width / viewBox.height;
  return {
    width: width ?? (height === undefined ? viewBox.width : height * ratio),
    height: height ?? (width === undefined ? viewBox.height : width / ratio),
  };
}

/** A panel that shows a whole file. Where `size` is silent, it reaches as far as the shapes do. */
export function buildDocument(root: Scope, size: Partial<Size>): ShapeGroup {
  const { reader, element, style } = root;
  const viewport = {
    x: 0,
    y: 0,
    width: size.width ?? DEFAULT_SIZE.width,
    height: size.height ?? DEFAULT_SIZE.height,
  };
  const inner = style.display === 'none' ? null : enterViewport(element.attributes, viewport);
  const blendsBefore = reader.made.blends;
  let parts: Part[] = [];
  if (inner) {
    parts = buildChildren({
      ...decorated(root),
      viewport: inner.size,
      toCanvas: multiply(root.toCanvas, inner.toOuter),
    });
    if (!isIdentity(inner.toOuter)) parts = [transformed(group(parts), inner.toOuter)];
  }
  // The root is a box of CSS, which turns about its centre.
  const outer = {
    ...root,
    viewport,
    style: { ...style, 'transform-origin': style['transform-origin'] ?? CENTER },
  };
  if (hasEffects(outer)) parts = [applyEffects(outer, { ...group(parts), box: () => viewport }, false)];
  const transform = transformOf(outer);
  if (transform !== IDENTITY) parts = [transformed(group(parts), transform)];

  const panel = new ShapeGroup();
  for (const part of parts) panel.push(place(part));
  const reach = size.width === undefined || size.height === undefined ? panel.bounds.max : { x: 0, y: 0 };
  const background = style['background-color'] && usedColor(style['background-color'], style);
  return panel.set({
    width: size.width ?? (reach.x > 0 ? Math.ceil(reach.x) : viewport.width),
    height: size.height ?? (reach.y > 0 ? Math.ceil(reach.y) : viewport.height),
    background: background?.alpha ? formatColor(background) : null,
    isolate: reader.made.blends > blendsBefore,
  });
}
