import {
  Key,
  LinearGradient,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeText,
  toJSON,
  V,
  type Shape,
} from 'nixie-ui';
import { Connector } from 'nixie-ui/editor';
import { Menu } from 'nixie-ui/widgets';
import { describe, expect, test } from 'vitest';
import { box, near, openEditor, textOf } from './support.js';

function group(...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup();
  made.push(...children);
  return made;
}

describe('selection', () => {
  test('follows clicks, Shift and the background, and is told to a screen reader', async () => {
    const [a, b] = [box(50, 50, { name: 'First' }), box(200, 50)];
    const { editor, click, app } = await openEditor([a, b]);
    const heard: number[] = [];
    editor.on('select', ({ selection }) => heard.push(selection.length));
    await click(a);
    expect(app.find({ role: 'status' }).label).toBe('Rectangle First selected, 1 of 2');
    await click(b, 'Shift');
    await click(V(80, 70), 'Shift');
    expect(editor.selection).toEqual([b]);
    await click(V(500, 300));
    expect(heard).toEqual([1, 2, 1, 0]);
  });

  test('a marquee takes what its outline touches, and no locked shape', async () => {
    const line = new ShapePath({ points: [P(100, 300), P(300, 100)], thickness: 2, open: true });
    const [a, fixed, pinned] = [
      box(50, 50),
      box(60, 100, { interactive: false }),
      box(120, 60, { id: 'pinned' }),
    ];
    const { editor, drag, app, view } = await openEditor([a, fixed, pinned, line], {
      locked: ({ id }) => id === 'pinned',
    });
    await drag(V(20, 20), V(150, 150));
    expect([editor.selection, view.center]).toEqual([[a], V(300, 200)]);
    await app.press('Mod+A');
    expect(editor.selection).toEqual([a, line]);
  });

  test('a double click enters a group, and Escape leaves it', async () => {
    const [a, b] = [box(50, 50), box(150, 50)];
    const pair = group(a, b);
    const { editor, app, click } = await openEditor([pair]);
    await app.doubleClick(a);
    expect([editor.scope, editor.selection]).toEqual([pair, [a]]);
    await click(b);
    expect(editor.selection).toEqual([b]);
    await app.press(Key.Escape);
    expect(editor.selection).toEqual([pair]);
  });

  test('Space, the middle button and a finger on the background pan', async () => {
    const a = box(50, 50);
    const { view, drag, app, editor } = await openEditor([a]);
    await drag(V(70, 70), V(75, 70), Key.Space);
    editor.focus();
    await drag(V(80, 70), V(85, 70), Key.Space);
    await app.drag(V(90, 70), V(110, 70), { button: 'middle' });
    await app.drag(V(400, 300), V(440, 300), { pointerType: 'touch' });
    expect([a.x, view.center.x]).toEqual([50, 230]);
  });

  test('Tab goes from shape to shape, and then out of the drawing', async () => {
    const [a, b] = [box(50, 50), box(5000, 50)];
    const { editor, app, view, win } = await openEditor([a, b]);
    editor.focus();
    await app.press('Tab');
    await app.press('Tab');
    expect([editor.selection, view.center]).toEqual([[b], V(5030, 70)]);
    await app.press('Tab');
    expect(win.focusedShape).toBeNull();
  });

  test('Shift+Space keeps a shape while Tab goes on, and a screen reader hears where it is', async () => {
    const [a, b, c] = ['A', 'B', 'C'].map((name, i) => box(100 * i, 50, { name }));
    const { editor, app } = await openEditor([a, b, c, new Connector({ from: a, to: c })]);
    const status = app.find({ role: 'status' });
    editor.focus();
    for (const keys of ['Tab', 'Shift+Space', 'Tab', 'Tab']) await app.press(keys);
    expect([editor.selection, status.label]).toEqual([
      [a, c],
      'Rectangle C selected, 3 of 4. 2 shapes selected',
    ]);
    editor.selection = [c];
    await app.press('Tab');
    expect(status.label).toBe('Connector from A to C selected, 4 of 4');
    await app.press('Mod+BracketLeft');
    await app.press('Mod+Shift+L');
    expect(status.label).toBe('Connector from A to C selected, 3 of 4, locked');
  });

  test('a right click selects, and leaves a context menu open', async () => {
    const a = box(50, 50);
    const { editor, app, view, win } = await openEditor([a]);
    const menu = new Menu({ items: ['Delete'], contextOf: view });
    // Now the menu hears of a press before the editor does.
    win.lift(view);
    win.push(view);
    await app.click(a, { button: 'right' });
    expect([editor.selection, menu.focused]).toEqual([[a], true]);
  });
});

describe('handles', () => {
  test('a corner changes the size and not the scale, with Shift in proportion and with Alt from the centre', async () => {
    const fill = new LinearGradient({ to: V(60, 0), stops: ['red', 'blue'] });
    const a = box(100, 100, { thickness: 4, fill });
    const { editor, drag } = await openEditor([a]);
    editor.selection = [a];
    await drag(V(160, 140), V(220, 160));
    expect(a).toMatchObject({ x: 100, y: 100, width: 120, height: 60, scaleX: 1, scaleY: 1, thickness: 4 });
    expect((a.fill as LinearGradient).matrix).toEqual([2, 0, 0, 1.5, 0, 0]);
    await drag(V(220, 160), V(340, 170), 'Shift');
    expect([a.width, a.height]).toEqual([240, 120]);
    await drag(V(340, 160), V(320, 160), 'Alt');
    expect([a.position, V(a.width, a.height)]).toEqual([near(V(120, 100)), near(V(200, 120))]);
  });

  test("around several shapes they leave out a connector's attached ends", async () => {
    const [a, b] = [box(100, 100), box(400, 300)];
    const connector = new Connector({ from: a, to: b });
    const { editor, drag } = await openEditor([a, b, connector]);
    editor.selection = [a, connector];
    await drag(V(160, 140), V(190, 160));
    expect(a).toMatchObject({ x: 100, y: 100, width: 90, height: 60 });
  });

  test('a handle that passes the opposite one flips the shape', async () => {
    const a = box(100, 100);
    const { editor, drag } = await openEditor([a]);
    editor.selection = [a];
    await drag(V(160, 120), V(70, 120));
    expect(a).toMatchObject({ x: 100, width: 30, scaleX: -1, scaleY: 1, rotation: 0 });
  });

  test('the knob rotates about the middle, with Shift in steps, and the cursors turn too', async () => {
    const a = box(100, 100);
    const { editor, drag, app, win } = await openEditor([a]);
    editor.selection = [a];
    await drag(V(130, 76), V(200, 125), 'Shift');
    expect([a.rotation, a.toWindow(V(30, 20))]).toEqual([expect.closeTo(Math.PI / 2), near(V(130, 120))]);
    await app.hover(a.toWindow(V(60, 20)));
    win.poll();
    expect(win.mouseHover.at(-1)?.cursor).toBe('ns-resize');
  });

  test('Escape cancels a gesture, and leaves no step', async () => {
    const a = box(100, 100);
    const { editor, app } = await openEditor([a]);
    await app.pointerDown(V(130, 120));
    await app.hover(V(200, 200));
    expect(a.x).toBe(170);
    await app.press(Key.Escape);
    await app.hover(V(220, 200));
    await app.pointerUp(V(220, 200));
    expect([a.x, editor.history.canUndo, editor.selection]).toEqual([100, false, [a]]);
  });

  test('a finger takes a handle from further away', async () => {
    const a = box(100, 100, { width: 200, height: 100 });
    const { editor, app } = await openEditor([a]);
    editor.selection = [a];
    await app.drag(V(312, 212), V(352, 212), { pointerType: 'touch' });
    expect(a.width).toBeCloseTo(240);
  });

  test('constrain has the last word', async () => {
    const a = box(100, 100);
    const { editor, drag } = await openEditor([a], {
      constrain: (wanted) => ({ ...wanted, x: Math.min(120, wanted.x), width: Math.min(80, wanted.width) }),
    });
    await drag(V(130, 120), V(300, 130));
    await drag(V(180, 130), V(400, 130));
    editor.nudge(V(5, 0));
    expect(a).toMatchObject({ x: 120, y: 110, width: 80 });
  });

  test("they are in no save, nor among the target's children", async () => {
    const a = box(100, 100);
    const { editor, win, view, app } = await openEditor([a]);
    editor.selection = [a];
    await app.advance(16);
    expect([view.children, toJSON(win).root.children?.length]).toEqual([[a], 1]);
    editor.dispose();
    expect(win.children).toEqual([view]);
  });
});

test("a drag snaps to another shape's edge, else to the grid, and with Ctrl to nothing", async () => {
  const [a, b] = [box(103, 100), box(300, 200)];
  const { drag } = await openEditor([a, b], { snap: { grid: 25 } });
  await drag(V(330, 220), V(137, 229));
  expect(b.position).toEqual(V(103, 200));
  await drag(V(130, 220), V(134, 229), 'Control');
  expect(b.position).toEqual(V(107, 209));
});

describe('commands', () => {
  test('nudge, duplicate, restack and delete by their keys', async () => {
    const [a, b] = [box(50, 50), box(200, 50)];
    const { app, view, click, editor } = await openEditor([a, b]);
    await click(a);
    for (const keys of ['ArrowRight', 'Shift+ArrowDown', 'Alt+ArrowRight', 'Mod+BracketRight', 'Mod+D'])
      await app.press(keys);
    const [copy] = editor.selection;
    expect([a.position, a.width, copy.position, view.children]).toEqual([
      V(51, 60),
      61,
      V(67, 76),
      [b, a, copy],
    ]);
    await app.press('Delete');
    expect(view.children).toEqual([b, a]);
    await app.press('Mod+Z');
    expect([view.children.at(-1) === copy, editor.selection]).toEqual([true, [copy]]);
  });

  test('ungrouping leaves shapes where they are on screen', async () => {
    const [a, b, top] = [box(50, 50), box(200, 50), box(0, 0)];
    const { editor, view } = await openEditor([a, b, top]);
    editor.selection = [b, a];
    editor.group();
    editor.selection[0].set({ rotation: 0.5, scaleX: 2 });
    const corner = b.toWindow(V(60, 40));
    editor.ungroup();
    expect([view.children, b.toWindow(V(60, 40))]).toEqual([[a, b, top], near(corner)]);
  });

  test('align and distribute', async () => {
    const shapes = [
      box(0, 10),
      box(70, 50, { width: 20 }),
      new ShapeEllipse({ x: 290, y: 5, radiusX: 10, radiusY: 5 }),
    ];
    const { editor } = await openEditor(shapes);
    editor.selectAll();
    editor.align('bottom');
    editor.distribute('x');
    expect(shapes.map(({ position }) => position)).toEqual([V(0, 50), V(160, 50), V(290, 85)]);
  });

  test('a copy goes to another window with its connectors, and text is pasted as text', async () => {
    const [a, b, c] = [box(50, 50), box(200, 50), box(200, 200)];
    const source = await openEditor([
      a,
      b,
      c,
      new Connector({ from: a, to: b }),
      new Connector({ from: a, to: c }),
    ]);
    source.editor.selection = source.view.children.filter((shape) => shape !== c);
    const data = await source.app.copy();
    const { app, view, editor } = await openEditor([]);
    await app.paste({ data });
    const [first, second, joined, loose] = view.children as [Shape, Shape, Connector, Connector];
    expect([joined.from === first, joined.to === second, loose.from === first, 'kind' in loose.to]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    await app.paste('<b>bold</b>');
    expect(editor.selection).toEqual([expect.objectContaining({ text: '<b>bold</b>' })]);
  });

  test('a dropped SVG arrives as shapes, under the pointer', async () => {
    const { app, editor, view } = await openEditor([]);
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect id="a" width="40" height="20"/></svg>';
    await app.drop(V(200, 100), { files: [new File([svg], 'logo.svg')] });
    await expect.poll(() => editor.selection.length, { timeout: 30_000 }).toBe(1);
    expect(view.find('a')?.toWindow(V(20, 10))).toEqual(V(200, 100));
  });

  test.each(['', 'background-color: gold'])(
    'a pasted SVG with the style "%s" fits the view, and a resize scales it',
    async (style) => {
      const { app, editor, view } = await openEditor([]);
      const size = 'width="4800" height="1000"';
      await app.paste(
        `<svg xmlns="http://www.w3.org/2000/svg" ${size} style="${style}"><rect id="a" ${size}/></svg>`,
      );
      await expect.poll(() => editor.selection.length, { timeout: 30_000 }).toBe(1);
      const boundsNow = () => view.find('a')?.boundsIn(view);
      expect(boundsNow()).toEqual({ min: near(V(60, 150)), max: near(V(540, 250)) });
      editor.resizeBy(V(-240, 0));
      expect(boundsNow()).toEqual({ min: near(V(60, 150)), max: near(V(300, 250)) });
    },
  );

  test('a long pasted text wraps inside the view', async () => {
    const { app, editor } = await openEditor([]);
    await app.paste('word '.repeat(100));
    expect(editor.selection).toEqual([expect.objectContaining({ width: expect.closeTo(480), scaleX: 1 })]);
  });

  test('what cannot be read is an error, and changes nothing', async () => {
    const { app, editor, view } = await openEditor([]);
    const errors: string[] = [];
    editor.on('error', ({ error }) => errors.push(error.message));
    await app.paste('{"format":"nixie","version":9}');
    await app.drop(V(50, 50), { files: [new File([''], 'a.zip', { type: 'application/zip' })] });
    await expect
      .poll(() => errors)
      .toEqual([expect.stringContaining('version is 9'), expect.stringContaining('"a.zip"')]);
    expect(view.childCount).toBe(0);
  });
});

describe('inside a shape', () => {
  test('a text is edited in place as one step, and keeps its spans', async () => {
    const text = new ShapeText({
      x: 100,
      y: 100,
      rotation: 0.3,
      spans: [{ text: 'big', fontSize: 30 }, { text: ' cat' }],
    });
    const { app, editor } = await openEditor([text]);
    await app.doubleClick(text);
    for (const keys of ['End', 'Backspace', 'Backspace']) await app.press(keys);
    await app.type('ow');
    await app.press(Key.Escape);
    expect(text.spans).toEqual([{ text: 'big', fontSize: 30 }, { text: ' cow' }]);
    expect(editor.selection).toEqual([text]);
    await app.press('Mod+Z');
    expect([text.text, editor.history.canUndo]).toEqual(['big cat', false]);
  });

  test('points are dragged, added and removed, by the pointer and by keys', async () => {
    const path = new ShapePath({ points: [P(100, 100, 'red'), P(300, 100), P(200, 250)] });
    const { app, drag } = await openEditor([path]);
    await app.doubleClick(V(200, 150));
    await app.advance(600);
    await drag(V(100, 100), V(90, 80));
    await drag(V(250, 175), V(300, 200));
    for (const keys of ['Tab', 'ArrowUp', 'Shift+Tab', 'Shift+Tab', 'Delete']) await app.press(keys);
    expect(path.points).toEqual([P(90, 80, 'red'), P(300, 200), P(200, 249)]);
  });

  test("a connector's ends are attached and loosened by keys, each as one step", async () => {
    const [a, b, below, farBelow] = [box(50, 50), box(300, 50), box(320, 150), box(300, 300)];
    const connector = new Connector({ from: a, to: b });
    const { app, editor } = await openEditor([a, b, below, farBelow, connector]);
    editor.selection = [connector];
    editor.focus();
    for (const keys of ['Shift+Enter', 'ArrowDown']) await app.press(keys);
    expect(connector.to).toBe(below);
    for (const keys of ['ArrowDown', 'ArrowDown', 'Tab', 'ArrowRight']) await app.press(keys);
    expect(connector.from).toBe(b);
    expect(connector.to).toBe(farBelow);
    await app.press('Delete');
    expect(connector.from).toEqual(near(V(330, 90)));
    await app.press('ArrowLeft');
    expect(connector.from).toBe(a);
    for (const keys of ['Escape', 'Mod+Z', 'Mod+Z']) await app.press(keys);
    expect(connector.from).toBe(b);
  });

  test('a point added to a curve leaves it as it was', async () => {
    const path = new ShapePath({ data: 'M100 100C100 300 300 300 300 100', thickness: 3 });
    const { app, editor, view } = await openEditor([path]);
    const [length, before] = [path.length, textOf(view)];
    editor.edit(path);
    editor.focus();
    await app.press('Tab');
    await app.press('Enter');
    expect([path.data.split('C').length, path.length]).toEqual([3, expect.closeTo(length)]);
    editor.history.undo();
    expect(textOf(view)).toBe(before);
  });
});
