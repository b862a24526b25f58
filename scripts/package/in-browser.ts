import { createCanvas, loadImage } from '@napi-rs/canvas';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { driveProgram, readProgram } from './program.js';

/** What the example may download, minified and gzipped. */
const BUDGET_BYTES = { canvas: 56_000, webgl: 140_000 };
export const STRICT_POLICY = "default-src 'self'";
export const WIDGETS_POLICY = `${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'`;
export const PATIENCE_MS = 30_000;

const isYoga = (id: string) => id.includes('yoga-layout');
const isColorTable = (id: string) => id.includes('node_modules/color-name');
const isWebgl = (id: string) => id.includes('render/webgl');
export const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

/** Builds, runs and weighs the README's example on each painter, with the nixie-ui installed in `project`. */
export async function checkExample(browser: Browser, project: string): Promise<void> {
  const canvas = await weighExample(browser, project, 'canvas');
  const webgl = await weighExample(browser, project, 'webgl');
  assert.ok(canvas <= BUDGET_BYTES.canvas, 'On canvas the example is over its size budget.');
  assert.ok(webgl <= BUDGET_BYTES.webgl, 'On WebGL the example is over its size budget.');
}

async function weighExample(browser: Browser, project: string, painter: 'canvas' | 'webgl'): Promise<number> {
  // As written it gets the canvas painter, because this browser's WebGL runs in software.
  const options = painter === 'webgl' ? "new Window({ renderer: 'webgl'," : 'new Window({';
  const source = readProgram('example.ts').replace('new Window({', options);
  const cost = await driveProgram(
    browser,
    { folder: join(project, painter), source, policy: STRICT_POLICY },
    (page) => clickTick(page, () => expectPainter(page, painter)),
  );
  assert.equal(cost.loadedModules.some(isWebgl), painter === 'webgl', 'The wrong painter was loaded.');
  assert.ok(!cost.builtModules.some(isColorTable), 'The table of colour names is in a build for browsers.');
  assert.ok(!cost.builtModules.some(isYoga), 'Yoga is in a program that imports no widget.');
  console.log(
    `The example runs on ${painter}, and loads ${kB(cost.gzippedBytes)} of ${kB(BUDGET_BYTES[painter])}.`,
  );
  return cost.gzippedBytes;
}

/** A WebGL painter that fails gives way to the canvas painter, whose picture would pass. */
async function expectPainter(page: Page, painter: string): Promise<void> {
  const is2d = await page
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => !!canvas.getContext('2d'));
  assert.equal(is2d ? 'canvas' : 'webgl', painter, 'The window is on the wrong painter.');
}

export async function clickTick(page: Page, beforeClosing?: () => Promise<void>): Promise<void> {
  const thin = await inkOnce(page, (ink) => ink > 0, 'The tick never appeared.');
  await page.locator('canvas').click({ position: { x: 60, y: 60 } });
  await inkOnce(page, (ink) => ink > thin * 1.5, 'A click did not thicken the tick.');
  await beforeClosing?.();
  await page.keyboard.press('Escape');
  await page.locator('canvas').waitFor({ state: 'detached' });
}

/** Counts the green pixels on screen, again and again until the count is as wanted. */
async function inkOnce(page: Page, wanted: (ink: number) => boolean, failure: string): Promise<number> {
  const [width, height] = [128, 128];
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
    const context = createCanvas(width, height).getContext('2d');
    context.drawImage(await loadImage(await page.screenshot({ clip: { x: 0, y: 0, width, height } })), 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const ink = data.filter((red, i) => i % 4 === 0 && data[i + 1] - red > 64).length;
    if (wanted(ink)) return ink;
  }
  throw new Error(failure);
}

export async function pressButton(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Press' }).waitFor({ state: 'attached' });
  await page.mouse.click(48, 40);
  await page.getByRole('button', { name: 'Pressed' }).waitFor({ state: 'attached' });
}

export async function checkForm(browser: Browser, project: string): Promise<void> {
  const program = { folder: join(project, 'form'), source: readProgram('form.ts'), policy: WIDGETS_POLICY };
  const cost = await driveProgram(browser, program, pressButton);
  console.log(`A program with a button runs, and loads ${kB(cost.gzippedBytes)}.`);
}
