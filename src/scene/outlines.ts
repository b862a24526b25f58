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
import { keepsAxes, matrix, transformBox, transformCoords, type Matrix } from '../geometry/matrix.js';
import { crossesBox, fillPolygons, isInFill, type FillRule } from '../geometry/point-tests.js';
import { strokeLines, strokePieces } from '../geometry/stroke.js';
import { clippedBounds, effectsOf, overlapOf } from './effects.js';
import { HIDDEN, type AnyNode, type SceneNode } from './node.js';
import { extras, type Area } from './extras.js';

// Questions about the true outline of a node under any transform, which its box alone cannot answer.

/** How far the polygons may be from the curves, as a share of the shape's size. */
const TOLERANCE = 2e-6;

/** The tight box around a node, where `m` takes its own coordinates. In a clip, a path counts as its inside. */
export function boundsUnder(node: SceneNode, m: Matrix, inClip = false): Box {
  const around = unclippedBoundsUnder(node, m, inClip);
  const { clip } = effectsOf(node);
  if (clip && clip.flags & HIDDEN) return emptyBox();
  return clip ? overlapOf(around, boundsUnder(clip, clip.placeIn(m, matrix()), true)) : around;
}

function unclippedBoundsUnder(node: SceneNode, m: Matrix, inClip: boolean): Box {
  const children = childrenOf(node);
  if (!children && !inClip && keepsAxes(m)) return transformBox(m, node.bounds());
  const around = emptyBox();
  for (const child of children ?? [])
    includeBox(around, boundsUnder(child, child.placeIn(m, matrix()), inClip));
  for (const { polygons } of children ? [] : areasOf(node as AnyNode, m, inClip)) {
    for (const coords of polygons) {
      for (let i = 0; i < coords.length; i += 2) includePoint(around, coords[i], coords[i + 1]);
    }
  }
  return around;
}

/** Whether anything that a node paints, shadows aside, lies in `area`. So must some of its clip. */
export function touchesBox(node: SceneNode, m: Matrix, area: Box, inClip = false): boolean {
  const rough = transformBox(m, clippedBounds(node));
  if (isEmpty(rough) || !touches(rough, area)) return false;
  if (encloses(area, rough)) return true;
  const touchesPart = (part: SceneNode, isClip: boolean) =>
    touchesBox(part, part.placeIn(m, matrix()), area, isClip);
  const { clip } = effectsOf(node);
  if (clip && !touchesPart(clip, true)) return false;
  const children = childrenOf(node);
  if (children) return children.some((child) => touchesPart(child, inClip));
  return areasOf(node as AnyNode, m, inClip).some(
    ({ polygons, rule }) =>
      polygons.some((coords) => crossesBox(coords, area)) || isInFill(polygons, rule, area.minX, area.minY),
  );
}

/** The visible children of a loose group. Null for a node that has an outline of its own. */
function childrenOf(node: SceneNode): SceneNode[] | null {
  const group = node as AnyNode;
  if (group.kind !== 'group' || group.panel) return null;
  return group.children.items.filter((child) => !(child.flags & HIDDEN));
}

export function areasOf(node: AnyNode, m: Matrix, inClip: boolean): Area[] {
  const { minX, minY, maxX, maxY } = node.bounds();
  if (isEmpty(box(minX, minY, maxX, maxY))) return [];
  const tolerance = TOLERANCE * Math.max(maxX - minX, maxY - minY) || 1;
  const areas: Area[] = [];
  const add = (polygons: number[][], rule: FillRule = 'nonzero') =>
    areas.push({ polygons: polygons.map((coords) => transformCoords(coords, m)), rule });

  if (node.kind === 'path') {
    const { outline, style } = node;
    if (inClip || node.fillPaint) add(fillPolygons(outline, tolerance), style.fillRule);
    if (inClip) return areas;
    if (node.isCompound) return [...areas, ...extras.areasOfParts(node, m, tolerance)];
    for (const line of style.thickness > 0 ? strokeLines(outline, { ...style, dash: [] }, tolerance) : []) {
      strokePieces(line, outline.caps, style, tolerance, (piece) => add([piece]));
    }
  } else if (node.kind === 'group' && node.panel) add(fillPolygons(node.panel, tolerance));
  else add([[minX, minY, maxX, minY, maxX, maxY, minX, maxY]]);
  return areas;
}
