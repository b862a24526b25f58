import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entries } from './entries.js';
import { dist } from './paths.js';
import { failOn, readConfig } from './typescript.js';

/**
 * Writes the declarations that the entries reach, less their `@internal` members.
 * Returns the source's program, and every name in a type that a user can get at.
 */
export function buildTypes(): { program: ts.Program; publicNames: Set<string> } {
  const { fileNames, options } = readConfig('tsconfig.build.json');
  const program = ts.createProgram(fileNames, { ...options, noCheck: true, listEmittedFiles: true });
  const { emittedFiles = [], diagnostics } = program.emit();
  failOn(diagnostics);

  const roots = Object.values(entries).map((entry) => join(dist, `${entry}.d.ts`));
  const published = ts.createProgram(roots, { ...options, noLib: true, lib: undefined });
  for (const file of emittedFiles) if (!published.getSourceFile(file)) rmSync(file);
  return { program, publicNames: namesReachedFrom(published, roots) };
}

/** The names, other than parameters', in some modules' exports, and in all the declarations that those refer to. */
function namesReachedFrom(program: ts.Program, modules: string[]): Set<string> {
  const checker = program.getTypeChecker();
  const names = new Set<string>();
  const reached = new Set<ts.Node>(modules.map((path) => program.getSourceFile(path) as ts.SourceFile));
  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    if (!ts.isParameter(node.parent)) names.add(node.text);
    let symbol = checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    for (const declaration of symbol?.declarations ?? []) {
      if (!program.isSourceFileFromExternalLibrary(declaration.getSourceFile())) reached.add(declaration);
    }
  }
  for (const declaration of reached) visit(declaration);
  return names;
}
