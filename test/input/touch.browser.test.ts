import { afterAll, beforeAll, expect, test } from 'vitest';
import { V } from '../../src/index.js';
import { devtools, openScene } from '../window/page-support.js';
import { drain, heard, names } from '../window/support.js';

type Phase = 'Start' | 'Move' | 'End' | 'Cancel';

const touch = (phase: Phase, points: [number, number][] = [], timestamp?: number) =>
  devtools('Input.dispatchTouchEvent', {
    type: `touch${phase}`,
    touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    timestamp,
  });

beforeAll(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 }));
afterAll(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));

test('a cancelled touch is no click, and the next one works', async () => {
  const { win, a } = await openScene();
  await touch('Start', [[50, 50]]);
  win.poll();
  expect(win.isLeftHeld(a)).toBe(true);
  await touch('Cancel');
  await expect.poll(() => (win.poll(), win.mouse.justReleased())).toBe(true);
  expect([win.mouseLeftClick, win.mouseLeftHold, win.mouseHover, win.touch.fingers]).toEqual([
    [],
    [],
    [],
    [],
  ]);
  await Promise.all([touch('Start', [[150, 50]]), touch('End')]);
  expect(drain(win, () => [win.mouseLeftClick, win.touch.tap].map(names))).toEqual([['win b', 'win b']]);
});

test('each finger has its chain, and two make a pinch', async () => {
  const { win } = await openScene();
  const others = heard(win, 'click', 'tap', 'swipe');
  await touch('Start', [[50, 50]]);
  await touch('Start', [
    [50, 50],
    [130, 50],
  ]);
  win.poll();
  expect(win.touch.fingers.map(({ chain }) => names(chain))).toEqual(['win a', 'win b']);
  expect(names(win.mouseLeftHold)).toBe('win a');
  await touch('Move', [
    [60, 30],
    [60, 190],
  ]);
  win.poll();
  expect(win.touch.pinch).toEqual({
    center: V(60, 110),
    scale: expect.closeTo(2),
    rotation: expect.closeTo(Math.PI / 2),
  });
  expect(win.events.filter(({ type }) => type === 'pinch')).toMatchObject([{ scaleBy: expect.closeTo(2) }]);
  await touch('End');
  win.poll();
  expect([win.touch.pinch, win.touch.fingers, others]).toEqual([null, [], []]);
});

test('a quick stroke is a swipe, and a rest is a long press', async () => {
  const { win } = await openScene();
  const gestures = heard(win, 'tap', 'swipe', 'longpress');
  const start = Date.now() / 1000;
  await Promise.all([
    touch('Start', [[250, 150]], start),
    touch('Move', [[150, 140]], start + 0.05),
    touch('End', [], start + 0.1),
  ]);
  win.poll();
  expect(win.touch.swipe).toMatchObject({ direction: 'left', velocity: { x: expect.closeTo(-1, 1) } });
  await touch('Start', [[50, 50]]);
  while (win.touch.longPress.length === 0) await win.await();
  expect(names(win.touch.longPress)).toBe('win a');
  await touch('End');
  expect(gestures.map(({ type }) => type)).toEqual(['swipe', 'longpress']);
});

test("a phone's keyboard is asked for only with startText, at the caret", async () => {
  const { win } = await openScene();
  await touch('Start', [[50, 50]]);
  await touch('End');
  const control = document.activeElement as HTMLElement;
  expect([win.focused, control.inputMode]).toEqual([true, 'none']);
  win.keyboard.startText({ min: V(100, 120), max: V(101, 140) });
  expect(control.inputMode).toBe('text');
  expect(control.getBoundingClientRect()).toMatchObject({ x: 100, y: 120, height: 20 });
  win.keyboard.stopText();
  expect(control.inputMode).toBe('none');
});
