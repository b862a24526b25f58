/**
 * The last whole number from `low` to `high` that passes, or `low - 1`; those that pass come first. It gallops
 * from `guess`, so its cost depends on how wrong that is and not on the range.
 */
export function lastPassing(
  low: number,
  high: number,
  guess: number,
  passes: (n: number) => boolean,
): number {
  let [good, bad] = [low - 1, high + 1];
  let next = Math.max(low, Math.min(high, Math.floor(guess) || 0));
  for (let step = 1; bad - good > 1; step *= 2) {
    if (passes(next)) next = (good = next) + step;
    else next = (bad = next) - step;
    if (next <= good || next >= bad) next = Math.floor((good + bad) / 2);
  }
  return good;
}
