import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { addOns } from './scripts/entries.js';

/** The folders of `src` that each folder may import. There are no cycles. */
const mayImport = {
  geometry: [],
  loading: [],
  properties: ['geometry'],
  paint: ['geometry', 'properties'],
  text: ['geometry', 'properties', 'paint'],
  input: ['geometry'],
  hit: ['geometry', 'loading', 'input'],
  scene: ['geometry', 'properties', 'paint', 'text', 'hit'],
  render: ['geometry', 'paint', 'text', 'scene'],
  extras: ['geometry', 'paint', 'scene', 'render'],
  shapes: ['geometry', 'loading', 'properties', 'paint', 'text', 'input', 'hit', 'scene', 'extras'],
  document: ['geometry', 'properties', 'paint', 'text', 'scene', 'shapes', 'render'],
  window: ['geometry', 'loading', 'properties', 'paint', 'text', 'input', 'hit', 'scene', 'shapes', 'render'],
  ...Object.fromEntries(addOns.map((folder) => [folder, []])),
};
const packageOwners = { rbush: 'hit', 'pixi.js': 'render/webgl', 'yoga-layout': 'widgets', react: 'react' };

function importRules(path) {
  const [folder] = path.split('/');
  const banned = Object.keys(mayImport).filter(
    (other) => other !== folder && !mayImport[folder].includes(other),
  );
  // An add-on imports the public entries and nothing behind them. The core imports no entry.
  const isAddOn = addOns.includes(folder);
  const exception = isAddOn ? `(?!(${addOns.join('|')})/index\\.js)` : '';
  if (!isAddOn) banned.push('index\\.js');
  const patterns = [
    {
      regex: `^(\\.\\./)+${exception}(${banned.join('|')})(/|$)`,
      message: `See the folder table in docs/architecture.md.`,
    },
    { regex: '^nixie-ui', message: 'Source imports source by relative path.' },
    ...Object.entries(packageOwners)
      .filter(([, owner]) => owner !== path)
      .map(([name, owner]) => ({ regex: `^${name}`, message: `Only src/${owner} uses ${name}.` })),
  ];
  return { files: [`src/${path}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'docs/site/', 'temp/', 'scripts/package/released/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      // A class's property table makes its accessors, and an interface of the same name gives them their types.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text: use textContent.',
        })),
      ],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  [...Object.keys(mayImport), 'render/webgl'].map(importRules),
);
