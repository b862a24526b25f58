import type { Box } from './box.js';
import { dashes } from './dash.js';
import { flatten, SMOOTH, type Polyline } from './flatten.js';
import { LineCap, type Outline } from './outline.js';

export interface StrokeStyle {
  readonly thickness: number;
  readonly open: boolean;
  readonly lineCap: 'butt' | 'round' | 'square';
  readonly lineJoin: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly dash: readonly number[];
  readonly dashOffset: number;
}

/**
 * Receives one convex piece of a stroke; the stroke is the union of its pieces. A piece starts on the
 * centre line, so a fan from its first vertex meets its neighbours without cracks. `from` and `to` are the
 * tags of its ends. They differ only for a segment, whose six vertices belong to from, from, to, to, to, from.
 */
export type PieceVisitor = (polygon: number[], from: number, to: number, isSegment: boolean) => void;

const MAX_STEPS_PER_QUARTER = 128;

export function isDashed(style: StrokeStyle): boolean {
  return style.dash.some(Boolean);
}

/** The most that a stroke reaches past its centre line. */
export function penReach({ thickness, miterLimit }: StrokeStyle): number {
  return thickness * Math.max(1, miterLimit / 2);
}

/** The lines that a stroke follows: flattened, and cut into dashes. */
export function strokeLines(outline: Outline, style: StrokeStyle, tolerance: number, near?: Box): Polyline[] {
  // Dashes are counted along the whole line, so it must be the same whichever part is near.
  const lines = flatten(outline, tolerance, !style.open, isDashed(style) ? undefined : near);
  return isDashed(style) ? lines.flatMap((line) => dashes(line, style.dash, style.dashOffset)) : lines;
}

/** Visits the segments, joins and caps of a stroked line, in order. */
export function strokePieces(
  line: Polyline,
  caps: Outline['caps'],
  style: StrokeStyle,
  tolerance: number,
  visit: PieceVisitor,
): void {
  const { coords, tags, closed } = line;
  const count = tags.length;
  const half = style.thickness / 2;
  const quarterSteps = Math.ceil((Math.PI / 4) * Math.sqrt(half / (2 * tolerance)));
  const arcStep = Math.PI / 2 / Math.min(MAX_STEPS_PER_QUARTER, Math.max(2, quarterSteps));

  /** A corner from offset (ax, ay) clockwise to (bx, by), with `between` added for what lies between. */
  const corner = (i: number, ax: number, ay: number, bx: number, by: number, between: number[]) => {
    const x = coords[2 * i];
    const y = coords[2 * i + 1];
    const polygon = [x, y, x + ax, y + ay];
    for (let k = 0; k < between.length; k += 2) polygon.push(x + between[k], y + between[k + 1]);
    polygon.push(x + bx, y + by);
    visit(polygon, tags[i], tags[i], false);
  };
  /** Steps lie on fixed angles, the axes among them, so the box around a round piece is exact. */
  const arc = (ax: number, ay: number, sweep: number) => {
    const start = Math.atan2(ay, ax);
    const offsets: number[] = [];
    for (let k = Math.floor(start / arcStep) + 1; k * arcStep < start + sweep; k++) {
      offsets.push(half * Math.cos(k * arcStep), half * Math.sin(k * arcStep));
    }
    return offsets;
  };
  /** (dx, dy) points out of the line and is half the thickness long. */
  const cap = (i: number, dx: number, dy: number) => {
    const kind = caps?.[tags[i]] ?? style.lineCap;
    if (kind === 'round') corner(i, dy, -dx, -dy, dx, arc(dy, -dx, Math.PI));
    else if (kind === 'square') corner(i, dy, -dx, -dy, dx, [dx + dy, dy - dx, dx - dy, dy + dx]);
    else if (kind === LineCap.Sharp) corner(i, dy, -dx, -dy, dx, [dx, dy]);
  };
  const join = (i: number, inX: number, inY: number, outX: number, outY: number) => {
    const kind = tags[i] === SMOOTH ? 'round' : (caps?.[tags[i]] ?? style.lineJoin);
    const cross = inX * outY - inY * outX;
    const dot = inX * outX + inY * outY;
    if (kind === LineCap.None || (cross === 0 && dot > 0)) return;
    const ax = cross >= 0 ? inY : -outY;
    const ay = cross >= 0 ? -inX : outX;
    const bx = cross >= 0 ? outY : -inY;
    const by = cross >= 0 ? -outX : inX;
    const miter = 1 / (1 + dot / (half * half));
    let between: number[] = [];
    if (kind === 'round') between = arc(ax, ay, Math.atan2(Math.abs(cross), dot));
    else if (kind === 'miter' && miter > 0 && 2 * miter <= style.miterLimit ** 2) {
      between = [(ax + bx) * miter, (ay + by) * miter];
    }
    corner(i, ax, ay, bx, by, between);
  };

  let dx = half * Math.cos(line.heading ?? 0);
  let dy = half * Math.sin(line.heading ?? 0);
  if (count === 1 && !line.cutStart) cap(0, -dx, -dy);
  // A closed line comes round to its first segment again, for the last join.
  for (let segment = 0; segment < (closed ? count + 1 : count - 1); segment++) {
    const i = segment % count;
    const j = (segment + 1) % count;
    const x0 = coords[2 * i];
    const y0 = coords[2 * i + 1];
    const x1 = coords[2 * j];
    const y1 = coords[2 * j + 1];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const inX = dx;
    const inY = dy;
    dx = ((x1 - x0) / length) * half;
    dy = ((y1 - y0) / length) * half;
    if (segment > 0) join(i, inX, inY, dx, dy);
    else if (!closed && !line.cutStart) cap(i, -dx, -dy);
    if (segment === count) return;
    visit(
      [x0, y0, x0 + dy, y0 - dx, x1 + dy, y1 - dx, x1, y1, x1 - dy, y1 + dx, x0 - dy, y0 + dx],
      tags[i],
      tags[j],
      true,
    );
  }
  if (count > 0 && !line.cutEnd) cap(count - 1, dx, dy);
}
