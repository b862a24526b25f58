// An editor among 1,000 and among 100,000 rectangles, and Konva's Transformer, each in a fresh page. Prints a table.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import { chromiumOptions } from '../../scripts/browser.js';
import { format } from '../statistics.js';

const COLUMNS = {
  'Among 1,000': 'nixie(1000)',
  'Among 100,000': 'nixie(100000)',
  'Konva, among 1,000': 'konva(1000)',
};

const { output } = await build({
  input: fileURLToPath(new URL('page.ts', import.meta.url)),
  platform: 'browser',
  logLevel: 'silent',
  write: false,
  output: { format: 'iife', name: 'bench', codeSplitting: false },
});

const results: Record<string, number>[] = [];
const browser = await chromium.launch(await chromiumOptions());
try {
  for (const call of Object.values(COLUMNS)) {
    const page = await browser.newPage();
    await page.addScriptTag({ content: output[0].code });
    results.push(await page.evaluate(`bench.${call}`));
    await page.close();
  }
} finally {
  await browser.close();
}

console.log(
  `Chromium ${browser.version()}\n\n| ms a frame | ${Object.keys(COLUMNS).join(' | ')} |\n| --- | --: | --: | --: |`,
);
for (const row of Object.keys(results[0])) {
  console.log(`| ${row} | ${results.map((times) => (row in times ? format(times[row]) : '')).join(' | ')} |`);
}
