import { ShapePath, toPathData } from '../../../index.js';
import { isIdentity, multiply, transformPoint } from '../../geometry.js';
import { NUMBER } from '../../css/values.js';
import { dashScale, OUTLINE_TAGS, pathOutline, readOutline } from '../outlines.js';
import { findResource, resourceScope, type Scope } from '../scope.js';
import { transformOf } from '../transforms.js';

/** The line that a `textPath` follows, in the user space of its text. */
export interface TextPath {
  readonly shape: ShapePath;
  /** How long the path's `pathLength` makes one unit of `startOffset`. */
  readonly unit: number;
}

const POINT = new RegExp(`(${NUMBER})[ ,](${NUMBER})`, 'g');

export function readTextPath(user: Scope): TextPath | null {
  const { path, href = '' } = user.element.attributes;
  const target = path ? undefined : findResource(user, href, [...OUTLINE_TAGS].reverse());
  const scope = target ? resourceScope(user, target) : user;
  const outline = target ? readOutline(scope) : pathOutline(user, path ?? '');
  if (!outline) return null;
  if (target) user.reader.countCopy(target);
  const matrix = multiply(transformOf(scope, outline.box), outline.toUser);
  let shape = outline.create();
  if (!shape.data || !isIdentity(matrix)) {
    const data = toPathData(shape).replace(POINT, (_, x: string, y: string) => {
      const point = transformPoint(matrix, Number(x), Number(y));
      return `${point.x} ${point.y}`;
    });
    shape = new ShapePath({ data });
  }
  // A `ShapeText` goes round a closed path, where browsers leave out what is past its end.
  if (/z\s*$/i.test(shape.data)) {
    const { x, y } = shape.pointAt(shape.length);
    shape.data = shape.data.replace(/z\s*$/i, `L${x} ${y}`);
  }
  return shape.length > 0 ? { shape, unit: dashScale(scope, outline) } : null;
}
