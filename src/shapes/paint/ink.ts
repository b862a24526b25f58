import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Vector } from '../../geometry/vector.js';
import type { Bitmap } from './bitmap.js';
import { solid, type Solid } from './color.js';
import type { Paint } from './paint.js';

/** A checked paint as the painters read it, in the coordinates of the shape that uses it. Never changed. */
export type Ink = Solid | GradientInk | TextureInk;

/** As in Canvas 2D: between two points, or between two circles. Stops are in order and blend unpremultiplied. */
export interface GradientInk {
  readonly type: 'linear' | 'radial';
  readonly source: Paint;
  readonly from: Vector;
  readonly to: Vector;
  readonly fromRadius: number;
  readonly toRadius: number;
  readonly stops: readonly { readonly offset: number; readonly color: Solid }[];
}

export interface TextureInk {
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
}

/** Null stands for no paint. */
export function toInk(name: string, paint: Paint | null | undefined): Ink | null {
  if (paint === null || paint === undefined) return null;
  return typeof paint === 'object' && paint._ink ? paint._ink : solid(name, paint as string);
}

export function sameInk(a: Ink | null, b: Ink | null): boolean {
  return a?.source === b?.source;
}

export function usesBitmap(ink: Ink | null, bitmap: Bitmap): boolean {
  return ink?.type === 'texture' && ink.bitmap === bitmap;
}
