import { fileURLToPath } from 'node:url';
import type { CDPSession, Page } from 'playwright';
import { build } from 'rolldown';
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

/** Typed arrays count too, though V8 keeps their contents outside its heap. */
export async function heapBytes(devtools: CDPSession): Promise<number> {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** A module and all that it imports, Nixie from its source, as one script. */
export async function bundleScript(entry: URL): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(entry),
    platform: 'browser',
    logLevel: 'silent',
    write: false,
    output: { format: 'iife', codeSplitting: false },
  });
  return output[0].code;
}
