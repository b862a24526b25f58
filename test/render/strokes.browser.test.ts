import {
  LinearGradient,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  toImageData,
  toPathData,
  V,
  type ShapeEllipseOptions,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelAt,
  pixelsOf,
} from '../support/scene.js';

const SIZE = { width: 200, height: 150 };

/** Expects hits wherever the picture is clearly painted, and none where it is clearly blank. */
function expectHitsFollow(shape: ShapePath, picture: ImageData): void {
  const dice = new Dice(3);
  for (let i = 0; i < 400; i++) {
    const [x, y] = [dice.int(1, 198), dice.int(1, 148)];
    const blank = [-1, 0, 1].flatMap((u) =>
      [-1, 0, 1].map((v) => pixelAt(picture, x + u, y + v).every((c) => c === 255)),
    );
    if (blank.some((each) => each !== blank[0])) continue;
    expect(shape.root.contains(V(x + 0.5, y + 0.5)).includes(shape), `at ${x}, ${y}`).toBe(!blank[0]);
  }
}

describe.each(painters)('on the %s painter', (renderer) => {
  const outlines = {
    star: () => new ShapePolygon({ sides: 5, radius: 55, innerRadius: 25, lineJoin: 'round' }),
    ring: () => new ShapeEllipse({ radiusX: 70, radiusY: 55, innerRadius: 35 }),
    circle: () => new ShapeEllipse({ radiusX: 50, radiusY: 50 }),
    rectangle: () => new ShapeRect({ width: 70, height: 50, radius: [20, 0, 12, 0] }),
  };
  describe.each(['inside', 'outside'] as const)('a stroke %s', (strokeAlign) => {
    test.each(Object.entries(outlines))('a %s is a double one, clipped', async (_name, make) => {
      const shape = (make() as ShapePath).set({ x: 100, y: 75, thickness: 8, stroke: '#00f8', strokeAlign });
      const picture = pixelsOf(await openWindow({ renderer }, shape));
      const expected = drawn(SIZE, (context) => {
        const data = toPathData(shape);
        context.translate(100, 75);
        context.clip(
          new Path2D(strokeAlign === 'inside' ? data : `M-200 -200h400v400h-400z${data}`),
          'evenodd',
        );
        Object.assign(context, { lineWidth: 16, strokeStyle: '#00f8', lineJoin: shape.lineJoin });
        context.stroke(new Path2D(data));
      });
      expectSameUpToEdges(picture, expected);
      expectHitsFollow(shape, expected);
    });
  });

  test.each([1, 2])('a stroke that does not scale keeps its width at a ratio of %d', async (pixelRatio) => {
    const data = 'M2 2L16 4Q10 12 3 10z';
    const path = new ShapePath({
      data,
      thickness: 9,
      dash: [30, 10],
      strokeScales: false,
      lineJoin: 'round',
    });
    const camera = new ShapeGroup();
    camera.push(path);
    const win = await openWindow({ renderer, pixelRatio }, camera);
    for (const [scaleX, scaleY] of [
      [10, 10],
      [4, 12],
    ]) {
      camera.set({ scaleX, scaleY });
      const expected = drawn(win.canvas, (context) => {
        const scaled = new Path2D();
        scaled.addPath(new Path2D(data), new DOMMatrix().scale(scaleX, scaleY));
        context.scale(pixelRatio, pixelRatio);
        context.setLineDash([30, 10]);
        Object.assign(context, { lineWidth: 9, lineJoin: 'round' }).stroke(scaled);
      });
      expectSameUpToEdges(pixelsOf(win), expected);
      expectSameUpToEdges(toImageData(win, { scale: pixelRatio }), expected);
      if (pixelRatio === 1) expectHitsFollow(path, expected);
    }
    path.x = 3;
    await expectFresh(win);
  });

  test.each(['open', 'triangle', 'circle', 'diamond', 'bar'] as const)(
    'a %s arrowhead ends where the line did, and blends once',
    async (arrow) => {
      const line = new ShapePath({ points: [P(20, 75), P(170, 75), P(180, 75)], open: true, thickness: 8 });
      line.set({ stroke: 'rgba(0, 0, 0, 0.5)', startArrow: arrow, endArrow: arrow });
      const picture = pixelsOf(await openWindow({ renderer }, line));
      expect([line.bounds.min.x, line.bounds.max.x].map(Math.round)).toEqual([20, 180]);
      expect(line.bounds.max.y - line.bounds.min.y).toBeGreaterThan(30);
      for (let x = 25; x < 175; x++) expectColor(picture, x, 75, [127, 127, 127, 255], 3);
      expectColor(picture, 181, 75, [255, 255, 255, 255]);
      expectHitsFollow(line, picture);
    },
  );

  test('arrowheads on a curve take a gradient, and are what toPathData says', async () => {
    const stroke = new LinearGradient({ to: V(200, 0), stops: ['red', 'blue'] });
    const curve = new ShapePath({
      data: 'M20 120C20 0 120 0 180 110',
      thickness: 5,
      stroke,
      endArrow: 'triangle',
    });
    const expected = drawn(SIZE, (context) => {
      const gradient = context.createLinearGradient(0, 0, 200, 0);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      context.fillStyle = gradient;
      for (const part of ['stroke', 'arrows'] as const) context.fill(new Path2D(toPathData(curve, part)));
    });
    expectSameUpToEdges(pixelsOf(await openWindow({ renderer }, curve)), expected);
  });

  test('a smooth line passes through its points, in their colours', async () => {
    const points = [P(20, 100, 'red'), P(70, 30, 'lime'), P(90, 110, 'blue'), P(180, 50, 'black')];
    const line = new ShapePath({ points, smooth: true, open: true, thickness: 10, lineCap: 'round' });
    const picture = pixelsOf(await openWindow({ renderer }, line));
    expectColor(picture, 70, 30, [0, 255, 0, 255], 25);
    expectColor(picture, 90, 110, [0, 0, 255, 255], 25);
    expect(line.points).toEqual(points);
    expectHitsFollow(line, picture);
  });

  test.each<[string, ShapeEllipseOptions]>([
    ['wedge', { startAngle: 0.5, endAngle: 4 }],
    ['wedge that wraps around', { startAngle: 5, endAngle: 1 }],
    ['part of a ring', { startAngle: -1, endAngle: Math.PI - 1, innerRadius: 40 }],
    ['arc', { startAngle: 1, endAngle: 6, open: true, thickness: 6 }],
  ])('a %s is as Canvas 2D draws it', async (_name, options) => {
    const shape = new ShapeEllipse({ x: 100, y: 75, radiusX: 80, radiusY: 60, ...options });
    const { startAngle, endAngle, innerRadius } = shape;
    const expected = drawn(SIZE, (context) => {
      context.ellipse(100, 75, 80, 60, 0, startAngle, endAngle);
      if (options.open) return Object.assign(context, { lineWidth: 6 }).stroke();
      context.ellipse(100, 75, innerRadius, innerRadius * 0.75, 0, endAngle, startAngle, true);
      context.fill();
    });
    expectSameUpToEdges(pixelsOf(await openWindow({ renderer }, shape)), expected);
  });
});
