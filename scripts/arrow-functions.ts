// Turns the top-level functions of each module into arrows, which a minifier will not do, and which take fewer bytes.
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { nameOf, walk } from './typescript.js';

function wordsIn(node: ts.Node): Set<string> {
  const words = new Set<string>();
  walk(node, (inner) => {
    if (ts.isIdentifier(inner)) words.add(inner.text);
    else if (inner.kind === ts.SyntaxKind.ThisKeyword) words.add('this');
  });
  return words;
}

/** Whether a statement may call anything as its module loads. */
function runsAtLoad(node: ts.Statement): boolean {
  if (!ts.isClassDeclaration(node)) return !ts.isFunctionDeclaration(node);
  const isStatic = (member: ts.ClassElement) =>
    ts.isClassStaticBlockDeclaration(member) || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return node.members.some(isStatic);
}

/**
 * An arrow is not hoisted, so a function stays if code above it may call it at load. So does a public one, which a
 * program may call with `new`.
 */
export function arrowFunctions(publicNames: ReadonlySet<string>): Plugin {
  return {
    name: 'arrow-functions',
    renderChunk(code, { fileName }) {
      const file = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest);
      const text = new RolldownMagicString(code);
      const declared = new Map(file.statements.map((node) => [nameOf(node), node]));
      const reached = new Set<string>();
      const reach = (node: ts.Node) => {
        for (const word of wordsIn(node)) {
          if (reached.has(word)) continue;
          reached.add(word);
          const declaration = declared.get(word);
          if (declaration) reach(declaration);
        }
      };
      for (const node of file.statements) {
        if (runsAtLoad(node)) reach(node);
        if (!ts.isFunctionDeclaration(node) || !node.name || !node.body) continue;
        const words = wordsIn(node);
        if (node.modifiers || node.asteriskToken || words.has('this') || words.has('arguments')) continue;
        if (reached.has(node.name.text) || publicNames.has(node.name.text)) continue;
        text.overwrite(node.getStart(file), node.name.end, `const ${node.name.text} = `);
        text.overwrite(node.parameters.end, node.body.getStart(file), ') => ');
        text.appendLeft(node.end, ';');
      }
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
