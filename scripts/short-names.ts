// Shortens the names of internal members, which a user's minifier cannot do. Source maps keep the real names.
//
// A name is changed everywhere in the core or nowhere, so code that agreed with itself still does. It is changed only
// if nothing shows that anyone else could know it: see `isKnownOutside`. `npm run test:built` tests the result.
import { join } from 'node:path';
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { addOns } from './entries.js';
import { root } from './paths.js';
import { nameOf, walk } from './typescript.js';

const SOURCE = join(root, 'src/').replaceAll('\\', '/');
/** Its classes have members that Pixi calls. */
const SPEAK_OF_OUTSIDE = ['render/webgl/pixi.ts'];
/** What most programs load late or never. The shortest names go to the rest. */
const LOADED_LATER = ['render/webgl/', 'render/effects/', 'document/', 'text/', 'paint/images/'];
/** Read by the language. */
const IMPLICIT = ['constructor', 'then', 'toString', 'toJSON'];
/** rbush reads these of our boxes, so the build's copy of it has them shortened too. */
const BOX_SIDES = ['minX', 'minY', 'maxX', 'maxY'];
/** Begins the names of a public class's members, to keep them apart from the fields of users' subclasses. */
const PREFIX = '_$';
const LETTERS = [...'etnrisoaclupdfmhgvbyETNRISOACLUPDFMHGVBY'];

const isIn = (paths: string[], fileName: string) => paths.some((path) => fileName.startsWith(SOURCE + path));
const isCore = (fileName: string) =>
  isIn([''], fileName) &&
  !isIn(
    addOns.map((folder) => `${folder}/`),
    fileName,
  );

function isMember(node: ts.Node): node is ts.ClassElement | ts.ObjectLiteralElementLike {
  return ts.isClassElement(node) || ts.isObjectLiteralElementLike(node);
}

/** The member that a piece of code reads or writes by name, if it does. */
function memberUsedBy(
  node: ts.Node,
  checker: ts.TypeChecker,
): { name: string; symbol?: ts.Symbol } | undefined {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name))
    return { name: node.name.text, symbol: checker.getSymbolAtLocation(node.name) };
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return;
  const name = nameOf({ name: node.propertyName ?? node.name }) ?? '';
  return { name, symbol: checker.getTypeAtLocation(node.parent).getProperty(name) };
}

/** Whether a symbol is a member, and one that only the core declares. */
function isOwnMember(symbol: ts.Symbol | undefined): boolean {
  const declarations = symbol && symbol.flags & ts.SymbolFlags.ClassMember ? symbol.declarations : undefined;
  return !!declarations?.length && declarations.every((node) => isCore(node.getSourceFile().fileName));
}

/** Whether other code may know the name of this declaration. `used` holds those that the core reads by name. */
function isKnownOutside(
  node: ts.Node,
  name: string,
  checker: ts.TypeChecker,
  used: ReadonlySet<ts.Node>,
): boolean {
  const { parent } = node;
  // It is a variable too.
  if (ts.isParameter(node)) return !!node.modifiers;
  if (ts.isObjectLiteralExpression(parent)) {
    // Keys that the core never reads by name are there to be listed, saved or handed on.
    const call = parent.parent;
    const isAssigned = ts.isCallExpression(call) && call.expression.getText() === 'Object.assign';
    const wanted = isAssigned
      ? checker.getTypeAtLocation(call.arguments[0])
      : checker.getContextualType(parent);
    const declared = (wanted?.isUnion() ? wanted.types : [wanted]).flatMap(
      (type) => type?.getProperty(name) ?? [],
    );
    const isTyped = declared.some(({ declarations = [] }) => declarations.some((other) => other !== node));
    return !(isTyped ? declared.every(isOwnMember) : used.has(node));
  }
  if (!ts.isTypeElement(node) && !ts.isClassElement(node)) return false;
  if (isIn(SPEAK_OF_OUTSIDE, node.getSourceFile().fileName)) return true;
  // A type that a value is cast to may describe what other code made.
  return !!ts.findAncestor(
    parent,
    (above) => ts.isModuleDeclaration(above) || (ts.isTypeNode(above) && ts.isAsExpression(above.parent)),
  );
}

/** A short name for each internal one in `program`, the shortest for those that are used most. */
export function chooseShortNames(program: ts.Program, publicNames: ReadonlySet<string>): Map<string, string> {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(({ fileName }) => isCore(fileName));
  const reserved = new Set([...publicNames, ...IMPLICIT]);
  const used = new Set<ts.Node>();
  const uses = new Map<string, number>();
  for (const file of files) {
    walk(file, (node) => {
      // It may be looked up by a string.
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) reserved.add(node.text);
      const member = memberUsedBy(node, checker);
      if (!member) return;
      uses.set(member.name, (uses.get(member.name) ?? 0) + (isIn(LOADED_LATER, file.fileName) ? 0 : 1));
      if (!isOwnMember(member.symbol)) reserved.add(member.name);
      for (const declaration of member.symbol?.declarations ?? []) used.add(declaration);
    });
  }
  // The other entries keep their names, so what they know of the core must keep its own.
  for (const file of program.getSourceFiles()) {
    if (!isIn([''], file.fileName) || isCore(file.fileName)) continue;
    walk(file, (node, parent) => {
      const name = nameOf(node) ?? '';
      const asKey =
        ts.isObjectLiteralExpression(parent) && checker.getContextualType(parent)?.getProperty(name);
      const symbol = asKey || memberUsedBy(node, checker)?.symbol;
      if (symbol && isOwnMember(symbol)) reserved.add(symbol.name);
    });
  }
  const onPublicClass = new Set<string>();
  const taken = new Set(uses.keys());
  for (const file of files) {
    walk(file, (node, parent) => {
      const name = nameOf(node);
      if (!name) return;
      if (isKnownOutside(node, name, checker, used)) reserved.add(name);
      if (isMember(node)) taken.add(name);
      if (ts.isClassElement(node) && publicNames.has(nameOf(parent) ?? '')) onPublicClass.add(name);
    });
  }

  const all = [...LETTERS, ...LETTERS.flatMap((second) => LETTERS.map((first) => first + second))];
  const prefixed = all.map((name) => PREFIX + name);
  const bare = all.filter((name) => !taken.has(name) && !reserved.has(name));
  return new Map(
    [...uses]
      .filter(([name]) => name.length > 2 && !reserved.has(name))
      .sort((a, b) => b[1] - a[1])
      .map(([name]) => [name, (onPublicClass.has(name) ? prefixed : bare).shift() ?? name]),
  );
}

/** `isWanted` picks the files to change. */
export function shortenNames(names: ReadonlyMap<string, string>, isWanted = isCore): Plugin {
  return {
    name: 'short-names',
    transform(code, id) {
      const isRbush = /node_modules[\\/]rbush[\\/]/.test(id);
      if (!isRbush && !isWanted(id.replaceAll('\\', '/'))) return null;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
      const text = new RolldownMagicString(code);
      const rename = (name: ts.Node | undefined, suffix = '') => {
        if (!name || !ts.isIdentifier(name) || (isRbush && !BOX_SIDES.includes(name.text))) return;
        const short = names.get(name.text);
        if (short) text.overwrite(name.getStart(file), name.end, short + suffix);
      };
      walk(file, (node, parent) => {
        if (ts.isShorthandPropertyAssignment(node)) rename(node.name, `: ${nameOf(node)}`);
        else if (ts.isPropertyAccessExpression(node) || isMember(node)) rename(node.name);
        if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(parent) || node.dotDotDotToken) return;
        if (node.propertyName) rename(node.propertyName);
        else rename(node.name, `: ${nameOf(node)}`);
      });
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
