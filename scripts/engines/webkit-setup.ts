// Runs in the page, before each test file.
import { beforeEach } from 'vitest';
import { keyboard, mouse } from '../../test/support/devices.js';
import { knownDifference } from './webkit-differences.js';

beforeEach(({ task, skip, onTestFailed }) => {
  const difference = knownDifference(task.fullName);
  if (difference) skip(difference);
  // Or the keys and the button that it held would fail the tests after it.
  onTestFailed(async () => {
    for (const device of [keyboard, mouse]) await Reflect.get(device, 'releaseAll')();
  });
});
