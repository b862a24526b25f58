// The WebGL painter ships as one file that imports nothing, with its own copy of pixi.js and of every module that it
// shares with the core. A lazy chunk that imports from the entry chunk deadlocks under a top-level `await win.open()`,
// and a Pixi shared with the host page would share its global pools and extensions.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type OutputChunk, type Plugin } from 'rolldown';
import { LICENCE_BANNER } from './licences.js';
import { root } from './paths.js';

export const WEBGL_ENTRY = join(root, 'src/render/webgl/index.ts');

/** Modules that Pixi's renderer imports and our use of it never reaches, by file name, and what replaces each. */
const PIXI_STUBS: Record<string, string> = {
  Container:
    'export class Container {}; export let UPDATE_BLEND, UPDATE_COLOR, UPDATE_TRANSFORM, UPDATE_VISIBLE;',
  Color: 'export class Color {}',
  // It opens a WebGL context of its own, to ask what WebGL 2 guarantees.
  getMaxFragmentPrecision: `export const getMaxFragmentPrecision = () => 'highp';`,
};

/** Leaves out the extensions that Pixi registers as it loads: events, assets, masks and the like. */
const barePixi: Plugin = {
  name: 'bare-pixi',
  transform(code, id) {
    const [, name] = /pixi\.js.*[\\/](\w+)\.mjs$/.exec(id) ?? [];
    if (!name) return null;
    const stub = Object.hasOwn(PIXI_STUBS, name) && PIXI_STUBS[name];
    return { code: stub || code, map: stub ? { mappings: '' } : null, moduleSideEffects: false };
  },
};

export async function buildWebgl({ write = false, plugins = [] as Plugin[] } = {}): Promise<OutputChunk> {
  const { output } = await build({
    input: WEBGL_ENTRY,
    platform: 'browser',
    plugins: [barePixi, ...plugins],
    write,
    checks: { bundlerTimings: false },
    output: {
      file: join(root, 'dist/render/webgl/index.js'),
      codeSplitting: false,
      minify: true,
      sourcemap: true,
      postBanner: LICENCE_BANNER,
    },
  });
  const [chunk] = output;
  const imports = [...chunk.imports, ...chunk.dynamicImports].filter((name) => name !== chunk.fileName);
  if (imports.length > 0)
    throw new Error(`The WebGL bundle must stand alone, but imports ${imports.join(', ')}.`);
  return chunk;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { code } = await buildWebgl();
  console.log(`WebGL bundle: ${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped`);
}
