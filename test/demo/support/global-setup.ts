import { chromium } from 'playwright';
import type { TestProject } from 'vitest/node';
import { chromiumOptions } from '../../../scripts/browser.js';
import { serveGalleryBuild, serveGallerySource } from '../../../scripts/gallery.js';

declare module 'vitest' {
  interface ProvidedContext {
    gallery: { url: string; browser: string };
  }
}

/** Starts the one server and browser that all gallery tests share. `GALLERY=dev` skips the build. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const site = await (process.env.GALLERY === 'dev' ? serveGallerySource() : serveGalleryBuild());
  const browser = await chromium.launchServer({ ...(await chromiumOptions()), host: '127.0.0.1' });
  project.provide('gallery', { url: site.url, browser: browser.wsEndpoint() });
  return async () => {
    await browser.close();
    await site.close();
  };
}
