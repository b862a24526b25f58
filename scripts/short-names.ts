// Shortens the names of internal members, which a user's minifier cannot do. Source maps keep the real names.
//
// A name is changed everywhere or nowhere, so code that agreed with itself still does. It is changed only if a class of
// the core declares it, and nothing shows that anyone else could know it: see `reservedBy`.
import { join } from 'node:path';
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { addOns } from './entries.js';
import { root } from './paths.js';
import { nameOf, walk } from './typescript.js';

const SOURCE = join(root, 'src/').replaceAll('\\', '/');
/** Folders whose interfaces describe files and other data from outside. */
const SPEAK_OF_DATA = ['document', ...addOns];
/** Begins the names of a public class's members, to keep them apart from the fields of users' subclasses. */
const PREFIX = '_$';
const LETTERS = [...'etnrisoaclupdfmhgvbyETNRISOACLUPDFMHGVBY'];

const isIn = (folders: string[], { fileName }: ts.SourceFile) =>
  folders.some((folder) => fileName.startsWith(`${SOURCE}${folder}/`));

/** The name, if any, that this piece of a file rules out. */
function reservedBy(node: ts.Node, parent: ts.Node, file: ts.SourceFile): string | undefined {
  // The DOM, the language or a dependency has a member of that name.
  if (file.isDeclarationFile)
    return ts.isTypeElement(node) || ts.isClassElement(node) ? nameOf(node) : undefined;
  // It may be looked up by a string.
  if (ts.isStringLiteralLike(node)) return node.text;
  // An object's keys may be listed, saved or handed to other code.
  if (ts.isObjectLiteralExpression(parent)) return nameOf(node);
  // A type may describe what other code made.
  const isData = ts.isTypeLiteralNode(parent) || isIn(SPEAK_OF_DATA, file);
  if (ts.isTypeElement(node) && isData) return nameOf(node);
  // It is also a variable, which a module's namespace or a parameter makes into a member.
  const isVariable =
    ts.isExportSpecifier(node) ||
    (ts.isParameter(node) && node.modifiers) ||
    (ts.isFunctionDeclaration(node) && ts.isSourceFile(parent));
  if (isVariable) return nameOf(node);
  if (ts.isVariableStatement(node) && node.modifiers) return nameOf(node.declarationList.declarations[0]);
}

/** A short name for each internal one in `program`, the shortest for those that are used most. */
export function chooseShortNames(program: ts.Program, publicNames: ReadonlySet<string>): Map<string, string> {
  const reserved = new Set<string | undefined>(publicNames);
  const declared = new Set<string | undefined>();
  const onPublicClass = new Set<string | undefined>();
  const taken = new Set<string | undefined>();
  const uses = new Map<string, number>();
  for (const file of program.getSourceFiles()) {
    const isCore = !file.isDeclarationFile && !isIn(addOns, file);
    walk(file, (node, parent) => {
      reserved.add(reservedBy(node, parent, file));
      if (ts.isPropertyAccessExpression(node) || ts.isClassElement(node)) taken.add(nameOf(node));
      if (ts.isClassElement(node) && publicNames.has(nameOf(parent) ?? '')) onPublicClass.add(nameOf(node));
      if (!isCore) return;
      if (ts.isClassElement(node)) declared.add(nameOf(node));
      if (ts.isPropertyAccessExpression(node)) uses.set(node.name.text, (uses.get(node.name.text) ?? 0) + 1);
    });
  }

  const all = [...LETTERS, ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second))];
  const prefixed = all.map((name) => PREFIX + name);
  const bare = all.filter((name) => !taken.has(name) && !reserved.has(name));
  return new Map(
    [...uses]
      .filter(([name]) => declared.has(name) && !reserved.has(name))
      .sort((a, b) => b[1] - a[1])
      .map(([name]) => [name, (onPublicClass.has(name) ? prefixed : bare).shift() ?? name]),
  );
}

export function shortenNames(names: ReadonlyMap<string, string>): Plugin {
  return {
    name: 'short-names',
    transform(code, id) {
      if (!id.replaceAll('\\', '/').startsWith(SOURCE)) return null;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
      const text = new RolldownMagicString(code);
      const rename = (name: ts.Node | undefined, suffix = '') => {
        const short = name && ts.isIdentifier(name) && names.get(name.text);
        if (short) text.overwrite(name.getStart(file), name.end, short + suffix);
      };
      walk(file, (node, parent) => {
        if (ts.isPropertyAccessExpression(node) || ts.isClassElement(node)) rename(node.name);
        if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(parent) || node.dotDotDotToken) return;
        if (node.propertyName) rename(node.propertyName);
        else rename(node.name, `: ${nameOf(node)}`);
      });
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
