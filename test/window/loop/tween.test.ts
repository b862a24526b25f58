import { ShapeRect, ShapeText, V, Window, type Easing } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { expect, onTestFinished, test } from 'vitest';

async function open() {
  const win = new Window({ width: 100, height: 100, background: 'white' });
  const box = new ShapeRect({ width: 10, height: 10, fill: 'red' });
  win.push(box);
  onTestFinished(() => win.close());
  return { win, box, app: await openHeadless(win) };
}

const linear = { duration: 1000, easing: 'linear' } as const;

test('numbers and vectors pass through the middle and land exactly; then the window is idle', async () => {
  const { win, box, app } = await open();
  const tween = win.animate(box, { width: 30.1, position: V(40, 20) }, linear);
  await app.advance(500);
  expect([box.width, box.x, box.y]).toEqual([expect.closeTo(20.05), expect.closeTo(20), expect.closeTo(10)]);
  await app.settle(500);
  expect([await tween, tween.running, box.width, box.position]).toEqual([true, false, 30.1, V(40, 20)]);
});

test('a font weight blends from its name, and a filter and a matrix by their parts', async () => {
  const { win, box, app } = await open();
  const text = new ShapeText({ text: 'Bold', fontWeight: 'normal' });
  win.animate(text, { fontWeight: 700 }, linear);
  win.animate(box, { filter: 'blur(4px)', matrix: [3, 0, 0, 3, 10, 0] }, linear);
  await app.advance(500);
  expect([text.fontWeight, box.scaleX, box.x]).toEqual([550, 2, 5].map((value) => expect.closeTo(value)));
  expect(parseFloat(box.filter!.slice('blur('.length))).toBeCloseTo(2);
});

test.each<[Easing, number]>([
  ['ease-in', 1.5625],
  ['ease-out', 57.8125],
  ['ease-in-out', 6.25],
  [Math.sqrt, 50],
])('easing %s on a plain object', async (easing, atAQuarter) => {
  const { win, app } = await open();
  const model = { level: 0 };
  win.animate(model, { level: 100 }, { duration: 1000, easing });
  await app.advance(250);
  expect(model.level).toBeCloseTo(atAQuarter);
});

test.each([
  { from: 'red', to: 'blue', halfway: [128, 0, 128] },
  { from: 0xff0000, to: 0x0000ff, halfway: [128, 0, 128] },
  { from: 'transparent', to: '#00f', halfway: [127, 127, 255] },
])('a colour blends from $from to $to', async ({ from, to, halfway }) => {
  const { win, box, app } = await open();
  box.fill = from;
  win.animate(box, { fill: to }, linear);
  await app.advance(500);
  const pixel = await app.pixel(box);
  halfway.forEach((level, i) => expect(Math.abs(pixel[i] - level)).toBeLessThanOrEqual(1));
  await app.settle();
  expect(box.fill).toBe(to);
});

test('cancel leaves the value, finish jumps to the end, and a close cuts short', async () => {
  const { win, box, app } = await open();
  const [cancelled, finished, closed] = ['x', 'y', 'width'].map((name) =>
    win.animate(box, { [name]: 100 }, linear),
  );
  await app.advance(100);
  cancelled.cancel();
  cancelled.finish();
  finished.finish();
  await app.advance(100);
  win.close();
  expect(await Promise.all([cancelled, finished, closed])).toEqual([false, true, false]);
  expect([box.x, box.y]).toEqual([expect.closeTo(10), 100]);
});

test('a newer tween takes over a property from where it is, and leaves the others', async () => {
  const { win, box, app } = await open();
  const both = win.animate(box, { x: 100, y: 100 }, linear);
  await app.advance(500);
  const back = win.animate(box, { x: 0 }, { ...linear, duration: 100 });
  await app.advance(50);
  expect(box.x).toBeCloseTo(25);
  win.animate(box, { x: 7 }, { duration: 0 });
  await app.settle();
  expect([await both, await back, box.x, box.y]).toEqual([true, false, 7, 100]);
});

test('a delayed tween draws nothing while it waits, and starts from the value it then finds', async () => {
  const { win, box, app } = await open();
  const { frames } = win.stats;
  win.animate(box, { x: 100 }, { ...linear, delay: 1000 });
  await app.advance(900);
  expect(win.stats.frames).toBe(frames);
  box.x = 50;
  await app.advance(600);
  expect(box.x).toBeCloseTo(75);
});

test('awaited tweens follow one another', async () => {
  const { win, box, app } = await open();
  void (async () => {
    await win.animate(box, { x: 50 }, linear);
    await win.animate(box, { y: 50 }, linear);
  })();
  await app.advance(1500);
  expect([box.x, box.y]).toEqual([50, expect.closeTo(25)]);
});

test('bad values throw at the call, and leave a running tween alone', async () => {
  const { win, box, app } = await open();
  win.animate(box, { x: 10 });
  expect(() => win.animate(box, { x: 1, y: NaN })).toThrow(/y.*NaN/);
  expect(() => win.animate(box, { x: 1, fill: 'blurple' })).toThrow(/fill.*blurple/);
  expect(() => win.animate(box, { x: 1, visible: false } as never)).toThrow(/visible/);
  expect(() => win.animate(box, { x: 1, wdith: 1 } as never)).toThrow(/wdith/);
  expect(() => win.animate(box, { x: 1 }, { duration: -1 })).toThrow(/duration.*-1/);
  expect(() => win.animate(box, { x: 1 }, { easing: 'toString' as never })).toThrow(/easing.*toString/);
  await app.settle();
  expect(box.x).toBe(10);
});

test('a value that the property refuses on the way rejects the tween', async () => {
  const { win, box, app } = await open();
  const rejection = expect(Promise.resolve(win.animate(box, { width: -10 }))).rejects.toThrow(/width/);
  await app.settle();
  await rejection;
});
