import { PIXEL_NOISE, touches, type Box } from '../../geometry/box.js';
import type { Polyline } from '../../geometry/flatten.js';
import { maxScale, minScale, type Matrix } from '../../geometry/matrix.js';
import { runAt } from '../../geometry/stroke-runs.js';
import { isDashed, strokeLines } from '../../geometry/stroke.js';
import type { PathNode } from '../../scene/path-node.js';
import type { PathStyle } from '../../scene/path-style.js';
import { windowPixel } from '../../scene/window-pixel.js';
import { localArea } from '../canvas/draw-stroke.js';
import { blendedStroke } from './blend-mesh.js';
import type { Mesh } from './mesh.js';
import { MeshCache, MOST_OUTLINE_COORDS, piecesOf, powerOfTwoAbove, toleranceAt } from './meshes.js';

/** A long mitre on a widened line could reach further than the path is known to. */
const HAIRLINE_MITER_LIMIT = 1.5;
/** So many runs of a long line share a mesh. Those at its end have one each, so that a new point costs one run. */
const RUNS_PER_MESH = 16;
/** The meshes of a longer line would take too much memory to keep. */
const MOST_KEPT_RUNS = 2 ** 12;

const strokes = new MeshCache();

export interface StrokeMeshes {
  readonly meshes: Iterable<Mesh>;
  /** The share of their width at which they are to be drawn. */
  readonly narrowing: number;
  /** A few samples would break up a line thinner than a pixel, so it is drawn a pixel wide and this faint. */
  readonly weight: number;
}

/** A stroke's thickness in its path's coordinates, or null if it is no plain line of one thickness there. */
export function localThickness(style: PathStyle, m: Matrix): number | null {
  if (style.thickness === 0) return 0;
  if (style.startArrow || style.endArrow) return null;
  if (style.strokeScales) return style.thickness;
  const scale = maxScale(m);
  const isEven = minScale(m) > scale * (1 - 1e-9);
  return isEven && !isDashed(style) ? (style.thickness * windowPixel.size) / scale : null;
}

/** What of a stroke may reach the `wanted` pixels, at least a pixel wide. Null if it is too large. */
export function strokeMeshes(
  path: PathNode,
  trueWidth: number,
  m: Matrix,
  scale: number,
  wanted: Box,
): StrokeMeshes | null {
  const { outline, style, blend } = path;
  const pixels = trueWidth * scale;
  const isHairline = pixels < 1 - PIXEL_NOISE;
  const weight = isHairline ? pixels : 1;
  const width = isHairline ? 1 / scale : trueWidth;
  // A vertex has room for a colour or for the way to its centre line, so a coloured stroke cannot be narrowed.
  const thickness = blend ? width : powerOfTwoAbove(width);
  const miterLimit = Math.min(style.miterLimit, isHairline ? HAIRLINE_MITER_LIMIT : Infinity);
  const tolerance = toleranceAt(scale);
  const { open, lineCap, lineJoin, dash, dashOffset } = style;
  const dashes = dash.length > 0 && dash.join();
  const colors = blend && path.strokePaint;
  const key = [tolerance, thickness, miterLimit, open, lineCap, lineJoin, dashes, dashOffset, blend, colors];
  const meshOf = (lines: Polyline[]) => {
    const widened = { ...style, thickness, miterLimit };
    return blend
      ? blendedStroke(path, lines, widened, tolerance)
      : piecesOf(lines, outline, widened, tolerance);
  };
  const narrowing = width / thickness;

  const runs = !outline.verbs && path.strokeBox.runs;
  if (runs) {
    const area = localArea(wanted, m);
    const meshOfRuns = (from: number, to: number) => {
      const make = () => meshOf(runs.slice(from, to).map((_, i) => runAt(outline, from + i)));
      // The box of a run is a new object whenever the run, or one before it, has changed.
      return runs.length > MOST_KEPT_RUNS ? make() : strokes.get(runs[to - 1], [...key, from], make);
    };
    return { meshes: area ? meshesNear(runs, area, meshOfRuns) : [], narrowing, weight };
  }
  if (outline.coords.length > MOST_OUTLINE_COORDS) return null;
  const mesh = strokes.get(outline, key, () => meshOf(strokeLines(outline, style, tolerance)));
  return mesh && { meshes: [mesh], narrowing, weight };
}

/** The last comes first, as the first to reach a sample keeps it. */
function* meshesNear(
  runs: readonly Box[],
  area: Box,
  meshOfRuns: (from: number, to: number) => Mesh | null,
): Iterable<Mesh> {
  const shared = runs.length - 1 - ((runs.length - 1) % RUNS_PER_MESH);
  for (let to = runs.length, from; to > 0; to = from) {
    from = to > shared ? to - 1 : to - RUNS_PER_MESH;
    const mesh = runs.slice(from, to).some((run) => touches(run, area)) && meshOfRuns(from, to);
    if (mesh) yield mesh;
  }
}
