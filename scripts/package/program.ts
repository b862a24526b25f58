import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright';
import { build, preview, type Rolldown } from 'vite';
import { addressOf, collectErrors, LOOPBACK } from '../site.js';

const PAGE = `<!doctype html><link rel="icon" href="/icon.svg"><body><script type="module" src="/main.ts"></script>`;

export interface Program {
  /** A new folder, below one in which nixie-ui is installed. */
  folder: string;
  source: string;
  /** The Content-Security-Policy to serve it under. */
  policy: string;
}

/** What a run of a program downloaded, and what its build holds in all. */
export interface Cost {
  gzippedBytes: number;
  loadedModules: string[];
  builtModules: string[];
}

export const readProgram = (name: string): string =>
  readFileSync(new URL(`app/${name}`, import.meta.url), 'utf8');

/** Makes a stock Vite production build of a program and drives it. Any error or policy violation fails. */
export async function driveProgram(
  browser: Browser,
  { folder, source, policy }: Program,
  drive: (page: Page) => Promise<void>,
): Promise<Cost> {
  mkdirSync(join(folder, 'public'), { recursive: true });
  writeFileSync(join(folder, 'public/icon.svg'), '<svg xmlns="http://www.w3.org/2000/svg"/>');
  writeFileSync(join(folder, 'index.html'), PAGE);
  writeFileSync(join(folder, 'main.ts'), source);
  const config = { root: folder, configFile: false, logLevel: 'error' } as const;
  const { output } = (await build(config)) as Rolldown.RolldownOutput;
  const server = await preview({
    ...config,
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

  const chunks = output.filter((file) => file.type === 'chunk');
  const loaded = chunks.filter(({ fileName }) => requested.has(fileName));
  return {
    gzippedBytes: loaded.reduce((sum, { code }) => sum + gzipSync(code).length, 0),
    loadedModules: loaded.flatMap(({ moduleIds }) => moduleIds),
    builtModules: chunks.flatMap(({ moduleIds }) => moduleIds),
  };
}
