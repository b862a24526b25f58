// 5,000 rectangles through nixie-ui/react and through react-konva, each round in a fresh page. Prints a table.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'rolldown';
import { chromiumOptions } from '../../scripts/browser.js';
import { SETTLING_MS } from '../settling.js';
import { format, median } from '../statistics.js';

const ROUNDS = 9;
const local = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const { output } = await build({
  input: local('page.tsx'),
  platform: 'browser',
  logLevel: 'silent',
  write: false,
  // Nixie's source would otherwise find the checkout's own copy.
  resolve: { alias: { react: local('node_modules/react') } },
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  output: { format: 'iife', name: 'bench', codeSplitting: false },
});

type Times = Record<string, number>;
const results = { nixie: [] as Times[], konva: [] as Times[] };
const browser = await chromium.launch(await chromiumOptions());
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, rounds] of Object.entries(results)) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: output[0].code });
      await page.waitForTimeout(SETTLING_MS);
      rounds.push(await page.evaluate(`bench.measure('${name}')`));
      await page.close();
    }
  }
} finally {
  await browser.close();
}

console.log(
  `Chromium ${browser.version()}\n\n| 5,000 rectangles, ms | Nixie | react-konva |\n| --- | --: | --: |`,
);
for (const row of Object.keys(results.nixie[0])) {
  const cells = Object.values(results).map((rounds) => format(median(rounds.map((times) => times[row]))));
  console.log(`| ${row} | ${cells.join(' | ')} |`);
}
