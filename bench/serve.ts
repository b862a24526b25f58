import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { preview } from 'vite';
import { root } from '../scripts/paths.js';
import { addressOf, LOOPBACK, type Site } from '../scripts/site.js';
import type { LibraryName } from './plan.js';

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0"><script type="module" src="main.js"></script>`;
const FONT = join(root, 'node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2');
/** An isolated page's clock ticks every 5 µs instead of every 100. */
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Bundles the page and the chosen libraries, Nixie from its source, and serves them from `folder`. */
export async function serve(libraries: LibraryName[]): Promise<Site & { folder: string }> {
  const folder = await mkdtemp(join(tmpdir(), 'nixie-bench-'));
  const files = new Set(libraries.map((library) => `libraries/${library.split('-')[0]}`));
  for (const file of ['main', ...files]) {
    await build({
      input: join(root, `bench/page/${file}.ts`),
      platform: 'browser',
      logLevel: 'silent',
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
      output: { dir: folder, codeSplitting: false, sourcemap: file.endsWith('nixie') },
    });
  }
  await writeFile(join(folder, 'index.html'), PAGE);
  await copyFile(FONT, join(folder, 'font.woff2'));
  const server = await preview({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { outDir: folder },
    preview: { ...LOOPBACK, headers },
  });
  const close = () => server.close().then(() => rm(folder, { recursive: true }));
  return { folder, url: addressOf(server), close };
}
