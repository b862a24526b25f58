import jsTokens, { type Token } from 'js-tokens';
import { byId, element } from './dom.js';

const sources = import.meta.glob<string>('../pages/**/*.{ts,tsx}', { query: '?raw', import: 'default' });

const KEYWORD =
  /^(as|async|await|break|case|class|const|continue|else|export|extends|for|from|function|if|import|in|interface|let|new|of|return|switch|this|throw|type|while)$/;

function classOf({ type, value }: Token): string | undefined {
  if (type.endsWith('Comment')) return 'comment';
  if (type === 'StringLiteral' || type.includes('Template')) return 'string';
  if (type === 'NumericLiteral' || /^(true|false|null|undefined)$/.test(value)) return 'number';
  if (KEYWORD.test(value)) return 'keyword';
  return /^[A-Z]/.test(value) ? 'type' : undefined;
}

function highlight(code: string): (Node | string)[] {
  return Array.from(jsTokens(code), (token) => {
    const className = classOf(token);
    return className ? element('span', { className }, token.value) : token.value;
  });
}

/** Opens the source of a page: its own file, then those in the folder of the same name. */
export async function showSource(id: string): Promise<void> {
  const paths = Object.keys(sources)
    .filter((path) => path === `../pages/${id}.ts` || path.startsWith(`../pages/${id}/`))
    .sort();
  const listings = paths.map(async (path) => [
    element('h2', {}, path.replace('..', 'demo')),
    element('pre', {}, element('code', {}, ...highlight(await sources[path]()))),
  ]);
  byId('files').replaceChildren(...(await Promise.all(listings)).flat());
  byId<HTMLDialogElement>('source').showModal();
}
