// Compiles every ```ts block of the README, CONTRIBUTING and docs/ as a module of its own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './paths.js';
import { failOn, readConfig } from './typescript.js';

const pages = [root, join(root, 'docs')].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name).replaceAll('\\', '/')),
);

const examples = new Map<string, string>();
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: kind, 2: code, index } of text.matchAll(/^ *```(tsx?)\n(.*?)^ *```/gms)) {
    // Blank lines in place of what comes before, so that an error has the page's own line number.
    const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
    examples.set(`${page}.${examples.size}.${kind}`, padding + code);
  }
}
if (examples.size === 0) throw new Error('Found no example to compile.');

const options: ts.CompilerOptions = {
  ...readConfig('tsconfig.json').options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
};
const host = ts.createCompilerHost(options);
host.readFile = (path) => examples.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...examples.keys()], options, host);
failOn(
  program
    .getSourceFiles()
    .filter((file) => examples.has(file.fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
);
console.log(`${examples.size} examples in ${pages.length} pages compile.`);
