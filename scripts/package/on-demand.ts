// The parts that a bundle fetches at their first use must end in the picture of one that includes them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { PATIENCE_MS, STRICT_POLICY } from './in-browser.js';
import { driveProgram, readProgram } from './program.js';

const PARTS = ['drawing.part', 'dom-focus.part', 'flash.part', 'vendor/rbush'];

async function until(isMet: () => Promise<boolean>, failure: string): Promise<void> {
  for (const end = Date.now() + PATIENCE_MS; !(await isMet());) assert.ok(Date.now() < end, failure);
}

const titled = (page: Page, title: string) =>
  until(async () => (await page.title()) === title, `The title never became "${title}".`);
const picture = (page: Page) => page.screenshot({ clip: { x: 0, y: 0, width: 260, height: 140 } });

/** Returns the pictures for a first use after the window has opened, and before. */
async function useParts(page: Page): Promise<Buffer[]> {
  await titled(page, 'Open');
  await page.keyboard.press('u');
  await titled(page, 'Drawn');
  const late = await picture(page);
  await page.getByRole('button', { name: 'Clipped' }).focus();
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Clicked' }).waitFor({ state: 'attached' });

  await page.goto(`${page.url()}#early`);
  await page.reload();
  await titled(page, 'Drawn');
  const early = await picture(page);
  await page.keyboard.press('r');
  const flashes = () =>
    page.keyboard.press('u').then(() => page.evaluate('document.getAnimations().length > 0'));
  await until(async () => !!(await flashes()), 'No repaint was shown.');
  return [late, early];
}

export async function checkOnDemand(browser: Browser, project: string): Promise<void> {
  for (const painter of ['canvas', 'webgl']) {
    const pictures: Buffer[] = [];
    for (const includes of [true, false]) {
      const source = readProgram('on-demand.ts')
        .replace("'canvas'", `'${painter}'`)
        .replace('INCLUDES = false', `INCLUDES = ${includes}`);
      const program = { folder: join(project, `${painter}-${includes}`), source, policy: STRICT_POLICY };
      const { fetchedModules } = await driveProgram(
        browser,
        program,
        async (page) => void pictures.push(...(await useParts(page))),
      );
      const fetched = PARTS.filter((part) => fetchedModules.some((id) => id.includes(part)));
      assert.deepEqual(fetched, includes ? [] : PARTS);
    }
    assert.ok(
      pictures.every((other) => other.equals(pictures[0])),
      `On ${painter}, fetched parts give another picture.`,
    );
  }
  console.log('Parts that are fetched on demand give the picture of those that are included.');
}
