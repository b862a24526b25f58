import { fail, text, withinLimit } from '../properties/checks.js';
import { mix } from '../properties/kinds.js';
import * as LIMITS from '../properties/limits.js';
import type { Kind } from '../properties/property.js';
import { parseColor, type Solid } from './color.js';
import { blendColors } from './kinds.js';

/** One function of a CSS filter list. */
export interface FilterFunction {
  readonly name: string;
  /** The standard deviation of a blur or a shadow, the angle of `hue-rotate` in degrees, or else a factor. */
  readonly amount: number;
  /** The offset of a shadow. */
  readonly x: number;
  readonly y: number;
  /** Null unless it is a shadow. */
  readonly color: Solid | null;
}

export interface Filter {
  readonly source: string;
  readonly functions: readonly FilterFunction[];
}

export const MOST_FUNCTIONS = LIMITS.filterFunctions;

type Units = Readonly<Record<string, number>>;

const LENGTH: Units = { px: 1 };
const ANGLE: Units = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const FACTOR: Units = { '': 1, '%': 0.01 };

/** For each function: the units of its amount, the amount that changes nothing, and the most that it takes. */
const FUNCTIONS: Readonly<Record<string, readonly [units: Units, neutral: number, most?: number]>> = {
  blur: [LENGTH, 0],
  'drop-shadow': [LENGTH, 0],
  brightness: [FACTOR, 1],
  contrast: [FACTOR, 1],
  grayscale: [FACTOR, 0, 1],
  'hue-rotate': [ANGLE, 0],
  invert: [FACTOR, 0, 1],
  opacity: [FACTOR, 1, 1],
  saturate: [FACTOR, 1],
  sepia: [FACTOR, 0, 1],
};

/** A name, and arguments that may hold two more levels of brackets, as `color-mix(…, rgb(…))` does. */
const CALL = /\s*([a-z-]+)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)\s*/gy;

/** A CSS filter list. A tween pairs the functions of two lists, and takes those that one lacks as neutral. */
export const filter: Kind<Filter | null> = {
  name: 'filter',
  check: parseFilter,
  blend(from: string | null, to: string | null) {
    const [start, end] = [from, to].map((list) => parseFilter('filter', list)?.functions ?? []);
    if (start.some(({ name }, i) => end[i] && end[i].name !== name)) return null;
    const parts = (start.length > end.length ? start : end).map(({ name }, i) => {
      const neutral = { name, amount: FUNCTIONS[name][1], x: 0, y: 0, color: null };
      return blendFunctions(start[i] ?? neutral, end[i] ?? neutral);
    });
    return (progress) => parts.map((part) => part(progress)).join(' ');
  },
};

function parseFilter(name: string, source: string | null): Filter | null {
  if (source === null || source === undefined) return null;
  withinLimit(name, text(name, source).length, LIMITS.filterLength, 'characters');
  const functions: FilterFunction[] = [];
  const rest = source.toLowerCase().replace(CALL, (call, called: string, inside: string) => {
    const parsed = Object.hasOwn(FUNCTIONS, called) && parseFunction(called, inside);
    functions.push(
      parsed || fail(name, call.trim(), `made of valid CSS functions (${Object.keys(FUNCTIONS).join(', ')})`),
    );
    return '';
  });
  if (functions.length > 0 ? rest : !/^\s*(none)?\s*$/.test(rest)) fail(name, source, 'a CSS filter list');
  withinLimit(name, functions.length, MOST_FUNCTIONS, 'functions');
  return { source, functions };
}

function parseFunction(name: string, inside: string): FilterFunction | null {
  const [units, , most = Infinity] = FUNCTIONS[name];
  const words: string[] = inside.match(/[^\s(]+(\(.*\))?/gs) ?? [];
  const isShadow = name === 'drop-shadow';
  const takeColor = () => (isNaN(parseFloat(words[0])) ? words.shift() : words.pop());
  const hasColor = isShadow && words.some((word) => isNaN(parseFloat(word)));
  const color = isShadow ? parseColor((hasColor && takeColor()) || 0) : null;
  const numbers = words.map((word) => toNumber(word, units));
  const [x, y, amount = units === FACTOR ? 1 : 0, extra] = isShadow ? numbers : [0, 0, ...numbers];
  const isValid =
    Number.isFinite(x + y + amount) &&
    (amount >= 0 || units === ANGLE) &&
    extra === undefined &&
    isShadow === !!color;
  return isValid ? { name, amount: Math.min(amount, most), x, y, color } : null;
}

/** NaN unless the word is a number in one of the units. Zero needs none. */
function toNumber(word: string, units: Units): number {
  const [, digits, unit] = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(.*)/s.exec(word) ?? [];
  return !unit && +digits === 0 ? 0 : +digits * units[unit];
}

function blendFunctions(from: FilterFunction, to: FilterFunction): (progress: number) => string {
  const [units] = FUNCTIONS[to.name];
  const [unit] = Object.keys(units);
  const colorAt = (from.color ?? to.color) && blendColors(from.color?.css, to.color?.css);
  return (progress) => {
    const at = (key: 'amount' | 'x' | 'y') => mix(from[key], to[key], progress);
    const amount = (units === ANGLE ? at('amount') : Math.max(0, at('amount'))) + unit;
    return `${to.name}(${colorAt ? `${at('x')}px ${at('y')}px ${amount} ${colorAt(progress)}` : amount})`;
  };
}
