import { Key, ShapeRect, Window, type Clock } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

async function open() {
  const win = new Window({ width: 100, height: 100 });
  onTestFinished(() => win.close());
  return { win, app: await openHeadless(win, { pixels: false }) };
}

/** A window whose frames come when the test says, and whose clock the program can use up. */
async function openWithSlowClock() {
  let waiting: ((time: number) => void) | undefined;
  const machine = {
    time: 0,
    frameAfter(milliseconds: number) {
      const callback = waiting;
      waiting = undefined;
      callback?.((machine.time += milliseconds));
    },
  };
  const clock: Clock = {
    now: () => machine.time,
    after: () => expect.unreachable('An uncapped loop needs no timer.'),
    frame(callback) {
      waiting = callback;
      return () => (waiting = undefined);
    },
  };
  const win = new Window({ width: 100, height: 100 });
  onTestFinished(() => win.close());
  await win.open({ clock });
  return { win, machine };
}

test.each([1, 7, 1000 / 60, 50, 400])(
  'with a step of %d, updates and alpha add up to the time',
  async (step) => {
    const { win, app } = await open();
    let simulated = 0;
    let start: number | undefined;
    const loop = win.run({
      step,
      update: (given) => (simulated += given),
      draw(alpha) {
        expect(alpha >= 0 && alpha < 1).toBe(true);
        expect(simulated + alpha * step).toBeCloseTo(win.clock.now() - (start ??= win.clock.now()), 3);
      },
    });
    await app.advance(1000);
    loop.stop();
    expect(await loop).toBe(true);
    expect(loop.frame).toBe(60);
    expect(loop.fps).toBeCloseTo(60);
  },
);

test.each([2, 24, 30, 50])('a cap of %d holds the frame rate and loses no update', async (fps) => {
  const { win, app } = await open();
  const update = vi.fn();
  const loop = win.run({ fps, step: 10, update });
  await app.advance(10_020);
  expect(Math.abs(loop.frame - 1 - fps * 10)).toBeLessThanOrEqual(1);
  expect(Math.abs(update.mock.calls.length - 1000)).toBeLessThanOrEqual(2);
  expect(loop.fps / fps).toBeCloseTo(1, 1);
});

test.each([4, 100])('with a step of %d, each key tap is seen by exactly one update', async (step) => {
  const { win, app } = await open();
  let taps = 0;
  win.run({ step, update: () => (taps += Number(win.justPressed(Key.Space))) });
  await app.type('   ');
  await app.advance(500);
  expect(taps).toBe(3);
});

test('without update, draw sees the input', async () => {
  const { win, app } = await open();
  let typed = '';
  win.run({ draw: () => (typed += win.typed) });
  await app.type('hello');
  expect(typed).toBe('hello');
});

test('what draw changes is on screen in the same frame', async () => {
  const { win, app } = await open();
  const box = new ShapeRect({ width: 10, height: 10 });
  win.push(box);
  win.run({ draw: () => box.x++ });
  await app.frame();
  expect([box.x, win.dirty]).toEqual([1, false]);
});

test('a stop from within an update is the last call, and the window is idle after it', async () => {
  const { win, app } = await open();
  const calls: string[] = [];
  const loop = win.run({
    step: 1,
    update(_, self) {
      calls.push('update');
      self.stop();
    },
    draw: () => calls.push('draw'),
  });
  await app.settle(100);
  expect(calls).toEqual(['draw', 'update']);
  expect(loop.running).toBe(false);
});

test('a hidden tab gets no frames, and its time is not made up', async () => {
  const { win, app } = await open();
  const update = vi.fn();
  const loop = win.run({ update });
  await app.advance(100);
  win.inject({ type: 'pause' });
  await app.settle(100);
  await app.advance(60_000);
  update.mockClear();
  win.inject({ type: 'resume' });
  await app.frame();
  await app.frame();
  expect(update).toHaveBeenCalledTimes(1);
  expect(loop.fps).toBeCloseTo(60);
});

test('a stall costs a tenth of a second of updates at most', async () => {
  const { win, machine } = await openWithSlowClock();
  const update = vi.fn();
  win.run({ step: 10, update });
  machine.frameAfter(10);
  machine.frameAfter(30_000);
  expect(update).toHaveBeenCalledTimes(10);
  machine.frameAfter(10);
  expect(update).toHaveBeenCalledTimes(11);
});

test('updates slower than their step do not spiral, and count as overruns', async () => {
  const { win, machine } = await openWithSlowClock();
  const loop = win.run({ step: 10, update: () => (machine.time += 40) });
  for (let i = 0; i < 100; i++) machine.frameAfter(10);
  expect(loop.frameTime).toBeCloseTo(120, 0);
  expect(loop.overruns).toBe(98);
});

test('closing the window, or throwing, ends a loop', async () => {
  const { win, app } = await open();
  const broken = win.run({ update: () => expect.unreachable('oops') });
  const rejection = expect(Promise.resolve(broken)).rejects.toThrow('oops');
  const closing = win.run({ update: (_, { frame }) => frame === 5 && win.close() });
  await app.settle();
  await rejection;
  expect([await closing, closing.frame, broken.frame]).toEqual([false, 5, 2]);
});

test('a loop may be started before the window opens', async () => {
  const win = new Window();
  const loop = win.run({});
  await (await openHeadless(win)).advance(50);
  expect(loop.frame).toBe(3);
  win.close();
});

test('bad options throw and start nothing', async () => {
  const { win, app } = await open();
  expect(() => win.run({ step: 0 })).toThrow(/step.* 0/);
  expect(() => win.run({ fps: NaN })).toThrow(/fps.*NaN/);
  expect(() => win.run({ update: 'soon' as never })).toThrow(/update.*soon/);
  await app.settle(0);
});
