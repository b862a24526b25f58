// Leaves out the fields that only say what a constructor is about to assign, which a minifier has to keep.
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { walk } from './typescript.js';

/** The compiler makes sure that the constructor assigns such a field. */
function isAssignedOnce(node: ts.Node): boolean {
  if (!ts.isPropertyDeclaration(node) || node.initializer || node.questionToken) return false;
  return ts.isIdentifier(node.name) && ts.getCombinedModifierFlags(node) === ts.ModifierFlags.Readonly;
}

export const declaredFields: Plugin = {
  name: 'declared-fields',
  transform(code, id) {
    if (!/\.tsx?$/.test(id)) return null;
    const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
    const text = new RolldownMagicString(code);
    walk(file, (node) => {
      if (isAssignedOnce(node)) text.appendLeft(node.getStart(file), 'declare ');
    });
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
  },
};
