import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entries } from './entries.js';
import { root } from './paths.js';
import { failOn, readConfig } from './typescript.js';

/** Writes the declarations that the entries reach, less their `@internal` members. */
export function buildTypes(): void {
  const { fileNames, options } = readConfig('tsconfig.build.json');
  const program = ts.createProgram(fileNames, { ...options, noCheck: true, listEmittedFiles: true });
  const { emittedFiles = [], diagnostics } = program.emit();
  failOn(diagnostics);

  const roots = Object.values(entries).map((entry) => join(root, `dist/${entry}.d.ts`));
  const published = ts.createProgram(roots, { ...options, noLib: true, lib: undefined });
  for (const file of emittedFiles) if (!published.getSourceFile(file)) rmSync(file);
}
