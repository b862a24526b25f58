import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Key, ShapeGroup, V, Window, type InputRecord } from '../../src/index.js';
import { drain, heard, hostedScene, names, square } from './support.js';

const key = (type: 'keydown' | 'keyup', code: string, repeat = false) => ({ type, code, key: code, repeat });

function silenceErrors() {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  return report;
}

test('events bubble from the most specific shape until one consumes them', async () => {
  const { win, a, click } = await hostedScene();
  const group = new ShapeGroup({ name: 'group' });
  group.push(a);
  win.push(group);
  const order: string[] = [];
  for (const shape of [win, group, a]) shape.on('click', () => order.push(shape.name));
  click(50, 50);
  const stop = group.on('click', (event) => event.consume());
  click(50, 50);
  stop();
  click(50, 50);
  expect(order.join(' ')).toBe('a group win a group a group win');
  expect(drain(win, () => win.isLeftClicked(a))).toHaveLength(3);
});

test('entering and leaving are told to each shape once', async () => {
  const { win, a, b, move } = await hostedScene();
  const log: string[] = [];
  for (const shape of [win, a, b]) {
    shape.on('pointerenter', () => log.push(`+${shape.name}`));
    shape.on('pointerleave', () => log.push(`-${shape.name}`));
  }
  for (const x of [50, 55, 150, 400]) move(x, 50);
  expect(log.join(' ')).toBe('+win +a -a +b -b -win');
});

test('a child that consumes the press or the drag keeps its draggable panel still', async () => {
  for (const type of ['pointerdown', 'dragstart', 'pointerup'] as const) {
    const { win, a, down, move, up } = await hostedScene();
    const panel = new ShapeGroup({ width: 100, height: 100, draggable: true });
    panel.push(a);
    win.push(panel);
    a.on(type, (event) => event.consume());
    void [down(50, 50), move(70, 50), up(70, 50)];
    expect(panel.x).toBe(type === 'pointerup' ? 20 : 0);
  }
});

test('a listener or filter that throws is reported, and the rest go on', async () => {
  const { win, a, click } = await hostedScene();
  const report = silenceErrors();
  const broken = () => {
    throw new Error('broken');
  };
  a.on('click', broken);
  win.filter((record) => (record.type === 'pointerdown' ? broken() : record));
  const clicks = heard(win, 'click');
  click(50, 50);
  expect([report.mock.calls.length, clicks.length]).toEqual([2, 1]);
});

test('a listener may poll, inject, unsubscribe and edit the scene in mid-event', async () => {
  const { win, a, down, up } = await hostedScene();
  const log: string[] = [];
  a.on('pointerdown', () => {
    win.poll();
    log.push(`held ${names(win.mouseLeftHold)}`);
    stopSecond();
    up(50, 50);
    win.lift(a);
  });
  const stopSecond = a.on('pointerdown', () => log.push('second'));
  for (const type of ['pointerdown', 'pointerup', 'click'] as const) {
    win.on(type, ({ target }) => log.push(`${type} ${target.name}`));
  }
  win.on('poll', () => win.poll());
  down(50, 50);
  expect(log).toEqual(['held win a', 'pointerdown a', 'pointerup a', 'click win']);
});

test.each([
  'pointerenter',
  'pointerdown',
  'dragstart',
  'drag',
  'pointerup',
  'beforedraw',
  'draw',
  'poll',
] as const)('closing the window in a %s listener leaves nothing held or scheduled', async (type) => {
  const { win, a, clock, down, move, up } = await hostedScene();
  const report = silenceErrors();
  a.draggable = true;
  win.on(type, () => win.close());
  const woken = win.await(1000);
  void [down(50, 50), move(70, 50), win.poll(), up(70, 50)];
  await woken;
  expect([win.closed, win.mouseLeftHold, win.mouseHover, win.mouse.drag]).toEqual([true, [], [], null]);
  expect([clock.tasks.size, report.mock.calls]).toEqual([0, []]);
});

test('a listener that moves its shape away at each hover costs one turn a frame', async () => {
  const { win, a, clock, move } = await hostedScene();
  let turns = 0;
  a.on('pointerenter', () => void [turns++, (a.x = 200), win.poll()]);
  a.on('pointerleave', () => void [turns++, (a.x = 20), win.poll()]);
  move(50, 50);
  for (let frame = 0; frame < 4; frame++) clock.advance(16);
  expect(turns).toBeLessThanOrEqual(5);
});

test('filters rewrite and drop input before anything sees it', async () => {
  const { win, click } = await hostedScene();
  win.filter((record) => ('position' in record ? { ...record, position: V(150, 50) } : record));
  const unmask = win.filter((record) => (record.type === 'keydown' ? null : record));
  click(50, 50);
  win.inject(key('keydown', Key.A));
  unmask();
  win.inject(key('keydown', Key.B));
  win.poll();
  expect([names(win.mouseLeftClick), win.keyboard.keys]).toEqual(['win b', [Key.B]]);
});

test('send wakes every sleeper with one poll, in order with input and never taken for it', async () => {
  const { win, clock } = await hostedScene();
  const seen = [0, 1].map(() =>
    win.await().then(() => win.events.map(({ type, time }) => `${type} ${time}`)),
  );
  win.send({ type: 'keydown', code: Key.A });
  clock.advance(5);
  win.inject({ type: 'text', text: 'x' });
  expect(await Promise.all(seen)).toEqual(Array(2).fill(['keydown 0', 'text 5']));
  expect(win.justPressed(Key.A)).toBe(false);
});

test('send with no event only wakes the loop', async () => {
  const { win } = await hostedScene();
  const sleep = win.await();
  win.send();
  await sleep;
  expect(win.events.map(({ type }) => type)).toEqual(['wake']);
});

test('closing tells listeners of what was held and hovered, before it tells of itself', async () => {
  const { win, a, down } = await hostedScene();
  const heard: string[] = [];
  for (const type of ['pointercancel', 'pointerleave', 'click'] as const) a.on(type, () => heard.push(type));
  for (const type of ['keyup', 'close'] as const) win.on(type, () => heard.push(type));
  down(50, 50);
  win.inject(key('keydown', Key.A));
  win.close();
  expect(heard).toEqual(['keyup', 'pointercancel', 'pointerleave', 'close']);
});

test('await sleeps until its timeout, and a loop that wakes itself lets timers in', async () => {
  const { win, clock } = await hostedScene();
  const woke = vi.fn();
  void win.await(100).then(woke);
  clock.advance(99);
  await new Promise((resolve) => setTimeout(resolve));
  expect(woke).not.toHaveBeenCalled();
  clock.advance(1);
  await vi.waitFor(() => expect(woke).toHaveBeenCalled());

  let turns = 0;
  setTimeout(() => win.close());
  for (; !win.closed && turns < 10_000; turns++) await (win.send('again'), win.await());
  expect(turns).toBeLessThan(1000);
});

test('moves coalesce, and the queue of a program that never polls is bounded', async () => {
  const { win, move, down } = await hostedScene();
  down(0, 0);
  for (let x = 1; x <= 250; x++) move(x, 0);
  win.poll();
  const motions = win.events.filter((event) => event.type === 'pointermove' || event.type === 'drag');
  expect(motions.map((event) => event.delta.x).reduce((a, b) => a + b)).toBe(500);
  expect(motions).toHaveLength(3);

  win.inject(key('keydown', Key.W));
  for (let i = 0; i < 20_000; i++) win.inject({ type: 'text', text: 'x' });
  win.poll();
  expect(win.events.length).toBeLessThan(5000);
  expect([win.pressed(Key.W), win.mouse.pressed()]).toEqual([true, true]);
});

test('old events are let go of only while the program has never polled', async () => {
  const { win, clock, click } = await hostedScene();
  const clickTwiceSlowly = () => {
    click(50, 50);
    clock.advance(100_000);
    click(150, 50);
    return drain(win, () => names(win.mouseLeftClick));
  };
  expect(clickTwiceSlowly()).toEqual(['win b']);
  expect(clickTwiceSlowly()).toEqual(['win a', 'win b']);
});

test('however polls fall among clicks and keys, each is seen once and in order', async () => {
  const step = fc.constantFrom('a', 'b', Key.X, Key.Y, 'poll');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30 }), async (steps) => {
      const { win, click } = await hostedScene();
      const seen: string[] = [];
      win.on('poll', () => {
        const byQuery = [win.mouseLeftClick[1]?.name, ...[Key.X, Key.Y].filter((k) => win.justPressed(k))];
        const inOrder = win.events.flatMap((e) =>
          e.type === 'click' ? e.target.name : e.type === 'keydown' ? e.code : [],
        );
        expect(inOrder.toSorted()).toEqual(byQuery.filter(Boolean).sort());
        seen.push(...inOrder);
      });
      const report = silenceErrors();
      for (const one of steps) {
        if (one === 'poll') win.poll();
        else if (one.length === 1) click(one === 'a' ? 50 : 150, 50);
        else void [win.inject(key('keydown', one)), win.inject(key('keyup', one))];
      }
      drain(win, () => 0);
      expect([seen, report.mock.calls]).toEqual([steps.filter((one) => one !== 'poll'), []]);
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a shortcut with a hold-off stays claimed while it holds off', async () => {
  const { win, clock } = await hostedScene();
  const fire = vi.fn();
  win.keyboard.shortcut('F2', fire, { holdOff: 100 });
  for (let i = 0; i < 6; i++, clock.advance(40)) expect(win.inject(key('keydown', 'F2', i > 0))).toBe(true);
  expect(fire).toHaveBeenCalledTimes(2);
});

test('plugins are set up at each opening and disposed of, latest first, at each closing', async () => {
  const { win, clock } = await hostedScene();
  const log: string[] = [];
  const plugin = (name: string) => () => (log.push(`+${name}`), () => log.push(`-${name}`));
  win.use(plugin('a'));
  const remove = win.use(plugin('b'));
  win.on('close', () => log.push('close'));
  const woken = win.await();
  win.close();
  await Promise.all([win.open({ clock }), woken]);
  remove();
  win.close();
  win.close();
  expect(log.join(' ')).toBe('+a +b -b -a close +a +b -b -a close');
});

test('bad values name their cause and change nothing', async () => {
  const { win } = await hostedScene();
  expect(() => (win.width = -1)).toThrow(/width.*-1/);
  expect(() => (win.pixelRatio = 0)).toThrow(/pixelRatio.*0/);
  expect(() => (win.pixelZoom = 1.5)).toThrow(/pixelZoom.*1.5/);
  expect(() => win.await(NaN)).toThrow(/timeout.*NaN/);
  expect(() => win.keyboard.shortcut('Crtl+Z')).toThrow(/shortcut.*Crtl/);
  expect(() => win.inject({ type: 'pointerdown', position: V(NaN, 0) })).toThrow(/position.x.*NaN/);
  expect(() => win.inject({ type: 'jump' } as unknown as InputRecord)).toThrow(/type.*jump/);
  expect(() => new Window({ renderer: 'svg' as 'auto' })).toThrow(/renderer.*svg/);
  expect(() => new Window({ parent: null })).toThrow(/parent.*null/);
  win.poll();
  expect([win.width, win.pixelRatio, win.pixelZoom, win.events]).toEqual([300, 1, 1, []]);
});

test('in plain Node a window holds a scene, and opening it fails clearly', async () => {
  const win = new Window({ name: 'win' });
  win.push(square('a', 0, 0));
  expect(names(win.contains(V(5, 5)))).toBe('win a');
  await expect(win.open()).rejects.toThrow(/needs a browser/);
  expect(win.closed).toBe(true);
});

test('an unknown option throws, unless a subclass of Window passes it on', () => {
  class Game extends Window {}
  const options = { width: 200, level: 3 };
  expect(new Game(options).width).toBe(200);
  expect(() => new Window(options)).toThrow('Window has no property "level"');
});
