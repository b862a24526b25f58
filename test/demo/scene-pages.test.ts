import type { ShapeText } from 'nixie-ui';
import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

test('the dashboard paints no shape while a panel is dragged, and nothing at rest', async () => {
  const demo = await openDemo('dirty');
  const { page } = demo;
  await page.getByLabel('Live data').uncheck();
  const grip = await demo.centreOf('History');
  await page.mouse.move(grip.x, grip.y);
  await page.mouse.down();
  await page.mouse.move(grip.x - 60, grip.y - 40, { steps: 3 });
  await expect.poll(() => demo.evaluate((win) => win.dirty)).toBe(false);
  expect(await demo.centreOf('History')).toEqual({ x: grip.x - 60, y: grip.y - 40 });
  expect(await demo.evaluate((win) => win.stats.shapesPainted)).toBe(0);
});

test('the hits page lists the chain of a click, and misses the hole of the ring', async () => {
  const demo = await openDemo('hits');
  const clicked = () =>
    demo.evaluate((win) =>
      (win.children.find(({ name }) => name.includes('Click')) as ShapeText).text.split(/\n */),
    );
  const island = await demo.centreOf('island');
  await demo.page.mouse.click(island.x, island.y);
  await expect.poll(clicked).toEqual(['window', 'outlines', 'island']);
  await demo.page.mouse.click(island.x + 32, island.y);
  await expect.poll(clicked).toEqual(['window', 'outlines']);
});
