import { expect, test } from 'vitest';
import type { ShortcutOptions, Window } from '../../src/index.js';
import { Button, Checkbox, Dialog, Menu, Select, TextField } from '../../src/widgets/index.js';
import { open } from '../widgets/support.js';

/** Claims some shortcuts, and collects those that fire. */
function claim(win: Window, shortcuts: string, options?: ShortcutOptions): string[] {
  const fired: string[] = [];
  for (const one of shortcuts.split(' ')) win.keyboard.shortcut(one, () => fired.push(one), options);
  return fired;
}

test.each([
  ['Button', () => new Button({ label: 'OK' }), 'Enter Space', 'Mod+Enter Up R'],
  ['Checkbox', () => new Checkbox({ label: 'On' }), 'Space', 'Enter Delete'],
  [
    'TextField',
    () => new TextField({ label: 'Name' }),
    'Up Down Home Shift+Left Space R Delete Mod+Z',
    'Escape F2 Mod+S',
  ],
])('a focused %s keeps the keys that it uses, and no others', async (_, make, kept, passed) => {
  const control = make();
  const { win, app } = await open(control);
  const fired = claim(win, `${kept} ${passed}`);
  control.focus();
  for (const chord of `${kept} ${passed}`.split(' ')) await app.press(chord);
  expect(fired.join(' ')).toBe(passed);
});

test('Enter and Space press the focused button, though they are shortcuts', async () => {
  const button = new Button({ label: 'OK' });
  const { win, app } = await open(button);
  let presses = 0;
  button.on('activate', () => presses++);
  claim(win, 'Enter Space');
  button.focus();
  await app.type('\n ');
  expect(presses).toBe(2);
});

test.each<[string, (win: Window, select: Select) => unknown]>([
  ['Dialog', (win) => void new Dialog({ label: 'Sure?', actions: [new Button({ label: 'OK' })] }).open(win)],
  ['Menu', (win) => new Menu({ label: 'Edit', items: [{ label: 'Cut' }] }).open(win)],
  ['Select', (_, select) => void [select.focus(), select.emit('click')]],
])('an open %s holds shortcuts back, unless they opt in', async (_, show) => {
  const select = new Select({ label: 'Size', options: ['S', 'M'] });
  const { win, app } = await open(select);
  const always = claim(win, 'F1', { whileModal: true });
  const fired = claim(win, 'Delete F1 Mod+S');
  show(win, select);
  await app.press('Delete');
  await app.press('F1');
  const keptFromBrowser = win.inject({ type: 'keydown', code: 'F1', key: 'F1' });
  expect([fired, always.length, keptFromBrowser]).toEqual([[], 2, true]);
  await app.press('Escape');
  await app.press('Delete');
  expect(fired).toEqual(['Delete']);
});

test('a command that is held back does not fall to the browser, and a claimed Tab still moves in a dialog', async () => {
  const { win, app } = await open();
  const actions = ['No', 'Yes'].map((label) => new Button({ label }));
  const fired = claim(win, 'Ctrl+S Tab');
  void new Dialog({ label: 'Sure?', actions }).open(win);
  expect(win.inject({ type: 'keydown', code: 'KeyS', key: 's', modifiers: { ctrl: true } })).toBe(true);
  await app.press('Tab');
  expect([fired, actions[1].focused]).toEqual([[], true]);
});
