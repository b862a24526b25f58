import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browser.js';
import { synchronousYoga } from './scripts/yoga.js';
import { commands } from './test/support/commands.js';
import { alias } from './vite.config.js';

export default defineConfig({
  resolve: { alias },
  plugins: [synchronousYoga],
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Enough to fill two cores, and few enough for the one browser that the gallery's tests share.
    maxWorkers: 2,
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
        // Listed up front, because Vite reloads the page in mid-test when it discovers one late.
        optimizeDeps: {
          include: [
            'pixi.js',
            'libtess',
            'rbush',
            'color-name/index.js',
            'linebreak',
            'bidi-js',
            'fast-check',
            'yoga-layout/load',
            'axe-core',
            'opentype.js',
          ],
        },
        test: {
          name: 'browser',
          sequence: { groupOrder: 1 },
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
            provider: playwright({
              launchOptions: await chromiumOptions(),
              contextOptions: { viewport: { width: 1280, height: 720 }, permissions: ['clipboard-write'] },
            }),
            instances: [{ browser: 'chromium' }],
            commands,
          },
        },
      },
    ],
  },
});
