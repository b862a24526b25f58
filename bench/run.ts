// Progress goes to stderr and the tables to stdout, so `npm run -s bench > results.md` keeps the tables.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measure } from './measure.js';
import { applicationScenes, libraries, rows, rowsOf, scenes, type Outcome, type Results } from './plan.js';
import { report } from './report.js';
import { isWorthRepeating, bestOf, ROUNDS } from './rounds.js';
import { save } from './saved.js';
import { serve } from './serve.js';

const USAGE = `Usage: npm run bench -- [options]
  --scenes     ${Object.keys(scenes)}, or "applications" for the first four
  --libraries  ${Object.keys(libraries)}
  --rows       ${Object.keys(rows)}
  --rounds     how many times each scene is built and measured (${ROUNDS})
  --save       put the figures into bench/results.json, from which npm run bench:docs writes the docs' table
  --profile    print the functions in which Nixie spends its time (this slows it)
Each list is separated by commas, and defaults to all. One row takes a few seconds:
  npm run bench -- --scenes diagram --rows wheel --libraries nixie,leafer --rounds 1`;

const list = { type: 'string' } as const;
const flag = { type: 'boolean', default: false } as const;
const { values } = parseArgs({
  options: { scenes: list, libraries: list, rows: list, rounds: list, save: flag, profile: flag, help: flag },
});
if (values.help) {
  console.log(USAGE);
  process.exit();
}

function choose<Name extends string>(known: Record<Name, unknown>, asked?: string): Name[] {
  const names = asked?.split(',');
  const unknown = names?.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${Object.keys(known).join(', ')}.`);
  return (Object.keys(known) as Name[]).filter((name) => names?.includes(name) ?? true);
}

const jobs = choose(scenes, values.scenes?.replace('applications', applicationScenes.join()))
  .flatMap((scene) =>
    choose(libraries, values.libraries).map((library) => ({
      scene,
      library,
      rows: choose(rows, values.rows).filter((row) => rowsOf(scene, library).includes(row)),
      outcomes: [] as Outcome[],
    })),
  )
  .filter((job) => job.rows.length > 0);
if (jobs.length === 0) throw new Error(`Those scenes, libraries and rows have nothing in common.\n${USAGE}`);
const rounds = Number(values.rounds ?? (values.profile ? 1 : ROUNDS));
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds must be 1 or more, not ${values.rounds}.`);

const site = await serve(jobs.map(({ library }) => library));
const results: Results = {};
try {
  for (let round = 1; round <= rounds; round++) {
    for (const scene of new Set(jobs.map((job) => job.scene))) {
      const due = jobs.filter((job) => job.scene === scene && job.outcomes.every(isWorthRepeating));
      console.error(`[round ${round}/${rounds}, ${Math.round(process.uptime())} s] ${scenes[scene].title}`);
      const outcomes = await measure(due.map((job) => ({ ...job, site, profile: values.profile })));
      due.forEach((job, index) => {
        job.outcomes.push(outcomes[index]);
        (results[scene] ??= {})[job.library] = bestOf(job.outcomes);
        if (outcomes[index].failure) process.exitCode = 1;
      });
    }
  }
} finally {
  await site.close();
}

const machine = `Chromium ${jobs[0].outcomes[0].browser} without a GPU, on ${cpus().length} cores of ${cpus()[0].model}.`;
if (values.save) save(results, machine);
console.log(`\n${report(results, machine)}`);
