// Installs the package outside the checkout, from `npm pack` and from the last commit by git URL, and uses it there.
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../paths.js';
import { checkInBrowser } from './in-browser.js';
import { run } from './run.js';

const work = mkdtempSync(join(tmpdir(), 'nixie-package-'));
const tool = (name: string) => join(root, 'node_modules/.bin', name);

function install(name: string, specifier: string): string {
  const project = join(work, name);
  cpSync(new URL('app', import.meta.url), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--prefer-offline', specifier);
  run(project, process.execPath, 'in-node.mjs');
  console.log(`Installed from ${name}; every entry works in plain Node.`);
  return project;
}

function checkTypes(project: string): void {
  writeFileSync(join(project, 'testing.ts'), "export * from 'nixie-ui/testing';");
  run(
    project,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'example.ts',
    'form.ts',
    'testing.ts',
  );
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
  await checkInBrowser(project, { widgets: true });
  await checkInBrowser(install('git', `git+${pathToFileURL(root)}`), { widgets: false });
} finally {
  rmSync(work, { recursive: true, force: true });
}
