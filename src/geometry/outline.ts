import { includePoint, type Box } from './box.js';

export const MOVE = 0;
export const LINE = 1;
export const CUBIC = 2;
export const CLOSE = 3;
export type Verb = typeof MOVE | typeof LINE | typeof CUBIC | typeof CLOSE;

/** How many of an outline's `coords` a verb takes. */
export function coordCount(verb: Verb): number {
  return verb === CLOSE ? 0 : verb === CUBIC ? 6 : 2;
}

/** How a stroke ends or turns at one point. */
export const LineCap = {
  /** A flat end, and no join. */
  None: 'none',
  /** A triangular tip, and a bevelled join. */
  Sharp: 'sharp',
  /** A round end and a round join. */
  Round: 'round',
} as const;
/** `LineCap.None`, `LineCap.Sharp` or `LineCap.Round`. */
export type LineCap = (typeof LineCap)[keyof typeof LineCap];

/** A shape that painters can draw from a few numbers. It has an area, and fills the box of its outline. */
export type Figure =
  | {
      readonly type: 'rectangle';
      /** Clockwise from the top left corner, and already shrunk to fit. */
      readonly radii: readonly [number, number, number, number];
    }
  | { readonly type: 'ellipse' };

/** The geometry of a path, with its tight box. Shapes share outlines, so only a sole owner may change one. */
export interface Outline extends Box {
  /** x and y by turns: one pair for a move or a line, three for a cubic. */
  coords: number[];
  /** Null for a plain list of points. */
  verbs: Verb[] | null;
  /** A cap for each point of a plain list, or null when no point has one. */
  caps: (LineCap | undefined)[] | null;
  /** What the outline is, if it was made as a rectangle or a whole ellipse. */
  figure?: Figure;
}

export function emptyOutline(verbs: Verb[] | null = null): Outline {
  return {
    minX: Infinity,
    minY: Infinity,
    maxX: -Infinity,
    maxY: -Infinity,
    coords: [],
    verbs,
    caps: null,
    // There from the start, so that figures have the same layout in memory as other outlines.
    figure: undefined,
  };
}

/** The outline of a plain list of points. Takes `coords` over. */
export function polygon(coords: number[], caps: Outline['caps'] = null): Outline {
  const outline = emptyOutline();
  outline.coords = coords;
  outline.caps = caps;
  for (let i = 0; i < coords.length; i += 2) includePoint(outline, coords[i], coords[i + 1]);
  return outline;
}

export function cubicAt(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t;
  return s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3;
}

/** The length of the control polygon from coordinate `start` on: never less than that of the curves. */
export function roughLength({ coords }: Outline, start = 0): number {
  let length = 0;
  for (let i = Math.max(2, start); i < coords.length; i += 2) {
    length += Math.hypot(coords[i] - coords[i - 2], coords[i + 1] - coords[i - 1]);
  }
  return length;
}

/** Whether some subpath never leaves its first point. */
export function hasDots({ coords, verbs, minX, minY, maxX, maxY }: Outline): boolean {
  if (!verbs) return minX === maxX && minY === maxY;
  let [start, end, still] = [0, 0, false];
  for (const verb of verbs) {
    if (verb === MOVE && still) return true;
    if (verb === MOVE) [start, still] = [end, true];
    const from = end;
    end += coordCount(verb);
    for (let i = from; i < end && still; i++) still = coords[i] === coords[start + (i % 2)];
  }
  return still;
}
