import type { Figure, Outcome, RowName } from './plan.js';

/** A build is one sample, and one browser can be a tenth faster than the next, so each scene is run this many times. */
export const ROUNDS = 3;
const SLOWEST_REPEATED_BUILD_MS = 4000;

export function isWorthRepeating({ failure, figures }: Outcome): boolean {
  return !failure && (figures.build?.median ?? 0) <= SLOWEST_REPEATED_BUILD_MS;
}

/** For each row, the figure of the best round. A slow spell only ever adds time, and may take two rounds of three. */
export function bestOf(rounds: readonly Outcome[]): Outcome {
  const figures: Outcome['figures'] = {};
  for (const row of Object.keys(rounds[0].figures) as RowName[]) {
    const taken = rounds.flatMap((round): Figure | [] => round.figures[row] ?? []);
    figures[row] = taken.sort((a, b) => a.median - b.median)[0];
  }
  return { ...rounds[0], failure: rounds.find(({ failure }) => failure)?.failure, figures };
}
