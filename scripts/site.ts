import type { Page } from 'playwright';
import type { ResolvedServerUrls } from 'vite';

/** A running web server. */
export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Vite's options for a free port that only this machine can reach. */
export const LOOPBACK = { host: '127.0.0.1', port: 0, open: false };

export function addressOf(server: { resolvedUrls: ResolvedServerUrls | null }): string {
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error('The server is not listening.');
  return url;
}

/** A list that grows with the page's uncaught errors and console errors. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}
