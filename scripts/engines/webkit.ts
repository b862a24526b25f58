// The smoke test and the browser tests in WebKit. Arguments choose test files, as they do for vitest.
import { ensureDisplay } from './display.js';
import { smokeTest, withSmokePage } from './smoke.js';
import { WebKit } from './webkit-driver.js';
import { runBrowserTests } from './webkit-tests.js';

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
  process.exitCode = (await runBrowserTests(browser, filters)) ? 0 : 1;
} finally {
  await browser.close();
}
