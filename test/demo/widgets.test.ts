import { expect, test } from 'vitest';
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

/** The mirror lets the pointer through to the canvas, which Playwright takes for being covered. */

test('axe finds no WCAG A or AA violation, also with each popup open', async () => {
  const { demo, by, press } = await openGallery();
  const states = [
    ['tab', 'Orders', 'Home', 'tabpanel'],
    ['combobox', 'Time zone', 'Enter', 'listbox'],
    ['button', 'Edit', 'Enter a ArrowRight', 'menu'],
    ['button', 'Share…', 'Tab', 'tooltip'],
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
  await by('switch', 'Dark theme').click();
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
