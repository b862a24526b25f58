// Splits CSS into rules, declarations and values. What they mean is the business of other files.

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

/** A rule or an at-rule: what stands before its braces, and what is between them. */
export interface Block {
  readonly prelude: string;
  readonly body: string;
}

/** Calls `visit` with each character that is not quoted or escaped, and the number of brackets around it. */
function scan(css: string, visit: (character: string, at: number, depth: number) => void): void {
  let depth = 0;
  let quote = '';
  for (let at = 0; at < css.length; at++) {
    const character = css[at];
    if (character === '\\') at++;
    else if (quote) quote = character === quote || character === '\n' ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else {
      if (depth > 0 && (character === ')' || character === '}' || character === ']')) depth--;
      visit(character, at, depth);
      if (character === '(' || character === '{' || character === '[') depth++;
    }
  }
}

export function stripComments(css: string): string {
  if (!css.includes('/*')) return css;
  const stringOrComment = /("[^"\n]*"?|'[^'\n]*'?)|\/\*[^]*?(?:\*\/|$)/g;
  return css.replace(stringOrComment, (_, quoted?: string) => quoted ?? ' ');
}

/** The trimmed parts between any of `separators`, outside quotes and brackets. Empty parts are left out. */
export function split(css: string, separators = ' \t\n'): string[] {
  const parts: string[] = [];
  let start = 0;
  const cut = (end: number) => {
    const part = css.slice(start, end).trim();
    if (part) parts.push(part);
    start = end + 1;
  };
  scan(css, (character, at, depth) => {
    if (depth === 0 && separators.includes(character)) cut(at);
  });
  cut(css.length);
  return parts;
}

/** The rules of a style sheet that has no comments. */
export function parseBlocks(css: string): Block[] {
  const blocks: Block[] = [];
  let start = 0;
  let opening = -1;
  const finish = (end: number) => {
    const prelude = css.slice(start, opening < 0 ? end : opening).replace(/<!--|-->/g, '');
    blocks.push({ prelude: prelude.trim(), body: opening < 0 ? '' : css.slice(opening + 1, end) });
    [start, opening] = [end + 1, -1];
  };
  scan(css, (character, at, depth) => {
    if (depth > 0) return;
    if (character === '{') opening = at;
    else if (character === '}' || character === ';') finish(at);
  });
  if (opening >= 0) finish(css.length);
  return blocks;
}

export function parseDeclarations(css: string): Declaration[] {
  const declarations: Declaration[] = [];
  for (const part of split(stripComments(css), ';')) {
    const colon = part.indexOf(':');
    if (colon < 0) continue;
    const name = part.slice(0, colon).trim();
    const bang = part.search(/!\s*important$/i);
    declarations.push({
      name: name.startsWith('--') ? name : name.toLowerCase(),
      value: part.slice(colon + 1, bang < 0 ? undefined : bang).trim(),
      important: bang >= 0,
    });
  }
  return declarations;
}

/** `blur(2px) url(#a)` as names and what is between their brackets. Null if there is anything else. */
export function parseFunctions(css: string): { name: string; inside: string }[] | null {
  const functions: { name: string; inside: string }[] = [];
  let start = 0;
  let opening = 0;
  scan(css, (character, at, depth) => {
    if (depth > 0) return;
    if (character === '(') opening = at;
    if (character !== ')') return;
    const before = css.slice(start, Math.max(start, opening));
    const name = before
      .replace(/^[\s,]+/, '')
      .trimEnd()
      .toLowerCase();
    functions.push({ name, inside: css.slice(opening + 1, at).trim() });
    start = at + 1;
  });
  return functions.length > 0 && !css.slice(start).replace(',', '').trim() ? functions : null;
}

export function unquote(css: string): string {
  return /^["']/.test(css) && css.endsWith(css[0]) ? css.slice(1, -1) : css;
}

/** The address in a leading `url()`, and what follows it. */
export function parseUrl(css: string): { url: string; rest: string } | null {
  if (!/^url\(/i.test(css)) return null;
  const quote = /^url\(\s*(["'])/i.exec(css);
  const end = css.indexOf(')', quote ? css.indexOf(quote[1], quote[0].length) : 0);
  if (end < 0) return null;
  return { url: unquote(css.slice(4, end).trim()).trim(), rest: css.slice(end + 1).trim() };
}
