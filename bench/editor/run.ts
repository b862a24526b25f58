// An editor among 1,000 and among 100,000 rectangles, Konva's Transformer and Fabric's ActiveSelection, all on
// Canvas 2D and each in a fresh page. Prints a table: tsx bench/editor/run.ts [rounds]
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import { chromiumOptions } from '../../scripts/browser.js';
import { format, median } from '../statistics.js';
import type { Times } from './page.js';

const COLUMNS = {
  'Among 1,000': 'nixie(1000)',
  'Among 100,000': 'nixie(100000)',
  'Konva, among 1,000': 'konva(1000)',
  'Fabric, among 1,000': 'fabric(1000)',
};
const rounds = Number(process.argv[2] ?? 3);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('Usage: run.ts [rounds]');

const { output } = await build({
  input: fileURLToPath(new URL('page.ts', import.meta.url)),
  platform: 'browser',
  logLevel: 'silent',
  write: false,
  output: { format: 'iife', name: 'bench', codeSplitting: false },
});

const columns = Object.values(COLUMNS).map((call) => ({ call, results: [] as Times[] }));
const browser = await chromium.launch(await chromiumOptions());
try {
  // The columns take turns, so that a slow spell of the machine falls on them all.
  for (let round = 0; round < rounds; round++) {
    for (const { call, results } of columns) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: output[0].code });
      results.push(await page.evaluate(`bench.${call}`));
      await page.close();
    }
  }
} finally {
  await browser.close();
}

const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
console.log(`Chromium ${browser.version()}, the median of ${rounds} rounds\n`);
printRow(['ms, with its frame', ...Object.keys(COLUMNS)]);
printRow(['---', ...columns.map(() => '--:')]);
for (const row of Object.keys(columns[0].results[0])) {
  const cellOf = (results: Times[]) =>
    row in results[0] ? format(median(results.map((times) => times[row]))) : '';
  printRow([row, ...columns.map(({ results }) => cellOf(results))]);
}
