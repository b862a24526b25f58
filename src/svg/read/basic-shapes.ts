// The shapes that CSS's `clip-path` can name in place of a `clipPath` element.
import type { ShapePath } from '../../index.js';
import { parseFunctions, split, unquote } from '../css/syntax.js';
import { parsePosition } from '../css/transform.js';
import { diagonal, parseLength, resolveLength } from '../css/values.js';
import { multiply, translation, type Matrix, type Rect } from '../geometry.js';
import { ellipse, pathOutline, polyline, roundedRectangle, type Outline } from './outlines.js';
import { basisOf, type Scope } from './scope.js';
import { referenceBox } from './transforms.js';

/** Such as `circle(40%) fill-box`. Null if it is empty, and undefined if it is not understood. */
export function readBasicShape(
  scope: Scope,
  css: string,
  box: () => Rect | null,
): { shape: ShapePath; toUser: Matrix } | null | undefined {
  const words = split(css);
  const isBox = (word: string) => word.endsWith('-box');
  const reference = referenceBox(scope, words.find(isBox) ?? 'stroke-box', box);
  const [call] = parseFunctions(words.find((word) => !isBox(word)) ?? 'inset(0)') ?? [];
  if (!call) return undefined;
  const fillRule = call.inside.startsWith('evenodd') ? 'evenodd' : 'nonzero';
  const outline = outlineOf(
    scope,
    call.name,
    call.inside.replace(/^(evenodd|nonzero)\s*,\s*/, ''),
    reference,
  );
  if (!outline) return outline;
  return {
    shape: outline.create({ fillRule }),
    toUser: multiply(translation(reference.x, reference.y), outline.toUser),
  };
}

/** With the corner of the reference box at the origin. */
function outlineOf(scope: Scope, name: string, inside: string, reference: Rect): Outline | null | undefined {
  const { width, height } = reference;
  const length = (word: string | undefined, whole: number) => {
    const parsed = parseLength(word, basisOf(scope));
    return parsed ? resolveLength(parsed, whole) : undefined;
  };
  if (name === 'path') return pathOutline(scope, unquote(inside));
  if (name === 'polygon') {
    return polyline(
      split(inside, ', \n\t').map((word, i) => length(word, i % 2 ? height : width) ?? 0),
      false,
    );
  }
  const [sizes, rest] = inside.split(/\b(?:at|round)\b/).map((part) => split(part));
  if (name === 'inset') {
    const [top = '0', right = top, bottom = top, left = right] = sizes;
    const [x, y] = [length(left, width) ?? 0, length(top, height) ?? 0];
    const [endX, endY] = [width - (length(right, width) ?? 0), height - (length(bottom, height) ?? 0)];
    const radii = [width, height].map((whole) => length(rest?.[0], whole) ?? 0);
    return roundedRectangle({ x, y, width: endX - x, height: endY - y }, radii);
  }
  const center = parsePosition(rest ?? ['center'], basisOf(scope));
  if (!center || (name !== 'circle' && name !== 'ellipse')) return undefined;
  const [x, y] = [resolveLength(center[0], width), resolveLength(center[1], height)];
  const radius = (word: string | undefined, whole: number, toSides: number[]) =>
    length(word, whole) ?? (word === 'farthest-side' ? Math.max : Math.min)(...toSides.map(Math.abs));
  if (name === 'ellipse') {
    return ellipse(x, y, radius(sizes[0], width, [x, width - x]), radius(sizes[1], height, [y, height - y]));
  }
  const size = radius(sizes[0], diagonal(reference), [x, y, width - x, height - y]);
  return ellipse(x, y, size, size);
}
