import iconNodes from 'lucide-static/icon-nodes.json?raw';
import { LinearGradient, P, ShapeGroup, ShapePath, ShapeRaster, ShapeRect, V, type Shape } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import {
  drawn,
  expectColor,
  expectSame,
  expectSameUpToEdges,
  freshPixels,
  openWindow,
  pixelAt,
  pixelsOf,
} from '../../support/scene.js';

const renderer = 'webgl';

/** The pictures of some shapes on WebGL and on the canvas painter. */
async function onBoth(size: number, ...shapes: Shape[]): Promise<[ImageData, ImageData]> {
  const win = await openWindow({ renderer, width: size, height: size }, ...shapes);
  return [pixelsOf(win), await freshPixels(win, { renderer: 'canvas' })];
}

describe('on webgl', () => {
  test('icons too large to be sprites are stroked and filled as by the canvas painter', async () => {
    const icons = Object.values(JSON.parse(iconNodes) as Record<string, [string, { d?: string }][]>)
      .map((parts) => parts.map(([, { d }]) => (d ? `M0 0${d}` : '')).join(''))
      .filter((data, i) => data && i % 24 === 0);
    const look = {
      thickness: 2,
      lineCap: 'round',
      lineJoin: 'round',
      fill: 'gold',
      scaleX: 4,
      scaleY: 4,
    } as const;
    const paths = icons.map(
      (data, i) => new ShapePath({ ...look, data, x: (i % 9) * 100, y: Math.floor(i / 9) * 100 }),
    );
    expectSameUpToEdges(...(await onBoth(900, ...paths)));
  });

  test('more shapes than there are depths keep their order and their clip', async () => {
    const panel = new ShapeGroup({ width: 100, height: 100, radius: 40 });
    for (let i = 0; i < 17_000; i++)
      panel.push(new ShapeRect({ x: 50, y: 50, width: 1, height: 1, fill: i }));
    panel.push(new ShapeRect({ width: 60, height: 60, fill: 'red' }));
    const pixels = pixelsOf(await openWindow({ renderer }, panel));
    expectColor(pixels, 50, 50, [255, 0, 0]);
    expectColor(pixels, 3, 3, [255, 255, 255]);
  });

  test('more images and gradient stops than one draw call holds all come out right', async () => {
    const rasters = Array.from({ length: 20 }, (_, i) => {
      const raster = new ShapeRaster({ x: 5 * i, width: 5, height: 5 });
      raster.fill(i * 0x0c0703);
      return raster;
    });
    const bands = [0x0000ff, 0x00ff00, 0xff0000].map((last, i) => {
      const stops = Array.from({ length: 9000 }, (_, stop) => (stop < 4500 ? 0 : last));
      return new ShapeRect({
        y: 10 + 10 * i,
        width: 100,
        height: 10,
        fill: new LinearGradient({ to: V(100, 0), stops }),
      });
    });
    expectSame(...(await onBoth(100, ...rasters, ...bands)));
  });

  test('an outline with too many crossings to tessellate is still filled', async () => {
    const dice = new Dice(1);
    const points = dice.times(2000, 2000, () => P(dice.float(0, 100), dice.float(0, 100)));
    const win = await openWindow({ renderer }, new ShapePath({ points, fillRule: 'evenodd' }));
    const expected = drawn(win.canvas, (context) => {
      for (const { x, y } of points) context.lineTo(x, y);
      context.fill('evenodd');
    });
    expectSame(pixelsOf(win), expected);
  });

  test('the colours of a concave fill blend as on the canvas painter', async () => {
    const points = [
      P(5, 5, 'red'),
      P(195, 5, 'lime'),
      P(195, 195, '#00f8'),
      P(100, 90, 'gold'),
      P(5, 195, 'black'),
    ];
    expectSameUpToEdges(...(await onBoth(200, new ShapePath({ points }))), 6);
  });

  test('a line far thinner than a pixel is faint and unbroken', async () => {
    const line = new ShapePath({ points: [P(0, 10), P(200, 23)], thickness: 0.1, open: true });
    const pixels = pixelsOf(await openWindow({ renderer }, line));
    for (let x = 2; x < 198; x++) {
      const ink = Array.from({ length: 30 }, (_, y) => 1 - pixelAt(pixels, x, y)[0] / 255);
      expect(ink.reduce((sum, share) => sum + share)).toBeCloseTo(0.1, 1);
    }
  });
});
