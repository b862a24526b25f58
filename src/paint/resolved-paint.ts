import type { Box } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Vector } from '../geometry/vector.js';
import type { Bitmap } from './bitmap.js';
import type { Context2D } from './canvas-factory.js';
import { solid, type Solid } from './color.js';
import type { Paint } from './paint.js';

/** A checked paint as the painters read it, in the coordinates of the shape that uses it. Never changed. */
export type ResolvedPaint = Solid | ResolvedGradient | ResolvedTexture;

export type CanvasStyle = string | CanvasGradient | CanvasPattern;

/**
 * As in Canvas 2D: between two points, between two circles, or around `from`. Stops are in order and blend
 * unpremultiplied.
 */
export interface ResolvedGradient {
  readonly type: 'linear' | 'radial' | 'conic';
  readonly source: Paint;
  readonly from: Vector;
  readonly to: Vector;
  readonly fromRadius: number;
  readonly toRadius: number;
  /** Of a conic gradient: the angle of offset 0, and from there to offset 1. */
  readonly startAngle: number;
  readonly sweep: number;
  readonly stops: readonly { readonly offset: number; readonly color: Solid }[];
  readonly spread: 'pad' | 'repeat' | 'reflect';
  /** From the gradient's coordinates to the shape's. */
  readonly matrix: Matrix;
  /** `m` leads from the shape's coordinates to the context's. A method, so that only programs with gradients load it. */
  canvasStyle(context: Context2D, bounds: Box, m: Matrix): CanvasStyle;
}

export interface ResolvedTexture {
  readonly type: 'texture';
  readonly source: Paint;
  readonly bitmap: Bitmap;
  /** Repeated pixel for pixel, or else stretched once over the shape's box. */
  readonly repeat: boolean;
  /** Whether it just covers that box, so that its edge pixels go on, and do not fade into the nothing beyond. */
  readonly clamps: boolean;
  readonly smooth: boolean;
  /** What to sample and where it lies, in a shape whose box is `bounds` and which `m` takes to device pixels. */
  sample(bounds: Box, m: Matrix): { readonly bitmap: Bitmap; readonly toShape: Matrix };
  canvasStyle: ResolvedGradient['canvasStyle'];
}

/** Null stands for no paint. */
export function resolvePaint(name: string, paint: Paint | null | undefined): ResolvedPaint | null {
  if (paint === null || paint === undefined) return null;
  return typeof paint === 'object' && paint._resolved ? paint._resolved : solid(name, paint as string);
}

export function samePaint(a: ResolvedPaint | null, b: ResolvedPaint | null): boolean {
  return a?.source === b?.source;
}

export function usesBitmap(paint: ResolvedPaint | null, bitmap: Bitmap): boolean {
  return paint?.type === 'texture' && paint.bitmap === bitmap;
}
