// What a scene should look like and where it should be hit, worked out without any library.
import { BUTTON, CORNERS, LABEL, SQUARE, VIEW } from './library.js';
import { COLORS, type Scene } from './scene.js';

const { width, height } = VIEW;
const COLOR_TOLERANCE = 8;
/** ZRender's dirty rectangles leave a few dozen stray pixels. The smallest move that is not drawn leaves thousands. */
const WRONG_PIXELS_ALLOWED = 250;

/** A shape, and a position in the view. */
export interface Spot {
  shape: number;
  x: number;
  y: number;
}

/** The shapes in or near the view, bottom first, each at its origin. */
function shapesInView({ groups, pan, x, y }: Scene): Spot[] {
  const found: Spot[] = [];
  for (const group of groups) {
    for (let shape = group.start; shape < group.end; shape++) {
      const left = pan.x + group.x + x[shape];
      const top = pan.y + group.y + y[shape];
      if (left > -50 && left < width + 50 && top > -50 && top < height + 50)
        found.push({ shape, x: left, y: top });
    }
  }
  return found;
}

/** For each shape that has one, a pixel in view that shows its colour and nothing else. */
export function clearSpots(scene: Scene): Spot[] {
  const [dx, dy] = { hexagon: [0, 0], square: [5, 5], button: [3, 8] }[scene.figure];
  const shapes = shapesInView(scene);
  const covered = ({ x, y }: Spot, index: number) =>
    shapes.some(
      (other, i) =>
        i > index && (other.x - x) ** 2 + (other.y - y) ** 2 < (scene.radius[other.shape] + 2) ** 2,
    );
  return shapes
    .filter((spot, index) => !covered(spot, index))
    .map(({ shape, x, y }) => ({ shape, x: Math.floor(x + dx), y: Math.floor(y + dy) }))
    .filter(({ x, y }) => x >= 0 && y >= 0 && x < width && y < height);
}

export function pixelsOf(paint: (context: OffscreenCanvasRenderingContext2D) => void): Uint32Array {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('There is no 2D context.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  paint(context);
  return new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
}

function expectedPixels(scene: Scene, shapes: Spot[]): Uint32Array {
  return pixelsOf((context) => {
    for (const { shape, x, y } of shapes) {
      const radius = scene.radius[shape];
      context.beginPath();
      if (scene.figure === 'square') context.rect(x, y, SQUARE, SQUARE);
      else if (scene.figure === 'button') context.roundRect(x, y, BUTTON.width, BUTTON.height, BUTTON.radius);
      else for (const corner of CORNERS) context.lineTo(x + corner.x * radius, y + corner.y * radius);
      context.fillStyle = COLORS[scene.color[shape]];
      context.fill();
      // Libraries place and rasterise glyphs in their own ways, so labels are cut out and checked apart.
      if (scene.figure === 'button') context.clearRect(x + LABEL.x - 1, y, LABEL.width + 2, BUTTON.height);
    }
  });
}

const channel = (pixel: number, index: number) => (pixel >>> (index * 8)) & 255;
const alike = (a: number, b: number, tolerance = COLOR_TOLERANCE) =>
  a === b || [0, 1, 2].every((i) => Math.abs(channel(a, i) - channel(b, i)) <= tolerance);

/** Throws unless the canvas shows the scene. */
export function checkPicture(scene: Scene, canvas: HTMLCanvasElement): void {
  const shapes = shapesInView(scene);
  const actual = pixelsOf((context) => context.drawImage(canvas, 0, 0));
  checkFlatAreas(actual, expectedPixels(scene, shapes));
  if (scene.figure === 'button') checkLabels(shapes, actual);
}

/** Edges are left out, as anti-aliasing differs, and so is what is transparent in `expected`. */
export function checkFlatAreas(actual: Uint32Array, expected: Uint32Array): void {
  const neighbours = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  let wrong = 0;
  for (let i = 0; i < expected.length; i++) {
    const pixel = expected[i];
    if (pixel === 0 || alike(pixel, actual[i])) continue;
    if (neighbours.every((step) => expected[i + step] === pixel)) wrong++;
  }
  if (wrong > WRONG_PIXELS_ALLOWED) throw new Error(`The picture is wrong in ${wrong} pixels.`);
}

function checkLabels(buttons: Spot[], actual: Uint32Array): void {
  for (const { shape, x, y } of buttons) {
    if (x < 0 || y < 0 || x + BUTTON.width > width || y + BUTTON.height > height) continue;
    const face = actual[(y + 8) * width + x + 3];
    const lines = Array.from({ length: LABEL.fontSize }, (_, i) => (y + LABEL.y + i) * width + x + LABEL.x);
    const inked = lines.some((at) => actual.subarray(at, at + LABEL.width).some((p) => !alike(p, face, 40)));
    if (!inked) throw new Error(`Button ${shape} has no label.`);
  }
}

/** Throws unless a pixel that was read back has a colour such as `#rrggbb`. */
export function checkPixel(pixel: ArrayLike<number>, color: string): void {
  const expected = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  if (expected.some((value, i) => Math.abs(value - pixel[i]) > COLOR_TOLERANCE))
    throw new Error(`A shape recoloured to ${color} shows ${Array.from(pixel)}.`);
}
