import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

test('a million shapes are built, then selected, dragged and panned at the cost of what changes', async () => {
  const demo = await openDemo('million');
  const { mouse, keyboard } = demo.page;
  const drag = async (from: [number, number], to: [number, number]) => {
    const [start, end] = [await demo.at(...from), await demo.at(...to)];
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y, { steps: 4 });
    await mouse.up();
  };
  const nameAt = (x: number, y: number) =>
    demo.evaluate((win, at) => JSON.stringify(win.contains(at).at(-1)!.position), { x, y });
  await expect.poll(() => demo.readout('Shapes'), { timeout: 50_000 }).toBe('1,000,000');

  await keyboard.down('Shift');
  await drag([100, 100], [200, 200]);
  await keyboard.up('Shift');
  await expect.poll(async () => Number(await demo.readout('Selected'))).toBeGreaterThan(50);

  const unselected = await nameAt(416, 240);
  await drag([139, 144], [139, 344]);
  expect(await demo.evaluate((win) => win.contains({ x: 139, y: 144 }).at(-1)!.kind)).toBe('group');
  await drag([416, 240], [396, 240]);
  expect(await nameAt(396, 240)).toBe(unselected);
  await expect.poll(() => demo.evaluate((win) => win.dirty)).toBe(false);
  expect(await demo.evaluate((win) => win.stats.shapesPainted)).toBeLessThan(300);
});
