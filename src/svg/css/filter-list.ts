import { formatNumber } from '../xml/markup.js';
import { formatColor, parseColor, type Rgba } from './color.js';
import { parseFunctions, split, unquote } from './syntax.js';
import { parseAngle, parseDimension, parseLength, parseRatio, type UnitBasis } from './values.js';

const ADJUSTMENTS = [
  'brightness',
  'contrast',
  'grayscale',
  'invert',
  'opacity',
  'saturate',
  'sepia',
] as const;

/** A change of colours. The amount of `hue-rotate` is in degrees. */
export interface Adjustment {
  readonly name: (typeof ADJUSTMENTS)[number] | 'hue-rotate';
  readonly amount: number;
}

/** One of CSS's filter functions. The amount of a blur is its deviation. */
export type FilterFunction = Adjustment | DropShadow | { readonly name: 'blur'; readonly amount: number };

export interface DropShadow {
  readonly name: 'drop-shadow';
  readonly dx: number;
  readonly dy: number;
  readonly deviation: number;
  readonly color: Rgba;
}

export type FilterStep = FilterFunction | { readonly name: 'url'; readonly url: string };

/** The steps of a `filter` property, or undefined if one is not valid. */
export function parseFilterList(css: string, basis: UnitBasis, currentColor: Rgba): FilterStep[] | undefined {
  if (css === 'none') return [];
  const steps = parseFunctions(css)?.map(({ name, inside }) => parseStep(name, inside, basis, currentColor));
  return steps?.every((step) => step !== undefined) ? steps : undefined;
}

function parseStep(
  name: string,
  inside: string,
  basis: UnitBasis,
  currentColor: Rgba,
): FilterStep | undefined {
  if (name === 'url') return { name, url: unquote(inside) };
  if (name === 'blur') {
    const amount = distance(inside || '0', basis);
    return amount >= 0 ? { name, amount } : undefined;
  }
  if (name === 'hue-rotate') {
    const radians = parseAngle(inside || '0');
    if (radians === undefined || (radians !== 0 && !parseDimension(inside)?.unit)) return undefined;
    return { name, amount: (radians * 180) / Math.PI };
  }
  if (name === 'drop-shadow') return parseShadow(inside, basis, currentColor);
  const adjustment = ADJUSTMENTS.find((known) => known === name);
  const amount = parseRatio(inside || '1') ?? NaN;
  return adjustment && amount >= 0 ? { name: adjustment, amount } : undefined;
}

/** Two or three lengths, with a colour before or after them. */
export function parseShadow(css: string, basis: UnitBasis, currentColor: Rgba): DropShadow | undefined {
  const words = split(css);
  const colorAt = [0, words.length - 1].find((at) => !parseDimension(words[at]));
  const [word = 'currentcolor'] = colorAt === undefined ? [] : words.splice(colorAt, 1);
  const color = word.toLowerCase() === 'currentcolor' ? currentColor : parseColor(word);
  const [dx, dy, deviation = 0, extra] = words.map((each) => distance(each, basis));
  const valid = color && Number.isFinite(dx + dy) && deviation >= 0 && extra === undefined;
  return valid ? { name: 'drop-shadow', dx, dy, deviation, color } : undefined;
}

function distance(word: string, basis: UnitBasis): number {
  const length = parseLength(word, basis);
  return length && !word.endsWith('%') ? length.units : NaN;
}

export function formatFilterFunction(step: FilterFunction): string {
  if (step.name === 'drop-shadow') {
    const lengths = [step.dx, step.dy, step.deviation].map((length) => `${formatNumber(length)}px`);
    return `drop-shadow(${lengths.join(' ')} ${formatColor(step.color)})`;
  }
  const unit = step.name === 'blur' ? 'px' : step.name === 'hue-rotate' ? 'deg' : '';
  return `${step.name}(${formatNumber(step.amount)}${unit})`;
}
