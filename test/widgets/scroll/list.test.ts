import { V, type Shape } from 'nixie-ui';
import { Label, List, type ListOptions } from 'nixie-ui/widgets';
import { expect, test } from 'vitest';
import { boxOf, changesOf, open, polling } from '../support.js';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Blood orange', 'Blood plum', 'Cherry', 'Date', 'Fig'];

const numbered = (length: number) => ({ length, at: (index: number) => `Row ${index}` });

async function openList(options: ListOptions) {
  const list = new List({ label: 'Things', width: 200, height: 134, ...options });
  const { win, app } = await open(list);
  const rows = () => app.findAll({ role: 'option' }).map(({ label }) => label);
  return { list, win, app, rows, changes: changesOf(list) };
}

test('keys move the selection and keep it in view', async () => {
  const { list, app, changes } = await openList({ items: numbered(1_000_000) });
  await app.press('Tab');
  for (const key of ['Down', 'Down', 'PageDown', 'Up', 'End', 'Down', 'PageUp', 'Home', 'Up']) {
    await app.press(key);
    const row = list.states.activedescendant as Shape;
    const { top, bottom } = boxOf(row);
    expect([row.label, top >= 0, bottom <= 134]).toEqual([`Row ${list.value}`, true, true]);
    expect(row.states).toEqual({ selected: true, posinset: list.value! + 1, setsize: 1_000_000 });
  }
  expect(changes).toEqual([0, 1, 4, 3, 999_999, 999_996, 0]);
});

test('typing finds a row by its start', async () => {
  const { app, changes } = await openList({ items: FRUIT });
  await app.press('Tab');
  for (const typed of ['blood p', 'aaa', 'x', 'F']) {
    await app.type(typed);
    await app.advance(1000);
  }
  expect(changes).toEqual([2, 3, 4, 0, 1, 0, 7]);
});

test('a click or a tap selects; a double click or Enter activates; a finger scrolls', async () => {
  const { list, win, app, changes } = await openList({ items: FRUIT });
  const activated = polling(win, () => list.activated && list.value);
  await app.doubleClick(app.find({ label: 'Banana' }));
  await app.click(app.find({ label: 'Apple' }), { pointerType: 'touch' });
  await app.press('Enter');
  await app.drag(V(50, 120), V(50, 20), { pointerType: 'touch' });
  await app.settle();
  expect([changes, activated, list.scrollY]).toEqual([[2, 0], [2, 0], list.scrollRange.y]);
});

test('only the rows in view and the selected one exist, in order', async () => {
  const { list, app, rows, changes } = await openList({ items: numbered(1000), value: 500 });
  expect(rows()).toEqual(['Row 496', 'Row 497', 'Row 498', 'Row 499', 'Row 500', 'Row 501']);
  await app.wheel(list, V(0, -list.scrollY + 330));
  expect(rows()).toEqual(['Row 10', 'Row 11', 'Row 12', 'Row 13', 'Row 14', 'Row 500']);
  await app.wheel(list, V(0, -64));
  expect(rows()).toEqual(['Row 8', 'Row 9', 'Row 10', 'Row 11', 'Row 12', 'Row 500']);
  expect(changes).toEqual([]);
});

test('items are copied, a source is read again by reload, and a selection past the end goes', async () => {
  const names = ['a', 'b', 'c'];
  const { list, app, rows } = await openList({ items: names, value: 2 });
  names.pop();
  list.reload();
  await app.frame();
  expect([rows(), list.value]).toEqual([['a', 'b', 'c'], 2]);
  const source = numbered(2);
  list.items = source;
  await app.frame();
  source.length = 3;
  list.reload();
  await app.frame();
  expect([rows(), list.value]).toEqual([['Row 0', 'Row 1', 'Row 2'], null]);
  list.items = [];
  await app.press('Tab');
  await app.press('Down');
  expect([rows(), list.value, list.states.activedescendant]).toEqual([[], null, undefined]);
});

test('a row can show any shape', async () => {
  const renderRow = (index: number) => new Label({ label: `#${index}`, grow: 1 });
  const { list, app } = await openList({ items: FRUIT, rowHeight: 50, renderRow });
  const label = app.find<Label>({ label: '#1' });
  expect(boxOf(label)).toEqual({ left: 13, top: 68, right: 177, bottom: 88 });
  await app.click(label);
  expect(list.value).toBe(1);
});

test('a disabled list ignores the user', async () => {
  const { list, app } = await openList({ items: FRUIT, disabled: true });
  await app.click(app.find({ label: 'Banana' }));
  await app.press('Down');
  expect([list.value, list.focused, app.find({ label: 'Apple' }).states.disabled]).toEqual([
    null,
    false,
    true,
  ]);
});

test('bad values throw and change nothing', () => {
  const list = new List({ items: FRUIT, value: 5 });
  expect(() => (list.value = 8)).toThrow(/value.*below 8.*8/);
  expect(() => (list.items = ['a', 1] as never)).toThrow(/items\[1\].*1/);
  expect(() => (list.items = numbered(-1))).toThrow(/items\.length.*-1/);
  expect(() => (list.items = 'abc' as never)).toThrow(/items.*"abc"/);
  expect(() => (list.rowHeight = 0)).toThrow(/rowHeight.*0/);
  expect(() => list.reveal(1.5)).toThrow(/index.*1\.5/);
  expect(() => list.set({ items: ['a'], value: 3 })).toThrow(/value/);
  expect([list.items, list.value, list.rowHeight]).toEqual([FRUIT, 5, 32]);
});
