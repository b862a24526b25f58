// Saves a picture of a gallery page: tsx scripts/screenshot.ts <page> <file.png> [painter] [pixel ratio]
import { chromium } from 'playwright';
import { chromiumOptions } from './browser.js';
import { serveGallerySource, visit } from './gallery.js';
import { collectErrors } from './site.js';

/** Long enough for an animated page to have something to show. */
const EXPOSURE_MS = 800;

const [id, path, painter = 'auto', ratio = '1'] = process.argv.slice(2);
if (!path) throw new Error('Usage: screenshot.ts <page> <file.png> [painter] [pixel ratio]');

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
  await page.screenshot({ path });
  for (const error of errors) console.error(error);
  await browser.close();
  await site.close();
}
