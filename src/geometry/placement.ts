import { matrix, multiply, placement, type Matrix } from './matrix.js';

/** A linear transform as its steps: scale, then skew, then rotate. */
export interface LinearParts {
  rotation: number;
  scaleX: number;
  scaleY: number;
  skewX: number;
  skewY: number;
}

/** Below this, the sine or the cosine between two axes is rounding noise. */
const NOISE = 1e-10;

export function compose({ rotation, scaleX, scaleY, skewX, skewY }: LinearParts): Matrix {
  if (!skewX && !skewY) return placement(0, 0, rotation, scaleX, scaleY);
  const skewed = matrix(scaleX, Math.tan(skewY) * scaleX, Math.tan(skewX) * scaleY, scaleY);
  return multiply(placement(0, 0, rotation, 1, 1), skewed);
}

/** Parts that compose to the linear part of any finite matrix. A mirror takes the axis that leaves less to rotate. */
export function decompose({ a, b, c, d }: Matrix): LinearParts {
  const [width, height] = [Math.hypot(a, b), Math.hypot(c, d)];
  if (width === 0)
    return { rotation: height && Math.atan2(-c, d) + 0, scaleX: 0, scaleY: height, skewX: 0, skewY: 0 };
  // Of the angle from the first axis to the second.
  const sine = height && (a / width) * (d / height) - (b / width) * (c / height);
  const cosine = height && (a / width) * (c / height) + (b / width) * (d / height);
  if (height > 0 && Math.abs(sine) < NOISE) {
    // Both axes lie on one line, as they do after two skews of 45 degrees.
    const skew = Math.PI / 4;
    const [scaleX, scaleY] = [width * Math.SQRT1_2, height * cosine * Math.SQRT1_2];
    return { rotation: Math.atan2(b, a) - skew, scaleX, scaleY, skewX: skew, skewY: skew };
  }
  const flip = sine < 0 && a < 0 ? -1 : 1;
  return {
    rotation: Math.atan2(flip * b, flip * a) + 0,
    scaleX: flip * width,
    scaleY: flip * height * sine,
    skewX: Math.abs(cosine) < NOISE ? 0 : Math.atan(cosine / sine),
    skewY: 0,
  };
}
