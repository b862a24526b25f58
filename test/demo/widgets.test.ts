import type { Window } from 'nixie-ui';
import { expect, onTestFinished, test } from 'vitest';
import { openDemo, WCAG_A_AND_AA } from './support/gallery.js';

async function openGallery() {
  const demo = await openDemo('widgets');
  const { page } = demo;
  const by = (role: Parameters<typeof page.getByRole>[0], name?: string) =>
    page.getByRole(role, { name, exact: true });
  const press = async (keys: string) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  const status = () => page.locator('#stage [role=status]').textContent();
  return { demo, page, by, press, status };
}

test('axe finds no WCAG A or AA violation, also with each popup open', async () => {
  const { demo, by, press } = await openGallery();
  const states = [
    ['tab', 'Orders', 'Home', 'tabpanel'],
    ['combobox', 'Time zone', 'Enter', 'listbox'],
    ['button', 'Edit', 'Enter a ArrowRight', 'menu'],
    ['button', 'Share…', 'Tab', 'tooltip'],
    ['button', 'Pick: Fill', 'Enter', 'dialog'],
    ['button', 'More', 'Enter', 'menu'],
    ['textbox', 'Email', 'Shift+F10', 'menu'],
    ['tree', 'Layers', 'Home F2', 'textbox'],
    ['button', 'Share…', 'Enter Tab Enter', 'dialog'],
  ] as const;
  for (const [role, name, keys, shown] of states) {
    await by(role, name).focus();
    await press(keys);
    await by(shown).last().waitFor();
    expect.soft(await demo.axeViolations({ runOnly: WCAG_A_AND_AA }), shown).toEqual([]);
    await press('Escape Escape');
  }
});

test('the real keyboard and mouse drive it', async () => {
  const { demo, by, press, status } = await openGallery();
  await by('checkbox', 'All alerts').focus();
  await press('Space Tab Tab Tab Tab Tab ArrowDown');
  await expect.poll(status).toBe('Digest: Daily');
  expect(await by('checkbox', 'Replies').isChecked()).toBe(true);
  await press('Tab A s i a / T o k Enter');
  await expect.poll(() => by('combobox', 'Time zone').textContent()).toBe('Asia/Tokyo');
  await press('Tab PageUp');
  await expect.poll(() => by('progressbar', 'Upload').getAttribute('aria-valuenow')).toBe('70');

  await by('heading', 'Popups').click({ button: 'right' });
  await by('menuitem', 'Duplicate').click();
  await expect.poll(status).toBe('Card: Duplicate');
  await by('button', 'Share…').click();
  await press('A Tab ArrowDown End Enter Tab Tab Enter Shift+Tab Enter Enter');
  await expect.poll(status).toBe('Edit: Undo');
  await by('combobox', 'Theme').click();
  await by('option', 'Light').click();
  await expect.poll(() => demo.evaluate((win) => win.background)).toBe('#f3f4f8');
});

test('hovering a button repaints only that, and the form is then idle', async () => {
  const { demo, page, by } = await openGallery();
  await demo.evaluate((win) => {
    const costs: unknown[] = [];
    win.on('draw', () => costs.push(win.stats));
    Object.assign(win, { costs });
  });
  const costs = () =>
    page.evaluate<{ shapesPainted: number; pixelsPainted: number; groupsRepainted: number }[]>(
      'win.costs.splice(0)',
    );
  const framesAsked = `new Promise((resolve) => {
    let asked = 0;
    const ask = requestAnimationFrame;
    requestAnimationFrame = (callback) => (asked++, ask(callback));
    setTimeout(() => resolve(asked), 400);
  })`;
  await page.evaluate(framesAsked);
  await costs();
  const { x, y, width, height } = (await by('button', 'Preview').boundingBox())!;
  await page.mouse.move(x + 20, y + 10);
  await page.waitForFunction('win.costs.length > 0');
  const [{ shapesPainted, pixelsPainted, groupsRepainted }] = await costs();
  // Its outline, tint and text; and its box in each cache on the way up to the window.
  expect(shapesPainted).toBe(3);
  expect(pixelsPainted).toBeLessThanOrEqual((width + 2) * (height + 2) * (groupsRepainted + 2));
  expect([await page.evaluate(framesAsked), await costs()]).toEqual([0, []]);
});

test("the tools' fields take real typing, in the page's language", async () => {
  const { page, by, press, status } = await openGallery();
  await page.evaluate("document.documentElement.lang = 'de'");
  await by('spinbutton', 'Width').focus();
  await press('Control+a 1 . 5 0 0 , 5 Enter ArrowUp');
  await expect.poll(status).toBe('Width: 1501.5');
  expect(await by('spinbutton', 'Width').inputValue()).toBe('1501,5');
  await by('textbox', 'Fill').fill('oklch(60% 0.2 30)');
  await press('Tab');
  await expect.poll(status).toBe('Fill: oklch(60% 0.2 30)');
  await by('treeitem', 'Logo').dblclick();
  await press('M a r k Enter Alt+ArrowDown');
  await expect.poll(() => by('treeitem', 'Mark').getAttribute('aria-posinset')).toBe('2');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const email = by('textbox', 'Email');
  await email.fill('ada');
  await press('Control+a Shift+F10 Enter');
  await expect.poll(() => email.inputValue()).toBe('');
  await press('x Shift+F10 p Enter');
  await expect.poll(() => email.inputValue()).toBe('xada');
  await press('Control+z');
  await expect.poll(() => email.inputValue()).toBe('x');
});

test('the system theme follows dark mode and forced colours, and less motion stills the progress bar', async () => {
  const { demo, page, by, press } = await openGallery();
  onTestFinished(() => page.emulateMedia({ colorScheme: null, forcedColors: null, reducedMotion: null }));
  await by('combobox', 'Theme').focus();
  await press('s Enter');
  const colors = () =>
    demo.evaluate((win) => [
      win.background,
      (win.findAll(({ label }) => label === 'Tools')[0].parent ?? win).background,
    ]);
  await expect.poll(colors).toEqual(['#f3f4f8', '#ffffff']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(colors).toEqual(['#11141c', '#1d222e']);
  await page.emulateMedia({ forcedColors: 'active' });
  await expect.poll(colors).toEqual(['rgb(0, 0, 0)', 'rgb(0, 0, 0)']);

  await by('checkbox', 'Progress is unknown').focus();
  await press('Space');
  const framesIn = (ms: number) =>
    demo.evaluate(async (win, ms) => {
      const { frames } = win.stats;
      await new Promise((resolve) => setTimeout(resolve, ms));
      return win.stats.frames - frames;
    }, ms);
  await expect.poll(() => framesIn(200)).toBeGreaterThan(2);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => framesIn(200)).toBe(0);
});

test('the dashboard sorts, selects and copies a million rows by keys, and axe finds nothing', async () => {
  const demo = await openDemo('dashboard');
  const { page } = demo;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('grid').focus();
  for (const key of 'ArrowRight Enter Enter ArrowDown Shift+ArrowDown Control+c'.split(' '))
    await page.keyboard.press(key);
  await expect
    .poll(() => page.locator('#stage [role=status]').textContent())
    .toBe('Revenue of 2 selected orders');
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
    /^1000000\tDec 31\t.*\n999999\t.*€[\d,]+$/,
  );
  expect(await demo.axeViolations({ runOnly: WCAG_A_AND_AA })).toEqual([]);
});

test.each(['hits', 'input', 'dashboard'])("the page %s fits a phone's width", async (id) => {
  const demo = await openDemo(id);
  onTestFinished(() => demo.page.setViewportSize({ width: 1280, height: 720 }));
  await demo.page.setViewportSize({ width: 375, height: 740 });
  const overflow = (win: Window) => {
    const reach = Math.max(...win.children.map((child) => child.boundsIn(win).max.x));
    return [win.canvas.getBoundingClientRect().right > innerWidth, reach > win.width];
  };
  await expect.poll(() => demo.evaluate(overflow)).toEqual([false, false]);
});
