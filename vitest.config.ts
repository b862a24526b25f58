import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browser.js';
import { commands } from './test/support/commands.js';
import { fromSource } from './vite.config.js';

export const shared = {
  ...fromSource,
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Enough to fill two cores, and few enough for the one browser that the gallery's tests share.
    maxWorkers: 2,
  },
};

/** The tests that run inside a browser, whichever that is. */
export const browserProject = {
  // Listed up front, because Vite reloads the page in mid-test when it discovers one late.
  optimizeDeps: {
    include: [
      'pixi.js',
      'libtess',
      'rbush',
      'fflate',
      '@rgrove/parse-xml',
      'css-select',
      'css-what',
      'color-name/index.js',
      'linebreak',
      'bidi-js',
      'fast-check',
      'yoga-layout/load',
      'axe-core',
      'opentype.js',
      'react',
      'react/jsx-dev-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
    ],
  },
  test: {
    include: ['test/**/*.browser.test.{ts,tsx}'],
    // Keyboard focus and the pointer belong to one page at a time.
    fileParallelism: false,
    // Loading the library and Pixi anew would cost each file more than a second.
    isolate: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: { width: 1280, height: 720 },
      commands,
    },
  },
};

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    // A browser's tests are not told the mode.
    provide: { isSweep: process.argv.includes('sweep') },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/**/*.browser.test.*', 'test/demo/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'demo',
          include: ['test/demo/**/*.test.ts'],
          globalSetup: 'test/demo/support/global-setup.ts',
          expect: { poll: { timeout: 15_000 } },
        },
      },
      {
        extends: true,
        optimizeDeps: browserProject.optimizeDeps,
        test: {
          ...browserProject.test,
          name: 'browser',
          sequence: { groupOrder: 1 },
          browser: {
            ...browserProject.test.browser,
            provider: playwright({
              launchOptions: await chromiumOptions(),
              contextOptions: { viewport: { width: 1280, height: 720 }, permissions: ['clipboard-write'] },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
