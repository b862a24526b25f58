// A smoke test in a second engine. One Firefox has WebGL, which needs a display; another tests the fallback.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { build, preview, type InlineConfig } from 'vite';
import { alias } from '../../vite.config.js';
import { root } from '../paths.js';
import { addressOf, LOOPBACK } from '../site.js';
import type { Smoke } from './page.js';

const PATIENCE_MS = 20_000;

function findFirefox(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox', 'firefox-esr'].map((name) => join(folder, name)));
  const places = [...onPath, '/Applications/Firefox.app/Contents/MacOS/firefox'];
  const path = process.env.FIREFOX_PATH ?? places.find((place) => existsSync(place));
  if (!path) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  return path;
}

/** Waits until `read`, run in the page, gives what is expected. */
async function until<Value>(page: Page, read: (smoke: Smoke) => Value, expected: Value): Promise<void> {
  const value = () => page.evaluate(`globalThis.smoke && (${read})(smoke)`);
  const deadline = Date.now() + PATIENCE_MS;
  while (!isDeepStrictEqual(await value(), expected) && Date.now() < deadline) await sleep(50);
  assert.deepEqual(await value(), expected);
}

async function drawing(page: Page): Promise<void> {
  // The background, the panel, its tile, and the part of the tile that the panel clips.
  await until(page, ({ pixel }) => [5, 30, 100, 130].map((x) => pixel(x, 60)), [
    '255,255,255',
    '0,0,128',
    '0,128,128',
    '255,255,255',
  ]);
  // Midway from red to blue.
  await until(
    page,
    ({ pixel }) =>
      pixel(230, 60)
        .split(',')
        .map((level) => Math.round(+level / 32)),
    [4, 0, 4],
  );
}

async function pointing(page: Page, zoom: number): Promise<void> {
  const { mouse } = page;
  await mouse.click(100 * zoom, 60 * zoom);
  await until(page, ({ seen, pixel }) => [seen.clicks, pixel(100, 60)], [['window panel tile'], '0,255,0']);
  await mouse.down();
  await mouse.move(100 * zoom, 80 * zoom, { steps: 2 });
  await mouse.up();
  await until(page, ({ pixel }) => [pixel(30, 30), pixel(30, 110)], ['255,255,255', '0,0,128']);
  await mouse.wheel({ deltaY: 40 });
  await until(page, ({ seen }) => seen.scroll > 0, true);
}

async function typing(page: Page): Promise<void> {
  const { keyboard } = page;
  const mod = process.platform === 'darwin' ? 'Meta' : 'Control';
  await keyboard.type('Grüße 1');
  await keyboard.down(mod);
  await keyboard.press('s');
  await keyboard.up(mod);
  await until(page, ({ seen }) => [seen.typed, seen.shortcuts], ['Grüße 1', 1]);
}

async function smokeTest(browser: Browser, url: string, renderer: string, painter: string, zoom = 1) {
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  try {
    await page.goto(`${url}?renderer=${renderer}&zoom=${zoom}`);
    await until(page, ({ win }): string => win.renderer, painter);
    await drawing(page);
    await pointing(page, zoom);
    await typing(page);
  } finally {
    assert.deepEqual(errors, []);
  }
  console.log(`ok: renderer '${renderer}' paints with ${painter}, at CSS zoom ${zoom}`);
  await page.close();
}

async function inFirefox(webgl: boolean, run: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    headless: !webgl,
    extraPrefsFirefox: { 'webgl.disabled': !webgl },
  });
  console.log(`${await browser.version()}, ${webgl ? 'with' : 'without'} WebGL`);
  await run(browser).finally(() => browser.close());
}

if (process.platform === 'linux' && !process.env.DISPLAY) {
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const { status, error } = spawnSync('xvfb-run', ['--auto-servernum', ...command], { stdio: 'inherit' });
  if (error) throw new Error('Firefox needs a display for WebGL. Install xvfb.', { cause: error });
  process.exit(status ?? 1);
}

const outDir = await mkdtemp(join(tmpdir(), 'nixie-firefox-'));
const config: InlineConfig = {
  configFile: false,
  root: join(root, 'scripts/firefox'),
  logLevel: 'error',
  resolve: { alias },
  build: { outDir, minify: false, reportCompressedSize: false },
  preview: LOOPBACK,
};
await build(config);
const server = await preview(config);
try {
  const url = addressOf(server);
  await inFirefox(false, (browser) => smokeTest(browser, url, 'auto', 'canvas'));
  await inFirefox(true, async (browser) => {
    await smokeTest(browser, url, 'canvas', 'canvas', 1.5);
    await smokeTest(browser, url, 'webgl', 'webgl');
  });
} finally {
  await server.close();
  await rm(outDir, { recursive: true });
}
