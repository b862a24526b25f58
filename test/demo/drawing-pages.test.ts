import { buffer } from 'node:stream/consumers';
import type { ShapeGroup, ShapeText } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { openDemo, painters } from './support/gallery.js';

type Demo = Awaited<ReturnType<typeof openDemo>>;

/** The colour on the window's canvas at a position in the page. */
async function colorAt(demo: Demo, at: { x: number; y: number }): Promise<number[]> {
  return demo.evaluate(({ canvas }, { x, y }) => {
    const { left, top } = canvas.getBoundingClientRect();
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.drawImage(canvas, Math.ceil(left - x), Math.ceil(top - y));
    return [...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
  }, at);
}

const AMBER = [255, 163, 71];

test('the drawing page saves all of itself as a PNG, while zoomed in', async () => {
  const demo = await openDemo('drawing');
  const { x, y } = await demo.centreOf('Figures');
  await demo.page.mouse.move(x, y);
  await demo.page.mouse.wheel(0, -600);
  const saved = demo.page.waitForEvent('download');
  await demo.page.getByRole('button', { name: 'Save as PNG, 1×' }).click();
  const png = await buffer(await (await saved).createReadStream());
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    1000,
    1608,
  ]);
});

describe.each(painters)('on %s', (painter) => {
  test('the paint program draws in the chosen colour, repaints little, and undoes', async () => {
    const demo = await openDemo('paint', { painter });
    const { mouse, keyboard } = demo.page;
    const [swatch, middle] = [await demo.centreOf('amber'), await demo.centreOf('paper')];
    const blank = await colorAt(demo, middle);
    await mouse.click(swatch.x, swatch.y);
    await mouse.move(middle.x - 20, middle.y);
    await mouse.down();
    await expect.poll(() => colorAt(demo, { x: middle.x - 20, y: middle.y })).toEqual(AMBER);
    await mouse.move(middle.x + 20, middle.y);
    await mouse.up();
    await expect.poll(() => colorAt(demo, middle)).toEqual(AMBER);
    expect(await demo.evaluate((win) => win.stats.pixelsPainted)).toBeLessThan(2000);
    await keyboard.press('ControlOrMeta+z');
    await expect.poll(() => colorAt(demo, middle)).toEqual(blank);
  });

  test('hovering a county highlights and names it, and paints none of the map', async () => {
    const demo = await openDemo('counties', { painter });
    const tag = () =>
      demo.evaluate((win) => {
        const { visible, children } = win.children.find(({ name }) => name === 'tag') as ShapeGroup;
        return visible && (children[0] as ShapeText).text;
      });
    for (const name of ['San Bernardino, California', 'Elko, Nevada']) {
      const middle = await demo.centreOf(name);
      await demo.page.mouse.move(middle.x, middle.y);
      await expect.poll(tag).toBe(name);
      await expect.poll(() => colorAt(demo, middle)).toEqual(AMBER);
    }
    expect(await demo.evaluate((win) => win.stats.shapesPainted)).toBeLessThanOrEqual(2);
    const sea = await demo.at(5, 300);
    await demo.page.mouse.move(sea.x, sea.y);
    await expect.poll(tag).toBe(false);
  });
});
