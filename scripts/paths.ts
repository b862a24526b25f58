import { fileURLToPath } from 'node:url';

/** The folder of the checkout. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The package's entries: each public name, and its path under `src` and `dist`. */
export const entries = {
  'nixie-ui': 'index',
  'nixie-ui/widgets': 'widgets/index',
  'nixie-ui/testing': 'testing/index',
};
