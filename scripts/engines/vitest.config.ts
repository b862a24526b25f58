// The browser tests with no browser: webkit-tests.ts supplies that. Vitest's server for the page reads only a file.
import { browserProject, shared } from '../../vitest.config.js';

export default {
  ...shared,
  optimizeDeps: browserProject.optimizeDeps,
  cacheDir: 'node_modules/.vite-webkit',
  test: { ...shared.test, ...browserProject.test, setupFiles: 'scripts/engines/webkit-setup.ts' },
};
