import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pages } from '../../demo/catalog.js';
import { openDemo, painters } from './support/gallery.js';

test('the catalog lists every page once', () => {
  const files = readdirSync(new URL('../../demo/pages', import.meta.url)).filter((name) =>
    name.endsWith('.ts'),
  );
  expect(pages.map(({ id }) => `${id}.ts`).sort()).toEqual(files.sort());
});

describe.each(painters)('on the %s painter', (painter) => {
  test.each(pages)('$id opens and draws without an error', async ({ id }) => {
    const demo = await openDemo(id, { painter });
    expect(await demo.evaluate((win) => win.renderer)).toBe(painter);
    expect(await demo.evaluate((win) => win.stats.frames)).toBeGreaterThan(0);
  });
});
