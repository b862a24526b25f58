import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

/** A fenced block of TypeScript in a page of Markdown. */
export interface Example {
  extension: string;
  /** Has blank lines in place of what comes before it, so that an error has the page's own line number. */
  code: string;
  /** The name of its picture, if `![…](pictures/name.png)` comes right after it. */
  picture?: string;
}

/** The README, CONTRIBUTING and the manual. */
export const pages = [root, join(root, 'docs')].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name).replaceAll('\\', '/')),
);

export const picturePath = (name: string): string => join(root, `docs/pictures/${name}.png`);

const EXAMPLE = /^ *```(tsx?)\n(.*?)^ *```(?:\s*!\[[^\]]*\]\((?:docs\/)?pictures\/([\w-]+)\.png\))?/gms;

export function examplesIn(page: string): Example[] {
  return Array.from(page.matchAll(EXAMPLE), ({ 1: extension, 2: code, 3: picture, index }) => ({
    extension,
    code: '\n'.repeat(page.slice(0, index).split('\n').length) + code,
    picture,
  }));
}
