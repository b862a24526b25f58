import { entrySources } from './scripts/entries.js';

/** @type {import('typedoc').TypeDocOptions} */
export default {
  entryPoints: entrySources,
  tsconfig: 'tsconfig.build.json',
  out: 'docs/api',
  readme: 'none',
  disableSources: true,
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
  plugin: ['./scripts/typedoc-plugin.mjs'],
};
