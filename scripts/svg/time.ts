// Times the import of a folder's SVG files, beside Fabric's if its bundle is given, and of ever larger files.
import { parseArgs } from 'node:util';
import { listFiles, readSample, withPage, type SampleFile } from './files.js';
import type { Trials } from './page.js';

declare const svgTrials: Trials;

const ROUNDS = 3;
const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { fabric: { type: 'string' }, every: { type: 'string', default: '1' } },
});

/** A file with so many groups, each with a rule, a gradient, a path, a `use` and a label of its own. */
function generate(count: number): SampleFile {
  const rules = Array.from({ length: count }, (_, i) => `.c${i} { fill: url(#g${i}) }`);
  const groups = Array.from(
    { length: count },
    (_, i) => `<g transform="translate(${i % 100} ${i / 100})">
      <linearGradient id="g${i}"><stop stop-color="red"/><stop offset="1"/></linearGradient>
      <path id="p${i}" class="c${i}" d="M0 0C5 ${i % 9} 9 9 0 9z"/><use href="#p${i}" x="3"/><text>${i}</text></g>`,
  );
  const text = `<svg xmlns="http://www.w3.org/2000/svg"><style>${rules.join('')}</style>${groups.join('')}</svg>`;
  return { name: `${count} groups`, content: btoa(text) };
}

const median = (list: number[]) => list.toSorted((a, b) => a - b)[list.length >> 1];

await withPage(async (page) => {
  if (values.fabric) await page.addScriptTag({ path: values.fabric });
  const report = async (title: string, files: SampleFile[], libraries: ('nixie' | 'fabric')[]) => {
    // This also warms both up. Fabric runs out of stack on some circular references.
    const handle = await page.evaluateHandle(
      async ([files, libraries]) => {
        const readable: SampleFile[] = [];
        for (const file of files) {
          const trials = await Promise.allSettled(
            libraries.map((library) => svgTrials.time([file], library)),
          );
          if (trials.every(({ status }) => status === 'fulfilled')) readable.push(file);
        }
        return readable;
      },
      [files, libraries] as const,
    );
    const times = libraries.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, library] of libraries.entries()) {
        times[i].push(await handle.evaluate((files, library) => svgTrials.time(files, library), library));
      }
    }
    const figures = times.map((list, i) => `${libraries[i]} ${median(list).toFixed(0)} ms`);
    const [own, other] = times;
    if (other) figures.push(`ratio ${median(own.map((time, round) => time / other[round])).toFixed(2)}`);
    const count = await handle.evaluate((files) => files.length);
    console.log(`${title}, ${count} of ${files.length} files: ${figures.join(', ')}`);
  };
  for (const folder of folders) {
    const files = listFiles(folder, '', Number(values.every)).map((name) => readSample(folder, name));
    await report(folder, files, values.fabric ? ['nixie', 'fabric'] : ['nixie']);
  }
  if (folders.length > 0) return;
  for (const file of [generate(1000), generate(10_000)]) await report(file.name, [file], ['nixie']);
});
