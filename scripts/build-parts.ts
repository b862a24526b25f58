// The parts that a bundle fetches at their first use (see src/loading/part.ts), as files that import nothing.
//
// A lazy chunk that imports from the entry chunk deadlocks under a top-level `await`. Unlike the WebGL painter, these
// parts share classes and state with the core, so they cannot bring copies. Each becomes a function instead, and the
// module that fetches it passes in what it would have imported.
import { writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { dist, root } from './paths.js';

const source = (path: string) => join(root, 'src', path);
const PARTS = ['extras/drawing.ts', 'window/access/dom-focus.ts', 'window/page/flash.ts'].map(source);
/** Every program has these, and all that they import. */
const CORE = ['window/window.ts', 'shapes/path.ts'].map(source);
/** These have no state to share, so a part brings its own copy. Boxes stay of one class, for speed. */
const COPIED = /[\\/](geometry[\\/](?!box\.ts)|limits\.ts)/;
const FETCH = /\bimport\((["'])(\.[^"']+)\1\)/g;

/** What a part takes from the core: for each of its parameters, a module and a name. */
type Needs = { module: string; name: string }[];

const fileOf = (part: string) => part.replace(/\.ts$/, '.part.js');

function specifier(from: string, to: string): string {
  return `./${relative(dirname(from), to)}`.replaceAll('\\', '/');
}

async function coreModules(): Promise<Set<string>> {
  const modules = new Set<string>();
  const collect: Plugin = {
    name: 'collect',
    resolveId: (id, importer, { kind }) =>
      importer && (kind === 'dynamic-import' || !id.startsWith('.')) ? { id, external: true } : null,
    moduleParsed: ({ id }) => void modules.add(id),
  };
  await build({ input: CORE, plugins: [collect], write: false });
  return modules;
}

/** Turns a module's imports into the parameters of its default export, and its exports into the result. */
async function asFunction(code: string): Promise<{ code: string; needs: Needs }> {
  const file = ts.createSourceFile('part.js', code, ts.ScriptTarget.Latest);
  const needs: Needs = [];
  const [parameters, body, results]: string[][] = [[], [], []];
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const module = (statement.moduleSpecifier as ts.StringLiteral).text;
      const { name: whole, namedBindings: bindings } = statement.importClause ?? {};
      if (whole || (bindings && !ts.isNamedImports(bindings)))
        throw new Error(`A part may import only names from ${module}.`);
      for (const { name, propertyName = name } of bindings?.elements ?? []) {
        // Numbers are written into the part, which spares the core the bytes of passing them.
        const value = (await import(pathToFileURL(module).href))[propertyName.text];
        if (typeof value === 'number') body.push(`\nconst ${name.text} = ${value};`);
        else {
          needs.push({ module, name: propertyName.text });
          parameters.push(name.text);
        }
      }
    } else if (ts.isExportDeclaration(statement)) {
      for (const { name, propertyName = name } of (statement.exportClause as ts.NamedExports).elements)
        results.push(`${name.text}: ${propertyName.text}`);
    } else body.push(statement.getFullText(file));
  }
  return { code: `export default (${parameters}) => {${body.join('')}\nreturn { ${results} };\n};\n`, needs };
}

/** Returns the plugin that makes the core's modules fetch the parts, and writes those beside them. */
export async function buildParts(shortenNames: Plugin): Promise<Plugin> {
  const core = await coreModules();
  const leaveCore: Plugin = {
    name: 'leave-core',
    async resolveId(id, importer) {
      const resolved = await this.resolve(id, importer);
      return resolved && core.has(resolved.id) && !COPIED.test(resolved.id)
        ? { id: resolved.id, external: 'absolute' }
        : resolved;
    },
  };
  const parts = new Map<string, Awaited<ReturnType<typeof asFunction>>>();
  for (const input of PARTS) {
    const { output } = await build({ input, plugins: [leaveCore, shortenNames], write: false });
    parts.set(input, await asFunction(output[0].code));
  }

  return {
    name: 'fetch-parts',
    resolveId: (id, importer = '') =>
      id.endsWith('.part.js') ? { id: join(dirname(importer), id), external: 'relative' } : null,
    transform(code, id) {
      const text = new RolldownMagicString(code);
      for (const { 0: call, 2: path, index } of code.matchAll(FETCH)) {
        const part = join(dirname(id), path.replace(/js$/, 'ts'));
        const needs = parts.get(part)?.needs;
        if (!needs) continue;
        const given = needs.map(({ module, name }, i) => {
          text.append(`\nimport { ${name} as $${i} } from '${specifier(id, module)}';`);
          return `$${i}`;
        });
        const fetch = `import('${specifier(id, fileOf(part))}').then((part) => part.default(${given}))`;
        text.overwrite(index, index + call.length, fetch);
      }
      return text.hasChanged()
        ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() }
        : null;
    },
    async writeBundle() {
      for (const [part, { code }] of parts)
        await writeFile(join(dist, relative(source(''), fileOf(part))), code);
    },
  };
}
