import { ImageTexture, ShapeGroup, ShapeRaster, ShapeRect, ShapeText, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  openWindow,
  painters,
  pixelsOf,
} from '../../support/scene.js';
import { area, BLACK, BLUE, RED, WHITE } from './support.js';

const CLEAR = [0, 0, 0, 0];
const halfBlue = new ImageData(Uint8ClampedArray.of(0, 0, 255, 128), 1, 1);

function redRaster(width = 10, height = 10): ShapeRaster {
  const raster = new ShapeRaster({ width, height });
  raster.fill('red');
  return raster;
}

function disc(context: CanvasRenderingContext2D): void {
  context.fillStyle = '#08f8';
  context.arc(60, 50, 33.3, 0, 7);
  context.fill();
}

describe.each(painters)('on %s', (renderer) => {
  test('it shows what a canvas would, and follows a new size', async () => {
    const raster = new ShapeRaster({ width: 200, height: 150 });
    const win = await openWindow({ renderer }, raster);
    raster.draw(disc);
    expectSame(pixelsOf(win), drawn(win, disc));
    raster.width = 60;
    expectColor(pixelsOf(win), 70, 50, WHITE);
    expect([win.contains(V(59, 5)).length, win.contains(V(61, 5)).length]).toEqual([2, 1]);
    await expectFresh(win);
  });

  test('a change repaints its own area, and only the shapes there', async () => {
    const [raster, group] = [redRaster(600, 600), new ShapeGroup()];
    group.push(raster, new ShapeRect({ x: 300, width: 20, height: 20 }));
    const win = await openWindow({ renderer, width: 600, height: 600 }, group);
    for (const change of [
      () => raster.draw((context) => context.fillRect(0, 0, 600, 600), area(100, 100, 10, 10)),
      () => raster.fill('blue', area(500, 500, 10, 10)),
      () => raster.clear(area(0, 0, 10, 10)),
      () => raster.upload(new ImageData(10, 10), 200, 507),
    ]) {
      change();
      win.poll();
      expect(win.stats.shapesPainted).toBe(1);
      expect(win.stats.pixelsPainted).toBeLessThanOrEqual(2 * 16 * 16);
    }
    await expectFresh(win);
  });

  test.each([true, false])(
    'small changes to a magnified, turned raster leave no seam (smooth: %s)',
    async (smooth) => {
      const raster = redRaster().set({ smooth, x: 80, scaleX: 11.3, scaleY: 9, rotation: 0.6 });
      const win = await openWindow({ renderer }, raster);
      for (let i = 0; i < 10; i++) {
        raster.fill('blue', area(i, (i * 3) % 10, 1, 1));
        win.poll();
      }
      await expectFresh(win);
    },
  );

  test('a reduced raster skips no pixel, as a shape or a texture, and follows small changes', async () => {
    const raster = new ShapeRaster({ width: 803, height: 400, scaleX: 1 / 9, scaleY: 1 / 9 });
    raster.draw((context) => {
      for (let x = 0; x < 803; x += 4) context.fillRect(x, 0, 1, 400);
    });
    const textured = new ShapeRect({
      y: 50,
      width: 90,
      height: 45,
      fill: new ImageTexture({ source: raster }),
    });
    const win = await openWindow({ renderer }, raster, textured);
    const pixels = pixelsOf(win);
    for (let x = 5; x < 80; x++) for (const y of [20, 70]) expectColor(pixels, x, y, [191, 191, 191], 12);
    for (let i = 0; i < 10; i++) {
      raster.fill('red', area(71 * i, 37 * i, 23, 17));
      win.poll();
    }
    await expectFresh(win);
  });

  test('pictures, textures and text at extreme scales draw, and leave nothing behind', async () => {
    const [raster, group] = [redRaster(), new ShapeGroup()];
    const fill = new ImageTexture({ source: raster, repeat: true });
    group.push(
      raster,
      new ShapeRect({ width: 10, height: 10, fill }),
      new ShapeText({ text: 'Nixie', fill }),
    );
    const win = await openWindow({ renderer }, group);
    for (const scale of [1e-300, 1e-9, 1e4, 1e9, 1e300, 1]) {
      group.set({ scaleX: scale, scaleY: scale });
      const pixels = pixelsOf(win);
      if (scale <= 1e4) expectColor(pixels, 5, 5, scale < 1 ? WHITE : RED);
    }
    await expectFresh(win);
  });

  test('changes made while it was out of the scene are all shown', async () => {
    const raster = redRaster(100, 100);
    const win = await openWindow({ renderer }, raster);
    win.lift(raster);
    for (let i = 0; i < 100; i++) raster.fill('blue', area(i, i, 1, 1));
    win.push(raster);
    for (const i of [0, 99]) expectColor(pixelsOf(win), i, i, BLUE);
  });
});

test('upload replaces or blends, and fill and clear replace', () => {
  const raster = redRaster();
  raster.upload(halfBlue, 1, 0);
  raster.upload({ width: 1, height: 1, data: Uint8Array.from(halfBlue.data) }, 2, 0, 'blend');
  raster.fill('#0000ff80', area(3, 0, 1, 1));
  raster.clear(area(4, 0, 1, 1));
  const expected = [CLEAR, RED, [0, 0, 255, 128], [127, 0, 128, 255], [0, 0, 255, 128], CLEAR, RED];
  expected.forEach((color, x) => expectColor(raster.read(area(-1, 0, 7, 1)), x, 0, color));
});

test('draw starts from the default state, whatever the last one left or threw', () => {
  const raster = redRaster();
  const careless = (context: CanvasRenderingContext2D) => {
    context.fillStyle = 'blue';
    context.save();
    context.fillRect(0, 0, 10, 10);
    context.scale(0, 0);
    context.save();
    throw new Error('careless');
  };
  expect(() => raster.draw(careless, area(0, 0, 2, 2))).toThrow('careless');
  raster.draw((context) => context.fillRect(5, 5, 1, 1));
  [BLUE, BLUE, RED, RED, RED, BLACK].forEach((color, i) => expectColor(raster.read(), i, i, color));
});

test('a new size keeps the pixels that fit, and a refused one keeps all', () => {
  const raster = redRaster();
  expect(() => raster.set({ width: 2, opacity: 7 })).toThrow('opacity');
  expect(() => raster.set({ width: 2, height: -1 })).toThrow('height');
  raster.set({ width: 20, height: 5 });
  expectColor(raster.read(), 9, 4, RED);
  expectColor(raster.read(), 10, 4, CLEAR);
});
