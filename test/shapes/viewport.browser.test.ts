import { ShapeGroup, ShapeRect, V, Viewport, type ViewportOptions, type Window } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse } from '../support/devices.js';
import { expectColor, expectSame, onScreen, openWindow, painters, pixelsOf } from '../support/scene.js';

/** A viewport over squares that are 10 apart, `side` each way. */
function squares(side: number, options?: ViewportOptions): Viewport {
  const viewport = new Viewport(options);
  for (let i = 0; i < side * side; i++) {
    viewport.push(
      new ShapeRect({ x: (i % side) * 10, y: Math.floor(i / side) * 10, width: 8, height: 8, fill: 'red' }),
    );
  }
  return viewport;
}

async function point(win: Window, x: number, y: number): Promise<void> {
  const { left, top } = win.canvas.getBoundingClientRect();
  await mouse.move(left + x, top + y, { steps: 3 });
}

async function drag(win: Window, from: [number, number], to: [number, number]): Promise<void> {
  await point(win, ...from);
  await mouse.down();
  await point(win, ...to);
  await mouse.up();
}

test('it fills its window, and is in a chain once', async () => {
  const viewport = squares(3, { zoom: 2 });
  const win = await openWindow({}, viewport);
  expect(viewport.view).toEqual({ min: V(0, 0), max: V(100, 75) });
  const [, second] = viewport.children;
  expect(win.contains(V(25, 5)).map((shape) => [win, viewport, second].indexOf(shape))).toEqual([0, 1, 2]);
  expect(second.parent).toBe(viewport);
  expect(viewport.toLocal(V(25, 5))).toEqual(V(12.5, 2.5));
  win.width = 100;
  win.poll();
  expect(viewport.width).toBe(100);
});

test('a drag pans, unless Shift is down or it moves a draggable child', async () => {
  const viewport = squares(3, { zoom: 2 });
  const win = await openWindow({}, viewport);
  await drag(win, [100, 100], [130, 120]);
  expect(viewport.view.min).toEqual(V(-15, -10));
  await keyboard.down('Shift');
  await drag(win, [150, 100], [100, 100]);
  await keyboard.up('Shift');
  const first = viewport.children[0].set({ draggable: true });
  await drag(win, [35, 25], [135, 25]);
  expect([first.position, viewport.view.min]).toEqual([V(50, 0), V(-15, -10)]);
});

test('the wheel zooms about the pointer within the limits, or pans', async () => {
  const viewport = squares(3, { maxZoom: 1.5 });
  const win = await openWindow({}, viewport);
  await point(win, 120, 40);
  await mouse.wheel(0, -100);
  await expect.poll(() => viewport.zoom).toBeCloseTo(Math.exp(0.2));
  await mouse.wheel(0, -400);
  await expect.poll(() => viewport.zoom).toBe(1.5);
  expect(viewport.toLocal(V(120, 40))).toEqual({ x: expect.closeTo(120), y: expect.closeTo(40) });
  viewport.wheel = 'pan';
  await mouse.wheel(0, 30);
  await expect.poll(() => viewport.toLocal(V(120, 40)).y).toBeCloseTo(60);
});

test('two fingers zoom about their middle and pan with it', async () => {
  const viewport = squares(3);
  const win = await openWindow({}, viewport);
  viewport.emit('pinch', {
    center: V(60, 50),
    scale: 2,
    scaleBy: 2,
    rotation: 0,
    rotateBy: 0,
    delta: V(10, 0),
  });
  win.poll();
  expect([viewport.zoom, viewport.toLocal(V(60, 50))]).toEqual([2, V(50, 50)]);
});

test('fit centres the scene, also at a new size, and limits hold the view', () => {
  const viewport = squares(5, { width: 200, height: 100 });
  viewport.fit(undefined, 2);
  expect([viewport.zoom, viewport.center]).toEqual([2, V(24, 24)]);
  viewport.height = 52;
  expect([viewport.zoom, viewport.center]).toEqual([1, V(24, 24)]);
  viewport.limits = { min: V(0, 0), max: V(100, 100) };
  viewport.panBy(V(500, 500));
  expect(viewport.view).toEqual({ min: V(-50, 0), max: V(150, 52) });
  expect(() => (viewport.zoom = 0)).toThrow('zoom');
  expect(() => (viewport.minZoom = 5000)).toThrow('maxZoom');
});

describe.each(painters)('on %s', (renderer) => {
  test('a pan paints the uncovered strip, and an overlay stays put', async () => {
    const viewport = squares(100);
    const overlay = new ShapeGroup({ width: 20, height: 20, background: 'blue' });
    const win = await openWindow({ renderer }, viewport, overlay);
    viewport.panBy(V(-10, 0));
    expectColor(pixelsOf(win), 15, 15, [0, 0, 255]);
    expect(win.stats.shapesPainted).toBe(15);
  });

  test('a very full view comes over several frames, over the old pixels, and ends as if painted at once', async () => {
    const viewport = squares(200, { zoom: 0.25 });
    const win = await openWindow({ renderer, width: 400, height: 400 }, viewport);
    const settle = () => {
      let frames = 0;
      for (; win.dirty; frames++) {
        win.poll();
        expect(win.stats.shapesPainted).toBeLessThan(12_000);
      }
      return frames;
    };
    expect(settle()).toBeGreaterThan(1);

    viewport.zoomAt(V(0, 0), 0.2);
    const previewed = pixelsOf(win).data.filter((level, i) => i % 4 === 1 && level < 250);
    expect(win.stats.shapesPainted).toBe(0);
    expect(previewed.length).toBeGreaterThan(200 * 200);
    await expect.poll(() => win.dirty, { timeout: 30_000 }).toBe(false);

    const plain = new ShapeGroup({ scaleX: 0.2, scaleY: 0.2 });
    for (const shape of squares(200).children) plain.push(shape);
    expectSame(onScreen(win), pixelsOf(await openWindow({ renderer, width: 400, height: 400 }, plain)));
    expect(win.stats.cacheBytes).toBeLessThan(3 * 410 * 410 * 4);
  });
});
