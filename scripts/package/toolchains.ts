// The installed package under other tools than Vite: none at all, webpack and Jest; and with React.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { clickTick, pressButton, WIDGETS_POLICY } from './in-browser.js';
import { driveFolder, driveProgram, readProgram, writePage } from './program.js';
import { compile, run } from './run.js';

/** The programs are also plain JavaScript. */
const PROGRAMS = [
  { source: readProgram('form.ts'), drive: pressButton },
  { source: readProgram('example.ts').replace('Window({', "Window({ renderer: 'webgl',"), drive: clickTick },
];

/** Serves nothing but dist/browser and a program that imports from it by URL. */
export async function checkWithoutBundler(browser: Browser, project: string): Promise<void> {
  const folder = join(project, 'plain');
  cpSync(join(project, 'node_modules/nixie-ui/dist/browser'), join(folder, 'nixie'), { recursive: true });
  writePage(folder, 'main.js');
  for (const { source, drive } of PROGRAMS) {
    const byUrl = source.replace(/'nixie-ui(\/\w+)?'/g, (_, entry = '/index') => `'./nixie${entry}.js'`);
    writeFileSync(join(folder, 'main.js'), byUrl);
    await driveFolder(browser, folder, WIDGETS_POLICY, drive);
  }
  console.log('The browser build runs with no bundler and no import map.');
}

/** Builds with webpack's defaults. */
export async function checkWebpack(browser: Browser, project: string): Promise<void> {
  const folder = join(project, 'webpack');
  mkdirSync(join(folder, 'src'), { recursive: true });
  for (const { source, drive } of PROGRAMS) {
    writeFileSync(join(folder, 'src/index.js'), source);
    const log = run(
      folder,
      join(project, 'node_modules/.bin/webpack'),
      '--mode=production',
      '--no-performance',
    );
    assert.doesNotMatch(log, /warning/i);
    writePage(join(folder, 'dist'), 'main.js');
    await driveFolder(browser, join(folder, 'dist'), WIDGETS_POLICY, drive);
  }
  console.log('Programs built with webpack run.');
}

/** Runs a headless test with Jest's defaults. */
export function checkJest(project: string): void {
  run(project, join(project, 'node_modules/.bin/jest'), 'headless.test.cjs');
  console.log('A headless test passes under Jest.');
}

/** Compiles, builds and clicks a React program, and renders one on the server, with the React that is installed. */
export async function checkReact(browser: Browser, project: string, major: number): Promise<void> {
  compile(project, '--jsx', 'react-jsx', 'react.tsx', 'react-types.tsx');
  assert.equal(run(project, process.execPath, 'react-server.mjs'), '');
  const folder = join(project, `react-${major}`);
  const program = { folder, source: readProgram('react.tsx'), file: 'main.tsx', policy: WIDGETS_POLICY };
  await driveProgram(browser, program, async (page) => {
    await pressButton(page);
    await page.waitForFunction((title) => document.title === title, `${major}: blue,red`);
  });
  console.log(`A program in React ${major} compiles, runs and renders on a server.`);
}
