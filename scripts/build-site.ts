// Builds the manual, the API reference and the gallery into one static site, in docs/site.
import { join } from 'node:path';
import { build } from 'vite';
import { run, tool } from './package/run.js';
import { root } from './paths.js';

run(root, tool('typedoc'));
await build({
  configFile: join(root, 'vite.config.ts'),
  root: join(root, 'demo'),
  logLevel: 'error',
  build: { outDir: join(root, 'docs/site/gallery'), reportCompressedSize: false },
});
console.log('Open docs/site/index.html. The gallery needs a server: npx vite preview --outDir ../docs/site');
