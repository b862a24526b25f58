// Runs some of the tests on dist/ in place of the source, as the build renames members and cuts code out of Pixi.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import base from '../../vitest.config.js';
import { entries } from '../entries.js';
import { dist, root, shortNamesFile } from '../paths.js';
import { shortenNames } from '../short-names.js';

const fromDist: Plugin = {
  name: 'from-dist',
  enforce: 'pre',
  resolveId(source, importer = '') {
    if (!/^(\.|nixie-ui)/.test(source) || !importer.startsWith(resolve(root, 'test'))) return null;
    const entry = Object.entries(entries).find(([name]) => name === source)?.[1];
    const path = entry ? `${entry}.js` : relative(resolve(root, 'src'), resolve(importer, '..', source));
    return path.startsWith('..') ? null : resolve(dist, path);
  },
};

const shortNames = new Map<string, string>(JSON.parse(readFileSync(shortNamesFile, 'utf8')));
const readsInternals = (file: string) => file.endsWith('test/support/copy.ts');

export default defineConfig({
  ...base,
  root,
  resolve: {},
  cacheDir: 'node_modules/.vite-built',
  plugins: [fromDist, shortenNames(shortNames, readsInternals) as Plugin],
});
