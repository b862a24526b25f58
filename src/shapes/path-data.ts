import { UNMOVED, transformCoords, type Matrix } from '../geometry/matrix.js';
import { CLOSE, coordCount, CUBIC, LINE, MOVE } from '../geometry/outline.js';
import { strokeLines, strokePieces } from '../geometry/stroke.js';
import { fail, oneOf } from '../properties/checks.js';
import type { PathNode } from '../scene/path-node.js';
import { partsOf } from '../scene/path-parts.js';
import { ShapePath } from './path.js';

const LETTERS = { [MOVE]: 'M', [LINE]: 'L', [CUBIC]: 'C', [CLOSE]: 'Z' };

/** How far the edge of a `'stroke'` may be from the true one, in thicknesses. */
const TOLERANCE = 0.005;

/**
 * Any path or figure as SVG path data, in its own coordinates: its `'outline'`; the `'line'` that is stroked, which
 * stops short of any arrowheads; those `'arrows'`; or the area of a centred `'stroke'` along the line, with its dashes
 * and each point's cap. The last two are to be filled by the nonzero rule.
 */
export function toPathData(
  path: ShapePath,
  part: 'outline' | 'line' | 'arrows' | 'stroke' = 'outline',
): string {
  if (!(path instanceof ShapePath)) fail('path', path, 'a ShapePath');
  oneOf('part', part, ['outline', 'line', 'arrows', 'stroke']);
  const node = path._node;
  const parts = part !== 'outline' && node.isCompound ? partsOf(node, node.windowMatrix()) : null;
  const isCentred = node.style.strokeAlign === 'center' || (parts?.stroke.length ?? 0) > 1;
  const {
    stroke: [line, ...heads],
    toPath,
  } = parts && isCentred ? parts : { stroke: [node], toPath: UNMOVED };
  if (part === 'arrows') return heads.map((head) => dataOf(head, toPath)).join('');
  return part === 'stroke' ? strokeData(line, toPath) : dataOf(line, toPath);
}

function strokeData({ outline, style }: PathNode, m: Matrix): string {
  const tolerance = TOLERANCE * style.thickness;
  let data = '';
  for (const line of tolerance > 0 ? strokeLines(outline, style, tolerance) : []) {
    strokePieces(
      line,
      outline.caps,
      style,
      tolerance,
      (piece) => (data += pointsData(transformCoords(piece, m)) + 'Z'),
    );
  }
  return data;
}

function pointsData([x, y, ...rest]: number[]): string {
  return `M${x} ${y}${rest.map((value, i) => (i % 2 ? ' ' : 'L') + value).join('')}`;
}

function dataOf({ outline, style }: PathNode, m: Matrix): string {
  const coords = transformCoords(outline.coords, m);
  if (!outline.verbs) return coords.length > 0 ? pointsData(coords) + (style.open ? '' : 'Z') : '';
  let end = 0;
  return outline.verbs
    .map((verb) => LETTERS[verb] + coords.slice(end, (end += coordCount(verb))).join(' '))
    .join('');
}
