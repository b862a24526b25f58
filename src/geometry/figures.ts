import { hasArea } from './box.js';
import { polygon, type Figure, type Outline } from './outline.js';
import { Pen } from './pen.js';

/** One radius for all corners, or one each: top left, top right, bottom right, bottom left. */
export type Radius = number | readonly [number, number, number, number];

const MAX_SHARED = 512;
const shared = new Map<string, Outline>();

/** Scenes repeat a few sizes many times over, so equal figures share one outline. */
function share(key: string, make: () => Outline): Outline {
  let outline = shared.get(key);
  if (!outline) {
    if (shared.size >= MAX_SHARED) shared.clear();
    shared.set(key, (outline = make()));
  }
  return outline;
}

export const SHARP_RECTANGLE: Figure = { type: 'rectangle', radii: [0, 0, 0, 0] };
const ELLIPSE: Figure = { type: 'ellipse' };

function tagged(outline: Outline, figure: Figure): Outline {
  if (hasArea(outline)) outline.figure = figure;
  return outline;
}

let last: { width: number; height: number; radius: Radius; outline: Outline } | undefined;

export function rectangle(width: number, height: number, radius: Radius): Outline {
  // A run of equal rectangles is common enough to be spared even the key.
  if (last?.width !== width || last.height !== height || last.radius !== radius)
    last = { width, height, radius, outline: anyRectangle(width, height, radius) };
  return last.outline;
}

function anyRectangle(width: number, height: number, radius: Radius): Outline {
  return share(`${width} ${height} ${radius}`, () => {
    const radii = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
    if (!width || !height || !radii.some(Boolean)) {
      return tagged(polygon([0, 0, width, 0, width, height, 0, height]), SHARP_RECTANGLE);
    }
    // As in CSS, radii that do not fit all shrink by one factor.
    const fit = Math.min(1, ...radii.map((r, i) => (i % 2 ? height : width) / (r + radii[(i + 1) % 4])));
    const [topLeft, topRight, bottomRight, bottomLeft] = radii.map((r) => r * fit);
    const pen = new Pen();
    const corner = (r: number, fromX: number, fromY: number, toX: number, toY: number) => {
      pen.lineTo(fromX, fromY);
      pen.arcTo(r, r, 0, false, true, toX, toY);
    };
    pen.moveTo(topLeft, 0);
    corner(topRight, width - topRight, 0, width, topRight);
    corner(bottomRight, width, height - bottomRight, width - bottomRight, height);
    corner(bottomLeft, bottomLeft, height, 0, height - bottomLeft);
    corner(topLeft, 0, topLeft, topLeft, 0);
    pen.close();
    return tagged(pen.outline, { type: 'rectangle', radii: [topLeft, topRight, bottomRight, bottomLeft] });
  });
}

/** An ellipse around the origin, clockwise from three o'clock. */
export function ellipse(radiusX: number, radiusY: number): Outline {
  return share(`${radiusX} ${radiusY}`, () => {
    const pen = new Pen();
    pen.moveTo(radiusX, 0);
    pen.arcTo(radiusX, radiusY, 0, false, true, 0, radiusY);
    pen.arcTo(radiusX, radiusY, 0, false, true, 0 - radiusX, 0);
    pen.arcTo(radiusX, radiusY, 0, false, true, 0, 0 - radiusY);
    pen.arcTo(radiusX, radiusY, 0, false, true, radiusX, 0);
    pen.close();
    return tagged(pen.outline, ELLIPSE);
  });
}
