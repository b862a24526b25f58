// yoga-layout starts its WebAssembly with a top-level `await`, and fetches it from a `data:` URL. The first breaks
// concurrent imports in Safari and rules out CommonJS; the second violates `default-src 'self'`. Its loader also takes
// a hook that starts the module at once, but the package exports neither that loader nor the bytes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';

const folder = dirname(createRequire(import.meta.url).resolve('yoga-layout'));
const quotedPath = (name: string) => JSON.stringify(join(folder, name));
const ID = '\0synchronous-yoga';

function source(): string {
  const loader = readFileSync(join(folder, '../binaries/yoga-wasm-base64-esm.js'), 'utf8');
  const [base64] = /(?<=;base64,)[\w+/=]{1000,}/.exec(loader) ?? [];
  if (!base64 || !loader.includes('instantiateWasm')) throw new Error("yoga-layout's loader has changed.");
  return `
    import wrapAssembly from ${quotedPath('wrapAssembly.js')};
    export * from ${quotedPath('generated/YGEnums.js')};
    ${loader.replace(base64, '').replace('import.meta.url', "''").replace('export default loadYoga;', '')}
    const engine = {
      instantiateWasm(imports, receive) {
        const text = atob('${base64}');
        const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
        try {
          receive(new WebAssembly.Instance(new WebAssembly.Module(bytes), imports));
        } catch (error) {
          engine.failure = error;
        }
      },
    };
    loadYoga(engine);
    if (engine.failure) {
      const advice = "A content security policy must allow script-src 'wasm-unsafe-eval'.";
      throw new Error('nixie-ui/widgets cannot start its WebAssembly. ' + advice, { cause: engine.failure });
    }
    export default wrapAssembly(engine);`;
}

/** Makes `yoga-layout` a module that is ready as soon as it is imported. For rolldown and for Vite. */
export const synchronousYoga = {
  name: 'synchronous-yoga',
  enforce: 'pre' as const,
  resolveId: (id: string) => (id === 'yoga-layout' ? ID : null),
  load: (id: string) => (id === ID ? source() : null),
} satisfies Plugin & { enforce: 'pre' };
