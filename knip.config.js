import { entrySources } from './scripts/entries.js';

/** @type {import('knip').KnipConfig} */
export default {
  entry: [
    ...entrySources,
    'demo/shell/main.ts',
    'demo/pages/*.{ts,tsx}',
    'scripts/engines/page/main.ts',
    'scripts/engines/{vitest.config,webkit-setup}.ts',
    'scripts/pictures/draw.ts',
    'test/soak/page.ts',
    'test/**/*.test.{ts,tsx}',
  ],
  // The package check copies its programs out of the checkout, and installs what they need there.
  project: ['{src,demo,scripts,test}/**/*.{ts,tsx,js,mjs}', '!scripts/package/{app,released}/**'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  // `.ci/run` installs these from Debian.
  ignoreBinaries: ['WebKitWebDriver', 'rsvg-convert'],
  // Konva and Fabric are installed into bench/.
  ignoreDependencies: ['konva', 'fabric', '@arethetypeswrong/cli', 'publint'],
};
