// Installs the package outside the checkout, from `npm pack` and from the last commit by git URL, and uses it there.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import manifest from '../../package.json' with { type: 'json' };
import { chromiumOptions } from '../browser.js';
import { entries } from '../entries.js';
import { root } from '../paths.js';
import { checkExample, checkForm } from './in-browser.js';
import { checkOnDemand } from './on-demand.js';
import { compile, run, tool } from './run.js';
import { checkJest, checkReact, checkWebpack, checkWithoutBundler } from './toolchains.js';

const TOOLCHAINS = ['webpack@5', 'webpack-cli@6', 'jest@30'];
const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'];

const work = mkdtempSync(join(tmpdir(), 'nixie-package-'));
const browser = await chromium.launch(await chromiumOptions());

function add(project: string, ...specifiers: string[]): void {
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers);
}

function install(name: string, specifier: string): string {
  const project = join(work, name);
  cpSync(new URL('app', import.meta.url), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  add(project, specifier);
  run(project, process.execPath, 'in-node.mjs');
  console.log(`Installed from ${name}; every entry works in plain Node.`);
  return project;
}

function checkTypes(project: string): void {
  const names = Object.keys(entries).filter((name) => name !== 'nixie-ui/react');
  writeFileSync(join(project, 'entries.ts'), names.map((name) => `import '${name}';`).join('\n'));
  compile(project, 'example.ts', 'form.ts', 'on-demand.ts', 'types.ts', 'entries.ts');
  console.log('The published types compile on their own.');
}

try {
  run(root, 'npm', 'pack', '--pack-destination', work);
  const tarball = join(work, readdirSync(work)[0]);
  run(root, tool('publint'), 'run', '--strict', tarball);
  run(root, tool('attw'), '--profile', 'esm-only', tarball);
  console.log('publint and attw pass.');

  const project = install('tarball', tarball);
  checkTypes(project);
  await checkExample(browser, project);
  await checkOnDemand(browser, project);
  await checkForm(browser, project);
  await checkWithoutBundler(browser, project);

  add(project, ...TOOLCHAINS, `@napi-rs/canvas@${manifest.devDependencies['@napi-rs/canvas']}`);
  await checkWebpack(browser, project);
  checkJest(project);

  assert.ok(!existsSync(join(project, 'node_modules/react')), 'React was installed unasked.');
  for (const major of [18, 19]) {
    add(project, ...REACT.map((name) => `${name}@${major}`));
    await checkReact(browser, project, major);
  }

  await checkExample(browser, install('git', `git+${pathToFileURL(root)}`));
} finally {
  await browser.close();
  rmSync(work, { recursive: true, force: true });
}
