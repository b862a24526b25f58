import { formatPathData } from '../geometry/format-path-data.js';
import { UNMOVED, type Matrix } from '../geometry/matrix.js';
import { polygon, type Outline } from '../geometry/outline.js';
import { strokeLines, strokePieces } from '../geometry/stroke.js';
import { fail, oneOf } from '../properties/checks.js';
import type { PathNode } from '../scene/path-node.js';
import { partsOf } from '../scene/path-parts.js';
import { ShapePath } from './path.js';
import { includeDrawing } from './include-drawing.js';

// The answer cannot wait for code to arrive.
includeDrawing();

/** How far the edge of a `'stroke'` may be from the true one, in thicknesses. */
const TOLERANCE = 0.005;
const MOST_REMEMBERED_COORDS = 512;

const remembered = new WeakMap<Outline, string>();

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
  if (part === 'outline') return outlineData(node);
  const parts = node.isCompound ? partsOf(node, node.windowMatrix()) : null;
  const isCentred = node.style.strokeAlign === 'center' || (parts?.stroke.length ?? 0) > 1;
  const {
    stroke: [line, ...heads],
    toPath,
  } = parts && isCentred ? parts : { stroke: [node], toPath: UNMOVED };
  if (part === 'arrows') return heads.map((head) => formatPathData(head.outline, true, toPath)).join('');
  return part === 'stroke'
    ? strokeData(line, toPath)
    : formatPathData(line.outline, !line.style.open, toPath);
}

/** Short path data is remembered, as a connector asks for that of its ends at every move. */
function outlineData({ outline, style }: PathNode): string {
  if (!outline.verbs || outline.coords.length > MOST_REMEMBERED_COORDS)
    return formatPathData(outline, !style.open);
  const data = remembered.get(outline) ?? formatPathData(outline, false);
  remembered.set(outline, data);
  return data;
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
      (piece) => (data += formatPathData(polygon(piece), true, m)),
    );
  }
  return data;
}
