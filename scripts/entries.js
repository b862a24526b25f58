// The package's entries, from `exports` in package.json. The build, the API reports, ESLint, typedoc and knip read this.
import manifest from '../package.json' with { type: 'json' };

/** The folders of `src` that are entries of their own, such as `widgets`. They are written on the public API. */
export const addOns = Object.keys(manifest.exports).flatMap((path) => path.match(/(?<=^\.\/)\w+$/) ?? []);

/** Each public name, and its path under `src` and `dist`. */
export const entries = {
  'nixie-ui': 'index',
  ...Object.fromEntries(addOns.map((folder) => [`nixie-ui/${folder}`, `${folder}/index`])),
};

/** The source file of each entry. */
export const entrySources = Object.values(entries).map((path) => `src/${path}.ts`);
