import {
  ImageTexture,
  LinearGradient,
  RadialGradient,
  ShapeGroup,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  V,
  type Paint,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { area, BLACK, blobOf, BLUE, LIME, quarters, RED, WHITE } from '../shapes/media/support.js';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelsOf,
} from '../support/scene.js';

const tile = quarters(16, 12);
const stops = ['red', '#00f4', 'gold', 'teal', 'black'];
function withStops(gradient: CanvasGradient): CanvasGradient {
  stops.forEach((color, i) => gradient.addColorStop(i / 4, color));
  return gradient;
}

const paints: [string, Paint, (context: CanvasRenderingContext2D) => CanvasGradient | CanvasPattern][] = [
  [
    'a linear gradient',
    new LinearGradient({ from: V(5, 0), to: V(70, 30), stops }),
    (context) => withStops(context.createLinearGradient(5, 0, 70, 30)),
  ],
  [
    'a radial gradient',
    new RadialGradient({ center: V(40, 25), focus: V(30, 20), radius: 40, stops }),
    (context) => withStops(context.createRadialGradient(30, 20, 0, 40, 25, 40)),
  ],
  [
    'a repeated texture',
    new ImageTexture({ source: tile, repeat: true, transform: { x: 3, rotation: Math.PI / 6, scaleX: 2 } }),
    (context) => {
      const pattern = context.createPattern(tile, 'repeat')!;
      pattern.setTransform(new DOMMatrix().translate(3, 0).rotate(30).scale(2, 1));
      return pattern;
    },
  ],
];

describe.each(painters)('on %s', (renderer) => {
  test.each(paints)('%s is a fill, a stroke and a background as in Canvas 2D', async (_, paint, styleOf) => {
    const group = new ShapeGroup({ x: 40, y: 15, rotation: 0.3, scaleX: 1.5, scaleY: 1.5 });
    const win = await openWindow({ renderer }, group);
    const size = { width: 80, height: 50 };
    for (const [shape, method] of [
      [new ShapeRect({ ...size, fill: paint }), 'fillRect'],
      [new ShapeRect({ ...size, stroke: paint, thickness: 12 }), 'strokeRect'],
      [new ShapeGroup({ ...size, background: paint }), 'fillRect'],
    ] as const) {
      group.clear();
      group.push(shape);
      const expected = drawn(win, (context) => {
        context.setTransform(
          new DOMMatrix()
            .translate(40, 15)
            .rotate((0.3 * 180) / Math.PI)
            .scale(1.5),
        );
        context.fillStyle = context.strokeStyle = styleOf(context);
        context.lineWidth = 12;
        context[method](0, 0, 80, 50);
      });
      expectSameUpToEdges(pixelsOf(win), expected, 6);
    }
  });

  test.each(paints)('%s paints text as in Canvas 2D', async (_, fill, styleOf) => {
    const win = await openWindow(
      { renderer },
      new ShapeText({ text: 'HM', fontSize: 80, fontWeight: 700, fill }),
    );
    const expected = drawn(win, (context) => {
      context.font = 'bold 80px sans-serif';
      context.fillStyle = styleOf(context);
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('HM');
      context.fillText('HM', 0, Math.round((100 + ascent - descent) / 2));
    });
    expectSameUpToEdges(pixelsOf(win), expected, 6);
  });

  test('a stretched texture covers its shape to the edges, a stroke too, and follows its size', async () => {
    const paint = new ImageTexture({ source: quarters(2, 2) });
    const filled = new ShapeRect({ width: 50, height: 50, fill: paint });
    const stroked = new ShapeRect({ x: 110, y: 10, width: 60, height: 60, thickness: 20, stroke: paint });
    const win = await openWindow({ renderer }, filled, stroked);
    filled.set({ width: 80, height: 80 });
    for (const left of [0, 100]) {
      [RED, LIME, BLUE, BLACK].forEach((color, i) =>
        expectColor(pixelsOf(win), left + 79 * (i % 2), 79 * (i >> 1), color),
      );
    }
  });

  test('a texture shows when it has loaded', async () => {
    const fill = new ImageTexture({ source: await blobOf(tile), smooth: false });
    const win = await openWindow({ renderer }, new ShapeRect({ width: 160, height: 120, fill }));
    await fill.loaded;
    expectSame(
      pixelsOf(win),
      drawn(win, (context) => context.drawImage(quarters(160, 120), 0, 0)),
    );
  });

  test('whatever shows a raster repaints when it is drawn on, and nothing else does', async () => {
    const source = new ShapeRaster({ width: 4, height: 4 });
    const paint = new ImageTexture({ source, repeat: true });
    const size = { width: 20, height: 20 };
    const former = new ShapeRect({ ...size, x: 150, fill: paint });
    const win = await openWindow(
      { renderer },
      new ShapeRect({ ...size, fill: paint }),
      new ShapeRect({ ...size, x: 40, thickness: 8, stroke: paint }),
      new ShapeGroup({ ...size, x: 80, background: paint }),
      new ShapeText({ y: 50, text: 'Nixie', fontSize: 40, fill: paint }),
      former,
    );
    expectColor(pixelsOf(win), 10, 10, WHITE);
    former.fill = 'red';
    win.poll();
    source.fill('blue', area(0, 0, 4, 3));
    for (const x of [10, 40, 90]) expectColor(pixelsOf(win), x, 9, BLUE);
    expect(win.stats.shapesPainted).toBe(3);
    await expectFresh(win);
  });

  test('one outline under each fill rule casts the shadow that Canvas 2D would', async () => {
    const data = 'M90 10 130 125 30 55H150L50 125z';
    const star = new ShapePath({ data, fill: 'gold', shadow: { color: 'navy', blur: 8, offset: V(20, 12) } });
    const win = await openWindow({ renderer }, star);
    for (const fillRule of ['nonzero', 'evenodd'] as const) {
      const expected = drawn({ width: 200, height: 150 }, (context) => {
        Object.assign(context, { shadowColor: 'navy', shadowBlur: 8, shadowOffsetX: 20, shadowOffsetY: 12 });
        context.fillStyle = 'gold';
        context.fill(new Path2D(data), fillRule);
      });
      star.fillRule = fillRule;
      expectSameUpToEdges(pixelsOf(win), expected, 6);
    }
  });

  test('a path and a panel cast the shadow that Canvas 2D would', async () => {
    const look = { x: 50, y: 40, width: 80, height: 50, radius: [0, 20, 5, 10] } as const;
    const shadow = { color: '#008c', blur: 12, offset: V(9, 6) };
    const expected = drawn({ width: 200, height: 150 }, (context) => {
      Object.assign(context, { shadowColor: '#008c', shadowBlur: 12, shadowOffsetX: 9, shadowOffsetY: 6 });
      context.fillStyle = 'gold';
      context.roundRect(50, 40, 80, 50, [...look.radius]);
      context.fill();
    });
    for (const shape of [
      new ShapeRect({ ...look, shadow, fill: 'gold' }),
      new ShapeGroup({ ...look, shadow, background: 'gold' }),
    ]) {
      expectSameUpToEdges(pixelsOf(await openWindow({ renderer }, shape)), expected, 6);
      expect(shape.contains(V(134, 70))).toEqual([]);
    }
  });
});
