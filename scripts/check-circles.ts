// Fails if too many source files import one another in a circle. Imports of types count, as a reader must follow them too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './paths.js';

const MAX_FILES = 12;

function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));
}

const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(root, 'src', name));
const imports = new Map(files.map((file) => [file, importsOf(file)]));

/** The files that a file imports, directly or through others. */
function reachedFrom(file: string): Set<string> {
  const reached = new Set(imports.get(file));
  for (const next of reached) for (const other of imports.get(next) ?? []) reached.add(other);
  return reached;
}

const reaches = new Map(files.map((file) => [file, reachedFrom(file)]));
const circleOf = (file: string) =>
  files.filter((other) => reaches.get(file)?.has(other) && reaches.get(other)?.has(file));
const circles = files.map(circleOf).filter((circle, i) => circle[0] === files[i]);

for (const circle of circles.filter(({ length }) => length > MAX_FILES)) {
  console.error(`These ${circle.length} files import one another in a circle. The most is ${MAX_FILES}.`);
  for (const file of circle) console.error(`  ${relative(root, file)}`);
  process.exitCode = 1;
}
console.log(
  `The largest circle of imports has ${Math.max(0, ...circles.map(({ length }) => length))} files.`,
);
