// Rewrites the table and the chart of docs/performance.md from the figures that `npm run bench -- --save` has kept.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format as prettify, resolveConfig } from 'prettier';
import { root } from '../scripts/paths.js';
import { chart } from './chart.js';
import { applicationScenes, canvasPeers, libraries, peers, type LibraryName } from './plan.js';
import { linesOf, markdownTable, times, versionsOf, type Line } from './report.js';
import { load } from './saved.js';
import { format } from './statistics.js';

const PAGE = join(root, 'docs/performance.md');
const CHART = join(root, 'docs/performance.svg');
const WRITTEN = /(<!-- Written by npm run bench:docs -->)[^]*(<!-- End -->)/;
const COLUMNS: LibraryName[] = ['nixie', ...canvasPeers];

const { machine, results } = load();
const lines = linesOf(results).filter((line) => line.figure('nixie'));
if (lines.length === 0) throw new Error('There are no saved figures. Run npm run bench -- --save first.');

/** How many times better Nixie is than the best peer. */
const ratioOf = (line: Line) => (line.best(peers) ?? NaN) / (line.median('nixie') ?? NaN);

function cellsOf(line: Line): string[] {
  const ratio = ratioOf(line);
  const mainThreads = (['nixie-webgl', 'pixi-webgl'] as const).map((library) => {
    const time = line.figure(library)?.mainThread;
    return time === undefined ? '–' : format(time);
  });
  const shown = ratio > 0 && ratio < 1 ? `**${times(ratio)}**` : times(ratio);
  return [line.title, ...COLUMNS.map((library) => line.cell(library)), shown, ...mainThreads];
}

const head = [
  'ms, unless marked',
  ...COLUMNS.map((name) => libraries[name]),
  'Ratio',
  'Nixie WebGL',
  'Pixi WebGL',
];
const figures = `${machine} ${versionsOf(results)}.\n\n${markdownTable(head, lines.map(cellsOf))}`;
const page = readFileSync(PAGE, 'utf8').replace(
  WRITTEN,
  (_, start, end) => `${start}\n\n${figures}\n\n${end}`,
);
writeFileSync(PAGE, await prettify(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));

const bars = lines
  .filter(({ scene }) => applicationScenes.includes(scene))
  .map((line) => ({ title: line.title, ratio: ratioOf(line) }));
writeFileSync(CHART, chart(bars.filter(({ ratio }) => ratio > 0)));
