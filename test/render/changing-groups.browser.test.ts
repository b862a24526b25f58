import { ShapeGroup, ShapeRect, V, Viewport, type Window } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import {
  expectColor,
  expectFresh,
  expectSame,
  onScreen,
  openWindow,
  painters,
  pixelsOf,
} from '../support/scene.js';
import { countCalls, countCanvasCalls, diagram, group, node, wheel } from './support.js';

/** Draws frames until the window is sharp, and gives the number of shapes that each painted. */
function framesUntilSharp(win: Window): number[] {
  const painted = [];
  for (let { frames } = win.stats; win.dirty; frames = win.stats.frames) {
    win.poll();
    if (win.stats.frames > frames) painted.push(win.stats.shapesPainted);
  }
  return painted;
}

describe.each(painters)('on %s', (renderer) => {
  test('a continuous zoom or rotation keeps no cache and makes no canvas, and is exact', async () => {
    const view = diagram(new Viewport({ width: 100 }), 4, 6);
    const turning = [
      diagram(new ShapeGroup({ x: 110, scaleX: 0.5, scaleY: 0.5 }), 2, 5),
      node(1, { x: 120, y: 100 }),
    ];
    const win = await openWindow({ renderer }, view, ...turning);
    const canvasesMade = countCalls(OffscreenCanvas.prototype, 'getContext');
    for (let frame = 0; frame < 12; frame++) {
      view.zoom *= 0.99;
      for (const each of turning) each.rotation = 0.3 - frame / 50;
      win.poll();
      if (frame === 3) canvasesMade();
      if (frame > 0) expect(win.stats).toMatchObject({ groupsRepainted: 0, cacheBytes: 0 });
    }
    // WebGL rasterises its sprites on scratch canvases, one for each size that it meets.
    if (renderer === 'canvas') expect(canvasesMade()).toBe(0);
    expect(win.dirty).toBe(false);
    await expectFresh(win);
  });

  test.each([3, 60])('a group of %d shapes that has stopped turning moves as a copy again', async (count) => {
    const moving = count > 3 ? diagram(new ShapeGroup({ scaleX: 0.4, scaleY: 0.4 }), 3, 5) : node(1);
    const win = await openWindow({ renderer }, node(2, { x: 60, y: 40 }), moving.set({ x: 20.3, y: 20.6 }));
    const frames = (change: () => unknown) =>
      [0, 1, 2].map(() => {
        change();
        win.poll();
        return win.stats.groupsRepainted;
      });
    for (let round = 0; round < 2; round++) {
      expect(frames(() => (moving.rotation += 0.05)).at(-1)).toBe(0);
      await expectFresh(win);
      expect(frames(() => (moving.x += 7))).toEqual([1, 0, 0]);
      await expectFresh(win);
    }
  });

  test('a small group has no cache until it is moved, nor while it moves by fractions', async () => {
    const small = node(1);
    const win = await openWindow({ renderer }, small);
    expect(win.stats.cacheBytes).toBe(0);
    for (const [step, cached] of [
      [4, true],
      [4, true],
      [0.3, false],
      [0.3, false],
      [5, true],
    ] as const) {
      small.x += step;
      win.poll();
      expect(win.stats.cacheBytes > 0).toBe(cached);
    }
    small.y += 9;
    win.poll();
    expect(win.stats.shapesPainted).toBe(0);
  });

  test('a small group looks the same cached or not, also across the edge of a tile', async () => {
    const straddling = node(1, { x: 470.3, y: 10.7, rotation: 0.3 });
    const shadowed = new ShapeRect({
      y: 30,
      width: 70,
      height: 20,
      radius: 6,
      fill: 'gold',
      shadow: { blur: 6 },
    });
    straddling.push(shadowed);
    const win = await openWindow({ renderer, width: 600, height: 100 }, straddling);
    straddling.x += 10;
    const cached = pixelsOf(win);
    expect(win.stats.cacheBytes).toBeGreaterThan(0);
    straddling.cache = false;
    expectSame(pixelsOf(win), cached);
    expect(win.stats.cacheBytes).toBe(0);
  });

  test('a wheel over a costly view rasterises no text in most steps, and the window ends sharp and idle', async () => {
    const view = diagram(new Viewport({ zoom: 0.2 }), 15, 30);
    const win = await openWindow({ renderer, width: 240, height: 190 }, view);
    const textsDrawn = countCanvasCalls('fillText');
    const steps = Array.from({ length: 12 }, () => {
      wheel(win, -20);
      expect(win.dirty).toBe(true);
      return textsDrawn() + win.stats.shapesPainted;
    });
    expect(steps.filter((work) => work === 0).length).toBeGreaterThanOrEqual(8);

    await expect.poll(() => win.dirty, { timeout: 30_000 }).toBe(false);
    const framesAsked = countCalls(globalThis, 'requestAnimationFrame');
    const { frames } = win.stats;
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect([framesAsked(), win.stats.frames]).toEqual([0, frames]);
    await expectFresh(win);
  });

  describe('over 6,400 squares', () => {
    async function open() {
      const view = new Viewport({ zoom: 0.5 });
      for (let i = 0; i < 80 * 80; i++) {
        view.push(
          new ShapeRect({ x: (i % 80) * 8, y: Math.floor(i / 80) * 8, width: 8, height: 8, fill: 'blue' }),
        );
      }
      const win = await openWindow({ renderer, width: 160, height: 160 }, view);
      view.center = V(320, 320);
      win.poll();
      return { view, win };
    }

    test('a long gesture fills in what it uncovers, and sharpening keeps to a budget', async () => {
      const { view, win } = await open();
      for (let step = 0; step < 15; step++) wheel(win, 20);
      expect(view.zoom).toBeLessThan(0.28);
      const pixels = onScreen(win);
      for (const [x, y] of [
        [2, 2],
        [157, 80],
        [80, 80],
        [30, 157],
      ])
        expectColor(pixels, x, y, [0, 0, 255], 130);
      const painted = framesUntilSharp(win);
      expect(painted.length).toBeGreaterThan(1);
      expect(Math.max(...painted)).toBeLessThan(4000);
      await expectFresh(win);
    });

    test('what the program changes in a gesture shows at once, and an assigned zoom is exact', async () => {
      const { view, win } = await open();
      wheel(win, -20);
      for (const index of [39, 40, 119, 120]) view.children[39 * 80 + index].set({ fill: 'red' } as never);
      for (let step = 0; step < 2; step++) {
        wheel(win, -20);
        expectColor(onScreen(win), 78, 78, [255, 0, 0], 80);
      }
      view.zoom = 0.3;
      win.poll();
      expect(win.dirty).toBe(false);
      await expectFresh(win);
    });

    test('a tween is previewed too, and ends sharp', async () => {
      const { view, win } = await open();
      const painted: number[] = [];
      win.on('draw', () => painted.push(win.stats.shapesPainted));
      await win.animate(view, { zoom: 0.3 }, { duration: 150, essential: true });
      await expect.poll(() => win.dirty, { timeout: 30_000 }).toBe(false);
      expect(Math.max(...painted)).toBeLessThan(4000);
      await expectFresh(win);
    });

    test('a view that is lifted in the middle of a gesture leaves the window idle and empty', async () => {
      const { view, win } = await open();
      wheel(win, -20);
      win.lift(view);
      framesUntilSharp(win);
      expect(win.stats.cacheBytes).toBe(0);
    });
  });
});

test('a wheel over a light view is exact at every step on the canvas painter', async () => {
  const win = await openWindow({ renderer: 'canvas' }, diagram(new Viewport(), 2, 4));
  wheel(win, -50);
  expect(win.dirty).toBe(false);
  await expectFresh(win);
});

test('equal cards share the blurring of their shadows', async () => {
  const shadow = { blur: 12, offset: V(0, 3) };
  const card = (i: number) =>
    group(
      { x: (i % 10) * 45.3, y: Math.floor(i / 10) * 33.7 },
      new ShapeRect({ width: 36, height: 24, radius: 5, shadow }),
    );
  const cards = group({}, ...Array.from({ length: 100 }, (_, i) => card(i)));
  const win = await openWindow({ renderer: 'canvas', width: 460, height: 350 }, cards);
  const shadowsBlurred = countCanvasCalls('roundRect');
  cards.set({ scaleX: 0.9, scaleY: 0.9 });
  win.poll();
  expect(shadowsBlurred()).toBeLessThanOrEqual(16);
  await expectFresh(win);
});
