// Times and weighs each kind of input at a usual size and at ten times that, for the table in docs/limits.md.
// An argument is a regular expression that chooses among the rows.
import { chromium, type Browser, type JSHandle } from 'playwright';
import { chromiumOptions } from '../../scripts/browser.js';
import { bundleScript, heapBytes } from '../../scripts/site.js';
import { VIEW } from '../page/library.js';
import { format, median } from '../statistics.js';
import type { OpenTrial } from './page.js';

const SAMPLES = 5;
const WANTED = new RegExp(process.argv[2] ?? '', 'i');

interface Cost {
  time: number;
  heap: number;
}

async function measure(browser: Browser, script: string, renderer: string): Promise<Map<string, Cost[]>> {
  const page = await browser.newPage({ viewport: VIEW });
  await page.addScriptTag({ content: script });
  const devtools = await page.context().newCDPSession(page);
  const trial: JSHandle<Awaited<ReturnType<OpenTrial>>> = await page.evaluateHandle(
    `openTrial('${renderer}')`,
  );
  const costOf = async (name: string, size: number): Promise<Cost> => {
    const costs: Cost[] = [];
    while (costs.length < SAMPLES) {
      await trial.evaluate((trial) => trial.clear());
      const before = await heapBytes(devtools);
      const time = await trial.evaluate((trial, [name, size]) => trial.time(name, size), [
        name,
        size,
      ] as const);
      costs.push({ time, heap: (await heapBytes(devtools)) - before });
    }
    return { time: median(costs.map(({ time }) => time)), heap: median(costs.map(({ heap }) => heap)) };
  };
  const results = new Map<string, Cost[]>();
  for (const [name, usual] of await trial.evaluate((trial) => trial.usualSizes)) {
    if (!WANTED.test(name)) continue;
    console.error(`${name} on ${renderer}`);
    results.set(`${name}: ${format(usual)}`, [await costOf(name, usual), await costOf(name, 10 * usual)]);
  }
  await page.close();
  return results;
}

const script = await bundleScript(new URL('page.ts', import.meta.url));
const browser = await chromium.launch(await chromiumOptions());
try {
  const canvas = await measure(browser, script, 'canvas');
  const webgl = await measure(browser, script, 'webgl');
  const times = (costs: Cost[] = []) => costs.map(({ time }) => format(time)).join(' → ');
  console.log(
    '| Usual size → ten times that | Canvas, ms | WebGL, ms | JS heap, kB |\n| --- | --: | --: | --: |',
  );
  for (const [name, costs] of canvas) {
    const heap = costs.map(({ heap }) => format(Math.max(0, Math.round(heap / 1000)))).join(' → ');
    console.log(`| ${name} | ${times(costs)} | ${times(webgl.get(name))} | ${heap} |`);
  }
} finally {
  await browser.close();
}
