import { expect, it } from 'vitest';
import { ShapeRect, V } from '../../src/index.js';
import { Button, Menu, Row } from '../../src/widgets/index.js';
import { activeIn, boxOf, expectInside, NOWHERE, open, polling, trace } from './support.js';

const items = [
  'Cut',
  { label: 'Paste', disabled: true },
  null,
  {
    label: 'View',
    items: [
      { label: 'Grid', checked: false },
      { label: 'Zoom', value: 'zoom' },
    ],
  },
];

async function menuButton() {
  const button = new Button({ label: 'Edit' });
  const menu = new Menu({ label: 'Edit', items, trigger: button });
  const { win, app } = await open(new Row({ children: [button, new Button({ label: 'Next' })] }));
  const chosen = polling(win, () => menu.activated && menu.value);
  const press = (keys: string) =>
    trace(app, keys, () => activeIn(win.focusedShape) ?? win.focusedShape?.label);
  return { win, app, button, menu, chosen, press };
}

it('opens from its button, goes round by keys, and gives the focus back', async () => {
  const { press, chosen, button } = await menuButton();
  expect(await press('Tab Enter Down Enter Down Down Up Home End P')).toBe(
    'Edit Cut Paste Paste View Cut View Cut View Paste',
  );
  expect(button.states).toMatchObject({ haspopup: 'menu', expanded: true });
  expect(await press('Escape Up Escape Down Space Space Tab')).toBe('Edit View Edit Cut Edit Cut Next');
  expect([chosen, button.states.expanded]).toEqual([['Cut'], false]);
});

it('enters and leaves a submenu by keys, and flips a tick', async () => {
  const { win, app, press, chosen, menu } = await menuButton();
  expect(await press('Tab Up Right Down Left Enter Escape Right Enter')).toBe(
    'Edit View Grid Zoom View Grid View Grid Edit',
  );
  expect([chosen, menu.isOpen, win.childCount]).toEqual([['Grid'], false, 1]);
  await press('Up Right');
  expect(app.find({ role: 'menuitemcheckbox' }).states.checked).toBe(true);
  expect([await press('Tab'), win.childCount]).toEqual(['Next', 1]);
});

it('opens a submenu under a resting mouse, which may cross another item on its way there', async () => {
  const { app, button, chosen, menu } = await menuButton();
  const heard: unknown[] = [];
  menu.on('activate', () => heard.push([menu.value, menu.isOpen, button.focused]));
  const rest = async (label: string) => (await app.hover(app.find({ label })), app.settle());
  await app.click(button);
  await rest('View');
  await rest('Cut');
  expect(app.findAll({ role: 'menu' })).toHaveLength(1);
  await rest('View');
  await app.hover(app.find({ label: 'Paste' }));
  await rest('Zoom');
  await app.click(app.find({ label: 'Zoom' }));
  expect([chosen, heard]).toEqual([['zoom'], [['zoom', false, true]]]);
});

it('closes on a press elsewhere, on its button, and when the window loses the focus', async () => {
  const { win, app, button, menu, chosen } = await menuButton();
  for (const leave of [
    () => app.click(NOWHERE),
    () => app.click(button),
    () => win.inject({ type: 'blur' }),
  ]) {
    await app.click(button);
    expect(menu.isOpen).toBe(true);
    await leave();
    expect(menu.isOpen).toBe(false);
  }
  expect(chosen).toEqual([]);
});

it('is a context menu for the right button, a long press and the keyboard, inside the window', async () => {
  const area = new ShapeRect({ width: 400, height: 300, focusable: true });
  const menu = new Menu({ items, contextOf: area });
  const { win, app } = await open(area);
  await app.click(V(30, 40), { button: 'right' });
  expect(boxOf(menu)).toMatchObject({ left: 31, top: 41 });
  await app.click(V(390, 290), { button: 'right' });
  expect(boxOf(menu)).toMatchObject({ right: 390, bottom: 290 });
  await app.click(app.find({ label: 'View' }));
  for (const popup of app.findAll({ role: 'menu' })) expectInside(win, popup);
  expect(await trace(app, 'Escape Escape Shift+F10 Escape Menu Escape', () => menu.isOpen)).toBe(
    'true false true false true false',
  );
  await app.pointerDown(V(50, 50), { pointerType: 'touch' });
  await app.advance(1000);
  await app.pointerUp(V(50, 50), { pointerType: 'touch' });
  await app.click(app.find({ label: 'Cut' }), { pointerType: 'touch' });
  expect([menu.value, area.focused]).toEqual(['Cut', true]);
  menu.contextOf = null;
  await app.click(area, { button: 'right' });
  expect(menu.isOpen).toBe(false);
});

it('scrolls to its last item when it is higher than the window', async () => {
  const menu = new Menu({ items: Array.from({ length: 50 }, (_, i) => `Item ${i}`) });
  const { win, app } = await open();
  menu.open(win, V(10, 150));
  await app.press('End');
  expectInside(win, menu);
  await app.click(app.find({ label: 'Item 49' }));
  expect(menu.value).toBe('Item 49');
});
