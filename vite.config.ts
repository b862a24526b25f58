import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { synchronousYoga } from './scripts/yoga.js';

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** Lets demos and tests import the library's source by its public names. */
export const fromSource = {
  resolve: {
    alias: [
      { find: /^nixie-ui$/, replacement: source('index.ts') },
      { find: /^nixie-ui\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  plugins: [synchronousYoga],
};

/** The demo gallery. `scripts/build.ts` builds the library. */
export default defineConfig({ ...fromSource, root: 'demo', base: './' });
