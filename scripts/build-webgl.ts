// The WebGL painter ships as one file that imports nothing, with its own copy of pixi.js and of every module that it
// shares with the core. A lazy chunk that imports from the entry chunk deadlocks under a top-level `await win.open()`,
// and a Pixi shared with the host page would share its global pools and extensions.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type OutputChunk, type Plugin } from 'rolldown';
import { root } from './paths.js';

export const WEBGL_ENTRY = join(root, 'src/render/webgl/index.ts');

/** Pixi loads these, and through them events, accessibility and filters, unless told `skipExtensionImports`. */
const withoutPixiEnvironments: Plugin = {
  name: 'without-pixi-environments',
  load: (id) => (/pixi\.js.*(browserAll|webworkerAll)\.mjs$/.test(id) ? 'export {};' : null),
};

export async function buildWebgl({ write }: { write: boolean }): Promise<OutputChunk> {
  const { output } = await build({
    input: WEBGL_ENTRY,
    platform: 'browser',
    plugins: [withoutPixiEnvironments],
    write,
    output: {
      file: join(root, 'dist/render/webgl/index.js'),
      codeSplitting: false,
      minify: true,
      sourcemap: true,
      postBanner: '/*! Includes pixi.js and other packages: see THIRD-PARTY-LICENSES.md in nixie-ui/dist. */',
    },
  });
  const [chunk] = output;
  const imports = [...chunk.imports, ...chunk.dynamicImports].filter((name) => name !== chunk.fileName);
  if (imports.length > 0)
    throw new Error(`The WebGL bundle must stand alone, but imports ${imports.join(', ')}.`);
  return chunk;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { code } = await buildWebgl({ write: false });
  console.log(`WebGL bundle: ${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped`);
}
