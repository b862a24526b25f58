// Builds the library into dist/. npm runs this as `prepare`, so a git URL installs as well as a tarball.
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { buildTypes } from './build-types.js';
import { buildWebgl, WEBGL_ENTRY } from './build-webgl.js';
import { entrySources } from './entries.js';
import { licencesOf } from './licences.js';
import { root } from './paths.js';

const dist = join(root, 'dist');
const installedWithUs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** Leaves packages to the user's install, and the WebGL painter to its own bundle. */
const externals: Plugin = {
  name: 'externals',
  async resolveId(source, importer, { kind }) {
    if (!importer || source.startsWith('\0')) return null;
    if (!source.startsWith('.')) {
      if (installedWithUs.some((name) => `${source}/`.startsWith(`${name}/`)))
        return { id: source, external: true };
      this.error(`${importer} imports ${source}, which is not among the package's dependencies.`);
    }
    const resolved = await this.resolve(source, importer);
    if (resolved?.id !== WEBGL_ENTRY) return resolved;
    if (kind !== 'dynamic-import') this.error(`${importer} must load the WebGL painter with import().`);
    return { id: WEBGL_ENTRY.replace(/ts$/, 'js'), external: 'relative' };
  },
};

await rm(dist, { recursive: true, force: true });
await build({
  input: entrySources.map((file) => join(root, file)),
  platform: 'neutral',
  plugins: [externals],
  // A file for each module, so that a bundler can drop whole files on the word of `sideEffects: false`.
  output: { dir: dist, preserveModules: true, preserveModulesRoot: join(root, 'src'), sourcemap: true },
});
const webgl = await buildWebgl({ write: true });
await writeFile(join(dist, 'THIRD-PARTY-LICENSES.md'), licencesOf(webgl));
buildTypes();
