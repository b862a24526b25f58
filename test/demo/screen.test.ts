import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { ShapeGroup, Vector, Window } from 'nixie-ui';
import { chromium } from 'playwright';
import { expect, inject, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../../scripts/browser.js';
import { visit } from '../../scripts/gallery.js';

/** Runs in the page: replaces it with a window of 301 by 40 that has a black line on every other device pixel. */
async function showStripes(demo: Window): Promise<void> {
  const Root = demo.constructor as typeof Window;
  const Group = Object.getPrototypeOf(Root) as typeof ShapeGroup;
  demo.close();
  document.documentElement.style.cssText = 'height:auto;overflow:auto';
  document.body.replaceChildren();
  document.body.style.cssText = 'display:block;margin:500px 0 2000px 9px;background:red;overflow:visible';
  const win = new Root({ width: 301, height: 40, renderer: 'canvas' });
  for (let x = 0; x < 376; x += 2)
    win.push(new Group({ x: x / 1.25, width: 0.8, height: 20, background: 'black' }));
  win.push(new Group({ x: 100, y: 20, width: 80, height: 20, role: 'button', label: 'Go' }));
  win.on('click', ({ position }) => Object.assign(globalThis, { clicked: position }));
  await win.open();
  scrollTo(0, 500);
}

// Emulating a ratio does not lay the page out in device pixels, so this needs a browser of its own.
test("on a real screen at 125%, the canvas's pixels are the screen's, and the pointer is where it seems", async () => {
  const options = await chromiumOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, '--force-device-scale-factor=1.25'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: null });
  await visit(page, inject('gallery').url, 'input', 'canvas');
  await page.evaluate(`(${showStripes})(win)`);

  const devtools = await page.context().newCDPSession(page);
  const image = await loadImage(Buffer.from((await devtools.send('Page.captureScreenshot')).data, 'base64'));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  // The margin of 9 CSS pixels ends at 11.25 device pixels.
  const greens = context.getImageData(11, 10, 376, 1).data.filter((_, i) => i % 4 === 1);
  expect([...greens]).toEqual(Array.from({ length: 376 }, (_, x) => (x % 2) * 255));

  await page.getByRole('button').click();
  const { x, y } = await page.evaluate<Vector>('clicked');
  expect(Math.hypot(x - 140, y - 30)).toBeLessThan(1);
});
