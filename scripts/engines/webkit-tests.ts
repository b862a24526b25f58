// Runs the files of `npm test`'s browser project in WebKit.
import { playwright } from '@vitest/browser-playwright';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { startVitest, type BrowserProviderOption, type TestCase, type TestModule } from 'vitest/node';
import { root } from '../paths.js';
import { knownDifference } from './webkit-differences.js';
import { UNSUPPORTED, unsupported, type WebKit } from './webkit-driver.js';

/** Playwright's locators find elements within the page, so they serve for queries here too. */
const LOCATORS = join(
  dirname(createRequire(import.meta.url).resolve('@vitest/browser-playwright/package.json')),
  'dist/locators.js',
);
const NEEDS_CHROMIUM = new RegExp(`${UNSUPPORTED}|does not support command`);

function providerFor(browser: WebKit): BrowserProviderOption {
  return {
    ...playwright(),
    name: 'webkitgtk',
    providerFactory: () => ({
      name: 'webkitgtk',
      supportsParallelism: false,
      initScripts: [LOCATORS],
      getCommandsContext: () => ({ page: browser }),
      getCDPSession: () => unsupported('speak the DevTools protocol'),
      openPage: async (_, url) => void (await browser.goto(url)),
      close() {},
    }),
  };
}

const counts = { passed: 0, failed: 0, needChromium: 0, differ: 0 };

function judge(name: string, errors: readonly { message: string; diff?: string }[]): void {
  if (errors.some(({ message }) => NEEDS_CHROMIUM.test(message))) {
    counts.needChromium++;
  } else {
    counts.failed++;
    console.error(`FAIL ${name}`);
    for (const { message, diff = '' } of errors) console.error(`  ${message}\n${diff.slice(0, 1000)}`);
  }
}

const fileOf = ({ moduleId }: TestModule) => relative(root, moduleId);

const reporter = {
  onTestCaseResult(test: TestCase) {
    const { state, errors = [] } = test.result();
    if (state === 'passed') counts.passed++;
    if (state === 'skipped' && knownDifference(`${fileOf(test.module)} > ${test.fullName}`)) counts.differ++;
    if (state === 'failed') judge(`${fileOf(test.module)} > ${test.fullName}`, errors);
  },
  onTestModuleEnd(module: TestModule) {
    console.log(`${fileOf(module)}: ${(module.diagnostic().duration / 1000).toFixed(1)} s`);
    const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors());
    if (errors.length > 0) judge(fileOf(module), errors);
  },
  onTestRunEnd(_: unknown, errors: readonly { message: string }[]) {
    for (const error of errors) judge('An uncaught error', [error]);
  },
};

/** Returns whether every test passed, save those that need Chromium's driver or are known to differ. */
export async function runBrowserTests(browser: WebKit, filters: string[]): Promise<boolean> {
  const config = join(root, 'scripts/engines/vitest.config.ts');
  const vitest = await startVitest(
    'test',
    filters,
    { config, root, watch: false, reporters: [reporter] },
    { test: { browser: { provider: providerFor(browser), instances: [{ browser: 'webkit' }] } } },
  );
  await vitest.close();
  const { passed, failed, needChromium, differ } = counts;
  console.log(
    `In WebKit ${passed} tests pass and ${failed} fail; ${differ} are known to differ, and ${needChromium} need Chromium's driver.`,
  );
  return failed === 0 && passed > 0;
}
