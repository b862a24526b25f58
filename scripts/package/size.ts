// Weighs the example against the size budgets, and each entry, using dist/ as it is: quicker than the whole package check.
import { chromium } from 'playwright';
import { chromiumOptions } from '../browser.js';
import { checkEntries } from './entries.js';
import { checkExample } from './in-browser.js';
import { linkedProject } from './project.js';

const project = linkedProject('size');
const browser = await chromium.launch(await chromiumOptions());
try {
  await checkExample(browser, project);
  await checkEntries(browser, project);
} finally {
  await browser.close();
}
