import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { chromiumOptions } from '../browser.js';
import { bundleScript } from '../site.js';

export interface SampleFile {
  name: string;
  /** Base64, which is how bytes cross into the page. */
  content: string;
}

/** The SVG files under a folder whose paths match, and of those every nth. */
export function listFiles(folder: string, match = '', every = 1): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.svg') && new RegExp(match).test(name))
    .sort()
    .filter((_, i) => i % every === 0);
  if (names.length === 0) throw new Error(`There is no such SVG file under ${folder}.`);
  return names;
}

export function readSample(folder: string, name: string): SampleFile {
  return { name, content: readFileSync(join(folder, name), 'base64') };
}

/** Runs `work` on a blank page that has loaded page.ts, and can load nothing else. */
export async function withPage(work: (page: Page) => Promise<void>): Promise<void> {
  const script = await bundleScript(new URL('page.ts', import.meta.url));
  const browser = await chromium.launch(await chromiumOptions());
  try {
    const page = await browser.newPage({ offline: true, locale: 'en-US' });
    page.on('pageerror', (error) => console.error(error));
    await page.addScriptTag({ content: script });
    await work(page);
  } finally {
    await browser.close();
  }
}
