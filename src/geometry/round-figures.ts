import { ellipse } from './figures.js';
import { polygon, type Outline } from './outline.js';
import { Pen } from './pen.js';

const TURN = 2 * Math.PI;

export interface Sector {
  readonly radiusX: number;
  readonly radiusY: number;
  /** Along x. The hole has the proportions of the whole. */
  readonly innerRadius: number;
  readonly startAngle: number;
  readonly endAngle: number;
  readonly open: boolean;
}

/** An ellipse, a ring, or a part of either. The part runs clockwise, and its angles count as in Canvas 2D. */
export function sector({ radiusX, radiusY, innerRadius, startAngle, endAngle, open }: Sector): Outline {
  const isWhole = endAngle - startAngle >= TURN - 1e-12;
  const hole = Math.min(1, innerRadius / radiusX || 0);
  if (isWhole && !hole && !startAngle) return ellipse(radiusX, radiusY);
  const sweep = isWhole ? TURN : (((endAngle - startAngle) % TURN) + TURN) % TURN;
  const pen = new Pen();
  const arc = (share: number, from: number, by: number, joined: boolean) => {
    const [rx, ry] = [radiusX * share, radiusY * share];
    const at = (angle: number) => [rx * Math.cos(angle), ry * Math.sin(angle)] as const;
    if (joined) pen.lineTo(...at(from));
    else pen.moveTo(...at(from));
    // In quarters, as an arc between two points is ambiguous near a half or a whole turn.
    for (let step = 1; step <= 4; step++) pen.arcTo(rx, ry, 0, false, by > 0, ...at(from + (by * step) / 4));
  };
  arc(1, startAngle, sweep, false);
  if (isWhole) pen.close();
  if (hole) arc(hole, startAngle + sweep, -sweep, !isWhole);
  else if (isWhole || open) return pen.outline;
  else pen.lineTo(0, 0);
  pen.close();
  return pen.outline;
}

/** A regular polygon around the origin, clockwise from a corner at the top. With an inner radius, a star. */
export function star(sides: number, radius: number, innerRadius: number | null): Outline {
  const count = innerRadius ? 2 * sides : sides;
  const coords: number[] = [];
  for (let i = 0; i < count; i++) {
    const reach = innerRadius && i % 2 ? innerRadius : radius;
    coords.push(reach * Math.sin((TURN * i) / count), -reach * Math.cos((TURN * i) / count));
  }
  return polygon(coords);
}
