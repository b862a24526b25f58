// Weighs the example against the size budgets, using dist/ as it is: quicker than the whole package check.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../paths.js';
import { checkInBrowser } from './in-browser.js';

const project = mkdtempSync(join(tmpdir(), 'nixie-size-'));
try {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(root, join(project, 'node_modules/nixie-ui'), 'junction');
  await checkInBrowser(project, { widgets: false });
} finally {
  rmSync(project, { recursive: true });
}
