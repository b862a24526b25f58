import { Contender, type Job } from './contender.js';
import { rows, type Outcome, type RowName } from './plan.js';

/**
 * Runs libraries on one scene. A shared machine's speed can halve from one second to the next, so all stay open and
 * take short turns at each row.
 */
export async function measure(jobs: readonly Job[]): Promise<Outcome[]> {
  const contenders = jobs.map((job) => new Contender(job));
  try {
    for (const contender of contenders) await contender.build();
    for (const row of Object.keys(rows) as RowName[]) {
      if (row === 'build') continue;
      const running = contenders.filter(({ job }) => job.rows.includes(row));
      for (const contender of running) await contender.begin(row);
      const waiting = [...running];
      for (let next; (next = waiting.shift());) if (await next.takeTurn()) waiting.push(next);
      for (const contender of running) await contender.finish(row);
    }
  } finally {
    for (const contender of contenders) await contender.close();
  }
  return contenders.map(({ outcome }) => outcome);
}
