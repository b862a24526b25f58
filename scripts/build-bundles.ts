// Bundles of dist/ with its dependencies, for hosts that cannot load it as it is. The entries of each share one core.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type OutputChunk, type RolldownOutput } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { entries } from './entries.js';
import { LICENCE_BANNER } from './licences.js';
import { dist } from './paths.js';

/** An entry's name in a bundle: `index`, `widgets` and so on. */
const nameOf = (path: string) => path.split('/')[0];
const inputs = Object.values(entries).map((path) => [nameOf(path), join(dist, `${path}.js`)]);

const chunksOf = ({ output }: RolldownOutput) => output.filter((file) => file.type === 'chunk');

/** For a plain `<script type="module">`, with no import map. React would need one, so its entry is left out. */
export async function buildForBrowsers(): Promise<OutputChunk[]> {
  const built = await build({
    input: Object.fromEntries(inputs.filter(([name]) => name !== 'react')),
    platform: 'browser',
    // A whole entry includes every part, and fetches none.
    checks: { ineffectiveDynamicImport: false },
    output: { dir: join(dist, 'browser'), minify: true, postBanner: LICENCE_BANNER },
  });
  return chunksOf(built);
}

/** For Jest, which by default loads nothing but CommonJS. Node and bundlers take the ES modules, even for `require`. */
export async function buildCommonJs(): Promise<OutputChunk[]> {
  const built = await build({
    input: Object.fromEntries(inputs),
    platform: 'node',
    checks: { moduleLevelDirective: false, ineffectiveDynamicImport: false },
    external: Object.keys(manifest.peerDependencies).map((name) => new RegExp(`^${name}`)),
    output: {
      dir: join(dist, 'cjs'),
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      dynamicImportInCjs: false,
      comments: false,
      postBanner: LICENCE_BANNER,
    },
  });
  for (const path of Object.values(entries)) {
    await writeFile(join(dist, `cjs/${nameOf(path)}.d.cts`), `export * from '../${path}.js';\n`);
  }
  return chunksOf(built);
}
