import { Key, P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, V, Window, type Shape } from 'nixie-ui';
import { openHeadless, record, type HeadlessOptions } from 'nixie-ui/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

async function open(shapes: Shape[] = [], options?: HeadlessOptions) {
  const win = new Window({ width: 200, height: 200, pixelRatio: 2 });
  win.push(...shapes);
  onTestFinished(() => win.close());
  return { win, app: await openHeadless(win, options) };
}

const square = (options = {}) =>
  new ShapeRect({ x: 20, y: 20, width: 40, height: 40, fill: 'red', ...options });

describe('the pointer', () => {
  test.each([true, false])('an awaiting program sees each hold and click (pixels: %s)', async (pixels) => {
    const box = square();
    const { win, app } = await open([box], { pixels });
    const seen: string[] = [];
    void (async () => {
      while (!win.closed) {
        await win.await();
        if (win.isLeftHeld(box)) seen.push('held');
        if (win.isLeftClicked(box)) seen.push(`clicked ${win.mouse.clickCount()}`);
      }
    })();
    await app.doubleClick(box);
    await app.click(V(150, 150));
    expect(seen).toEqual(['held', 'clicked 1', 'held', 'clicked 2']);
  });

  test('finds the place where a ring in a turned group can be hit', async () => {
    const ring = new ShapeEllipse({ radiusX: 40, radiusY: 20, thickness: 3 });
    const group = new ShapeGroup({ x: 100, y: 100, rotation: 1, scaleX: 2 });
    group.push(ring);
    const { app } = await open([group]);
    const clicked = vi.fn();
    ring.on('click', clicked);
    await app.click(ring);
    expect(clicked).toHaveBeenCalledOnce();
  });

  test('refuses what a user could not click, and says why', async () => {
    const [under, away] = [square({ name: 'under' }), square({ x: 500 })];
    const { win, app } = await open([under, away, square({ role: 'dialog', label: 'Cover' })]);
    await expect(app.click(under)).rejects.toThrow(/path "under" cannot be reached.*dialog "Cover"/);
    await expect(app.click(away)).rejects.toThrow(/out of view/);
    await expect(app.click(square())).rejects.toThrow(/not in the window/);
    await expect(app.click(V(NaN, 0))).rejects.toThrow(/NaN/);
    win.close();
    await expect(app.click(V(1, 1))).rejects.toThrow(/closed/);
  });

  test.each(['mouse', 'touch'] as const)('drags with a %s', async (pointerType) => {
    const box = square({ draggable: true });
    const { app } = await open([box]);
    await app.drag(box, V(140, 100), { pointerType });
    expect(box.position).toEqual(V(120, 80));
  });

  test('carries its button, the wheel and held modifiers through the filters', async () => {
    const box = square();
    const { win, app } = await open([box]);
    const seen: unknown[] = [];
    win.filter((input) => (input.type === 'wheel' ? { ...input, delta: V(0, -input.delta.y) } : input));
    box.on('pointerdown', ({ button, modifiers }) => seen.push(button, modifiers.shift));
    box.on('wheel', ({ delta, modifiers }) => seen.push(delta.y, modifiers.shift));
    await app.keyDown('Shift');
    await app.click(box, { button: 'right' });
    await app.keyUp('Shift');
    await app.wheel(box, V(0, 30));
    expect(seen).toEqual(['right', true, -30, false]);
  });
});

describe('the keyboard', () => {
  test('types with keys where it has them, and as an IME where not', async () => {
    const { win, app } = await open();
    const [codes, texts]: string[][] = [[], []];
    win.on('keydown', ({ code }) => codes.push(code));
    win.on('text', ({ text }) => texts.push(text));
    await app.type('a?é👩‍👩‍👧\n');
    expect(codes).toEqual([Key.A, Key.LeftShift, Key.Slash, Key.Enter]);
    expect(texts).toEqual(['a', '?', 'é', '👩‍👩‍👧']);
  });

  test('a chord fires its shortcut, and neither it nor a consumed key types', async () => {
    const { win, app } = await open();
    const [redo, typed] = [vi.fn(), vi.fn()];
    win.keyboard.shortcut('Mod+Shift+Z', redo);
    win.keyboard.shortcut('+', redo);
    win.on('text', typed);
    for (const chord of ['Mod+Shift+Z', 'Mod+Z', '+', Key.Left]) await app.press(chord);
    expect([redo.mock.calls.length, typed.mock.calls.length]).toEqual([2, 0]);
    await expect(app.press('Ctrl+Banana')).rejects.toThrow(/"Banana"/);
  });
});

describe('the clock', () => {
  test('moves only when told to', async () => {
    const { win, app } = await open();
    const woken = vi.fn();
    void win.await(3_600_000).then(woken);
    await app.advance(3_599_999);
    expect(woken).not.toHaveBeenCalled();
    await app.advance(1);
    expect(woken).toHaveBeenCalledOnce();
    await expect(app.advance(-1)).rejects.toThrow(/milliseconds.*-1/);
  });

  test('settle stops when the work does, and fails if it never does', async () => {
    const { win, app } = await open();
    win.clock.after(700, () => {});
    await app.settle();
    expect(win.clock.now()).toBe(700);
    const loop = win.run({});
    await expect(app.settle(500)).rejects.toThrow(/not quiet after 500 ms: a frame/);
    loop.stop();
    const again = () => win.clock.after(0, again);
    again();
    await expect(app.settle()).rejects.toThrow(/timers of no length/);
  });

  test('works under faked timers', async () => {
    const { win, app } = await open();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    await app.advance(20);
    expect(win.clock.now()).toBe(20);
  });
});

test('a recording survives JSON, and replays to the same drawing at the same times', async () => {
  async function sketchpad() {
    const line = new ShapePath({ thickness: 2, open: true });
    const { win, app } = await open([line]);
    const times: number[] = [];
    win.on('drag', ({ position, time }) => {
      line.push(P(position.x, position.y));
      times.push(time);
    });
    return { win, app, line, times };
  }
  const first = await sketchpad();
  const stop = record(first.win);
  await first.app.drag(V(10, 10), V(90, 50));
  await first.app.advance(1234);
  await first.app.drag(V(90, 50), V(10, 150));
  const json = JSON.stringify(stop());

  const second = await sketchpad();
  await second.app.replay(JSON.parse(json));
  expect(first.times).toHaveLength(16);
  expect([second.line.points, second.times]).toEqual([first.line.points, first.times]);
});

test('finds visible shapes by role, label and name, and says what there is', async () => {
  const [save, cancel] = ['Save', 'Cancel'].map((label) => square({ role: 'button', label }));
  const form = new ShapeGroup({ name: 'form' });
  form.push(cancel, square({ role: 'button', label: 'Save', visible: false }));
  const { app } = await open([save, form]);
  expect(app.find({ role: 'button', label: 'Save' })).toBe(save);
  expect(app.find({ role: 'button', within: app.find({ name: 'form' }) })).toBe(cancel);
  expect(app.findAll({ label: /a/g })).toHaveLength(2);
  expect(() => app.find({ role: 'button' })).toThrow(/2 shapes have role "button"/);
  expect(() => app.find({ label: 'Open' })).toThrow(/label "Open".*button "Save", group "form"/);
});

test('reads pixels, after drawing what has changed', async () => {
  const box = square();
  const { app } = await open([box]);
  expect(await app.pixel(box)).toEqual([255, 0, 0, 255]);
  box.set({ fill: 'blue', x: 100 });
  expect(await app.pixel(V(139, 59))).toEqual([0, 0, 255, 255]);
  expect(await app.pixel(V(40, 40))).toEqual([255, 255, 255, 255]);
  await expect((await open([], { pixels: false })).app.pixel(V(0, 0))).rejects.toThrow(/@napi-rs\/canvas/);
});
