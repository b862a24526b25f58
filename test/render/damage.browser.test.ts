import { LineCap, P, ShapeEllipse, ShapePath, ShapeRect, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  onScreen,
  openWindow,
  painters,
  pixelsOf,
} from '../support/scene.js';
import { group } from './support.js';

const levels = ({ data }: ImageData) => [...new Set(data)].sort((a, b) => a - b);

describe.each(painters)('on %s', (renderer) => {
  test('a drawn group is sharp after its parent is scaled by 4', async () => {
    const parent = group({}, group({}, new ShapeRect({ x: 2.25, y: 2.25, width: 10.5, height: 10.5 })));
    const win = await openWindow({ renderer }, parent);
    parent.set({ scaleX: 4, scaleY: 4 });
    expectSame(
      pixelsOf(win),
      drawn(win, (context) => context.fillRect(9, 9, 42, 42)),
    );
  });

  test.each([1, 1.25])('nested groups that snap add no blur at ratio %d', async (pixelRatio) => {
    for (const cache of [true, false]) {
      const off = { x: 10.4, y: 10.4, cache, pixelSnap: true };
      const nested = group(off, group(off, group(off, new ShapeRect({ width: 20, height: 20 }))));
      expect(levels(pixelsOf(await openWindow({ renderer, pixelRatio }, nested)))).toEqual([0, 255]);
    }
  });

  test('a path moved into a nested group is all that is repainted', async () => {
    const path = new ShapeRect({ width: 10, height: 10, fill: 'red' });
    const [old, inner] = [group({ width: 30, height: 30 }, path), group({ x: 50 })];
    const win = await openWindow(
      { renderer },
      old,
      group({ y: 50 }, inner),
      group({ width: 200, height: 150 }),
    );
    inner.push(path);
    expectColor(pixelsOf(win), 5, 5, [255, 255, 255]);
    path.fill = 'blue';
    expect([old.dirty, inner.dirty]).toEqual([false, true]);
    expectColor(pixelsOf(win), 55, 55, [0, 0, 255]);
    expect(win.stats.shapesPainted).toBe(1);
    expect(win.stats.pixelsPainted).toBeLessThanOrEqual(2 * 10 * 10);
  });

  test('empty, tiny and flattened shapes leave a button drawn and hit', async () => {
    const button = new ShapeRect({ x: 20, y: 20, width: 30, height: 10, fill: 'lime' });
    const nothings = [
      group({}),
      group({ width: 0, height: 0, background: 'red' }),
      group({ x: 90 }, new ShapeRect({ width: 0.2, height: 0.2 })),
      group({ scaleX: 0 }, new ShapeRect({ width: 90, height: 90 })),
      new ShapePath({ points: [P(70, 70)], thickness: 3 }),
      ...Array.from({ length: 60 }, (_, thickness) => new ShapePath({ thickness })),
    ];
    const win = await openWindow({ renderer }, group({}, button, ...nothings));
    expectColor(pixelsOf(win), 25, 25, [0, 255, 0]);
    expect(win.contains(V(25, 25)).at(-1)).toBe(button);
  });

  test('a thick stroke dragged in fractional steps at 140% leaves no trail', async () => {
    const points = [P(0, 0), P(30, 8), P(2, 14, undefined, LineCap.Sharp), P(20, 30)];
    const stroke = new ShapePath({ points, thickness: 9, open: true, x: 20, y: 20 });
    const zoomed = group({ scaleX: 1.4, scaleY: 1.4 }, stroke);
    const win = await openWindow({ renderer }, zoomed);
    for (let step = 0; step < 12; step++) {
      stroke.set({ x: stroke.x + 2.37, y: stroke.y + 0.61 });
      const partial = pixelsOf(win);
      zoomed.setDirty();
      expectSame(partial, pixelsOf(win));
    }
    zoomed.clear();
    expect(levels(pixelsOf(win))).toEqual([255]);
  });

  test('a shape that another has slid across is intact', async () => {
    const slider = new ShapeRect({ x: -20, y: 60.3, width: 13, height: 13, rotation: 0.3 });
    const disc = new ShapeEllipse({ x: 100, y: 75, radiusX: 60, radiusY: 31, fill: '#08f8', thickness: 3 });
    const win = await openWindow({ renderer }, group({}, disc, slider));
    const before = pixelsOf(win);
    for (; slider.x < 230; slider.x += 7.3) win.poll();
    expectSame(pixelsOf(win), before);
  });

  test.each([40_000, 3e9])('of two children %d pixels apart, the visible one is sharp', async (far) => {
    const pair = group(
      {},
      ...[0, far].map((x) => new ShapeRect({ x: x + 10, y: 10, width: 20, height: 20 })),
    );
    const win = await openWindow({ renderer }, pair);
    const expected = drawn(win, (context) => context.fillRect(10, 10, 20, 20));
    expectSame(pixelsOf(win), expected);
    pair.x = -far;
    expectSame(pixelsOf(win), expected);
    expect(win.stats.cacheBytes).toBeLessThanOrEqual(2 * 512 * 512 * 4);
  });

  test('setClean does not leave the screen stale, and a change is drawn without a poll', async () => {
    const shape = new ShapeRect({ width: 10, height: 10 });
    const win = await openWindow({ renderer }, group({}, shape));
    shape.fill = 'red';
    for (const each of [shape, shape.parent!, win]) each.setClean();
    await expect.poll(() => win.stats.frames).toBe(2);
    expectColor(onScreen(win), 5, 5, [255, 0, 0]);
  });

  test('a group that was changed in another window comes back up to date', async () => {
    const shape = new ShapeRect({ width: 10, height: 10 });
    const traveller = group({}, group({}, shape));
    const [home, away] = [
      await openWindow({ renderer }, traveller),
      await openWindow({ renderer: 'canvas' }),
    ];
    away.push(traveller);
    shape.fill = 'red';
    away.poll();
    home.push(traveller);
    expectColor(pixelsOf(home), 5, 5, [255, 0, 0]);
    await expectFresh(away);
  });

  test('opacity applies to a group as a whole, and a panel clips, with or without a cache', async () => {
    for (const cache of [true, false]) {
      const squares = [0, 20].map((x) => new ShapeRect({ x, y: -10, width: 50, height: 40, fill: 'blue' }));
      const look = { x: 60, y: 30, width: 60, height: 50, radius: 12, rotation: 0.4, background: 'red' };
      const win = await openWindow({ renderer }, group({ ...look, opacity: 0.5, cache }, ...squares));
      const expected = drawn(win, (context) => {
        context.translate(60, 30);
        context.rotate(0.4);
        context.roundRect(0, 0, 60, 50, 12);
        context.clip();
        context.fillStyle = '#ff8080';
        context.fillRect(0, 0, 60, 50);
        context.fillStyle = '#8080ff';
        context.fillRect(0, 0, 60, 30);
      });
      expectSameUpToEdges(pixelsOf(win), expected);
    }
  });

  test('a window can be placed and faded like any group', async () => {
    const win = await openWindow({ renderer, background: 'red' }, new ShapeRect({ width: 10, height: 10 }));
    win.set({ x: 50, scaleX: 2, opacity: 0.5 });
    expectColor(pixelsOf(win), 65, 5, [0, 0, 0, 128]);
    expectColor(pixelsOf(win), 45, 5, [0, 0, 0, 0]);
    win.set({ x: 0, scaleX: 1, opacity: 1 });
    await expectFresh(win);
  });
});
