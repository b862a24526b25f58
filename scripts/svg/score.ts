// Prints the share of a folder's SVG files that import as Chromium draws them. docs/svg.md has the method.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles, readSample, withPage } from './files.js';
import type { Subject, Trials } from './page.js';

declare const svgTrials: Trials;

const USAGE =
  'Usage: score.ts <folder> [--on canvas,webgl,export] [--match <regex>] [--every <n>] [--save <folder>]';
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    on: { type: 'string', default: 'canvas,webgl' },
    match: { type: 'string' },
    every: { type: 'string', default: '1' },
    save: { type: 'string' },
  },
});
const [folder] = positionals;
if (!folder || !/^((canvas|webgl|export),?)+$/.test(values.on)) throw new Error(USAGE);
const names = listFiles(folder, values.match, Number(values.every));

await withPage(async (page) => {
  for (const subject of values.on.split(',') as Subject[]) {
    const counts = { passed: 0, failed: 0, skipped: 0, asImages: 0 };
    for (const name of names) {
      const { outcome, remark, warnings, evidence } = await page.evaluate(
        ([file, subject]) => svgTrials.score(file, subject),
        [readSample(folder, name), subject] as const,
      );
      counts[outcome]++;
      if (outcome === 'passed' && warnings.some((warning) => warning.endsWith(' image.'))) counts.asImages++;
      if (outcome !== 'passed')
        console.log(`${outcome} ${name}: ${[remark, ...warnings.slice(0, 2)].join('. ')}`);
      if (!evidence || !values.save) continue;
      mkdirSync(values.save, { recursive: true });
      writeFileSync(join(values.save, `${subject} ${name.replace(/[/\\]/g, ' ')}.png`), evidence, 'base64');
    }
    const { passed, failed, skipped, asImages } = counts;
    const share = ((100 * passed) / (passed + failed)).toFixed(1);
    console.log(
      `${subject}: ${passed} of ${passed + failed} pass (${share}%), ` +
        `${asImages} of them with a filter or a pattern as an image. ${skipped} skipped.`,
    );
  }
});
