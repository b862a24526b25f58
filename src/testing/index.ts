/**
 * Tests a GUI without a browser.
 * @module nixie-ui/testing
 */
export { openHeadless, type HeadlessApp, type HeadlessOptions, type PointerOptions } from './app.js';
export type { Target } from './locate.js';
export type { Query } from './queries.js';
export type { TransferContent } from './transfer.js';
export { record } from './record.js';
