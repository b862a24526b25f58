import { describe, expect, it, onTestFinished } from 'vitest';
import { ShapeGroup, ShapeRect, V, Window, type Shape, type ShapeRectOptions } from '../../../src/index.js';
import { openHeadless } from '../../../src/testing/index.js';

const stop = (name: string, x: number, options?: ShapeRectOptions) =>
  new ShapeRect({ name, x, width: 20, height: 20, focusable: true, ...options });

async function form() {
  const win = new Window({ width: 300, height: 100 });
  onTestFinished(() => win.close());
  const [a, b, c, d] = [...'abcd'].map((name, i) => stop(name, 30 * i));
  const group = new ShapeGroup({ name: 'group' });
  group.push(b, c);
  win.push(a, group, d);
  const app = await openHeadless(win, { pixels: false });
  const walk = async (chord: string, times: number) => {
    let names = '';
    for (let i = 0; i < times; i++) {
      await app.press(chord);
      names += win.focusedShape?.name ?? '-';
    }
    return names;
  };
  return { win, app, walk, a, b, c, d, group };
}

function dialogIn(win: Window, names: string) {
  const dialog = new ShapeGroup({ y: 50 });
  dialog.push(...[...names].map((name, i) => stop(name, 30 * i)));
  win.push(dialog);
  return dialog;
}

describe('Tab', () => {
  it('goes in tree order, and out at either end', async () => {
    const { walk } = await form();
    expect(await walk('Tab', 5)).toBe('abcd-');
    expect(await walk('Shift+Tab', 5)).toBe('dcba-');
  });

  it('follows restacking, and passes over what is hidden or no tab stop', async () => {
    const { win, walk, a, c, d, group } = await form();
    win.floatToTop(a);
    c.tabStop = false;
    expect(await walk('Tab', 4)).toBe('bda-');
    c.focus();
    expect(await walk('Tab', 1)).toBe('d');
    group.visible = false;
    d.blur();
    expect(await walk('Tab', 3)).toBe('da-');
  });

  it('goes on from a shape that was disabled', async () => {
    const { walk, b } = await form();
    b.focus();
    b.focusable = false;
    expect(await walk('Tab', 1)).toBe('c');
  });

  it('is left to a listener or a shortcut that takes it', async () => {
    const { win, walk, b } = await form();
    const stopListening = b.on('keydown', (event) => event.consume());
    expect(await walk('Tab', 3)).toBe('abb');
    stopListening();
    win.keyboard.shortcut('Tab');
    expect(await walk('Tab', 1)).toBe('b');
  });
});

describe('focus', () => {
  it('goes to the innermost focusable shape of a press, and is cleared by a press on nothing', async () => {
    const { win, app, b, c, group } = await form();
    group.focusable = true;
    c.focusable = false;
    await app.click(b);
    expect([b.focused, win.focusVisible]).toEqual([true, false]);
    await app.click(c);
    expect(win.focusedShape).toBe(group);
    await app.click(V(200, 80));
    expect(win.focusedShape).toBeNull();
  });

  it('stays where a listener to the press puts it or keeps it', async () => {
    const { win, app, a } = await form();
    const stopListening = win.on('pointerdown', () => a.focus());
    await app.click(V(200, 80));
    expect(a.focused).toBe(true);
    stopListening();
    win.on('pointerdown', (event) => event.consume());
    await app.click(V(250, 80));
    expect(a.focused).toBe(true);
  });

  it('brings keys and text, which bubble', async () => {
    const { app, b, group } = await form();
    const heard: string[] = [];
    for (const type of ['keydown', 'text'] as const) group.on(type, (e) => heard.push(type, e.target.name));
    await app.type('x');
    b.focus();
    await app.type('x');
    expect(heard).toEqual(['keydown', 'b', 'text', 'b']);
  });

  it('is told in turns, even when a listener moves it on', async () => {
    const { win, a, b, c, group } = await form();
    const heard: string[] = [];
    for (const shape of [a, b, c]) {
      for (const type of ['focus', 'blur'] as const)
        shape.on(type, () => heard.push(`${type} ${shape.name}`));
    }
    group.on('focusin', ({ target }) => heard.push(`within ${target.name}`));
    a.focus();
    a.on('blur', () => c.focus());
    b.focus();
    expect(win.focusedShape).toBe(c);
    expect(heard).toEqual(['focus a', 'blur a', 'focus c', 'within c']);
  });

  it.each<[string, (shape: Shape) => unknown]>([
    ['hidden', (shape) => (shape.visible = false)],
    ['in a hidden group', (shape) => (shape.parent!.visible = false)],
    ['removed', (shape) => shape.parent!.lift(shape)],
    ['no longer focusable', (shape) => (shape.focusable = false)],
  ])('is lost by a shape that is %s', async (_, change) => {
    const { win, app, b } = await form();
    let blurs = 0;
    b.on('blur', () => blurs++);
    b.focus();
    change(b);
    expect([b.focused, win.focusedShape]).toEqual([false, null]);
    await app.settle();
    b.focus();
    expect([blurs, b.focused]).toEqual([1, false]);
  });

  it('lets Enter and Space click what they would in HTML', async () => {
    const { win, app, a, b, c, d } = await form();
    a.role = 'button';
    b.role = 'checkbox';
    d.set({ role: 'button', states: { disabled: true } });
    let clicked = '';
    win.on('click', ({ target }) => (clicked += target.name));
    for (const shape of [a, b, c, d]) {
      shape.focus();
      await app.type('\n ');
    }
    expect(clicked).toBe('aab');
  });

  it('refuses bad values by name', async () => {
    const { win, a } = await form();
    expect(() => (win.focusedShape = 3 as never)).toThrow(/focusedShape.*3/);
    expect(() => (win.focusColor = 'bluish')).toThrow(/focusColor.*bluish/);
    expect(() => (a.states = { controls: [{}] as never })).toThrow(/states\.controls/);
    expect(() => (a.states = { 'aria-checked': true })).toThrow(/aria-checked/);
    expect(() => (a.control = 'input' as never)).toThrow(/control.*input/);
    expect(() => win.trapFocus(new ShapeGroup())).toThrow(/trapFocus/);
  });
});

describe('trapFocus', () => {
  it('keeps Tab, presses and the program inside, then restores the focus', async () => {
    const { win, app, walk, a, b } = await form();
    b.focus();
    const release = win.trapFocus(dialogIn(win, 'xy'));
    expect(win.focusedShape?.name).toBe('x');
    expect((await walk('Tab', 3)) + (await walk('Shift+Tab', 2))).toBe('yxyxy');
    a.focus();
    await app.click(a);
    await app.click(V(200, 80));
    expect(win.focusedShape?.name).toBe('y');
    release();
    expect(win.focusedShape).toBe(b);
  });

  it('leaves a popup above the group live', async () => {
    const { win } = await form();
    win.trapFocus(dialogIn(win, 'x'));
    dialogIn(win, 'p').children[0].focus();
    expect(win.focusedShape?.name).toBe('p');
  });

  it.each([
    ['inner', 'xb'],
    ['outer', 'yb'],
  ])('nests, and ends with its group, the %s one first', async (first, expected) => {
    const { win, app, b } = await form();
    b.focus();
    const dialogs = ['x', 'y'].map((name) => {
      const dialog = dialogIn(win, name);
      win.trapFocus(dialog);
      return dialog;
    });
    let names = '';
    for (const dialog of first === 'inner' ? dialogs.reverse() : dialogs) {
      win.lift(dialog);
      await app.settle();
      names += win.focusedShape?.name;
    }
    expect(names).toBe(expected);
  });
});
