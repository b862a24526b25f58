import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the checkout. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The folder of the built package. */
export const dist = join(root, 'dist');
/** The internal names that the last build shortened, for tests that read internals. */
export const shortNamesFile = join(root, 'temp/short-names.json');
