import { chromium, type Browser } from 'playwright';
import { chromiumOptions } from '../scripts/browser.js';
import { heapBytes } from '../scripts/site.js';
import { VIEW } from './page/library.js';
import type {} from './page/main.js';
import {
  isNixie,
  type Figure,
  type LibraryName,
  type Outcome,
  type RowName,
  type SceneName,
} from './plan.js';
import { printProfiles } from './profile.js';
import { SETTLING_MS } from './settling.js';
import { format } from './statistics.js';

const PATIENCE_MS = 150_000;

export interface Job {
  site: { url: string; folder: string };
  library: LibraryName;
  scene: SceneName;
  rows: RowName[];
  profile: boolean;
}

async function measureRows(browser: Browser, job: Job, outcome: Outcome): Promise<void> {
  const { site, library, scene } = job;
  const page = await browser.newPage({ viewport: VIEW });
  page.on('pageerror', (error) => console.error(`    ${error.stack}`));
  await page.goto(site.url);
  const trial = await page.evaluateHandle((names) => prepare(...names), [library, scene] as const);
  const devtools = await page.context().newCDPSession(page);
  const emptyHeap = await heapBytes(devtools);
  if (job.profile && isNixie(library)) await printProfiles(devtools, site.folder);
  await page.waitForTimeout(job.rows.includes('build') ? SETTLING_MS : SETTLING_MS / 5);
  const time = await trial.evaluate((trial) => trial.build());
  const count = await trial.evaluate((trial) => trial.scene.count);
  outcome.version = await trial.evaluate((trial) => trial.version());

  for (const row of job.rows) {
    let figure: Figure;
    if (row === 'build') figure = { median: time, samples: 1 };
    else if (row === 'heap')
      figure = { median: ((await heapBytes(devtools)) - emptyHeap) / count, samples: 1 };
    else figure = await trial.evaluate((trial, row) => trial.measure(row), row);
    outcome.figures[row] = figure;
    const average =
      figure.mean === undefined
        ? ''
        : `, mean ${format(figure.mean)}, main thread ${format(figure.mainThread ?? 0)}`;
    console.error(`  ${row}: ${format(figure.median)} (${figure.samples} samples${average})`);
  }
}

/** Runs one library on one scene, in a browser of its own. */
export async function measure(job: Job): Promise<Outcome> {
  const outcome: Outcome = { figures: {} };
  const browser = await chromium.launch(await chromiumOptions());
  outcome.browser = browser.version();
  const timer = setTimeout(() => {
    outcome.failure = `It took more than ${PATIENCE_MS / 1000} s.`;
    void browser.close();
  }, PATIENCE_MS);
  try {
    await measureRows(browser, job, outcome);
  } catch (error) {
    outcome.failure ??= String(error)
      .split('\n')[0]
      .replace(/^.*Error: /, '');
    console.error(`  FAILED: ${error}`);
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
  return outcome;
}
