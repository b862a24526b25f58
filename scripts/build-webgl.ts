// The WebGL painter ships as one file that imports nothing, with its own copy of pixi.js and of every module that it
// shares with the core. A lazy chunk that imports from the entry chunk deadlocks under a top-level `await win.open()`,
// and a Pixi shared with the host page would share its global pools and extensions.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type OutputChunk, type Plugin } from 'rolldown';
import { LICENCE_BANNER } from './licences.js';
import { root } from './paths.js';
import { namesUsedIn, trimPixi } from './trim-pixi.js';

export const WEBGL_ENTRY = join(root, 'src/render/webgl/index.ts');

/** Each pass drops the methods that only those dropped by the pass before had called. */
const TRIMMING_PASSES = 3;

export async function buildWebgl({ write = false, plugins = [] as Plugin[] } = {}): Promise<OutputChunk> {
  let chunk: OutputChunk | undefined;
  for (let pass = 0; pass < TRIMMING_PASSES; pass++) {
    chunk = await bundle([trimPixi(chunk && namesUsedIn(chunk.code))], false);
  }
  return bundle([trimPixi(chunk && namesUsedIn(chunk.code)), ...plugins], write);
}

async function bundle(plugins: Plugin[], write: boolean): Promise<OutputChunk> {
  const { output } = await build({
    input: WEBGL_ENTRY,
    platform: 'browser',
    plugins,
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
