import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright';
import { build, preview, type Rolldown } from 'vite';
import { addressOf, collectErrors, LOOPBACK } from '../site.js';

const STOCK_VITE = { configFile: false, logLevel: 'error' } as const;

export interface Program {
  /** A new folder, below one in which nixie-ui is installed. */
  folder: string;
  source: string;
  /** The name to give the source. */
  file?: string;
  /** The Content-Security-Policy to serve it under. */
  policy: string;
}

/** What a run of a program downloaded, and what its build holds in all. */
export interface Cost {
  gzippedBytes: number;
  loadedModules: string[];
  /** Those of them that came by `import()`. */
  fetchedModules: string[];
  builtModules: string[];
}

export const readProgram = (name: string): string =>
  readFileSync(new URL(`app/${name}`, import.meta.url), 'utf8');

/** Writes an index.html that loads one script. */
export function writePage(folder: string, script: string): void {
  const head = '<!doctype html><link rel="icon" href="/icon.svg">';
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'icon.svg'), '<svg xmlns="http://www.w3.org/2000/svg"/>');
  writeFileSync(join(folder, 'index.html'), `${head}<body><script type="module" src="/${script}"></script>`);
}

/** Serves a folder and drives its page. Any error or policy violation fails. Returns the paths that were asked for. */
export async function driveFolder(
  browser: Browser,
  folder: string,
  policy: string,
  drive: (page: Page) => Promise<void>,
): Promise<Set<string>> {
  const server = await preview({
    ...STOCK_VITE,
    build: { outDir: folder },
    preview: { ...LOOPBACK, headers: { 'Content-Security-Policy': policy } },
  });
  const page = await browser.newPage();
  const errors = collectErrors(page);
  const requested = new Set<string>();
  page.on('request', (request) => requested.add(new URL(request.url()).pathname.slice(1)));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (e) => console.error('Violated', e.violatedDirective, e.blockedURI))`,
  );
  try {
    await page.goto(addressOf(server));
    await drive(page);
  } finally {
    await page.close();
    await server.close();
    assert.deepEqual(errors, []);
  }
  return requested;
}

/** Makes a stock Vite production build of a program and drives it. */
export async function driveProgram(
  browser: Browser,
  { folder, source, file = 'main.ts', policy }: Program,
  drive: (page: Page) => Promise<void>,
): Promise<Cost> {
  writePage(folder, file);
  writeFileSync(join(folder, file), source);
  // An icon that Vite had inlined would violate the policy.
  const config = { ...STOCK_VITE, root: folder, build: { assetsInlineLimit: 0 } };
  const { output } = (await build(config)) as Rolldown.RolldownOutput;
  const requested = await driveFolder(browser, join(folder, 'dist'), policy, drive);

  const chunks = output.filter((file) => file.type === 'chunk');
  const loaded = chunks.filter(({ fileName }) => requested.has(fileName));
  return {
    gzippedBytes: loaded.reduce((sum, { code }) => sum + gzipSync(code).length, 0),
    loadedModules: loaded.flatMap(({ moduleIds }) => moduleIds),
    fetchedModules: loaded.flatMap(({ isDynamicEntry, moduleIds }) => (isDynamicEntry ? moduleIds : [])),
    builtModules: chunks.flatMap(({ moduleIds }) => moduleIds),
  };
}
