// What `import 'nixie-ui'` gives Node and bundlers.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type OutputChunk, type Plugin } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { WEBGL_ENTRY } from './build-webgl.js';
import { entrySources } from './entries.js';
import { LICENCE_BANNER } from './licences.js';
import { dist, root } from './paths.js';
import { synchronousYoga } from './yoga.js';

const installedWithUs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** The packages that are imported through a file of `dist/vendor`. */
const VENDORED = ['yoga-layout', 'color-name', 'rbush'];

/** Leaves packages to the user's install, and the WebGL painter to its own bundle. */
const externals: Plugin = {
  name: 'externals',
  async resolveId(source, importer, { kind }) {
    if (!importer || source.startsWith('\0')) return null;
    if (!source.startsWith('.')) {
      const isImported = (name: string) => `${source}/`.startsWith(`${name}/`);
      const vendored = VENDORED.find(isImported);
      if (vendored) return { id: join(root, `src/vendor/${vendored}.js`), external: 'relative' };
      if (installedWithUs.some(isImported)) return { id: source, external: true };
      this.error(`${importer} imports ${source}, which is not among the package's dependencies.`);
    }
    const resolved = await this.resolve(source, importer);
    if (resolved?.id !== WEBGL_ENTRY) return resolved;
    if (kind !== 'dynamic-import') this.error(`${importer} must load the WebGL painter with import().`);
    return { id: WEBGL_ENTRY.replace(/ts$/, 'js'), external: 'relative' };
  },
};

/** Writes a file for each module, so that a bundler can drop whole files on the word of `sideEffects: false`. */
export async function buildModules(plugins: Plugin[]): Promise<void> {
  await build({
    input: entrySources.map((file) => join(root, file)),
    platform: 'neutral',
    // React's entry keeps its 'use client', as it stays a file of its own.
    checks: { moduleLevelDirective: false, bundlerTimings: false, circularDependency: true },
    // Modules that import each other could call an arrow before it is made: see arrow-functions.ts.
    onLog: (level, log, handle) => handle(log.code === 'CIRCULAR_DEPENDENCY' ? 'error' : level, log),
    plugins: [...plugins, externals],
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    output: {
      dir: dist,
      preserveModules: true,
      preserveModulesRoot: join(root, 'src'),
      sourcemap: true,
      // A user's bundler leaves constants and functions of one use in place, where they cost a name each.
      minify: { compress: true, mangle: false, codegen: { removeWhitespace: false } },
    },
  });
}

export async function buildVendored(shortenNames: Plugin): Promise<OutputChunk[]> {
  const { output } = await build({
    input: 'yoga-layout',
    plugins: [synchronousYoga],
    output: { file: join(dist, 'vendor/yoga-layout.js'), minify: true, postBanner: LICENCE_BANNER },
  });
  const rbush = await build({
    input: 'rbush',
    plugins: [shortenNames],
    output: { file: join(dist, 'vendor/rbush.js'), postBanner: LICENCE_BANNER },
  });
  // Only Node needs the table of colour names: `browser` in package.json swaps the first file for the second.
  await writeFile(join(dist, 'vendor/color-name.js'), "export { default } from 'color-name';\n");
  await writeFile(join(dist, 'vendor/no-color-name.js'), 'export default {};\n');
  return [output[0], rbush.output[0]];
}
