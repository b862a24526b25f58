// Numbers, lengths and angles. Each parser gives undefined for what is not valid.
import { clamp } from '../geometry.js';
import { parseFunctions, split } from './syntax.js';

/** So many user units, plus a share of something that is known only where the length is used. */
export interface Length {
  readonly units: number;
  readonly share: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What relative units refer to. */
export interface UnitBasis {
  readonly fontSize: number;
  readonly rootFontSize: number;
  /** The whole picture. */
  readonly canvas: Size;
  /** The size of `ex` or `ch`, which takes measuring. */
  glyphUnit(unit: 'ex' | 'ch'): number;
}

export const ZERO: Length = { units: 0, share: 0 };
export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;

/** Browsers keep numbers in single precision, and take none that does not fit. */
const LARGEST = 3.4e38;
const DIMENSION = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
const LIST_ITEM = new RegExp(`\\s*(${NUMBER})\\s*,?`, 'iy');
const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
);
const RADIANS = new Map(
  Object.entries({ '': Math.PI / 180, deg: Math.PI / 180, grad: Math.PI / 200, rad: 1, turn: 2 * Math.PI }),
);

export function parseDimension(css: string | undefined): { value: number; unit: string } | undefined {
  const match = css === undefined ? null : DIMENSION.exec(css.trim());
  if (!match || Math.abs(Number(match[1])) > LARGEST) return undefined;
  return { value: Number(match[1]), unit: match[2].toLowerCase() };
}

export function parseNumber(css: string | undefined): number | undefined {
  const dimension = parseDimension(css);
  return dimension?.unit === '' ? dimension.value : undefined;
}

/** A number or a percentage. */
export function parseRatio(css: string | undefined): number | undefined {
  const dimension = parseDimension(css);
  if (dimension?.unit === '%') return dimension.value / 100;
  return dimension?.unit === '' ? dimension.value : undefined;
}

/** A ratio, brought between 0 and 1. */
export function parseFraction(css: string | undefined): number | undefined {
  const ratio = parseRatio(css);
  return ratio === undefined ? ratio : clamp(ratio, 0, 1);
}

/** In radians. A bare number is in degrees. */
export function parseAngle(css: string | undefined): number | undefined {
  const dimension = parseDimension(css);
  const factor = dimension && RADIANS.get(dimension.unit);
  return dimension && factor ? dimension.value * factor : undefined;
}

/** The numbers of a list, up to its first fault. */
export function parseNumbers(list = ''): number[] {
  const numbers: number[] = [];
  LIST_ITEM.lastIndex = 0;
  for (let match; (match = LIST_ITEM.exec(list)) && Math.abs(Number(match[1])) <= LARGEST;) {
    numbers.push(Number(match[1]));
  }
  return numbers;
}

export function parseLength(css: string | undefined, basis: UnitBasis): Length | undefined {
  const dimension = parseDimension(css);
  if (!dimension) return css?.startsWith('calc(') ? parseSum(css, basis) : undefined;
  if (dimension.unit === '%') return { units: 0, share: dimension.value / 100 };
  const factor = PIXELS.get(dimension.unit) ?? relativeUnit(dimension.unit, basis);
  return factor === undefined ? undefined : { units: dimension.value * factor, share: 0 };
}

/** All the lengths of a list, or none if one is bad. */
export function parseLengths(list: string, basis: UnitBasis): Length[] | undefined {
  const lengths = split(list, ', \t\n').map((part) => parseLength(part, basis));
  return lengths.every((length) => length !== undefined) ? lengths : undefined;
}

export function resolveLength({ units, share }: Length, whole: number): number {
  return units + share * whole;
}

/** What percentages refer to that are neither across nor down. */
export function diagonal({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

function relativeUnit(unit: string, basis: UnitBasis): number | undefined {
  const { width, height } = basis.canvas;
  if (unit === 'em') return basis.fontSize;
  if (unit === 'rem') return basis.rootFontSize;
  if (unit === 'ex' || unit === 'ch') return basis.glyphUnit(unit);
  if (unit === 'vw') return width / 100;
  if (unit === 'vh') return height / 100;
  if (unit === 'vmin') return Math.min(width, height) / 100;
  if (unit === 'vmax') return Math.max(width, height) / 100;
  return undefined;
}

/** A `calc()` without inner brackets. */
function parseSum(css: string, basis: UnitBasis): Length | undefined {
  const inside = parseFunctions(css)?.[0].inside;
  if (!inside || inside.includes('(')) return undefined;
  let [units, share] = [0, 0];
  for (const term of inside.replace(/\s-\s/g, ' + -1 * ').split(/\s\+\s/)) {
    let product: Length = { units: 1, share: 0 };
    for (const [, operator, operand] of term.matchAll(/([*/]?)([^*/]+)/g)) {
      const length = parseLength(operand, basis);
      if (!length) return undefined;
      const factor = operator === '/' ? 1 / length.units : length.units;
      product = {
        units: product.units * factor,
        share: product.share * factor + product.units * length.share,
      };
    }
    units += product.units;
    share += product.share;
  }
  return Math.abs(units + share) <= LARGEST ? { units, share } : undefined;
}
