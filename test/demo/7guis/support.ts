import type { Locator, Page } from 'playwright';
import { expect } from 'vitest';
import { openDemo, WCAG_A_AND_AA } from '../support/gallery.js';

type Role = Parameters<Page['getByRole']>[0];

/** Opens a task, with the focus on what comes just before it, so that Tab leads in. */
export async function openTask(id: string) {
  const demo = await openDemo(id);
  const { page } = demo;
  await page.getByRole('button', { name: 'Source' }).focus();
  return {
    demo,
    page,
    get: (role: Role, name?: string | RegExp) =>
      page.locator('#stage').getByRole(role, { name, exact: true }),
    type: (text: string) => page.keyboard.type(text),
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Once a frame has been drawn, the accessibility tree is up to date. */
    async expectAccessible() {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await demo.axeViolations({ runOnly: WCAG_A_AND_AA })).toEqual([]);
    },
  };
}

export const expectValue = (field: Locator, value: string) =>
  expect.poll(() => field.inputValue()).toBe(value);

export const expectTexts = (found: Locator, ...texts: string[]) =>
  expect.poll(() => found.allTextContents()).toEqual(texts);

export const expectState = (element: Locator, state: string, value: string | null) =>
  expect.poll(() => element.getAttribute(`aria-${state}`)).toBe(value);

export const expectLabels = (found: Locator, ...labels: string[]) =>
  expect.poll(() => found.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))).toEqual(labels);

export const expectFocus = (element: Locator) =>
  expect.poll(() => element.evaluate((self) => self === document.activeElement)).toBe(true);
