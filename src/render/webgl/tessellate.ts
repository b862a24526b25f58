import libtess from 'libtess';
import type { FillRule } from '../../geometry/point-tests.js';
import type { Mesh } from './mesh.js';

/** Past these, the sweep takes far longer than Canvas 2D takes to fill the outline. */
const MOST_VERTICES = 8192;
const MOST_CROSSINGS = 4096;
/** The sine of a turn that is only rounding noise. */
const STRAIGHT = 1e-9;

/** Whether a polygon always turns the same way, and goes round once. */
export function isConvex(coords: readonly number[]): boolean {
  const { length } = coords;
  let turns = 0;
  let reversals = 0;
  let heading = 0;
  let lastX = 0;
  let lastY = 0;
  // Goes on past the start until the turn there has been seen, too.
  for (let i = 0, seen = 0, from = length - 2; seen < length + 2 && i < 2 * length; i += 2) {
    const to = i < length ? i : i - length;
    const dx = coords[to] - coords[from];
    const dy = coords[to + 1] - coords[from + 1];
    from = to;
    if (seen > 0 || dx || dy) seen += 2;
    if (!dx && !dy) continue;
    const cross = lastX * dy - lastY * dx;
    const dot = lastX * dx + lastY * dy;
    if (Math.abs(cross) > STRAIGHT * Math.abs(dot)) turns |= cross > 0 ? 1 : 2;
    else if (dot < 0) return false;
    if (dx * heading < 0) reversals++;
    heading = dx || heading;
    lastX = dx;
    lastY = dy;
  }
  return turns !== 3 && reversals <= 2;
}

/** The inside of some polygons as convex pieces, or null if it is too intricate. */
export function tessellate(polygons: readonly number[][], rule: FillRule): Mesh | null {
  const [first] = polygons;
  if (polygons.reduce((sum, { length }) => sum + length / 2, 0) > MOST_VERTICES) return null;
  if (polygons.length === 1 && isConvex(first)) return { coords: first, ends: [first.length] };
  try {
    const coords = triangles(polygons, rule);
    return { coords, ends: Array.from({ length: coords.length / 6 }, (_, i) => 6 * (i + 1)) };
  } catch {
    return null;
  }
}

function triangles(polygons: readonly number[][], rule: FillRule): number[] {
  const { gluEnum, windingRule } = libtess;
  const { GLU_TESS_WINDING_ODD: odd, GLU_TESS_WINDING_NONZERO: nonzero } = windingRule;
  const coords: number[] = [];
  let crossings = 0;
  const giveUp = () => {
    throw new RangeError('The outline cannot be tessellated.');
  };
  const tess = new libtess.GluTesselator();
  tess.gluTessNormal(0, 0, 1);
  tess.gluTessProperty(gluEnum.GLU_TESS_WINDING_RULE, rule === 'evenodd' ? odd : nonzero);
  tess.gluTessCallback(gluEnum.GLU_TESS_VERTEX, ([x, y]: number[]) => coords.push(x, y));
  tess.gluTessCallback(gluEnum.GLU_TESS_COMBINE, ([x, y]: number[]) =>
    ++crossings > MOST_CROSSINGS ? giveUp() : [x, y],
  );
  tess.gluTessCallback(gluEnum.GLU_TESS_ERROR, giveUp);
  tess.gluTessBeginPolygon(null);
  for (const polygon of polygons) {
    tess.gluTessBeginContour();
    for (let i = 0; i < polygon.length; i += 2) {
      const vertex = [polygon[i], polygon[i + 1], 0];
      tess.gluTessVertex(vertex, vertex);
    }
    tess.gluTessEndContour();
  }
  tess.gluTessEndPolygon();
  return coords;
}
