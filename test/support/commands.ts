import type { BrowserCommand } from 'vitest/node';
import type {} from '@vitest/browser-playwright';
import { otherOrigin } from './other-origin.js';

/** Calls a method of Playwright's mouse or keyboard, so that the page gets trusted events. */
const device: BrowserCommand<[name: 'mouse' | 'keyboard', method: string, ...args: unknown[]]> = async (
  { page },
  name,
  method,
  ...args
) => {
  const target = page[name] as unknown as Record<string, (...args: unknown[]) => Promise<void>>;
  await target[method](...args);
};

export const commands = { device, ...otherOrigin };
