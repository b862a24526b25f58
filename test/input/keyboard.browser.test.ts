import { expect, test, vi } from 'vitest';
import { Key } from '../../src/index.js';
import { keyboard, mouse } from '../support/devices.js';
import { add, devtools, openScene, watchDefaults } from '../window/page-support.js';
import { drain, heard } from '../window/support.js';

const [ALT, CTRL, META] = [1, 2, 4];
const down = (code: string, key: string, more: object = {}) =>
  devtools('Input.dispatchKeyEvent', { type: 'keyDown', code, key, ...more });
const up = (code: string, key: string) => devtools('Input.dispatchKeyEvent', { type: 'keyUp', code, key });
const compose = (text: string) =>
  devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

async function focusedScene() {
  const parts = await openScene();
  await mouse.click(250, 150);
  parts.win.poll();
  return { ...parts, typed: () => drain(parts.win, () => parts.win.typed).join('') };
}

test('a key is pressed, repeats and is released', async () => {
  const { win } = await focusedScene();
  const state = () => {
    win.poll();
    return [
      win.pressed(Key.A),
      win.justPressed(Key.A),
      win.repeated(Key.A),
      win.justReleased(Key.A),
      win.typed,
    ];
  };
  await keyboard.down('Shift');
  await keyboard.down('A');
  expect(state()).toEqual([true, true, false, false, 'A']);
  expect([win.keyboard.keys, win.keyboard.modifiers.shift]).toEqual([[Key.LeftShift, Key.A], true]);
  await keyboard.down('A');
  expect(state()).toEqual([true, false, true, false, 'A']);
  expect(win.keyboard.heldFor(Key.A)).toBeGreaterThan(0);
  await keyboard.up('A');
  await keyboard.up('Shift');
  expect(state()).toEqual([false, false, false, true, '']);
  await down('Lang1', 'HangulMode');
  win.poll();
  expect(win.pressed('Lang1')).toBe(true);
});

test('losing focus releases every key and button, and wakes the loop', async () => {
  const { win } = await focusedScene();
  await keyboard.down('w');
  await mouse.down();
  win.poll();
  const woken = win.await();
  add('iframe', '').contentWindow!.focus();
  await woken;
  expect([win.focused, win.keyboard.keys, win.mouse.buttons]).toEqual([false, [], []]);
  expect([win.justReleased(Key.W), win.mouse.justReleased()]).toEqual([true, true]);
  await keyboard.up('w');
  await mouse.up();
  expect(drain(win, () => win.mouseLeftClick.length)).toEqual([]);
});

test('keys under Meta, for which macOS sends no keyup, are pressed each time and not left held', async () => {
  const { win } = await focusedScene();
  await down('MetaLeft', 'Meta', { modifiers: META });
  await down('KeyZ', 'z', { modifiers: META });
  await down('KeyZ', 'z', { modifiers: META });
  await up('MetaLeft', 'Meta');
  expect(drain(win, () => win.justPressed(Key.Z))).toHaveLength(2);
  expect(win.keyboard.keys).toEqual([]);
});

test('a dead key and a letter type one character', async () => {
  const { typed } = await focusedScene();
  await down('Equal', 'Dead');
  await compose('´');
  await up('Equal', 'Dead');
  await devtools('Input.insertText', { text: 'é' });
  await down('Equal', 'Dead');
  await down('KeyA', 'á', { text: 'á' });
  expect(typed()).toBe('éá');
});

test('an IME commits its text once, and its keys fire nothing', async () => {
  const { win, typed } = await focusedScene();
  const keys = heard(win, 'keydown', 'keyup', 'shortcut');
  win.keyboard.shortcut('Backspace');
  await down('KeyN', 'Process', { windowsVirtualKeyCode: 229 });
  await compose('にほ');
  await up('KeyN', 'n');
  await down('Backspace', 'Backspace');
  await compose('に');
  await up('Backspace', 'Backspace');
  expect([typed(), win.keyboard.composition]).toEqual(['', 'に']);
  await devtools('Input.insertText', { text: '日本' });
  expect([typed(), win.keyboard.composition, keys]).toEqual(['日本', '', []]);
});

test('AltGr types, and fires no shortcut', async () => {
  const { win, typed } = await focusedScene();
  const fired = heard(win, 'shortcut');
  for (const shortcut of ['Ctrl+Alt+Q', 'Ctrl+Alt+@', 'Ctrl+Q', 'Q']) win.keyboard.shortcut(shortcut);
  await down('ControlLeft', 'Control', { modifiers: CTRL });
  await down('AltRight', 'AltGraph', { modifiers: CTRL | ALT });
  await devtools('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    code: 'KeyQ',
    key: '@',
    modifiers: CTRL | ALT,
  });
  await devtools('Input.dispatchKeyEvent', { type: 'char', text: '@' });
  expect([typed(), fired, win.pressed(Key.LeftControl)]).toEqual(['@', [], false]);
  expect(win.keyboard.modifiers).toMatchObject({ altGraph: true, ctrl: false, alt: false });
});

test('pasted text is typed', async () => {
  const { win, typed } = await focusedScene();
  win.on(
    'keyup',
    ({ code }) => code === Key.C && win.clipboard.write('two\r\nlines').then(() => win.send('copied')),
  );
  const copied = new Promise((resolve) => win.on('copied' as 'close', resolve));
  await keyboard.press('Control+c');
  await copied;
  await keyboard.press('ControlOrMeta+v');
  expect(typed()).toBe('two\nlines');
});

test('a shortcut follows the layout, and only a claimed key is kept from the browser', async () => {
  const { win } = await focusedScene();
  const prevented = watchDefaults('keydown');
  const undo = vi.fn();
  const giveBack = win.keyboard.shortcut('Ctrl+Z', undo);
  await down('KeyY', 'z', { modifiers: CTRL });
  await down('KeyZ', 'y', { modifiers: CTRL });
  win.poll();
  expect([win.keyboard.triggered('Ctrl+Z'), win.keyboard.labelJustPressed('z')]).toEqual([true, true]);
  await down('KeyL', 'l', { modifiers: CTRL });
  await down('F5', 'F5');
  giveBack();
  await down('KeyY', 'z', { modifiers: CTRL });
  expect(prevented).toEqual([true, false, false, false, false]);
  expect(undo).toHaveBeenCalledOnce();
});

test('of two windows and an input, only the focused one sees keys, and Tab moves between them', async () => {
  const first = await focusedScene();
  const second = await openScene({ parent: add('div', 'position:fixed;left:400px;top:0') });
  const input = add('input', 'position:fixed;left:0;top:300px');
  for (const key of ['1', 'Tab', '2', 'Tab', '3']) await keyboard.press(key);
  await mouse.click(450, 50);
  second.win.keyboard.shortcut('Tab');
  for (const key of ['Tab', '4']) await keyboard.press(key);
  expect([first.typed(), drain(second.win, () => second.win.typed).join(''), input.value]).toEqual([
    '1',
    '24',
    '3',
  ]);
  expect([first.win.focused, second.win.focused, first.win.keyboard.keys]).toEqual([false, true, []]);
});

test('keys and text arrive while an element inside the window has the focus', async () => {
  const { win, typed } = await focusedScene();
  const blurs = heard(win, 'blur');
  for (const tag of ['button', 'input'] as const) {
    add(tag, '', win.element!).focus();
    await keyboard.press(tag[0]);
  }
  expect([typed(), blurs]).toEqual(['bi', []]);
});
