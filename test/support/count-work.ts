import { Session } from 'node:inspector/promises';

/** These walk an array without calling any function that could be counted. */
const WALKS = ['indexOf', 'lastIndexOf', 'includes', 'splice', 'unshift', 'shift', 'concat'] as const;

/** How many functions `work` calls, and how many entries of arrays it may walk. Unlike a time, it is the same on a busy machine. */
export async function countWork(work: () => unknown): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  await session.post('Profiler.takePreciseCoverage');
  let count = 0;
  const originals = Object.fromEntries(WALKS.map((name) => [name, Array.prototype[name]]));
  for (const [name, original] of Object.entries(originals)) {
    Reflect.set(Array.prototype, name, function (this: unknown[], ...given: unknown[]) {
      count += this.length;
      return Reflect.apply(original, this, given);
    });
  }
  try {
    await work();
    const { result } = await session.post('Profiler.takePreciseCoverage');
    for (const { functions } of result) for (const { ranges } of functions) count += ranges[0].count;
    return count;
  } finally {
    Object.assign(Array.prototype, originals);
    session.disconnect();
  }
}
