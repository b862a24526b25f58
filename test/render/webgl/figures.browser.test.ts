import { ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import { worstDifference } from '../../support/pixels.js';
import { drawn, expectColor, openWindow, pixelsOf } from '../../support/scene.js';
import { during, watchCanvas, watchGl } from './support.js';

const renderer = 'webgl';
const SIZE = { width: 96, height: 96 };
const DETAIL = 8;

/** Not `roundRect`, as browsers differ in how they shrink radii that do not fit. */
function traceRectangle(outline: Path2D, width: number, height: number, radii: readonly number[]): void {
  const fit = Math.min(1, ...radii.map((r, i) => (i % 2 ? height : width) / (r + radii[(i + 1) % 4])));
  radii.forEach((radius, i) => {
    const r = radius * fit;
    const [x, y] = [i === 1 || i === 2 ? width - r : r, i >= 2 ? height - r : r];
    if (r === 0) outline.lineTo(x, y);
    else outline.arc(x, y, r, ((i + 2) * Math.PI) / 2, ((i + 3) * Math.PI) / 2);
  });
  outline.closePath();
}

/** A figure around the middle of the window, and its outline for Canvas 2D. */
function randomFigure(dice: Dice): [ShapePath, Path2D] {
  const [width, height] = [dice.float(3, 40), dice.float(3, 40)];
  const outline = new Path2D();
  const scaleX = dice.pick([1, 1.3, -0.7]);
  const placement = { scaleX, scaleY: dice.pick([scaleX, 1]), rotation: dice.pick([0, dice.float(0, 7)]) };
  const center = { ...placement, x: dice.float(47, 49), y: dice.float(47, 49) };
  if (dice.int(0, 2) === 0) {
    const [radiusX, radiusY] = [width / 2, dice.pick([width, height]) / 2];
    outline.ellipse(0, 0, radiusX, radiusY, 0, 0, 2 * Math.PI);
    return [new ShapeEllipse({ ...center, radiusX, radiusY }), outline];
  }
  const corner = () => dice.pick([0, dice.float(1, 30)]);
  const radius = dice.pick([0, dice.float(1, 20), [corner(), corner(), corner(), corner()] as const]);
  traceRectangle(outline, width, height, typeof radius === 'number' ? Array(4).fill(radius) : radius);
  const rect = new ShapeRect({ ...center, width, height, radius });
  const { a, b, c, d } = new DOMMatrix([...rect.matrix]);
  return [rect.set({ x: 48 - (a * width + c * height) / 2, y: 48 - (b * width + d * height) / 2 }), outline];
}

/** The share of each pixel that a figure's fill or stroke covers, by counting the pixels of a larger picture. */
function coverage(path: ShapePath, outline: Path2D, part: 'fill' | 'stroke'): Float32Array {
  const side = SIZE.width * DETAIL;
  const { data } = drawn(
    { width: side, height: side },
    (context) => {
      context.scale(DETAIL, DETAIL);
      context.transform(...path.matrix);
      Object.assign(context, { lineWidth: path.thickness, lineJoin: path.lineJoin });
      if (part === 'fill' || path.thickness > 0) context[part](outline);
    },
    null,
  );
  const shares = new Float32Array(SIZE.width * SIZE.height);
  for (let i = 0; i < side * side; i++) {
    const pixel = Math.floor(i / side / DETAIL) * SIZE.width + Math.floor((i % side) / DETAIL);
    shares[pixel] += data[4 * i + 3] / 255 / DETAIL ** 2;
  }
  return shares;
}

function blurred(shares: Float32Array, deviation: number): Float32Array {
  const { width } = SIZE;
  const reach = Math.ceil(4 * deviation);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) =>
    Math.exp(-(((i - reach) / deviation) ** 2) / 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  // Blurs along the rows, and turns them into columns.
  const pass = (from: Float32Array) =>
    from.map((_, i) => {
      const [x, y] = [Math.floor(i / width), i % width];
      const at = (u: number) => (u >= 0 && u < width ? from[y * width + u] : 0);
      return weights.reduce((sum, weight, k) => sum + weight * at(x + k - reach), 0) / total;
    });
  return pass(pass(shares));
}

/** How much of one channel of the white background each pixel has lost. */
const inkOf = ({ data }: ImageData, channel: number) =>
  new Float32Array(data.length / 4).map((_, i) => 1 - data[4 * i + channel] / 255);
const sumOf = (shares: Float32Array) => shares.reduce((sum, share) => sum + share);
const worstOf = (a: Float32Array, b: Float32Array) =>
  Math.max(...a.map((share, i) => Math.abs(share - b[i])));

describe('on webgl', () => {
  test('random rectangles and ellipses cover the pixels that their fills and strokes do', async () => {
    const win = await openWindow({ renderer, ...SIZE });
    for (let seed = 1; seed <= 30; seed++) {
      const dice = new Dice(seed);
      const [path, outline] = randomFigure(dice);
      const part = seed % 3 ? 'stroke' : 'fill';
      if (part === 'stroke')
        path.set({ thickness: dice.pick([0.3, 1, 2.5]), lineJoin: dice.pick(['miter', 'round'] as const) });
      win.clear();
      const group = new ShapeGroup();
      group.push(path);
      win.push(group);
      const [actual, expected] = [inkOf(pixelsOf(win), 0), coverage(path, outline, part)];
      expect.soft(worstOf(actual, expected), `seed ${seed}`).toBeLessThan(0.16);
      expect.soft(sumOf(actual) / sumOf(expected), `seed ${seed}`).toBeCloseTo(1, 1);
    }
  });

  test.each([
    ['M10.15 10.4h30.7v20.2H10.15z', 0.02],
    // Its last side misses the first corner by a rounding error.
    ['M10.1 9.9h59.8v20h-59.8z', 0.02],
    ['M40.85 30.6V10.4H10.15V30.6H40.85', 0.02],
    ['M10.15 10.4h30.7v5.2H10.15zm0 9.2h30.7v5.05H10.15z', 0.02],
    // Rectangles that touch leave no seam, and those that overlap count once.
    ['M10 10h30v5.5H10zm0 5.5h30V20H10z', 0],
    ['M10 10h30v20H10zm5 5v10h10V15z', 0],
    // These have the corners of a box, but do not go round it.
    ['M10 10H40L10 30H40z', 0.3],
    ['M10 10H40V30H10L30 20z', 0.3],
    ['M10 10H40M40 30H10', 0],
  ])('the path data %s covers its own pixels, to within %d', async (data, within) => {
    const [group, path] = [new ShapeGroup(), new ShapePath({ data })];
    group.push(path);
    const actual = inkOf(pixelsOf(await openWindow({ renderer, ...SIZE }, group)), 0);
    expect(worstOf(actual, coverage(path, new Path2D(data), 'fill'))).toBeLessThanOrEqual(within);
  });

  test('the shadows of figures are the Gaussian blur of all that they paint', async () => {
    const win = await openWindow({ renderer, ...SIZE });
    for (let seed = 1; seed <= 16; seed++) {
      const dice = new Dice(seed);
      const [path, outline] = randomFigure(dice);
      const [fill, stroke] = [dice.pick([0, 0.6, 1]), dice.pick([0.5, 1])];
      const blur = dice.pick([5, 9, 16]);
      path.set({
        thickness: seed % 2 || !fill ? 1.5 : 0,
        fill: `rgb(0 0 0 / ${fill})`,
        stroke: `rgb(0 0 0 / ${stroke})`,
      });
      const [filled, stroked] = [coverage(path, outline, 'fill'), coverage(path, outline, 'stroke')];
      const silhouette = filled.map((share, i) => 1 - (1 - share * fill) * (1 - stroked[i] * stroke));
      const deviation = (blur / 2) * Math.min(Math.abs(path.scaleX), Math.abs(path.scaleY));
      // The shape itself goes out of the window, and casts its shadow back.
      const { a, b } = new DOMMatrix([...path.matrix]).inverse();
      path.set({ x: path.x - 200, shadow: { color: 'black', blur, offset: V(200 * a, 200 * b) } });
      win.clear();
      win.push(path);
      expect
        .soft(worstOf(inkOf(pixelsOf(win), 0), blurred(silhouette, deviation)), `seed ${seed}`)
        .toBeLessThan(0.025);
    }
  });

  test('a dot smaller than a pixel has its own area of ink, wherever in the pixel it is', async () => {
    const dot = new ShapeEllipse({ radiusX: 0.3, radiusY: 0.3 });
    const win = await openWindow({ renderer, ...SIZE }, dot);
    for (const at of [10, 10.2, 10.5]) {
      dot.set({ x: at, y: at });
      expect(sumOf(inkOf(pixelsOf(win), 0))).toBeCloseTo(Math.PI * 0.3 ** 2, 1);
    }
  });

  test('a shadow without a blur is as sharp as its shape', async () => {
    const shadow = { color: 'red', offset: V(30, 0) };
    const win = await openWindow(
      { renderer },
      new ShapeRect({ x: 10, y: 10, width: 20, height: 20, shadow }),
    );
    const expected = drawn(win.canvas, (context) => {
      context.fillRect(10, 10, 20, 20);
      Object.assign(context, { fillStyle: 'red' }).fillRect(40, 10, 20, 20);
    });
    expect(worstDifference(pixelsOf(win), expected).levels).toBe(0);
  });

  test('nothing shows through between the cells of a heat map', async () => {
    const map = new ShapeGroup({ scaleX: 1.13, scaleY: 1.13, rotation: 0.1 });
    for (let i = 0; i < 900; i++)
      map.push(new ShapeRect({ x: (i % 30) * 3, y: Math.floor(i / 30) * 3, width: 3, height: 3 }));
    const pixels = pixelsOf(await openWindow({ renderer }, map));
    for (let i = 0; i < 2500; i++) expectColor(pixels, 15 + (i % 50), 15 + Math.floor(i / 50), [0, 0, 0], 0);
  });

  test('zooming and turning figures and panels with shadows makes no mesh and no picture', async () => {
    const [work, canvasWork] = [watchGl(), watchCanvas()];
    const look = { thickness: 1, fill: 'gold', shadow: { blur: 6 } };
    const world = new ShapeGroup({ x: 30, y: 20, scaleX: 1.1, scaleY: 1.1 });
    world.push(
      new ShapeRect({ ...look, width: 30, height: 20 }),
      new ShapeRect({ ...look, x: 40, width: 30, height: 20, radius: 6, strokeAlign: 'inside' }),
      new ShapeEllipse({ ...look, x: 20, y: 50, radiusX: 15, radiusY: 9, opacity: 0.5 }),
      new ShapeGroup({
        x: 50,
        y: 40,
        width: 30,
        height: 20,
        radius: 6,
        background: 'red',
        shadow: look.shadow,
      }),
    );
    const win = await openWindow({ renderer }, world);
    for (let step = 1; step <= 5; step++) {
      world.set({ scaleX: 1.1 + step / 20, scaleY: 1.1 + step / 20, rotation: step / 30 });
      expect(during(work, () => win.poll())).toMatchObject({ uploads: [], floatTexels: 0 });
      expect(win.stats.shapesPainted).toBe(3);
    }
    expect(canvasWork).toEqual({ texts: 0, paths: 0 });
  });
});
