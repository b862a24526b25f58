import type { Matrix } from '../../geometry/matrix.js';
import type { Vector } from '../../geometry/vector.js';
import type { ColorMatrix } from './color-matrix.js';

/**
 * One stage of a filter, which fills a new surface from another: it resamples, then blurs, then recolours.
 * The source counts as transparent past its edges, and its outermost pixels may come out wrong when it is resampled.
 */
export interface FilterPass {
  /** From the source's pixels to the target's. */
  readonly matrix: Matrix;
  /** The standard deviations of a Gaussian blur along the two axes, in the target's pixels. */
  readonly blur?: Vector;
  readonly colors?: readonly ColorMatrix[];
  /** True when the colours are one matrix that reads nothing but alpha, so that the other channels need no blur. */
  readonly alphaOnly?: boolean;
}
