// The smoke test in Firefox. One Firefox has WebGL, which needs a display; another tests the fallback.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Page as FirefoxPage } from 'puppeteer-core';
import { ensureDisplay } from './display.js';
import { smokeTest, withSmokePage, type Page } from './smoke.js';

function findFirefox(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['firefox', 'firefox-esr'].map((name) => join(folder, name)));
  const places = [...onPath, '/Applications/Firefox.app/Contents/MacOS/firefox'];
  const path = process.env.FIREFOX_PATH ?? places.find((place) => existsSync(place));
  if (!path) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  return path;
}

function adapt(page: FirefoxPage): Page {
  const { mouse } = page;
  return {
    canUndo: true,
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    keyboard: page.keyboard as Page['keyboard'],
    mouse: {
      click: (x, y, options) => mouse.click(x, y, { count: options?.clickCount }),
      down: () => mouse.down(),
      move: (x, y, options) => mouse.move(x, y, options),
      up: () => mouse.up(),
      wheel: (deltaX, deltaY) => mouse.wheel({ deltaX, deltaY }),
    },
  };
}

async function inFirefox(
  webgl: boolean,
  run: (newPage: () => Promise<Page>) => Promise<void>,
): Promise<void> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    headless: !webgl,
    defaultViewport: { width: 1000, height: 700 },
    extraPrefsFirefox: { 'webgl.disabled': !webgl },
  });
  console.log(`${await browser.version()}, ${webgl ? 'with' : 'without'} WebGL`);
  await run(() => browser.newPage().then(adapt)).finally(() => browser.close());
}

ensureDisplay();
await withSmokePage(async (url) => {
  await inFirefox(false, async (newPage) => smokeTest(await newPage(), url, 'auto', 'canvas'));
  await inFirefox(true, async (newPage) => {
    await smokeTest(await newPage(), url, 'canvas', 'canvas', 1.5);
    await smokeTest(await newPage(), url, 'webgl', 'webgl');
  });
});
