import axe from 'axe-core';
import type { Shape, ShapeGroup, Vector, Window } from 'nixie-ui';
import { chromium, type Page } from 'playwright';
import { expect, inject, onTestFinished } from 'vitest';
import { visit } from '../../../scripts/gallery.js';
import { collectErrors } from '../../../scripts/site.js';

export const painters = ['canvas', 'webgl'] as const;

export const WCAG_A_AND_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

let sharedPage: Promise<Page> | undefined;

/** Opens a page of the gallery for the running test, which fails if the page reports an error. */
export async function openDemo(id: string, { painter = 'canvas' } = {}): Promise<Demo> {
  const gallery = inject('gallery');
  // One tab serves a whole file, as a new one takes longer to start than most tests do to run.
  sharedPage ??= chromium
    .connect(gallery.browser)
    .then((browser) => browser.newPage({ viewport: { width: 1280, height: 720 } }));
  const page = await sharedPage;
  const errors = collectErrors(page);
  onTestFinished(async () => {
    await page.mouse.move(0, 0);
    await page.evaluate('globalThis.win?.close()');
    page.removeAllListeners('pageerror').removeAllListeners('console');
    expect(errors).toEqual([]);
  });
  await visit(page, gallery.url, id, painter);
  return new Demo(page);
}

class Demo {
  constructor(readonly page: Page) {}

  /** Runs a function in the page. It sees only its arguments: the page's window, and `argument`. */
  evaluate<Result, Argument = undefined>(
    run: (win: Window, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    return this.page.evaluate(`(${run})(win, ${JSON.stringify(argument)})`);
  }

  /** The page coordinates of a position in the window. */
  async at(x: number, y: number): Promise<Vector> {
    const corner = await this.evaluate((win) => win.canvas.getBoundingClientRect().toJSON());
    return { x: corner.x + x, y: corner.y + y };
  }

  /** The page coordinates of the middle of the first shape with this `name`. */
  async centreOf(name: string): Promise<Vector> {
    const { x, y } = await this.evaluate((win, name) => {
      const all = (shape: Shape): Shape[] => [shape, ...((shape as ShapeGroup).children ?? []).flatMap(all)];
      const shape = all(win).find((candidate) => candidate.name === name);
      if (!shape) throw new Error(`No shape is named "${name}".`);
      const { min, max } = shape.bounds;
      return shape.toWindow({ x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 });
    }, name);
    return this.at(x, y);
  }

  /** The text of a figure under the stage. */
  readout(label: string): Promise<string> {
    return this.page.locator(`#readouts dt:text-is("${label}") + dd`).innerText();
  }

  /** What axe-core finds wrong with the whole page, a line for each element. */
  async axeViolations(options: axe.RunOptions = {}): Promise<string[]> {
    await this.page.evaluate(axe.source);
    const run = `axe.run(${JSON.stringify(options)}).then((found) => found.violations)`;
    const violations = await this.page.evaluate<axe.Result[]>(run);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }
}
