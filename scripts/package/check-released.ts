// Programs written against the released commit must keep working with dist/: its demos, the examples of its manual,
// and the subclasses in ./released. The first two come from git, so they cannot be edited to pass.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { chromiumOptions } from '../browser.js';
import { examplesIn } from '../examples.js';
import { visit } from '../gallery.js';
import { root } from '../paths.js';
import { addressOf, collectErrors, LOOPBACK } from '../site.js';
import { linkedProject } from './project.js';
import { run, tool } from './run.js';

const RELEASED = '44801a4';

const project = linkedProject('released');

function unpack(): void {
  run(root, 'git', 'archive', '--output', join(project, 'released.tar'), RELEASED, 'demo', 'docs');
  run(project, 'tar', '-xf', 'released.tar');
  cpSync(new URL('released', import.meta.url), project, { recursive: true });
  for (const page of readdirSync(join(project, 'docs')).filter((name) => name.endsWith('.md'))) {
    const path = join(project, 'docs', page);
    examplesIn(readFileSync(path, 'utf8')).forEach(({ code }, i) => writeFileSync(`${path}.${i}.mts`, code));
  }
}

async function openDemos(): Promise<void> {
  const config = { root: join(project, 'demo'), configFile: false, logLevel: 'error' } as const;
  await build({ ...config, build: { minify: false, reportCompressedSize: false } });
  const server = await preview({ ...config, preview: LOOPBACK });
  const browser = await chromium.launch(await chromiumOptions());
  const ids = readdirSync(join(config.root, 'pages')).flatMap((name) => name.match(/.*(?=\.ts$)/) ?? []);
  try {
    const page = await browser.newPage();
    const errors = collectErrors(page);
    for (const id of ids) {
      await visit(page, addressOf(server), id, id === 'drawing' ? 'webgl' : 'canvas');
      await page.locator('#stage').click();
      await page.keyboard.press('Tab');
      await page.evaluate('new Promise(requestAnimationFrame)');
      assert.deepEqual(errors, [], `The released demo "${id}" failed.`);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  console.log(`Its ${ids.length} demos open and take input.`);
}

unpack();
run(project, tool('tsc'));
console.log(`The demos, examples and subclasses written against ${RELEASED} compile.`);
run(project, tool('tsx'), 'subclasses.ts');
run(project, process.execPath, 'own-names.mjs');
console.log('The subclasses work.');
await openDemos();
