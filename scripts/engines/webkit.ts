// The smoke test and browser tests in WebKit. Arguments choose test files, as they do for vitest: `test/` is all.
import { ensureDisplay } from './display.js';
import { smokeTest, withSmokePage } from './smoke.js';
import { WebKit } from './webkit-driver.js';
import { runBrowserTests } from './webkit-tests.js';

/** The files that run by default. The others are slow here, or have failures that are not yet explained. */
const DEFAULT_FILES = [
  'test/geometry/',
  'test/input/',
  'test/react/',
  'test/window/',
  'test/widgets/text-field/',
  'test/shapes/viewport',
  ...['raster', 'scaling'].map((name) => `test/shapes/media/${name}`),
  ...['fresh', 'many-labels'].map((name) => `test/shapes/text/${name}`),
  ...['damage', 'gradients', 'icons', 'paints', 'paths', 'strokes'].map((name) => `test/render/${name}`),
  ...['drawing', 'failure', 'motion'].map((name) => `test/render/webgl/${name}`),
];

ensureDisplay();
const filters = process.argv.slice(2);
const browser = await WebKit.launch(1280, 720);
console.log(`WebKitGTK ${browser.version}`);
try {
  if (filters.length === 0) {
    await withSmokePage(async (url) => {
      // This WebKit has no GPU, though it names one.
      await smokeTest(browser, url, 'auto', 'canvas');
      await smokeTest(browser, url, 'canvas', 'canvas', 1.5);
      await smokeTest(browser, url, 'webgl', 'webgl');
    });
  }
  process.exitCode = (await runBrowserTests(browser, filters.length > 0 ? filters : DEFAULT_FILES)) ? 0 : 1;
} finally {
  await browser.close();
}
