import { readFileSync } from 'node:fs';
import { URL } from 'node:url';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');

/** The rows of the README's table of the manual: a topic, and the paths of its pages. */
export const contents = readme
  .slice(readme.indexOf('## Manual'))
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((row) => ({ topic: row.split('|')[1].trim(), pages: row.match(/(?<=\()[\w/-]+\.md/g) ?? [] }))
  .filter(({ pages }) => pages.length > 0);
