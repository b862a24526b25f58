/** A position or an offset. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** An axis-aligned rectangle, given by its top left and bottom right corners. */
export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

/** Makes a {@link Vector}. */
export function V(x: number, y: number): Vector {
  return { x, y };
}
