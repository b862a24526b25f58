import { ShapeEllipse, ShapeGroup, ShapeRaster, ShapeRect, V, type ShapeGroupOptions } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { expectColor, expectFresh, openWindow, painters, pixelsOf } from '../../support/scene.js';

const SIZE = { width: 600, height: 300 };

/** 450 squares, 20 pixels apart. */
function grid(options?: ShapeGroupOptions): ShapeGroup {
  const group = new ShapeGroup(options);
  for (let i = 0; i < 450; i++) {
    group.push(
      new ShapeRect({ x: (i % 30) * 20, y: Math.floor(i / 30) * 20, width: 16, height: 16, fill: 'teal' }),
    );
  }
  return group;
}

const oval = () => new ShapeEllipse({ x: 300, y: 150, radiusX: 290, radiusY: 140, fill: 'white' });

describe.each(painters)('on %s', (renderer) => {
  test.each<[string, () => ShapeGroupOptions]>([
    ['a blur', () => ({ filter: 'blur(3px)' })],
    ['a blur, without a cache', () => ({ filter: 'blur(3px)', cache: false })],
    ['a mask', () => ({ mask: oval(), maskMode: 'luminance' })],
    ['a clip', () => ({ clip: oval() })],
  ])('changing two shapes under %s repaints only their neighbourhoods', async (_, options) => {
    const group = grid(options());
    const win = await openWindow({ renderer, ...SIZE }, group);
    for (const index of [95, 346]) (group.children[index] as ShapeRect).fill = 'red';
    win.poll();
    expect(win.stats.shapesPainted).toBeLessThanOrEqual(2 * 25);
    expect(win.stats.pixelsPainted).toBeLessThan(2 * 15_000);
    await expectFresh(win);
  });

  test('changing one shape of a shared mask repaints its neighbourhood in each user', async () => {
    const mask = grid();
    const win = await openWindow(
      { renderer, ...SIZE },
      grid({ mask, x: 5 }),
      new ShapeRect({ ...SIZE, mask, fill: '#f008' }),
    );
    mask.children[200].x += 3;
    win.poll();
    expect(win.stats.shapesPainted).toBeLessThanOrEqual(20);
    expect(win.stats.pixelsPainted).toBeLessThan(8000);
    await expectFresh(win);
    expect(win.dirty).toBe(false);
  });
});

describe('on either painter', () => {
  const renderer = 'canvas';

  test('a filtered, clipped and masked group moves, fades and blends as a copy', async () => {
    const group = grid({ filter: 'blur(2px)', clip: oval(), mask: oval(), scaleX: 0.5, scaleY: 0.5 });
    const win = await openWindow({ renderer, ...SIZE }, group);
    group.set({ x: 40, opacity: 0.5, blendMode: 'multiply' });
    win.poll();
    expect(win.stats).toMatchObject({ shapesPainted: 0, groupsRepainted: 0 });
    await expectFresh(win);
  });

  test('a group is cached again once nothing blends through it', async () => {
    const group = grid({ scaleX: 0.5, scaleY: 0.5 });
    const win = await openWindow({ renderer, ...SIZE }, group);
    const paintedByAMove = () => {
      for (let i = 0; i < 4; i++) {
        group.x += 1;
        win.poll();
      }
      return win.stats.shapesPainted;
    };
    group.children[0].blendMode = 'multiply';
    expect(paintedByAMove()).toBe(450);
    group.isolate = true;
    expect(paintedByAMove()).toBe(0);
    group.isolate = false;
    group.popBottom();
    expect(paintedByAMove()).toBe(0);
  });

  test('drawing on a part of a blurred raster repaints as far as the blur reaches', async () => {
    const raster = new ShapeRaster({ ...SIZE, filter: 'blur(4px)' });
    const win = await openWindow({ renderer, ...SIZE }, raster);
    raster.fill('black', { min: V(100, 100), max: V(110, 110) });
    win.poll();
    expect(win.stats.pixelsPainted).toBeLessThan(20_000);
    await expectFresh(win);
  });

  test('blurs inside blurs at the corner of four tiles do not multiply the work', async () => {
    const nested = (depth: number) => {
      const outermost = new ShapeGroup({ x: -374, y: -374 });
      let group = outermost;
      for (let i = 0; i < depth; i++) {
        const inner = new ShapeGroup({ filter: 'blur(1px)', cache: false });
        group.push(inner);
        group = inner;
      }
      group.push(new ShapeRect({ x: 374, y: 374, width: 20, height: 20 }));
      return outermost;
    };
    const win = await openWindow({ renderer, width: 20, height: 20 }, nested(8));
    expect(win.stats.pixelsPainted).toBeLessThan(3_000_000);
  });

  test('a tile with more effects than fit in memory at once comes out right', async () => {
    const invert = () =>
      new ShapeRect({ x: 1, width: 511, height: 512, fill: 'white', blendMode: 'difference' });
    const win = await openWindow({ renderer, width: 512, height: 512, background: '#ff000080' });
    win.push(
      new ShapeRect({ x: 1, width: 511, height: 512, fill: 'blue' }),
      ...Array.from({ length: 71 }, invert),
    );
    expectColor(pixelsOf(win), 0, 9, [255, 0, 0, 128]);
    expectColor(pixelsOf(win), 500, 500, [255, 255, 0, 255]);
  });

  test.each([1e3, 1e9, 1e300])('a blur of %d costs no more than the pixels in view', async (blur) => {
    const filter = `drop-shadow(${blur}px 0 ${blur}px) blur(${blur}px)`;
    const win = await openWindow({ renderer }, new ShapeRect({ width: 5000, height: 5000, filter }));
    expect(win.stats.pixelsPainted).toBeLessThan(1_500_000);
  });
});
