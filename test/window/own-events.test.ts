import { expect, test, vi } from 'vitest';
import { ShapeGroup, V, Viewport, Window, type ShapeEvents } from '../../src/index.js';
import { headless, heard, square } from './support.js';

const ENGINE_EVENTS = [
  ...['pause', 'resume', 'close', 'hide', 'blur', 'resize', 'beforedraw', 'draw', 'poll'],
  ...['attach', 'detach', 'focusin', 'focusout'],
] as (keyof ShapeEvents)[];

test.each(ENGINE_EVENTS)(
  "a program's own %s event reaches its listeners, and drives nothing",
  async (type) => {
    const [child, viewport] = [square('child', 900, 900).set({ focusable: true }), new Viewport()];
    viewport.push(child);
    const { win, app } = await headless(viewport);
    const loop = win.run();
    const tween = win.animate(child, { opacity: 0 }, { duration: 100 });
    const events = heard(win, type);
    win.send(type);
    for (const shape of [child, viewport]) shape.emit(type);
    expect(events[0].isTrusted).toBe(false);

    win.width = 500;
    await app.advance(200);
    expect([loop.running, loop.frame, await tween]).toEqual([true, 12, true]);
    expect([win.closed, win.paused, win.shown, win.focused]).toEqual([false, false, true, true]);
    expect(viewport.view).toEqual({ min: V(0, 0), max: V(500, 300) });
  },
);

test("a program's events are polled one by one, whatever input they are named after", async () => {
  const { win } = await headless();
  for (const type of ['resize', 'resize', 'keydown', 'keydown']) win.send({ type, code: 'KeyA' });
  win.poll();
  expect([win.events.length, win.resized]).toEqual([4, false]);
});

test('a tween adds no listener, and many run, are taken over and end with the window', async () => {
  const { win, app } = await headless();
  const on = vi.spyOn(win, 'on');
  const values = Array<number>(20_000).fill(0);
  const tweens = values.map((_, i) =>
    win.animate<Record<number, number>>(values, { [i]: i }, { duration: i % 2 ? 1 : 1000 }),
  );
  const later = win.animate<Record<number, number>>(values, { 0: 7 }, { duration: 1 });
  await app.frame();
  win.close();
  expect(await Promise.all([...tweens, later])).toEqual([...values.map((_, i) => i % 2 === 1), true]);
  expect([values[0], values.at(-1), on.mock.calls]).toEqual([7, 19_999, []]);
});

test('a refused batch leaves a window as it was, and the order of its keys does not matter', () => {
  const win = new Window({ background: 'navy' });
  expect(() => win.set({ transparent: true, width: 50, title: 'New', x: NaN })).toThrow(/x.*NaN/);
  expect([win.background, win.transparent, win.width, win.title]).toEqual(['navy', false, 300, '']);
  for (const batch of [
    { transparent: true, background: '#0008' },
    { background: '#0008', transparent: true },
  ]) {
    expect([new Window(batch).background, new Window().set(batch).background]).toEqual(['#0008', '#0008']);
  }
  expect(win.set({ transparent: true }).background).toBeNull();
  expect(win.reset('transparent', 'background').background).toBe('white');
});

test('a batch of sizes is one resize', async () => {
  const { win } = await headless(new ShapeGroup());
  const resizes = heard(win, 'resize');
  win.set({ width: 50, height: 60, pixelRatio: 2 });
  expect(resizes).toMatchObject([{ width: 50, height: 60, pixelRatio: 2, isTrusted: true }]);
});
