import colorNames from 'color-name/index.js';
import {
  LineCap,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  toImageData,
  V,
  type Point,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import {
  drawn,
  expectColor,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelAt,
  pixelsOf,
} from '../support/scene.js';

const asData = (points: Point[]) => `M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}`;
const zigzag = [P(20, 20), P(170, 120), P(170, 30), P(30, 125), P(100, 10)];
const pentagram = [0, 2, 4, 1, 3].map((i) =>
  P(100 + 70 * Math.sin(i * 1.2566), 80 - 70 * Math.cos(i * 1.2566)),
);
const longScribble = Array.from({ length: 300 }, (_, i) =>
  P(100 + 80 * Math.sin(i / 11), 75 + 55 * Math.sin(i / 7)),
);

describe.each(painters)('on %s', (renderer) => {
  test.each([
    ['a zigzag', zigzag, undefined],
    ['a zigzag with caps per point', zigzag, LineCap.Sharp],
    ['a long scribble', longScribble, undefined],
  ])('a translucent stroke is one even colour on %s', async (_, points, cap) => {
    const capped = points.map((point, i) => (i > 0 && i < points.length - 1 ? { ...point, cap } : point));
    const path = new ShapePath({
      points: capped,
      thickness: 14,
      open: true,
      lineJoin: 'bevel',
      stroke: '#00f8',
    });
    const win = await openWindow({ renderer }, path);
    const expected = drawn(win, (context) => {
      Object.assign(context, { lineWidth: 14, lineJoin: 'bevel', strokeStyle: '#00f8' });
      context.stroke(new Path2D(asData(points)));
    });
    expectSameUpToEdges(pixelsOf(win), expected);
    expect(pixelsOf(win).data.reduce((least, level) => Math.min(least, level))).toBeGreaterThan(115);
  });

  describe.each(['nonzero', 'evenodd'] as const)('under %s', (fillRule) => {
    test.each([
      ['a pentagram', { points: pentagram }],
      ['a bow tie', { points: zigzag.slice(0, 4) }],
      [
        'a hole listed before its outline',
        { data: 'M60 50v40h60v-40zM20 20h150v110h-150zM70 60h20v20h-20z' },
      ],
    ])('%s is filled and hit as by Canvas 2D', async (_, outline) => {
      const path = new ShapePath({ ...outline, fillRule });
      const win = await openWindow({ renderer }, path);
      const oracle = new Path2D(path.data || asData([...path.points]));
      const expected = drawn(win, (context) => {
        context.fill(oracle, fillRule);
        for (let i = 0; i < 30 * 40; i++) {
          const [x, y] = [(i % 40) * 5 + 0.37, Math.floor(i / 40) * 5 + 0.61];
          expect(path.contains(V(x, y)).length > 0).toBe(context.isPointInPath(oracle, x, y, fillRule));
        }
      });
      expectSameUpToEdges(pixelsOf(win), expected);
    });
  });

  test('a circle zoomed a hundredfold is still round', async () => {
    const zoomed = new ShapeGroup();
    zoomed.push(new ShapeEllipse({ radiusX: 10, radiusY: 10 }));
    const win = await openWindow({ renderer }, zoomed);
    zoomed.set({ scaleX: 100, scaleY: 100, x: -700, y: -530 });
    const pixels = pixelsOf(win);
    for (let y = 5; y < 150; y += 5) {
      const x = Math.sqrt(1000 ** 2 - (y + 530.5) ** 2) - 700;
      const ink = Array.from({ length: 200 }, (_, column) => 1 - pixelAt(pixels, column, y)[0] / 255);
      expect(Math.abs(ink.reduce((sum, share) => sum + share) - x)).toBeLessThan(0.5);
    }
  });

  test('colours blend along a stroke and across a fill, premultiplied', async () => {
    const stroke = new ShapePath({
      points: [P(0.5, 10, 'red'), P(200.5, 10, '#00f0')],
      thickness: 12,
      open: true,
    });
    const fill = new ShapePath({
      points: [P(0.5, 30.5, 'red'), P(120.5, 30.5, 'lime'), P(0.5, 150.5)],
      fill: 'blue',
    });
    const pixels = pixelsOf(await openWindow({ renderer }, stroke, fill));
    expectColor(pixels, 50, 10, [255, 64, 64], 3);
    expectColor(pixels, 100, 10, [255, 128, 128], 3);
    expectColor(pixels, 40, 70, [85, 85, 85], 3);
    expectColor(pixels, 60, 42, [102, 128, 26], 3);
  });

  test('a stroke takes the points’ colour, and its inside only a fill', async () => {
    const square = [P(20, 20, 'red'), P(80, 20, 'red'), P(80, 80, 'red'), P(20, 80, 'red')];
    const path = new ShapePath({ points: square, thickness: 10, stroke: 'blue' });
    const win = await openWindow({ renderer }, path);
    expectColor(pixelsOf(win), 20, 50, [255, 0, 0]);
    expectColor(pixelsOf(win), 50, 50, [255, 255, 255]);
    expect(path.contains(V(50, 50))).toEqual([]);
    path.set({ fill: 'lime', opacity: 0.5 });
    expectColor(pixelsOf(win), 22, 50, [255, 128, 128]);
    expectColor(pixelsOf(win), 50, 50, [128, 255, 128]);
    expect(path.contains(V(50, 50))).toHaveLength(1);
  });

  test.each([
    [LineCap.None, []],
    [LineCap.Sharp, ['tip', 'bevel']],
    [LineCap.Round, ['tip', 'shoulder', 'bevel', 'arc']],
    [undefined, ['bevel', 'arc', 'mitre']],
  ])('the cap %s covers, and is hit at, %j', async (cap, covered) => {
    const points = [P(40, 40, 0, cap), P(120, 40, 0, cap), P(120, 120, 0, cap)];
    const path = new ShapePath({ points, thickness: 40, open: true });
    const pixels = pixelsOf(await openWindow({ renderer }, path));
    const spots = Object.entries({
      tip: V(24, 40),
      shoulder: V(27, 27),
      bevel: V(126, 33),
      arc: V(132, 27),
      mitre: V(137, 22),
    });
    expect(spots.filter(([, { x, y }]) => pixelAt(pixels, x, y)[0] < 128).map(([name]) => name)).toEqual(
      covered,
    );
    expect(spots.filter(([, at]) => path.contains(at).length).map(([name]) => name)).toEqual(covered);
  });

  test('any CSS colour is understood', async () => {
    const win = await openWindow({ renderer, background: 'color-mix(in srgb, oklch(1 0 0), rgb(0 0 255))' });
    expectColor(pixelsOf(win), 5, 5, [128, 128, 255]);
    expect(() => (win.background = 'oklch(nope)')).toThrow('oklch(nope)');
  });
});

test('a browser, whose build has no table of colour names, knows them all as Node does', () => {
  for (const [fill, channels] of Object.entries(colorNames))
    expectColor(toImageData(new ShapeRect({ width: 1, height: 1, fill })), 0, 0, [...channels, 255], 0);
  expect(() => new ShapeRect({ fill: 'reddish' })).toThrow('reddish');
});
