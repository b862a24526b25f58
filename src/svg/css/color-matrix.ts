// CSS's colour filters as the 4 × 5 matrices of `feColorMatrix`, row by row, and back.
import type { Adjustment } from './filter-list.js';

const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1];
/** From the Filter Effects specification. */
const GRAY = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];

function widen(mixing: number[], offset = 0, opacity = 1): number[] {
  return [...[0, 3, 6].flatMap((row) => [...mixing.slice(row, row + 3), 0, offset]), 0, 0, 0, opacity, 0];
}

/** Not for `hue-rotate`, which `feColorMatrix` knows by name. */
export function toColorMatrix({ name, amount }: Adjustment): number[] {
  const share = Math.min(amount, 1);
  const scaled = (factor: number) => UNCHANGED.map((value) => value * factor);
  const toward = (full: number[], part: number) =>
    UNCHANGED.map((value, i) => value + (full[i] - value) * part);
  if (name === 'brightness') return widen(scaled(amount));
  if (name === 'contrast') return widen(scaled(amount), (1 - amount) / 2);
  if (name === 'invert') return widen(scaled(1 - 2 * share), share);
  if (name === 'opacity') return widen(UNCHANGED, 0, share);
  if (name === 'sepia') return widen(toward(SEPIA, share));
  return widen(toward(GRAY, name === 'grayscale' ? share : 1 - amount));
}

/** The one function that does what a matrix does, if there is one. */
export function fromColorMatrix(values: readonly number[]): Adjustment | undefined {
  const candidates: Adjustment[] = [
    { name: 'opacity', amount: values[18] },
    { name: 'brightness', amount: values[0] },
    { name: 'contrast', amount: values[0] },
    { name: 'invert', amount: values[4] },
    { name: 'sepia', amount: values[1] / SEPIA[1] },
    { name: 'grayscale', amount: values[1] / GRAY[1] },
    { name: 'saturate', amount: 1 - values[1] / GRAY[1] },
  ];
  const fits = (step: Adjustment) =>
    toColorMatrix(step).every((value, i) => Math.abs(value - values[i]) < 0.005);
  return candidates.find((step) => step.amount >= 0 && fits(step));
}
