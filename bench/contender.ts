import { chromium, type Browser, type CDPSession, type JSHandle } from 'playwright';
import { chromiumOptions } from '../scripts/browser.js';
import { heapBytes } from '../scripts/site.js';
import { VIEW } from './page/library.js';
import type {} from './page/main.js';
import type { Measurement, Trial } from './page/trial.js';
import {
  isNixie,
  libraries,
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

/** One library on one scene, in a browser of its own. After a failure, its steps do nothing. */
export class Contender {
  readonly outcome: Outcome = { figures: {} };
  private browser?: Browser;
  private devtools!: CDPSession;
  private trial!: JSHandle<Trial>;
  private emptyHeap = 0;
  private measurement: JSHandle<Measurement> | null = null;

  constructor(readonly job: Job) {}

  async build(): Promise<void> {
    const { site, library, scene, rows, profile } = this.job;
    const browser = (this.browser = await chromium.launch(await chromiumOptions()));
    this.outcome.browser = browser.version();
    await this.attempt(async () => {
      const page = await browser.newPage({ viewport: VIEW });
      page.on('pageerror', (error) => console.error(`    ${error.stack}`));
      await page.goto(site.url);
      this.trial = await page.evaluateHandle((names) => prepare(...names), [library, scene] as const);
      this.devtools = await page.context().newCDPSession(page);
      this.emptyHeap = await heapBytes(this.devtools);
      if (profile && isNixie(library)) await printProfiles(this.devtools, site.folder);
      await page.waitForTimeout(rows.includes('build') ? SETTLING_MS : SETTLING_MS / 5);
      const time = await this.trial.evaluate((trial) => trial.build());
      this.outcome.version = await this.trial.evaluate((trial) => trial.version());
      if (rows.includes('build')) this.record('build', { median: time, samples: 1 });
    });
  }

  /** Warms a row up, or measures it outright if it is not timed. */
  async begin(row: Exclude<RowName, 'build'>): Promise<void> {
    await this.attempt(async () => {
      if (row === 'heap') {
        const count = await this.trial.evaluate((trial) => trial.scene.count);
        this.record(row, { median: ((await heapBytes(this.devtools)) - this.emptyHeap) / count, samples: 1 });
      } else if (row === 'idle') this.record(row, await this.trial.evaluate((trial) => trial.idle()));
      else this.measurement = await this.trial.evaluateHandle((trial, row) => trial.begin(row), row);
    });
  }

  /** Returns whether it has more turns to take. */
  async takeTurn(): Promise<boolean> {
    const hasMore = await this.attempt(async () =>
      this.measurement?.evaluate(async (measurement) => {
        const hasMore = await measurement.takeTurn();
        // The browser goes on to show the canvas, which must not fall into the next library's turn.
        for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
        return hasMore;
      }),
    );
    return !!hasMore;
  }

  async finish(row: RowName): Promise<void> {
    const { measurement } = this;
    this.measurement = null;
    if (measurement)
      await this.attempt(async () => this.record(row, await measurement.evaluate((m) => m.figure())));
  }

  async close(): Promise<void> {
    await this.browser?.close();
  }

  private record(row: RowName, figure: Figure): void {
    const { median, samples, mean, mainThread = 0 } = (this.outcome.figures[row] = figure);
    const average = mean === undefined ? '' : `, mean ${format(mean)}, main thread ${format(mainThread)}`;
    console.error(
      `  ${libraries[this.job.library]}, ${row}: ${format(median)} (${samples} samples${average})`,
    );
  }

  private async attempt<Result>(step: () => Promise<Result>): Promise<Result | undefined> {
    const { outcome } = this;
    if (outcome.failure) return;
    const timer = setTimeout(() => {
      outcome.failure = `A step took more than ${PATIENCE_MS / 1000} s.`;
      void this.close();
    }, PATIENCE_MS);
    try {
      return await step();
    } catch (error) {
      outcome.failure ??= String(error)
        .split('\n')[0]
        .replace(/^.*Error: /, '');
      console.error(`  ${libraries[this.job.library]} FAILED: ${error}`);
    } finally {
      clearTimeout(timer);
    }
  }
}
