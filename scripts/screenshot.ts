// Saves a picture of a gallery page: tsx scripts/screenshot.ts <page> <file.png> [painter] [pixel ratio]
// Without arguments it makes the README's picture, which shows the stage alone.
import { chromium } from 'playwright';
import { chromiumOptions } from './browser.js';
import { serveGallerySource, visit } from './gallery.js';
import { collectErrors } from './site.js';

/** Long enough for an animated page to have something to show. */
const EXPOSURE_MS = 800;

const README_PICTURE = ['whiteboard', 'docs/screenshot.png', 'canvas', '2'];

const isForReadme = process.argv.length === 2;
const [id, path, painter = 'auto', ratio = '1'] = isForReadme ? README_PICTURE : process.argv.slice(2);
if (!path) throw new Error('Usage: screenshot.ts [<page> <file.png> [painter] [pixel ratio]]');

const site = await serveGallerySource();
const browser = await chromium.launch(await chromiumOptions());
const page = await browser.newPage({
  viewport: { width: 1280, height: 720 },
  deviceScaleFactor: Number(ratio),
});
const errors = collectErrors(page);
try {
  await visit(page, site.url, id, painter);
  await page.waitForTimeout(EXPOSURE_MS);
} finally {
  if (isForReadme) await page.locator('#stage').screenshot({ path, style: '#stage { border-radius: 0 }' });
  else await page.screenshot({ path });
  for (const error of errors) console.error(error);
  await browser.close();
  await site.close();
}
