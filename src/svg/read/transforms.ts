import { about, parseTransform } from '../css/transform.js';
import { resolveLength } from '../css/values.js';
import { IDENTITY, inflate, multiply, type Matrix, type Rect } from '../geometry.js';
import { strokeWidth } from './stroke.js';
import { basisOf, type Scope } from './scope.js';

/** One of CSS's boxes, such as `fill-box`, for an element with this bounding box. */
export function referenceBox(scope: Scope, name: string, box: () => Rect | null): Rect {
  const bounding = name === 'view-box' ? null : box();
  if (!bounding) return { ...scope.viewport, x: 0, y: 0 };
  const bare = scope.style.stroke === 'none' || /^(fill|content|padding)-box$/.test(name);
  return bare ? bounding : inflate(bounding, strokeWidth(scope) / 2);
}

/** The element's transform, about its `transform-origin`. */
export function transformOf(scope: Scope, box: () => Rect | null = () => null): Matrix {
  const { style } = scope;
  const { transform, 'transform-origin': origin, 'transform-box': boxName } = style;
  // Each of these is kept as the text of a transform function, or is empty.
  const before = style.translate + style.rotate + style.scale;
  if (!transform && !before) return IDENTITY;
  if (transform && typeof transform !== 'string' && !before && !origin && boxName === 'view-box')
    return transform;
  const reference = referenceBox(scope, boxName, box);
  const toMatrix = (value: Matrix | string | null) =>
    (typeof value === 'string' ? parseTransform(value || 'none', basisOf(scope), reference) : value) ??
    IDENTITY;
  const x = reference.x + (origin ? resolveLength(origin[0], reference.width) : 0);
  const y = reference.y + (origin ? resolveLength(origin[1], reference.height) : 0);
  return about(multiply(toMatrix(before), toMatrix(transform)), x, y);
}
