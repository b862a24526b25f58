// Compiles every ```ts block of the README, CONTRIBUTING and docs/ as a module of its own.
import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { examplesIn, pages, picturePath } from './examples.js';
import { failOn, readConfig } from './typescript.js';

const examples = new Map<string, string>();
for (const page of pages) {
  for (const { extension, code, picture } of examplesIn(readFileSync(page, 'utf8'))) {
    if (picture && !existsSync(picturePath(picture))) throw new Error(`Run: npm run pictures -- ${picture}`);
    examples.set(`${page}.${examples.size}.${extension}`, code);
  }
}
if (examples.size === 0) throw new Error('Found no example to compile.');

const options: ts.CompilerOptions = {
  ...readConfig('tsconfig.json').options,
  moduleDetection: ts.ModuleDetectionKind.Force,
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
