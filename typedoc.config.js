import { readdirSync } from 'node:fs';
import { contents } from './scripts/contents.js';
import { entrySources } from './scripts/entries.js';

const listed = contents.flatMap(({ pages }) => pages);
const unlisted = readdirSync('docs').filter(
  (name) => name.endsWith('.md') && !listed.includes(`docs/${name}`),
);
if (unlisted.length > 0) throw new Error(`Link ${unlisted.join(', ')} from the README's table.`);

/** @type {import('typedoc').TypeDocOptions} */
export default {
  entryPoints: entrySources,
  tsconfig: 'tsconfig.build.json',
  name: 'Nixie',
  out: 'docs/site',
  readme: 'README.md',
  projectDocuments: listed,
  sortEntryPoints: false,
  navigation: { includeFolders: false, includeCategories: true },
  categoryOrder: [...contents.map(({ topic }) => topic), '*'],
  defaultCategory: 'API reference',
  searchInDocuments: true,
  searchInComments: true,
  headings: { readme: false, document: false },
  favicon: 'demo/shell/logo.svg',
  disableSources: true,
  // That is the job of `npm run typecheck`.
  skipErrorChecking: true,
  excludeInternal: true,
  excludeExternals: true,
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented: [
    'Class',
    'Interface',
    'TypeAlias',
    'Enum',
    'Function',
    'Variable',
    'Method',
    'GetSignature',
  ],
  intentionallyNotDocumented: ['index.Shape.__type'],
  treatWarningsAsErrors: true,
  plugin: ['./scripts/typedoc-plugin.mjs', './scripts/typedoc-site.mjs'],
};
