import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { build, createServer, preview, type InlineConfig } from 'vite';
import { root } from './paths.js';
import { addressOf, LOOPBACK, type Site } from './site.js';

const config: InlineConfig = {
  configFile: join(root, 'vite.config.ts'),
  root: join(root, 'demo'),
  logLevel: 'error',
};

/** Serves the gallery from its source, as `npm start` does. */
export async function serveGallerySource(): Promise<Site> {
  const server = await createServer({ ...config, server: { ...LOOPBACK, hmr: false, watch: null } });
  await server.listen();
  return { url: addressOf(server), close: () => server.close() };
}

/** Serves a production build of the gallery, whose pages load several times faster. */
export async function serveGalleryBuild(): Promise<Site> {
  const outDir = await mkdtemp(join(tmpdir(), 'nixie-gallery-'));
  await build({ ...config, build: { outDir, minify: false, reportCompressedSize: false } });
  const server = await preview({ ...config, build: { outDir }, preview: LOOPBACK });
  return { url: addressOf(server), close: () => server.close().then(() => rm(outDir, { recursive: true })) };
}

/** Goes to a page of the gallery and waits for its first frame. */
export async function visit(page: Page, url: string, id: string, painter: string): Promise<void> {
  await page.goto(`${url}?${new URLSearchParams({ page: id, painter })}`);
  await page.waitForSelector('#stage[data-painter], #failure:not([hidden])');
  const failure = await page.textContent('#failure');
  if (failure) throw new Error(`The page "${id}" failed: ${failure}`);
}
