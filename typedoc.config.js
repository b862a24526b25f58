import { readdirSync, readFileSync } from 'node:fs';
import { entrySources } from './scripts/entries.js';

/** The manual, in the order of the README's table. */
const listed = readFileSync('README.md', 'utf8').match(/(?<=^\|.*\()docs\/[\w-]+\.md/gm) ?? [];
const all = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));

/** @type {import('typedoc').TypeDocOptions} */
export default {
  entryPoints: entrySources,
  tsconfig: 'tsconfig.build.json',
  name: 'Nixie',
  out: 'docs/site',
  readme: 'README.md',
  projectDocuments: [...new Set([...listed, ...all, 'CONTRIBUTING.md'])],
  sortEntryPoints: false,
  navigation: { includeFolders: false },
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
