import { flatten, type Polyline } from '../../geometry/flatten.js';
import type { Outline } from '../../geometry/outline.js';
import type { FillRule } from '../../geometry/point-tests.js';
import { strokeLines, strokePieces, type PieceVisitor, type StrokeStyle } from '../../geometry/stroke.js';
import type { Mesh } from './draw-mesh.js';
import { tessellate } from './tessellate.js';

/** How far, in device pixels, straight pieces may stray from a curve. */
const TOLERANCE = 0.08;
/** An outline with more numbers than this, or a stroke that comes to more, is left to Canvas 2D. */
const MOST_OUTLINE_COORDS = 2 ** 15;
const MOST_STROKE_COORDS = 2 ** 20;
/** Shapes that share an outline may differ in scale and stroke, so it keeps its last few meshes. */
const MOST_KEPT = 4;
const MOST_KEPT_COORDS = 2 ** 11;

interface Kept {
  readonly look: FillRule | StrokeStyle;
  readonly tolerance: number;
  readonly mesh: Mesh | null;
}

const fills = new WeakMap<Outline, Kept[]>();
const strokes = new WeakMap<Outline, Kept[]>();

/** A local tolerance. It goes in powers of two, so that a mesh serves many scales. */
export function toleranceAt(scale: number): number {
  return TOLERANCE / 2 ** Math.ceil(Math.log2(scale) - 1e-9);
}

export function fillMesh(outline: Outline, rule: FillRule, scale: number): Mesh | null {
  const tolerance = outline.verbs ? toleranceAt(scale) : 0;
  return remembered(outline, rule, tolerance, () => {
    const polygons = flatten(outline, tolerance).map(({ coords }) => coords);
    return tessellate(polygons, rule);
  });
}

export function strokeMesh(outline: Outline, style: StrokeStyle, scale: number): Mesh | null {
  const tolerance = toleranceAt(scale);
  return remembered(outline, style, tolerance, () =>
    piecesOf(strokeLines(outline, style, tolerance), outline, style, scale),
  );
}

/** The stroke of some lines, or null if it is too large. `onPiece` is told of each polygon that is added. */
export function piecesOf(
  lines: readonly Polyline[],
  { caps }: Outline,
  style: StrokeStyle,
  scale: number,
  onPiece?: PieceVisitor,
): Mesh | null {
  const mesh: Mesh = { coords: [], ends: [] };
  const isFull = () => mesh.coords.length > MOST_STROKE_COORDS;
  for (const line of lines) {
    strokePieces(line, caps, style, toleranceAt(scale), (piece, from, to, isSegment) => {
      if (isFull()) return;
      mesh.ends.push(mesh.coords.push(...piece));
      onPiece?.(piece, from, to, isSegment);
    });
    if (isFull()) return null;
  }
  return mesh;
}

function remembered(
  outline: Outline,
  look: Kept['look'],
  tolerance: number,
  make: () => Mesh | null,
): Mesh | null {
  if (outline.coords.length > MOST_OUTLINE_COORDS) return null;
  const kept = typeof look === 'string' ? fills : strokes;
  const earlier = kept.get(outline) ?? [];
  for (const one of earlier) if (one.tolerance === tolerance && sameLook(one.look, look)) return one.mesh;
  const mesh = make();
  let coords = 0;
  const fits = (one: Kept, i: number) =>
    i < MOST_KEPT && (coords += one.mesh?.coords.length ?? 0) < MOST_KEPT_COORDS;
  kept.set(outline, [{ look, tolerance, mesh }, ...earlier.filter(fits)]);
  return mesh;
}

const STROKE_KEYS = ['thickness', 'open', 'lineCap', 'lineJoin', 'miterLimit', 'dash', 'dashOffset'] as const;

function sameLook(a: Kept['look'], b: Kept['look']): boolean {
  return (
    a === b ||
    (typeof a !== 'string' && typeof b !== 'string' && STROKE_KEYS.every((key) => a[key] === b[key]))
  );
}
