import { join } from 'node:path';
import ts from 'typescript';
import { root } from './paths.js';

/** The files and options of a tsconfig at the root of the checkout. */
export function readConfig(name: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(join(root, name), ts.sys.readFile);
  failOn(error ? [error] : []);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}

/** Throws the compiler's complaints, if it has any. */
export function failOn(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  throw new Error(`\n${ts.formatDiagnostics(diagnostics, host)}`);
}

/** Visits every node below one, parents first. */
export function walk(node: ts.Node, visit: (node: ts.Node, parent: ts.Node) => void): void {
  ts.forEachChild(node, (child) => {
    visit(child, node);
    walk(child, visit);
  });
}

/** What a declaration or a property access names, unless that is computed or `#private`. */
export function nameOf(node: object): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}
