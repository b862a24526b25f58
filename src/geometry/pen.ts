import { includePoint } from './box.js';
import { apply, placement, transformCoords, type Matrix } from './matrix.js';
import {
  CLOSE,
  coordCount,
  CUBIC,
  cubicAt,
  emptyOutline,
  LINE,
  MOVE,
  polygon,
  type Outline,
  type Verb,
} from './outline.js';

/** A cubic strays 4 millionths of the radius from an arc of this angle; from a quarter turn, 270. */
const ARC_STEP = Math.PI / 4;

/** Builds an outline from lines, curves and arcs. Every curve becomes a cubic. */
export class Pen {
  readonly #verbs: Verb[] = [];
  readonly outline = emptyOutline(this.#verbs);
  x = 0;
  y = 0;
  #startX = 0;
  #startY = 0;
  #down = false;

  moveTo(x: number, y: number): void {
    this.x = this.#startX = x;
    this.y = this.#startY = y;
    this.#down = false;
  }

  lineTo(x: number, y: number): void {
    this.#begin(LINE, x, y).push(x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { x: x0, y: y0 } = this;
    const { outline } = this;
    this.#begin(CUBIC, x, y).push(x1, y1, x2, y2, x, y);
    // A curve stays among its control points, and most of those lie in the box already.
    if (holds(outline, x1, y1) && holds(outline, x2, y2)) return;
    for (const t of [...turningPoints(x0, x1, x2, x), ...turningPoints(y0, y1, y2, y)]) {
      includePoint(outline, cubicAt(x0, x1, x2, x, t), cubicAt(y0, y1, y2, y, t));
    }
  }

  quadraticTo(cx: number, cy: number, x: number, y: number): void {
    this.cubicTo((this.x + 2 * cx) / 3, (this.y + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
  }

  /** An SVG arc: the endpoint-to-centre conversion of SVG 2, appendix B.2, worked on the unit circle. */
  arcTo(
    rx: number,
    ry: number,
    tilt: number,
    large: boolean,
    clockwise: boolean,
    x: number,
    y: number,
  ): void {
    if (x === this.x && y === this.y) return;
    if (rx === 0 || ry === 0) return this.lineTo(x, y);
    const chord = apply(placement(0, 0, -tilt, 1, 1), (this.x - x) / 2, (this.y - y) / 2);
    const reach = Math.hypot(chord.x / rx, chord.y / ry);
    const stretch = Math.max(1, reach);
    const toPlane = placement((this.x + x) / 2, (this.y + y) / 2, tilt, rx * stretch, ry * stretch);
    const [ux, uy] = [chord.x / rx / stretch, chord.y / ry / stretch];
    const offset = (large === clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (reach * reach) - 1));
    const [cx, cy] = [offset * uy, -offset * ux];
    const start = Math.atan2(uy - cy, ux - cx);
    const short = 2 * Math.asin(Math.min(1, reach));
    const sweep = (large ? 2 * Math.PI - short : short) * (clockwise ? 1 : -1);
    if (!Number.isFinite(cx + cy)) return this.lineTo(x, y);

    const steps = Math.max(1, Math.ceil(Math.abs(sweep) / ARC_STEP - 1e-6));
    const handle = (4 / 3) * Math.tan(sweep / steps / 4);
    const at = (step: number, lean: number) => {
      const angle = start + (sweep * step) / steps;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return apply(toPlane, cx + cos - lean * sin, cy + sin + lean * cos);
    };
    for (let step = 1; step <= steps; step++) {
      const [first, second, end] = [
        at(step - 1, handle),
        at(step, -handle),
        step < steps ? at(step, 0) : { x, y },
      ];
      this.cubicTo(first.x, first.y, second.x, second.y, end.x, end.y);
    }
  }

  close(): void {
    if (!this.#down) this.lineTo(this.x, this.y);
    this.#verbs.push(CLOSE);
    this.moveTo(this.#startX, this.#startY);
  }

  /**
   * Starts a segment that ends at a point, and returns the list that takes its coordinates. A move is only recorded
   * once something is drawn from it, so a stray one adds nothing to the box.
   */
  #begin(verb: Verb, x: number, y: number): number[] {
    const { outline } = this;
    if (!this.#down) {
      this.#verbs.push(MOVE);
      outline.coords.push(this.x, this.y);
      includePoint(outline, this.x, this.y);
      this.#down = true;
    }
    this.#verbs.push(verb);
    includePoint(outline, x, y);
    this.x = x;
    this.y = y;
    return outline.coords;
  }
}

function holds({ minX, minY, maxX, maxY }: Outline, x: number, y: number): boolean {
  return x >= minX && x <= maxX && y >= minY && y <= maxY;
}

/** Where a cubic changes direction on one axis: the roots of its derivative, ends aside. */
export function turningPoints(p0: number, p1: number, p2: number, p3: number): number[] {
  // In units of its size, as the squares of a huge one would overflow.
  const size = Math.max(p0, p1, p2, p3) - Math.min(p0, p1, p2, p3);
  const a = (p3 - p0 + 3 * (p1 - p2)) / size;
  const b = (2 * (p0 - 2 * p1 + p2)) / size;
  const c = (p1 - p0) / size;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q].filter((t) => t > 1e-6 && t < 1 - 1e-6);
}

/** A copy of an outline under a transform, with its own tight box. */
export function transformOutline({ coords, verbs, caps }: Outline, m: Matrix): Outline {
  const c = transformCoords(coords, m);
  if (!verbs) return polygon(c, caps);
  const pen = new Pen();
  let i = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) pen.close();
    else if (verb === CUBIC) pen.cubicTo(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else if (verb === MOVE) pen.moveTo(c[i], c[i + 1]);
    else pen.lineTo(c[i], c[i + 1]);
    i += coordCount(verb);
  }
  return pen.outline;
}
