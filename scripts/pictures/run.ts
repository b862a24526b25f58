// Runs each example of the manual that is followed by a picture, and saves what it makes as that picture.
// Arguments name the pictures to make; the default is all.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import ts from 'typescript';
import { chromiumOptions } from '../browser.js';
import { examplesIn, pages, picturePath } from '../examples.js';
import { root } from '../paths.js';

/** Adds an export of the values of all top-level variables. */
function exportingVariables(code: string): string {
  const names = ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ name }) => (ts.isIdentifier(name) ? name.text : []));
  return `${code}\nexport default [${names}];`;
}

const asked = process.argv.slice(2);
const examples = pages
  .flatMap((page) => examplesIn(readFileSync(page, 'utf8')))
  .flatMap(({ code, picture }) => (picture ? { code, picture } : []))
  .filter(({ picture }) => asked.length === 0 || asked.includes(picture));
if (examples.length === 0) throw new Error(`No example is followed by pictures/${asked[0] ?? '*'}.png.`);

const work = join(root, 'temp/pictures');
mkdirSync(work, { recursive: true });
const main = ["import { draw } from '../../scripts/pictures/draw.js';", 'globalThis.pictures = {};'];
for (const { picture, code } of examples) {
  writeFileSync(join(work, `example-${picture}.ts`), exportingVariables(code));
  main.push(`pictures['${picture}'] = async () => draw((await import('./example-${picture}.js')).default);`);
}
writeFileSync(join(work, 'main.ts'), main.join('\n'));
const { output } = await build({
  input: join(work, 'main.ts'),
  tsconfig: join(root, 'tsconfig.json'),
  platform: 'browser',
  logLevel: 'silent',
  write: false,
  output: { codeSplitting: false },
});

const browser = await chromium.launch(await chromiumOptions());
try {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.addScriptTag({ type: 'module', content: output[0].code });
  await page.waitForFunction('globalThis.pictures');
  for (const { picture } of examples) {
    const path = picturePath(picture);
    console.log(path);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, Buffer.from(await page.evaluate<number[]>(`pictures['${picture}']()`)));
  }
} finally {
  await browser.close();
}
