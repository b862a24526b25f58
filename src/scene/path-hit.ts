import { box } from '../geometry/box.js';
import { maxScale, minScale, type Matrix } from '../geometry/matrix.js';
import { fillPolygons, isInFill, isNearEdge, winding } from '../geometry/point-tests.js';
import { linesNear } from '../geometry/stroke-runs.js';
import { strokePieces } from '../geometry/stroke.js';
import type { Vector } from '../geometry/vector.js';
import type { PathNode } from './path-node.js';
import { extras } from './extras.js';

/** How far, in window pixels, the curves that are tested may be from the true ones. */
const TOLERANCE = 0.02;

/** Whether a local point is on what the path paints, or within its hit margin of that. */
export function pathCovers(path: PathNode, point: Vector, given?: Matrix): boolean {
  const { x, y } = point;
  const { outline: whole, style } = path;
  const { thickness, fillRule, hitMargin } = style;
  if (!whole.verbs && !thickness && !hitMargin) return isInFill([whole.coords], fillRule, x, y);

  const toWindow = given ?? path.windowMatrix();
  const tolerance = TOLERANCE / maxScale(toWindow);
  const isNear = (polygon: number[]) => hitMargin > 0 && isNearEdge(polygon, x, y, hitMargin, toWindow);
  const reach = hitMargin && hitMargin / minScale(toWindow);
  const around = box(x - reach, y - reach, x + reach, y + reach);
  const outline = extras.cropped?.(whole, style, around) ?? whole;
  if (path.fillPaint) {
    const polygons = fillPolygons(outline, tolerance, around);
    if (isInFill(polygons, fillRule, x, y) || polygons.some(isNear)) return true;
  }
  if (!thickness) return false;

  if (path.isCompound)
    return extras.partsCover(path, point, toWindow, () => fillPolygons(outline, tolerance, around), isNear);

  let hit = false;
  for (const line of linesNear(outline, style, path.strokeBox, around, tolerance)) {
    strokePieces(line, outline.caps, style, tolerance, (piece) => {
      hit ||= winding(piece, x, y) !== 0 || isNear(piece);
    });
    if (hit) break;
  }
  return hit;
}
