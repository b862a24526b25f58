import { expect, it } from 'vitest';
import { V } from '../../src/index.js';
import { Button, Column, darkTheme, Select, type Widget } from '../../src/widgets/index.js';
import { heard } from '../window/support.js';
import { activeIn, boxOf, changesOf, expectInside, NOWHERE, open, polling, trace } from './support.js';

const options = ['Apple', 'Avocado', { label: 'Banana', disabled: true }, 'Blueberry', 'Éclair'];
const many = Array.from({ length: 10_000 }, (_, i) => `Item ${i}`);

async function form(select = new Select({ label: 'Food', options })) {
  const box = new Column({ children: [select, new Button({ label: 'Next' })] });
  return { select, box, ...(await open(box)) };
}

it('starts on its first option, or on none with a placeholder', () => {
  expect(new Select({ options }).value).toBe('Apple');
  expect(new Select({ options, placeholder: 'Choose' }).value).toBe(null);
  expect(new Select().value).toBe(null);
});

it('moves its highlight by keys, and chooses only on Enter, Space, Tab and Alt+Up', async () => {
  const { win, app, select } = await form();
  const [changes, polled] = [changesOf(select), polling(win, () => select.changed && select.value)];
  const press = (keys: string) => trace(app, keys, () => activeIn(select));
  expect(await press('Tab Down Up Down Down End Down PageUp PageDown Escape')).toBe(
    '- Apple Apple Avocado Blueberry Éclair Éclair Apple Éclair -',
  );
  expect(changes).toEqual([]);
  expect(await press('Enter Down Enter Space Down Space Alt+Down Down Alt+Up Home Tab')).toBe(
    'Apple Avocado - Avocado Blueberry - Blueberry Éclair - Apple -',
  );
  expect(changes).toEqual(['Avocado', 'Blueberry', 'Éclair', 'Apple']);
  expect([polled, win.focusedShape?.label, select.states.expanded]).toEqual([changes, 'Next', false]);
});

it('finds an option by its first letters', async () => {
  const { app, select } = await form();
  const press = async (keys: string) => (await app.advance(1000), trace(app, keys, () => activeIn(select)));
  expect(await press('Tab A A A')).toBe('- Avocado Apple Avocado');
  expect(await press('B')).toBe('Blueberry');
  expect(await press('E C')).toBe('Éclair Éclair');
  expect(await press('A V')).toBe('Apple Avocado');
});

it('chooses by pointer, keeps the focus, and spends a press elsewhere on closing', async () => {
  const { win, app, select } = await form();
  await app.click(app.find({ role: 'combobox', label: 'Food' }));
  await app.click(app.find({ role: 'option', label: 'Banana' }));
  expect([select.isOpen, select.value]).toEqual([true, 'Apple']);
  await app.click(app.find({ role: 'option', label: 'Éclair' }));
  expect([select.isOpen, select.value, select.focused]).toEqual([false, 'Éclair', true]);
  for (const target of [select, NOWHERE]) {
    await app.click(select);
    const clicks = heard(win, 'click');
    await app.click(target);
    expect([select.isOpen, clicks, win.childCount]).toEqual([false, [], 1]);
  }
});

it('escapes a clip, opens upwards at the bottom, and stays inside a window that shrinks', async () => {
  const { win, app, select, box } = await form();
  box.position = V(290, 200);
  await app.click(select);
  const list = app.find({ role: 'listbox' });
  expect(boxOf(list).bottom).toBeLessThan(boxOf(select).bottom - 32);
  expectInside(win, list);
  win.set({ width: 100, height: 90 });
  await app.settle();
  expectInside(win, list);
});

it('follows its theme while open, and closes when it is disabled, hidden or removed', async () => {
  const { app, select, box } = await form();
  await app.click(select);
  box.theme = darkTheme;
  await app.settle();
  expect(app.find<Widget>({ role: 'listbox' }).background).toBe(darkTheme.surface);
  for (const spoil of [() => (box.disabled = true), () => (box.visible = false), () => box.lift(select)]) {
    box.set({ disabled: false, visible: true });
    if (!select.isOpen) await app.click(select);
    spoil();
    await app.settle();
    expect(app.findAll({ role: 'listbox' })).toEqual([]);
  }
});

it('scrolls 10,000 options by wheel, finger and bar, with shapes for a dozen at most', async () => {
  const { win, app, select } = await form(new Select({ options: many, value: 'Item 5000' }));
  const shown = () => app.findAll({ role: 'option' }).map(({ states }) => states.posinset as number);
  await app.click(select);
  const list = app.find({ role: 'listbox' });
  const { left, top, right, bottom } = boxOf(list);
  expectInside(win, list);
  expect(shown()).toEqual([4997, 4998, 4999, 5000, 5001, 5002, 5003, 5004, 5005]);
  await app.wheel(list, V(0, 320));
  expect(shown().at(-1)).toBe(5015);
  await app.drag(V(left + 20, top + 200), V(left + 20, top + 40), { pointerType: 'touch' });
  expect([shown().at(-1), select.isOpen]).toEqual([5020, true]);
  await app.drag(V(right - 6, (top + bottom) / 2), V(right - 6, 299));
  expect(shown().length).toBeLessThan(12);
  await app.click(app.find({ role: 'option', label: 'Item 9999' }));
  expect(select.value).toBe('Item 9999');
});
