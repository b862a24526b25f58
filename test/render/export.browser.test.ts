import { ShapeEllipse, ShapeGroup, ShapeRect, toBlob, toImageData, V, Viewport, Window } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { area, BLUE, RED, WHITE } from '../shapes/media/support.js';
import { sharpen } from '../support/pixels.js';
import { RandomScene } from '../support/random-scene.js';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  freshPixels,
  openWindow,
  painters,
  pixelsOf,
} from '../support/scene.js';

const square = (x: number, fill: string) => new ShapeRect({ x, width: 10, height: 10, fill });

describe.each(painters)('on %s', (renderer) => {
  test.each([1, 4])('a window at scale %d is what the canvas painter shows at that ratio', async (scale) => {
    const win = await openWindow({ renderer });
    const scene = new RandomScene(win, 20 + scale, 40);
    win.poll();
    for (let i = 0; i < 20; i++) scene.change();
    expectSame(
      toImageData(win, { scale }),
      await freshPixels(win, { renderer: 'canvas', pixelRatio: scale }),
    );
    // The changes that were waiting for a frame are still drawn.
    sharpen(win);
    await expectFresh(win);
  });

  test('what is off screen is included, and the window has nothing to draw afterwards', async () => {
    const group = new ShapeGroup({ x: -500 });
    group.push(square(0, 'red'), square(1990, 'blue'));
    const win = await openWindow({ renderer }, group);
    const { stats } = win;
    for (const pixels of [toImageData(group), toImageData(win, { area: area(-500, 0, 2000, 10) })]) {
      expect([pixels.width, pixels.height]).toEqual([2000, 10]);
      expectColor(pixels, 0, 0, RED);
      expectColor(pixels, 1999, 9, BLUE);
    }
    win.poll();
    expect(win.stats).toEqual(stats);
  });
});

test('a shape is taken in its own coordinates, sharp at any scale, with its opacity', () => {
  const placed = { x: 70, rotation: 1, scaleX: 0, visible: false, opacity: 0.5 };
  const ring = new ShapeEllipse({ ...placed, radiusX: 10, radiusY: 5, thickness: 2 });
  const expected = drawn({ width: 880, height: 480 }, (context) => {
    Object.assign(context, { lineWidth: 80, globalAlpha: 0.5 });
    context.ellipse(440, 240, 400, 200, 0, 0, 7);
    context.stroke();
  });
  expectSameUpToEdges(toImageData(ring, { scale: 40, background: 'white' }), expected);
});

test('a panel clips, and its shadow is included', () => {
  const panel = new ShapeGroup({ width: 20, height: 20, shadow: { color: 'blue', offset: V(10, 10) } });
  panel.push(square(15, 'red'));
  const pixels = toImageData(panel);
  expect([pixels.width, pixels.height]).toEqual([30, 30]);
  expectColor(pixels, 19, 5, RED);
  expectColor(pixels, 21, 5, [0, 0, 0, 0]);
  expectColor(pixels, 29, 29, BLUE);
});

test('a very full viewport comes out whole, in a window that was never opened', () => {
  const win = new Window({ width: 100, height: 100 });
  const viewport = new Viewport();
  win.push(viewport);
  for (let i = 0; i < 10_000; i++)
    viewport.push(new ShapeRect({ x: i % 100, y: Math.floor(i / 100), width: 1, height: 1 }));
  expectSame(
    toImageData(win),
    drawn(win, (context) => context.fillRect(0, 0, 100, 100)),
  );
});

test('an empty shape is one transparent pixel', () => {
  expect([...toImageData(new ShapeGroup()).data]).toEqual([0, 0, 0, 0]);
});

test('a blob holds the picture as it was at the call', async () => {
  const decode = async (blob: Blob) => {
    const image = await createImageBitmap(blob);
    return drawn(image, (context) => context.drawImage(image, 0, 0), null);
  };
  const win = await openWindow({ renderer: 'canvas', transparent: true }, square(0, 'red'));
  const before = pixelsOf(win);
  const pending = [toBlob(win), toBlob(win, { type: 'image/jpeg', quality: 1 })];
  win.clear();
  const [png, jpeg] = await Promise.all(pending);
  expect([png.type, jpeg.type]).toEqual(['image/png', 'image/jpeg']);
  expectSame(await decode(png), before, 0);
  expectColor(await decode(jpeg), 100, 100, WHITE);
});
