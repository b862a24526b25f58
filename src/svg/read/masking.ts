// Clips and masks. Both are made in the coordinates of the shape that they apply to.
import { ShapeGroup, type Shape } from '../../index.js';
import { parseUrl } from '../css/syntax.js';
import { hasArea, IDENTITY, invert, multiply, unitSquareTo, type Matrix } from '../geometry.js';
import type { SvgElement } from '../xml/tree.js';
import { readBasicShape } from './basic-shapes.js';
import { OUTLINE_TAGS } from './outlines.js';
import { group, place, transformed, type Part } from './part.js';
import { buildChildren, findResource, resourceScope, type Scope } from './scope.js';
import { transformOf } from './transforms.js';
import { confine, regionOf } from './viewport.js';

type Target = Omit<Part, 'shape'>;
type Clip = NonNullable<Shape['clip']>;

/** The shape for an element's `clip-path`. Null if it does not clip. */
export function readClip(scope: Scope, target: Target): Clip | null {
  const css = scope.style['clip-path'];
  if (!css) return null;
  const userToShape = invert(target.toUser) ?? IDENTITY;
  const url = parseUrl(css)?.url;
  if (url === undefined) {
    const basic = readBasicShape(scope, css, target.box);
    if (basic === undefined) scope.reader.warn(`clip-path: ${css} is not imported.`);
    if (!basic) return basic === null ? new ShapeGroup() : null;
    return place({ shape: basic.shape, toUser: multiply(userToShape, basic.toUser) }) as Clip;
  }
  const element = findResource(scope, url, ['clipPath']);
  if (!element) return null;
  const inner = { ...resourceScope(scope, element), clipping: true };
  const toUser = multiply(transformOf(inner), contentUnits(element.attributes.clipPathUnits, target));
  const key = inner.style['clip-path'] ? null : multiply(userToShape, toUser).join();
  return shared(inner, key, () => {
    const parts = buildChildren(
      inner,
      element.children.filter((child) => mayClip(scope, child)),
    );
    const visible = parts.filter(({ shape }) => shape.visible).map((part) => transformed(part, toUser));
    const single = visible.length === 1 && visible[0].shape.kind === 'path' && !inner.style['clip-path'];
    const content = single ? visible[0] : group(visible);
    content.shape.clip ??= readClip(inner, { ...target, toUser: IDENTITY });
    return place(transformed(content, userToShape));
  }) as Clip | null;
}

/** The shape for an element's `mask`, and how to read it. Null if it does not mask. */
export function readMask(scope: Scope, target: Target): Pick<Shape, 'mask' | 'maskMode'> | null {
  const element = scope.style.mask && findResource(scope, scope.style.mask, ['mask']);
  if (!element) return null;
  const toUser = contentUnits(element.attributes.maskContentUnits, target);
  const inner = resourceScope(scope, element, toUser);
  const region = regionOf(inner, element.attributes.maskUnits, target.box);
  const userToShape = invert(target.toUser) ?? IDENTITY;
  const asked = scope.style['mask-mode'];
  const maskMode = asked === 'match-source' ? inner.style['mask-type'] : asked;
  if (maskMode === 'luminance' && inner.style['color-interpolation'] === 'linearrgb') {
    scope.reader.warn('color-interpolation="linearRGB" is not imported: the mask is read in sRGB.');
  }
  const mask = shared(inner, JSON.stringify([userToShape, toUser, region]), () => {
    const build = () => (region ? buildChildren(inner).map((part) => transformed(part, toUser)) : []);
    return place(transformed(confine(inner, region, build), userToShape));
  });
  return mask && { mask, maskMode };
}

function contentUnits(units: string | undefined, target: Target): Matrix {
  if (units !== 'objectBoundingBox') return IDENTITY;
  const box = target.box();
  return hasArea(box) ? unitSquareTo(box) : [0, 0, 0, 0, 0, 0];
}

/** A clip path takes shapes and text, or a `use` that leads straight to one. */
function mayClip({ reader }: Scope, child: SvgElement): boolean {
  const { tag } = (child.tag === 'use' && reader.files.find(child)) || child;
  return OUTLINE_TAGS.has(tag) || tag === 'text';
}

/** Makes the shape of a clip path or a mask once for each `key`, and for a null key every time. */
function shared({ reader, element, viewport }: Scope, key: string | null, make: () => Shape): Shape | null {
  const known = reader.shared.get(element) ?? new Map<string, Shape>();
  const fullKey = `${key} ${viewport.width} ${viewport.height}`;
  const shape = known.get(fullKey) ?? reader.follow(element, make);
  if (shape && key !== null) reader.shared.set(element, known.set(fullKey, shape));
  return shape;
}
