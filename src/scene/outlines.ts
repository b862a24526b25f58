import {
  box,
  emptyBox,
  encloses,
  includeBox,
  includePoint,
  isEmpty,
  touches,
  type Box,
} from '../geometry/box.js';
import { keepsAxes, matrix, transformBox, type Matrix } from '../geometry/matrix.js';
import { crossesBox, fillPolygons, isInFill, type FillRule } from '../geometry/point-tests.js';
import { strokeLines, strokePieces } from '../geometry/stroke.js';
import { HIDDEN, type AnyNode, type SceneNode } from './node.js';

// Questions about the true outline of a node under any transform, which its box alone cannot answer.

/** How far the polygons may be from the curves, as a share of the shape's size. */
const TOLERANCE = 2e-6;

/** Polygons that are filled together. */
interface Area {
  readonly polygons: number[][];
  readonly rule: FillRule;
}

/** The tight box around a node, where `m` takes its own coordinates. */
export function boundsUnder(node: SceneNode, m: Matrix): Box {
  const children = childrenOf(node);
  if (!children && keepsAxes(m)) return transformBox(m, node.bounds());
  const around = emptyBox();
  for (const child of children ?? []) includeBox(around, boundsUnder(child, child.placeIn(m, matrix())));
  for (const { polygons } of children ? [] : areasOf(node as AnyNode, m)) {
    for (const coords of polygons) {
      for (let i = 0; i < coords.length; i += 2) includePoint(around, coords[i], coords[i + 1]);
    }
  }
  return around;
}

/** Whether anything that a node paints, shadows aside, lies in `area`. */
export function touchesBox(node: SceneNode, m: Matrix, area: Box): boolean {
  const rough = transformBox(m, node.bounds());
  if (isEmpty(rough) || !touches(rough, area)) return false;
  if (encloses(area, rough)) return true;
  const children = childrenOf(node);
  if (children) return children.some((child) => touchesBox(child, child.placeIn(m, matrix()), area));
  return areasOf(node as AnyNode, m).some(
    ({ polygons, rule }) =>
      polygons.some((coords) => crossesBox(coords, area)) || isInFill(polygons, rule, area.minX, area.minY),
  );
}

/** The visible children of a loose group. Null for a node that has an outline of its own. */
function childrenOf(node: SceneNode): SceneNode[] | null {
  const group = node as AnyNode;
  if (group.kind !== 'group' || group.panel) return null;
  const visible: SceneNode[] = [];
  group.children.forEach((child) => child.flags & HIDDEN || visible.push(child));
  return visible;
}

function areasOf(node: AnyNode, m: Matrix): Area[] {
  const { minX, minY, maxX, maxY } = node.bounds();
  if (isEmpty(box(minX, minY, maxX, maxY))) return [];
  const tolerance = TOLERANCE * Math.max(maxX - minX, maxY - minY) || 1;
  const areas: Area[] = [];
  const add = (polygons: number[][], rule: FillRule = 'nonzero') =>
    areas.push({ polygons: polygons.map((coords) => transformed(coords, m)), rule });

  if (node.kind === 'path') {
    const { outline, style } = node;
    if (node.fillPaint) add(fillPolygons(outline, tolerance), style.fillRule);
    for (const line of style.thickness > 0 ? strokeLines(outline, { ...style, dash: [] }, tolerance) : []) {
      strokePieces(line, outline.caps, style, tolerance, (piece) => add([piece]));
    }
  } else if (node.kind === 'group' && node.panel) add(fillPolygons(node.panel, tolerance));
  else add([[minX, minY, maxX, minY, maxX, maxY, minX, maxY]]);
  return areas;
}

function transformed(coords: readonly number[], { a, b, c, d, e, f }: Matrix): number[] {
  return coords.map((value, i) =>
    i % 2 ? b * coords[i - 1] + d * value + f : a * value + c * coords[i + 1] + e,
  );
}
