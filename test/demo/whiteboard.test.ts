import { readFileSync } from 'node:fs';
import type { Shape, ShapeGroup, ShapeText, Vector } from 'nixie-ui';
import type { Connector } from 'nixie-ui/editor';
import { expect, onTestFinished, test } from 'vitest';
import { openDemo, painters } from './support/gallery.js';

const KEY = 'nixie-whiteboard';
/** A window's hidden text control has the role `application` on purpose: see docs/accessibility.md. */
const ALL_BUT_ROLES = { rules: { 'aria-allowed-role': { enabled: false } } };

const plus = ({ x, y }: Vector, dx: number, dy: number) => ({ x: x + dx, y: y + dy });
const near = ({ x, y }: Vector) => ({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });

async function openBoard(painter: string) {
  const demo = await openDemo('whiteboard', { painter });
  const { page } = demo;
  const { mouse, keyboard } = page;
  const devtools = await page.context().newCDPSession(page);
  const reload = async () => {
    await page.reload();
    await page.waitForSelector('#stage[data-painter]');
  };
  onTestFinished(async () => {
    await page.setViewportSize({ width: 1280, height: 720 });
    // A page that is left saves what is due, so that goes first.
    await page.evaluate(`dispatchEvent(new Event('pagehide')); localStorage.clear()`);
  });

  /** Input is handled in the next frame. */
  const settle = () =>
    page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  const press = async (keys: string) => (await keyboard.press(keys), settle());
  const click = async ({ x, y }: Vector, clickCount = 1) => (
    await mouse.click(x, y, { clickCount }),
    settle()
  );
  const touch = async (type: 'touchStart' | 'touchMove' | 'touchEnd', touchPoints: Vector[]) => (
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints }),
    settle()
  );
  const middleOfRole = async (role: 'button' | 'menuitem' | 'spinbutton' | 'treeitem', name: string) => {
    const box = await page.getByRole(role, { name, exact: true }).boundingBox();
    if (!box) throw new Error(`"${name}" is not shown.`);
    return plus(box, box.width / 2, box.height * 0.7);
  };
  return {
    demo,
    page,
    reload,
    press,
    click,
    middleOfRole,
    /** Holds a shortcut down. The repeats are sent together, which spares a frame for each. */
    async repeat(modifier: string, key: string, times: number) {
      await keyboard.down(modifier);
      await Promise.all(Array.from({ length: times }, () => keyboard.down(key)));
      await keyboard.up(key);
      await keyboard.up(modifier);
      await settle();
    },
    async drag(from: Vector, to: Vector) {
      await mouse.move(from.x, from.y);
      await mouse.down();
      await mouse.move(to.x, to.y, { steps: 2 });
      await mouse.up();
      await settle();
    },
    async swipe(from: Vector, ...path: Vector[]) {
      await touch('touchStart', [from]);
      for (const point of path) await touch('touchMove', [point]);
      await touch('touchEnd', []);
    },
    async chooseFile(item: string) {
      await click(await middleOfRole('button', 'File'));
      await click(await middleOfRole('menuitem', item));
    },
    /** Where some share of a shape's width and height is on the page. `index` is its place on the board. */
    async pointOn(index: number, across = 0.5, down = 0.5) {
      const { x, y } = await demo.evaluate(
        (win, [index, across, down]) => {
          const shape = (win.find('board') as ShapeGroup).children.at(index) as Shape;
          const { min, max } = shape.bounds;
          return shape.toWindow({ x: min.x + (max.x - min.x) * across, y: min.y + (max.y - min.y) * down });
        },
        [index, across, down],
      );
      return demo.at(x, y);
    },
    count: () => demo.evaluate((win) => (win.find('board') as ShapeGroup).childCount),
    saved: () => demo.evaluate((win) => JSON.stringify(win.find('board'))),
    stored: () => page.evaluate<string | null>(`localStorage.getItem('${KEY}')`),
  };
}

test.each(painters)(
  'on the %s painter, it is edited by mouse, finger and keys, undone and kept',
  async (painter) => {
    const {
      demo,
      page,
      reload,
      press,
      repeat,
      click,
      drag,
      swipe,
      middleOfRole,
      pointOn,
      count,
      saved,
      stored,
    } = await openBoard(painter);
    const [first, firstCount] = [await saved(), await count()];
    /** The rotated note with the question. */
    const note = firstCount - 2;
    const words = () =>
      demo.evaluate((win) => ((win.find('question') as ShapeGroup).children[1] as ShapeText).text);

    // Select and move. Ctrl holds snapping off.
    await press('Escape');
    const start = await pointOn(note);
    await page.keyboard.down('Control');
    await drag(start, plus(start, 24, -30));
    expect(await pointOn(note)).toEqual(near(plus(start, 24, -30)));
    await expect.poll(() => page.getByRole('treeitem', { selected: true }).count()).toBe(1);

    expect(await page.locator('#stage').getByRole('status').textContent()).toMatch(/cold frame\? selected/);

    // Resize: the opposite corner stays.
    const [topLeft, corner] = [await pointOn(note, 0, 0), await pointOn(note, 1, 1)];
    await drag(corner, plus(corner, 30, 20));
    await page.keyboard.up('Control');
    expect([await pointOn(note, 0, 0), await pointOn(note, 1, 1)]).toEqual([
      near(topLeft),
      near(plus(corner, 30, 20)),
    ]);

    // Space pans, even from a shape, and is no step.
    const [held, beforePan] = [await pointOn(note), await saved()];
    await page.keyboard.down('Space');
    await drag(held, plus(held, 0, 10));
    await page.keyboard.up('Space');
    expect([await pointOn(note), await saved()]).toEqual([near(plus(held, 0, 10)), beforePan]);

    // Write in place. The letters are keys of tools too.
    await click(await pointOn(note), 2);
    await expect
      .poll(() => page.evaluate('document.activeElement.value'))
      .toBe('Who can lend us a cold frame?');
    await page.keyboard.type('Order pots');
    await press('Home');
    await page.keyboard.insertText('¡');
    await expect.poll(words).toBe('¡Order pots');
    await press('Shift+End');
    await press('Escape');

    // Draw an ellipse, and connect the note to it.
    const spot = await demo.at(420, 80);
    await click(await middleOfRole('button', 'Ellipse'));
    await drag(spot, plus(spot, 120, 60));
    expect([await pointOn(-1, 0, 0), await pointOn(-1, 1, 1)]).toEqual([
      near(spot),
      near(plus(spot, 120, 60)),
    ]);
    await press('c');
    await drag(await pointOn(note), await pointOn(-1));
    const ends = await demo.evaluate((win) => {
      const board = win.find('board') as ShapeGroup;
      const { from, to } = board.children.at(-1) as Connector;
      return [from, to].map((end) => board.indexOf(end as Shape));
    });
    expect(ends).toEqual([note, firstCount]);

    // A finger moves the ellipse, whose connector follows, and then draws.
    const [ellipse, top] = [await pointOn(-2), await pointOn(-1, 1, 0)];
    await swipe(ellipse, plus(ellipse, 60, 0), plus(ellipse, 150, 0));
    expect((await pointOn(-1, 1, 0)).x - top.x).toBeGreaterThan(100);
    await press('p');
    await swipe(plus(spot, -80, 0), plus(spot, -50, 30), plus(spot, -20, 0));
    await press('Escape');
    expect(await count()).toBe(firstCount + 3);

    // A new note takes words at once, and the panel resizes it.
    await press('n');
    await click(await demo.at(90, 310));
    await expect.poll(() => page.evaluate('document.activeElement.tagName')).toBe('TEXTAREA');
    await page.keyboard.type('Hi');
    await press('Escape');
    await click(await middleOfRole('spinbutton', 'Width'), 3);
    await page.keyboard.type('90');
    await press('Enter');
    expect(
      await demo.evaluate((win) => ((win.find('board') as ShapeGroup).children.at(-1) as ShapeGroup).width),
    ).toBeCloseTo(90);
    await click(await middleOfRole('treeitem', 'Hi'));

    // The keys are the board's after a click on a layer. They add a diamond, and connect it to the note.
    for (const keys of ['d', 'Enter', 'Shift+Space', 'Shift+Tab', 'c']) await press(keys);
    expect(await page.locator('#stage').getByRole('status').textContent()).toMatch(
      /^Connector from Box to Hi/,
    );

    // Each of the twelve things above was one step.
    const last = await saved();
    await repeat('Control', 'z', 11);
    expect(await saved()).not.toBe(first);
    await click(await middleOfRole('button', 'Undo'));
    expect(await saved()).toBe(first);
    await repeat('Control', 'y', 12);
    expect(await saved()).toBe(last);

    await expect.poll(stored).toBe(last);
    await reload();
    expect(await saved()).toBe(last);
  },
);

test('a saved board that cannot be read is left alone, a full store is reported, and files go in and out', async () => {
  const { demo, page, reload, press, click, swipe, chooseFile, middleOfRole, count, saved, stored } =
    await openBoard('canvas');
  const [first, firstCount] = [await saved(), await count()];
  const cutOff = first.slice(0, 200);
  const alert = () =>
    page.getByRole('alert').evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.textContent).join());
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, cutOff]);
  await reload();
  await expect.poll(alert).toMatch(/could not be read.*cut off/);
  await press('Delete');
  await page.evaluate(`dispatchEvent(new Event('pagehide'))`);
  expect([await count(), await stored()]).toEqual([firstCount - 1, cutOff]);
  expect.soft(await demo.axeViolations(ALL_BUT_ROLES)).toEqual([]);
  await click(await middleOfRole('button', 'Replace it'));
  expect(await stored()).toBe(await saved());

  const exported = async (item: string) => {
    const [file] = await Promise.all([page.waitForEvent('download'), chooseFile(item)]);
    return Buffer.concat(await (await file.createReadStream()).toArray());
  };
  const give = async (item: string, name: string, buffer: Buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), chooseFile(item)]);
    await chooser.setFiles({ name, mimeType: '', buffer });
  };
  const document = await exported('Save');
  expect(String(document)).toBe(await saved());
  expect((await exported('Export PNG')).toString('latin1', 1, 4)).toBe('PNG');
  expect(String(await exported('Export SVG'))).toMatch(/<svg[^]*The seed library/);
  await give(
    'Import SVG…',
    'sunset.svg',
    readFileSync(new URL('../../demo/pages/drawing/sunset.svg', import.meta.url)),
  );
  await expect.poll(count).toBe(firstCount);
  await give('Open…', 'bad.json', Buffer.from('{}'));
  await expect.poll(alert).toMatch(/not a Nixie document/);
  await give('Open…', 'board.json', document);
  await expect.poll(saved).toBe(String(document));
  await expect.poll(stored).toBe(String(document));

  // On a phone, with the store filled to its last character.
  await page.setViewportSize({ width: 390, height: 800 });
  await page.evaluate(() => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(String(i), 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await expect.poll(() => page.getByRole('tree').count()).toBe(0);
  await swipe(await middleOfRole('button', 'Dismiss'));
  await swipe(await middleOfRole('button', 'Rectangle'));
  await swipe(await demo.at(100, 300), await demo.at(150, 330), await demo.at(220, 360));
  expect(await count()).toBe(firstCount);
  await expect.poll(alert).toMatch(/could not be saved/);
});
