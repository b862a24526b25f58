import { expect, test } from 'vitest';
import { expectFocus, expectState, openTask } from './support.js';

test('Circle Drawer', async () => {
  const { demo, page, get, press, expectAccessible } = await openTask('circles');
  const board = (await get('group', 'Drawing').boundingBox())!;
  const click = (x: number, button: 'left' | 'right' = 'left') =>
    page.mouse.click(board.x + x, board.y + 100, { button });
  const circles = get('button', /^circle at/);
  // The outline adds a pixel and a half.
  const expectDiameters = (...diameters: number[]) =>
    expect
      .poll(() =>
        circles.evaluateAll((all) =>
          all.map((circle) => Math.round(circle.getBoundingClientRect().width - 1.5)),
        ),
      )
      .toEqual(diameters);
  const filled = () =>
    demo.evaluate((win) => {
      const drawing = win.mouseHover.find(({ label }) => label === 'Drawing');
      return (
        drawing?.kind === 'group' && drawing.children.map((circle) => circle.kind === 'path' && !!circle.fill)
      );
    });

  await expectState(get('button', 'Undo'), 'disabled', 'true');
  for (const x of [100, 140, 110]) await click(x);
  await press('Escape');
  await click(300, 'right');
  await expectDiameters(60, 60);
  // Where they overlap, the nearer centre wins, and not the topmost circle.
  for (const [x, fills] of [
    [115, [true, false]],
    [125, [false, true]],
    [300, [false, false]],
  ] as const) {
    await page.mouse.move(board.x + x, board.y + 100);
    await expect.poll(() => demo.evaluate((win) => win.poll()).then(filled)).toEqual(fills);
  }

  await click(115, 'right');
  await expectAccessible();
  await get('menuitem', 'Adjust diameter…').click();
  await expectFocus(get('dialog', /^Adjust diameter of circle at \(100, 100\)/).getByRole('slider'));
  const slider = await get('slider').boundingBox();
  await press('End', 'ArrowLeft');
  await expectDiameters(299, 60);
  expect(await get('slider').boundingBox()).toEqual(slider);
  await expectAccessible();
  await press('Escape');

  await get('button', 'Undo').click();
  await expectDiameters(60, 60);
  await press('ControlOrMeta+z');
  await expectDiameters(60);
  await get('button', 'Redo').click();
  await press('ControlOrMeta+Shift+z');
  await expectDiameters(299, 60);
  await press('ControlOrMeta+z');
  await expectState(get('button', 'Redo'), 'disabled', null);
  await click(400);
  await expectDiameters(60, 60, 60);
  await expectState(get('button', 'Redo'), 'disabled', 'true');

  await circles.nth(1).focus();
  await press('Enter');
  await expectFocus(get('menu', 'Circle'));
  await press('Enter', 'Home', 'Tab', 'Enter');
  await expectDiameters(60, 10, 60);
});
