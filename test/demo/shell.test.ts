import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openDemo } from './support/gallery.js';

/** A window's hidden text control has the role `application` on purpose: see docs/accessibility.md. */
const ALL_BUT_ROLES = { rules: { 'aria-allowed-role': { enabled: false } } };

test('links keep the painter when the page changes, and the page when the painter does', async () => {
  const { page } = await openDemo('dirty', { painter: 'canvas' });
  await page.getByRole('link', { name: 'What did I click?' }).click();
  await page.waitForURL(/page=hits&painter=canvas/);
  await page.getByRole('link', { name: 'WebGL' }).click();
  await page.waitForSelector('#stage[data-painter=webgl]');
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('What did I click?');
});

test('one click shows the source, and axe finds nothing wrong before or after', async () => {
  const demo = await openDemo('hits');
  expect(await demo.axeViolations(ALL_BUT_ROLES)).toEqual([]);
  await demo.page.getByRole('button', { name: 'Source' }).click();
  const listing = await demo.page.getByRole('dialog').locator('code').first().textContent();
  expect(listing).toBe(readFileSync(new URL('../../demo/pages/hits.ts', import.meta.url), 'utf8'));
  expect(await demo.axeViolations(ALL_BUT_ROLES)).toEqual([]);
});
