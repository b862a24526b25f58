// Scrolls the table of the gallery's dashboard on the canvas painter, and prints the time of a frame.
import type { Window } from 'nixie-ui';
import type { Table } from 'nixie-ui/widgets';
import { chromium } from 'playwright';
import { chromiumOptions } from '../scripts/browser.js';
import { serveGallerySource, visit } from '../scripts/gallery.js';
import { format, median } from './statistics.js';

const TARGET_MS = 4;
const FRAMES = 80;
/** Leaves the gallery's stage 1280 by 720. */
const viewport = { width: 1552, height: 874 };

const runs = [
  { title: 'a million rows, 40 pixels a frame', rows: 1_000_000, step: 40, hasTarget: true },
  { title: 'a hundred rows, 40 pixels a frame', rows: 100, step: 40, hasTarget: true },
  { title: 'a million rows, 120 pixels a frame', rows: 1_000_000, step: 120, hasTarget: true },
  { title: 'a million rows, all new in each frame', rows: 1_000_000, step: 9973, hasTarget: false },
];

/** Runs in the page. A frame lasts until a pixel has been read back, as in the other scenes. */
async function scroll(win: Window, rows: number, step: number, frames: number): Promise<number[]> {
  const table = win.findAll(({ role }) => role === 'grid')[0] as Table;
  table.set({ items: { length: rows, at: table.items.at }, scrollY: 0 });
  const times = [];
  for (let frame = -frames / 4; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (!table.scrollBy({ x: 0, y: step })) table.scrollBy({ x: 0, y: (step = -step) });
    win.poll();
    win.canvas.getContext('2d')?.getImageData(100, 200, 1, 1);
    // The first frames only warm up.
    if (frame >= 0) times.push(performance.now() - start);
  }
  return times;
}

const site = await serveGallerySource();
const browser = await chromium.launch(await chromiumOptions());
try {
  const page = await browser.newPage({ viewport });
  await visit(page, site.url, 'dashboard', 'canvas');
  console.log(
    `Chromium ${browser.version()}\n\n| Scrolling a table | Median, ms | Target |\n| --- | --: | --: |`,
  );
  for (const { title, rows, step, hasTarget } of runs) {
    const time = median(await page.evaluate<number[]>(`(${scroll})(win, ${rows}, ${step}, ${FRAMES})`));
    const target = hasTarget ? `${TARGET_MS} ${time < TARGET_MS ? 'met' : '**missed**'}` : '';
    console.log(`| ${title} | ${format(time)} | ${target} |`);
  }
} finally {
  await browser.close();
  await site.close();
}
