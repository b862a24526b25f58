// Scrolls the table of the gallery's dashboard on the canvas painter, and prints the time of a frame.
import type { Window } from 'nixie-ui';
import type { Table } from 'nixie-ui/widgets';
import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/browser.js';
import { serveGalleryBuild, visit } from '../scripts/gallery.js';
import { SETTLING_MS } from './settling.js';
import { format, median } from './statistics.js';

const TARGET_MS = 4;
const FRAMES = 80;
const ROUNDS = 3;
/** Leaves the gallery's stage 1280 by 720. */
const viewport = { width: 1552, height: 874 };

const runs = [
  { title: 'a million rows, 40 pixels a frame', rows: 1_000_000, step: 40, hasTarget: true },
  { title: 'a hundred rows, 40 pixels a frame', rows: 100, step: 40, hasTarget: true },
  { title: 'a million rows, 120 pixels a frame', rows: 1_000_000, step: 120, hasTarget: true },
  { title: 'a million rows, all new in each frame', rows: 1_000_000, step: 9973, hasTarget: false },
];

/**
 * Runs in the page. As in the other scenes, a frame lasts until a pixel has been read back, and the next follows at once.
 * If it is `paced`, the browser draws the page in between.
 */
async function scroll(
  win: Window,
  rows: number,
  step: number,
  frames: number,
  paced: boolean,
): Promise<number[]> {
  const table = win.findAll(({ role }) => role === 'grid')[0] as Table;
  table.set({ items: { length: rows, at: table.items.at }, scrollY: 0 });
  const times = [];
  for (let frame = -frames / 4; frame < frames; frame++) {
    if (paced) await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (!table.scrollBy({ x: 0, y: step })) table.scrollBy({ x: 0, y: (step = -step) });
    win.poll();
    win.canvas.getContext('2d')?.getImageData(100, 200, 1, 1);
    // The first frames only warm up.
    if (frame >= 0) times.push(performance.now() - start);
  }
  return times;
}

const site = await serveGalleryBuild();
const browser = await chromium.launch(await chromiumOptions());
try {
  const results = runs.map(() => ({ atOnce: [] as number[], paced: [] as number[] }));
  const firstScrolls: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage({ viewport });
    await visit(page, site.url, 'dashboard', 'canvas');
    const measure = async ({ rows, step }: (typeof runs)[0], paced: boolean) =>
      median(await page.evaluate<number[]>(`(${scroll})(win, ${rows}, ${step}, ${FRAMES}, ${paced})`));
    await page.waitForTimeout(SETTLING_MS);
    firstScrolls.push(await measure(runs[0], false));
    // Or each row would find more of the code compiled than the row before it.
    for (const run of runs) await measure(run, false);
    for (const [i, run] of runs.entries()) {
      results[i].atOnce.push(await measure(run, false));
      results[i].paced.push(await measure(run, true));
    }
    await page.close();
  }
  console.log(`Chromium ${browser.version()}, the median of ${ROUNDS} rounds\n`);
  console.log('| Scrolling a table | ms | Target | Paced, ms |\n| --- | --: | --: | --: |');
  for (const [i, { title, hasTarget }] of runs.entries()) {
    const [time, paced] = [median(results[i].atOnce), median(results[i].paced)];
    const target = hasTarget ? `${TARGET_MS} ${time < TARGET_MS ? 'met' : '**missed**'}` : '';
    console.log(`| ${title} | ${format(time)} | ${target} | ${format(paced)} |`);
  }
  console.log(`\nThe first row on a page that has never scrolled: ${format(median(firstScrolls))} ms`);
} finally {
  await browser.close();
  await site.close();
}
