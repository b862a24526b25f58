import { expect, test } from 'vitest';
import { Key, ShapeGroup, V } from '../../src/index.js';
import { keyboard, mouse } from '../support/devices.js';
import { add, devtools, openScene, settle, watchDefaults } from '../window/page-support.js';
import { drain, heard, names, square } from '../window/support.js';

test('two clicks and a key between two polls are each reported once, in order', async () => {
  const { win } = await openScene();
  await mouse.click(50, 50);
  await mouse.click(150, 50);
  await keyboard.press('k');
  const polls = drain(win, () => [names(win.mouseLeftClick), win.mousePosition.x, win.justPressed(Key.K)]);
  expect(polls).toEqual([
    ['win a', 50, false],
    ['win b', 150, true],
  ]);
});

test('hover, hold and click follow a press that ends on another shape', async () => {
  const { win, a } = await openScene();
  const lists = () => (win.poll(), [win.mouseHover, win.mouseLeftHold, win.mouseLeftClick].map(names));
  await mouse.move(50, 50);
  expect(win.isHovered(a)).toBe(false);
  expect(lists()).toEqual(['win a', '', '']);
  expect(win.mouse.justEntered).toBe(true);
  await mouse.down();
  await mouse.move(150, 60);
  expect(lists()).toEqual(['win b', 'win a', '']);
  expect([win.mousePreviousPosition, win.mouse.delta]).toEqual([V(50, 50), V(100, 10)]);
  await mouse.up();
  expect(lists()).toEqual(['win b', '', 'win']);
  expect(lists()).toEqual(['win b', '', '']);
});

test('each button of a chord has its own press and release', async () => {
  const { win } = await openScene();
  const events = heard(win, 'pointerdown', 'pointerup', 'click', 'auxclick');
  const menus = watchDefaults('contextmenu');
  await mouse.move(50, 50);
  await mouse.down();
  await mouse.down({ button: 'right' });
  win.poll();
  expect(win.mouse.buttons).toEqual(['left', 'right']);
  await mouse.up();
  win.poll();
  expect([win.mouse.justReleased(), names(win.mouse.hold('right'))]).toEqual([true, 'win a']);
  await mouse.up({ button: 'right' });
  win.poll();
  expect([names(win.mouse.click('right')), win.mouseLeftClick]).toEqual(['win a', []]);
  expect(events.map(({ type, button }) => `${type} ${button}`).join()).toBe(
    'pointerdown left,pointerdown right,pointerup left,click left,pointerup right,auxclick right',
  );
  expect(menus).toEqual([true]);
});

test('a press that leaves the canvas is held all the way, and is no click', async () => {
  const { win, a } = await openScene();
  await mouse.move(50, 50);
  await mouse.down();
  await mouse.move(600, 400, { steps: 2 });
  win.poll();
  expect([win.isLeftHeld(a), win.mouseHover, win.mouse.justLeft]).toEqual([true, [], true]);
  expect(win.mousePosition).toEqual(V(600, 400));
  await mouse.up();
  win.poll();
  expect([win.mouseLeftHold, win.mouseLeftClick, win.mouse.justReleased()]).toEqual([[], [], true]);
});

test('a release on an element that covers the canvas is no click', async () => {
  const { win } = await openScene();
  add('div', 'position:fixed;left:60px;top:0;width:99px;height:99px');
  await mouse.move(50, 50);
  await mouse.down();
  await mouse.move(70, 50);
  await mouse.up();
  expect(drain(win, () => names(win.mouseLeftClick))).toEqual([]);
  expect(win.mouse.inside).toBe(false);
});

test('quick clicks count up on one shape, and not across two', async () => {
  const { win } = await openScene();
  win.push(square('c', 80, 20, 40));
  const events = heard(win, 'click', 'dblclick');
  const start = Date.now() / 1000;
  for (const [i, x] of [78, 78, 81].entries()) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', {
        type,
        x,
        y: 30,
        button: 'left',
        timestamp: start + i / 10,
      });
    }
  }
  expect(events.map(({ type, target, clicks }) => `${type} ${target.name} ${clicks}`)).toEqual([
    'click a 1',
    'click a 2',
    'dblclick a 2',
    'click c 1',
  ]);
});

test('wheel deltas are summed in pixels, and the page keeps those that nobody consumes', async () => {
  const { win, b } = await openScene();
  const prevented = watchDefaults('wheel');
  b.on('wheel', (event) => event.consume());
  for (const [i, x] of [50, 150].entries()) {
    await mouse.move(x, 50);
    await mouse.wheel(0, 10.5);
    await expect.poll(() => prevented.length).toBe(i + 1);
  }
  expect(prevented).toEqual([false, true]);
  // Chromium itself makes only pixel deltas.
  for (const deltaMode of [WheelEvent.DOM_DELTA_LINE, WheelEvent.DOM_DELTA_PAGE]) {
    win.canvas.dispatchEvent(new WheelEvent('wheel', { deltaMode, deltaY: 0.5, clientX: 5, clientY: 5 }));
  }
  win.poll();
  expect(win.mouse.scroll).toEqual(V(0, 21 + 8 + 100));
});

test('a draggable shape follows the pointer in a transformed group, and finds its drop target', async () => {
  const { win, b } = await openScene();
  const group = new ShapeGroup({
    name: 'group',
    x: 100,
    y: 100,
    rotation: Math.PI / 2,
    scaleX: 2,
    scaleY: 2,
  });
  const token = square('token', 0, 0, 20).set({ draggable: true });
  group.push(token);
  win.push(group);
  await mouse.move(80, 120);
  await mouse.down();
  await mouse.move(82, 120);
  win.poll();
  expect([win.mouse.drag, token.x]).toEqual([null, 0]);
  await mouse.move(150, 50, { steps: 2 });
  win.poll();
  expect(win.mouse.drag).toMatchObject({ start: V(80, 120), offset: V(70, -70) });
  expect([names(win.mouseHover), names(win.mouse.drag!.over)]).toEqual(['win group token', 'win b']);
  expect(token.toWindow(V(10, 10))).toEqual(V(expect.closeTo(150), expect.closeTo(50)));
  await mouse.up();
  win.poll();
  expect(win.mouse.drop?.over.at(-1)).toBe(b);
  expect([win.mouse.drag, win.mouseLeftClick]).toEqual([null, []]);
});

test('hover follows the scene under a resting pointer, and wakes the loop', async () => {
  const { win, a, b } = await openScene();
  await mouse.move(50, 50);
  const changes: [() => unknown, string][] = [
    [() => (a.x = 200), 'win'],
    [() => (b.x = 20), 'win b'],
    [() => (b.visible = false), 'win'],
    [() => (a.x = 20), 'win a'],
    [() => win.lift(a), 'win'],
  ];
  win.poll();
  for (const [change, hover] of changes) {
    const woken = win.await();
    change();
    await woken;
    expect(names(win.mouseHover)).toBe(hover);
  }
});

test('a shape that is removed while held gets no click', async () => {
  const { win, a } = await openScene();
  await mouse.move(50, 50);
  await mouse.down();
  win.lift(a);
  await mouse.up();
  expect(drain(win, () => names(win.mouseLeftClick))).toEqual(['win']);
});

test('the cursor is that of the hovered or held shape', async () => {
  const { win, a } = await openScene({ cursor: 'crosshair' });
  const cursor = () => getComputedStyle(win.canvas).cursor;
  await mouse.move(50, 50);
  expect(cursor()).toBe('crosshair');
  a.cursor = 'grab';
  await settle();
  expect(cursor()).toBe('grab');
  await mouse.down();
  await mouse.move(250, 150);
  expect(cursor()).toBe('grab');
  await mouse.up();
  expect(cursor()).toBe('crosshair');
  win.mouse.hidden = true;
  expect(cursor()).toBe('none');
});

test('a pen reports its pressure', async () => {
  const { win, a } = await openScene();
  const pen = { x: 50, y: 50, button: 'left', pointerType: 'pen' };
  await devtools('Input.dispatchMouseEvent', { ...pen, type: 'mousePressed', buttons: 1, force: 0.75 });
  win.poll();
  expect([win.mouse.pointerType, win.mouse.pressure, win.isLeftHeld(a)]).toEqual(['pen', 0.75, true]);
  await devtools('Input.dispatchMouseEvent', { ...pen, type: 'mouseReleased' });
  win.poll();
  expect(win.isLeftClicked(a)).toBe(true);
});

test('under pointer lock the position rests and the motion is reported', async () => {
  const { win } = await openScene();
  win.on('click', () => win.mouse.lock());
  await mouse.click(50, 50);
  await expect.poll(() => win.mouse.locked).toBe(true);
  await mouse.move(55, 50);
  win.poll();
  const moves: PointerEvent[] = [];
  win.canvas.addEventListener('pointermove', (event) => moves.push(event));
  await mouse.move(85, 40);
  // Chromium's headless shell gives a locked pointer no motion, so one move is made by hand.
  const byHand = { pointerType: 'mouse', button: -1, clientX: 50, clientY: 50, movementX: 7, movementY: -3 };
  win.canvas.dispatchEvent(new PointerEvent('pointermove', byHand));
  win.poll();
  const total = (axis: 'movementX' | 'movementY') => moves.reduce((sum, move) => sum + move[axis], 0);
  expect([win.mouse.delta, win.mousePosition]).toEqual([
    V(total('movementX'), total('movementY')),
    V(50, 50),
  ]);
  win.mouse.unlock();
  await expect.poll(() => win.mouse.locked).toBe(false);
});
