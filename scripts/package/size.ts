// Weighs the example against the size budgets, using dist/ as it is: quicker than the whole package check.
import { chromium } from 'playwright';
import { chromiumOptions } from '../browser.js';
import { checkExample } from './in-browser.js';
import { linkedProject } from './project.js';

const browser = await chromium.launch(await chromiumOptions());
await checkExample(browser, linkedProject('size')).finally(() => browser.close());
