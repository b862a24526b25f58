export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** Three significant digits, which is more than a timing deserves. */
export const format = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
