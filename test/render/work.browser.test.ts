import { P, ShapeGroup, ShapePath, ShapeRect, ShapeText, type Shape } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { expectFresh, openWindow, painters } from '../support/scene.js';
import { group } from './support.js';

/** Squares of 4 pixels, `pitch` apart, in a group. */
function grid(columns: number, rows: number, pitch: number, into = new ShapeGroup()): ShapeGroup {
  for (let i = 0; i < columns * rows; i++) {
    const [x, y] = [(i % columns) * pitch, Math.floor(i / columns) * pitch];
    into.push(new ShapeRect({ x, y, width: 4, height: 4, fill: (i * 2654435761) >>> 8 }));
  }
  return into;
}

/** 10,000 shapes in 25 panels. */
function panels(): ShapeGroup[] {
  return Array.from({ length: 25 }, (_, i) => {
    const panel = new ShapeGroup({ x: (i % 5) * 125, y: Math.floor(i / 5) * 125, width: 120, height: 120 });
    return grid(20, 20, 6, panel);
  });
}

const recolour = (shape: Shape) => shape.set({ fill: 'black' } as never);

describe.each(painters)('on %s', (renderer) => {
  const size = { renderer, width: 620, height: 620 };

  test('among 10,000 shapes, a recolouring repaints one group and only the shapes that touch it', async () => {
    const groups = panels();
    const win = await openWindow(size, ...groups);
    expect(win.stats).toMatchObject({ frames: 1, shapesPainted: 10_000, groupsRepainted: 25 });
    recolour(groups[7].children[42]);
    win.poll();
    expect(win.stats).toMatchObject({
      frames: 2,
      shapesPainted: 1,
      groupsRepainted: 1,
      pixelsPainted: 2 * 16,
    });

    const cover = new ShapeRect({ x: 2, y: 2, width: 6, height: 6 });
    groups[7].push(cover);
    win.poll();
    expect(win.stats.shapesPainted).toBe(5);
    expect([win.dirty, groups[7].dirty, cover.dirty]).toEqual([false, false, false]);
  });

  test('recolouring a button repaints its own pixels, and not the wider margin of its label', async () => {
    const row = new ShapeGroup();
    const faces = [0, 1, 2].map((i) => {
      const button = new ShapeGroup({ x: 10 + 42 * i, y: 10 });
      const face = new ShapeRect({ width: 40, height: 30, radius: 4, fill: 'gold' });
      button.push(face, new ShapeText({ x: 8, y: 8, text: 'OK', fontSize: 10 }));
      row.push(button);
      return face;
    });
    const win = await openWindow({ renderer }, row);
    recolour(faces[1]);
    win.poll();
    // With a pixel around it, on the screen and at most in the button's own cache.
    expect(win.stats.shapesPainted).toBe(2);
    expect(win.stats.pixelsPainted).toBe((1 + win.stats.groupsRepainted) * 42 * 32);
    expect(win.stats.groupsRepainted).toBeLessThanOrEqual(1);
    await expectFresh(win);
  });

  test('two changes in opposite corners do not repaint what lies between', async () => {
    const group = grid(100, 100, 6);
    const win = await openWindow(size, group);
    recolour(group.children[0]);
    recolour(group.children.at(-1)!);
    win.poll();
    expect(win.stats.shapesPainted).toBe(2);
  });

  test('moving, fading and restacking a group rasterises no shape', async () => {
    const groups = panels();
    const win = await openWindow(size, ...groups);
    const [group] = groups;
    for (const change of [{ x: 30.4 }, { x: -70, y: -3 }, { x: 200, y: 200 }, { opacity: 0.5 }, null]) {
      if (change) group.set(change);
      else win.floatToTop(group);
      win.poll();
      expect(win.stats).toMatchObject({ shapesPainted: 0, groupsRepainted: 0 });
    }
    expect(win.stats.frames).toBe(6);
    await expectFresh(win);
  });

  test('an idle second draws nothing, nor does a change that shows nowhere', async () => {
    const [hidden, away] = [grid(2, 2, 6).set({ visible: false }), grid(2, 2, 6).set({ x: 5000 })];
    const win = await openWindow({ renderer }, grid(5, 5, 6), hidden, away);
    recolour(hidden.children[0]);
    recolour(away.children[0]);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    win.poll();
    expect(win.stats.frames).toBe(1);
    expect([hidden.children[0].dirty, away.dirty]).toEqual([false, false]);
  });

  test('a pan paints the strip that it uncovers, and keeps no more than the view needs', async () => {
    const world = grid(300, 100, 10);
    const win = await openWindow({ renderer, width: 300, height: 200 }, world);
    expect(win.stats.shapesPainted).toBe(30 * 20);
    for (let step = 0; step < 60; step++) {
      world.x -= step % 2 ? 10 : 60;
      win.poll();
      expect(win.stats.shapesPainted).toBe((step % 2 ? 1 : 6) * 20);
      expect(win.stats.cacheBytes).toBeLessThanOrEqual(2 * 512 * 512 * 4);
    }
    await expectFresh(win);
  });

  test('a point added to a line of 100,000 repaints its own segment', async () => {
    const line = new ShapePath({ thickness: 2, open: true, x: -99_850 });
    line.points = Array.from({ length: 100_000 }, (_, i) => P(i, 70 + 30 * Math.sin(i / 20)));
    const win = await openWindow({ renderer }, line);
    line.push(P(100_004, 60));
    win.poll();
    expect(win.stats.pixelsPainted).toBeLessThan(40 * 60);
    await expectFresh(win);
  });

  test.each([1, 2, 3])('%d levels of groups out of view, hidden or lifted own no cache', async (levels) => {
    let outer = grid(5, 5, 6);
    for (let level = 1; level < levels; level++) outer = group({}, outer);
    const win = await openWindow({ renderer }, outer);
    const { cacheBytes } = win.stats;
    expect(cacheBytes).toBeGreaterThan(0);
    for (const leave of [() => (outer.x = 900), () => (outer.visible = false), () => win.lift(outer)]) {
      leave();
      win.poll();
      expect(win.stats.cacheBytes).toBe(0);
      win.push(outer.set({ x: 0, visible: true }));
      win.poll();
      expect(win.stats.cacheBytes).toBe(cacheBytes);
    }
  });

  test('caches stay under the budget, go to the groups in use, and change no pixel', async () => {
    const groups = panels();
    const panelBytes = 120 * 120 * 4;
    const win = await openWindow({ ...size, cacheBudget: 10 * panelBytes }, ...groups);
    expect(win.stats.cacheBytes).toBe(10 * panelBytes);
    for (let step = 0; step < 5; step++) {
      groups[18].opacity = 0.9 - step / 10;
      win.poll();
      expect(win.stats.cacheBytes).toBeLessThanOrEqual(win.cacheBudget);
    }
    expect(win.stats.shapesPainted).toBe(0);
    win.cacheBudget = panelBytes;
    await expectFresh(win);
    expect(win.stats.cacheBytes).toBe(panelBytes);
  });
});
