import { readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { SourceMap } from 'node:module';
import { join, relative } from 'node:path';
import type { CDPSession } from 'playwright';
import { root } from '../scripts/paths.js';

const FUNCTIONS_SHOWN = 32;
const SAMPLING_INTERVAL_MICROSECONDS = 100;

/** Prints where the time went in each part that the page marks with `console.profile`. `folder` holds the bundle. */
export async function printProfiles(devtools: CDPSession, folder: string): Promise<void> {
  const map = new SourceMap(JSON.parse(readFileSync(join(folder, 'nixie.js.map'), 'utf8')));

  function describe({ functionName, url, lineNumber, columnNumber }: Profiler.ProfileNode['callFrame']) {
    const name = functionName || '(anonymous)';
    if (!url.endsWith('nixie.js')) return url ? `${name}  (benchmark)` : name;
    const entry = map.findEntry(lineNumber, columnNumber);
    if (!('originalSource' in entry)) return name;
    return `${name}  ${relative(root, join(folder, entry.originalSource))}:${entry.originalLine + 1}`;
  }

  devtools.on('Profiler.consoleProfileFinished', ({ title, profile }) => {
    const selfTime = new Map<string, number>();
    let total = 0;
    for (const { callFrame, hitCount = 0 } of profile.nodes) {
      const name = describe(callFrame);
      // The waits for WebGL in software and for the next turn would dwarf all else.
      if (name === 'readPixels' || name === '(idle)') continue;
      selfTime.set(name, (selfTime.get(name) ?? 0) + hitCount);
      total += hitCount;
    }
    console.error(`    Self time in ${title}:`);
    for (const [name, hits] of [...selfTime].sort((a, b) => b[1] - a[1]).slice(0, FUNCTIONS_SHOWN))
      console.error(`    ${((hits / total) * 100).toFixed(1).padStart(6)}%  ${name}`);
  });
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL_MICROSECONDS });
}
