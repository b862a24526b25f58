import { flatten, type Polyline } from '../../geometry/flatten.js';
import type { Outline } from '../../geometry/outline.js';
import type { FillRule } from '../../geometry/point-tests.js';
import { strokePieces, type PieceVisitor, type StrokeStyle } from '../../geometry/stroke.js';
import type { Mesh } from './mesh.js';
import { tessellate } from './tessellate.js';

/** How far, in device pixels, straight pieces may stray from a curve. */
const TOLERANCE = 0.08;
/** An outline with more numbers than this, or a stroke that comes to more, is left to Canvas 2D. */
export const MOST_OUTLINE_COORDS = 2 ** 15;
const MOST_STROKE_COORDS = 2 ** 20;
/** Shapes that share an outline may differ in scale and stroke, so it keeps its last few meshes. */
const MOST_KEPT = 8;
const MOST_KEPT_COORDS = 2 ** 13;

/** The last few meshes that were made for each of some objects. They go with their object. */
export class MeshCache {
  readonly #kept = new WeakMap<object, { key: readonly unknown[]; mesh: Mesh | null }[]>();

  /** `key` lists all but `owner` that the mesh depends on. */
  get(owner: object, key: readonly unknown[], make: () => Mesh | null): Mesh | null {
    const earlier = this.#kept.get(owner) ?? [];
    for (const one of earlier) if (one.key.every((part, i) => part === key[i])) return one.mesh;
    const mesh = make();
    let coords = 0;
    const staying = earlier.filter((one, i) => {
      coords += one.mesh?.coords.length ?? 0;
      return i + 1 < MOST_KEPT && coords < MOST_KEPT_COORDS;
    });
    this.#kept.set(owner, [{ key, mesh }, ...staying]);
    return mesh;
  }
}

const fills = new MeshCache();

/** Scales and widths are rounded up to this, so that a mesh serves many. */
export function powerOfTwoAbove(value: number): number {
  return 2 ** Math.ceil(Math.log2(value) - 1e-6);
}

/** A local tolerance. */
export function toleranceAt(scale: number): number {
  return TOLERANCE / powerOfTwoAbove(scale);
}

export function fillMesh(outline: Outline, rule: FillRule, scale: number): Mesh | null {
  if (outline.coords.length > MOST_OUTLINE_COORDS) return null;
  const tolerance = outline.verbs ? toleranceAt(scale) : 0;
  return fills.get(outline, [tolerance, rule], () => {
    const polygons = flatten(outline, tolerance).map(({ coords }) => coords);
    return tessellate(polygons, rule);
  });
}

/** The stroke of some lines, or null if it is too large. `onPiece` is told of each polygon that is added. */
export function piecesOf(
  lines: readonly Polyline[],
  { caps }: Outline,
  style: StrokeStyle,
  tolerance: number,
  onPiece?: PieceVisitor,
): Mesh | null {
  const coords: number[] = [];
  const ends: number[] = [];
  const segments: boolean[] = [];
  for (const line of lines) {
    strokePieces(line, caps, style, tolerance, (piece, from, to, isSegment) => {
      if (coords.length > MOST_STROKE_COORDS) return;
      for (let i = 0; i < piece.length; i += 2) coords.push(piece[i], piece[i + 1]);
      ends.push(coords.length);
      segments.push(isSegment);
      onPiece?.(piece, from, to, isSegment);
    });
    if (coords.length > MOST_STROKE_COORDS) return null;
  }
  return { coords, ends, segments };
}
