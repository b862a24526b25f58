import type { Shape, ShapeText } from 'nixie-ui';
import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

test('the plot drops what has scrolled away', async () => {
  const demo = await openDemo('plot');
  const countShapes = () =>
    demo.evaluate((win) => {
      const all = (shape: Shape): Shape[] => (shape.kind === 'group' ? shape.children.flatMap(all) : [shape]);
      return all(win).length;
    });
  const before = await countShapes();
  await expect
    .poll(async () => Number((await demo.readout('Samples')).replace(',', '')))
    .toBeGreaterThan(2900);
  expect(await countShapes()).toBeLessThan(before + 10);
});

test('in Life, a row of five drawn with the mouse becomes nine cells', async () => {
  const demo = await openDemo('life');
  const { page } = demo;
  await page.getByLabel('Running').uncheck();
  await page.getByRole('button', { name: 'Clear' }).click();
  const { x, y } = await demo.at(202, 202);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 16, y);
  await page.mouse.up();
  expect(await demo.readout('Population')).toBe('5');
  await page.getByRole('button', { name: 'Step' }).click();
  expect([await demo.readout('Generation'), await demo.readout('Population')]).toEqual(['1', '9']);
});

test('in asteroids, turning and firing scores', async () => {
  const demo = await openDemo('asteroids');
  const text = (name: string) =>
    demo.evaluate((win, name) => (win.children.find((shape) => shape.name === name) as ShapeText).text, name);
  await expect.poll(() => text('banner')).toBe('Click to play');
  await demo.page.locator('#stage canvas').first().click();
  await expect.poll(() => text('banner')).toBe('');
  await demo.page.keyboard.down('ArrowLeft');
  await demo.page.keyboard.down('Space');
  await expect.poll(() => text('score')).not.toBe('0');
});
