import * as paints from '../paint/kinds.js';
import { fail, text, withinLimit } from '../properties/checks.js';
import * as kinds from '../properties/kinds.js';
import * as LIMITS from '../properties/limits.js';
import type { Kind } from '../properties/property.js';
import { toFamilies, type Families } from './families.js';

// The kinds of value that a text and its spans take.

/** A weight as in CSS: 400 is normal, and 700 bold. */
export type FontWeight = number | `${number}` | 'normal' | 'bold';

export const content: Kind<string> = {
  name: 'text',
  check(name, value: string) {
    withinLimit(name, text(name, value).length, LIMITS.textLength, 'characters');
    return value;
  },
};

const fontFamily: Kind<Families> = { name: 'fontFamily', check: (name, list) => toFamilies(list, name) };

const fontWeight: Kind<FontWeight> = {
  name: 'fontWeight',
  check(name, weight: FontWeight) {
    const isNumber = /^\d+(\.\d+)?$/.test(String(weight)) && +weight >= 1 && +weight <= 1000;
    const isName = weight === 'normal' || weight === 'bold';
    return isNumber || isName ? weight : fail(name, weight, "from 1 to 1000, 'normal' or 'bold'");
  },
  blend(from: FontWeight, to: FontWeight) {
    const [start, end] = [from, to].map((weight) =>
      weight === 'normal' ? 400 : weight === 'bold' ? 700 : +weight,
    );
    return (progress) => Math.max(1, Math.min(1000, Math.round(kinds.mix(start, end, progress))));
  },
};

/** A kind of number whose size is limited as that of a font is. */
function limited(kind: Kind<number>, unit: string): Kind<number> {
  return {
    ...kind,
    check(name, value) {
      withinLimit(name, Math.abs(kind.check(name, value)), LIMITS.fontSize, unit);
      return value;
    },
  };
}

export const lineHeight = limited(kinds.nonNegative, 'times the font size');

export const lineCount = kinds.numeric(
  'count',
  (name, count) =>
    Number.isInteger(count) && count > 0 ? count : fail(name, count, 'a whole number above 0, or null'),
  (count) => Math.max(1, Math.round(count)),
);

/** Of the properties that a span may have of its own. */
export const letters = {
  fontFamily,
  fontSize: limited(kinds.nonNegative, 'pixels'),
  fontWeight,
  fontStyle: kinds.oneOf('normal', 'italic', 'oblique'),
  letterSpacing: limited(kinds.finite, 'pixels'),
  baselineShift: limited(kinds.finite, 'pixels'),
  fill: paints.paint,
  stroke: paints.paint,
  thickness: limited(kinds.nonNegative, 'pixels'),
  underline: kinds.boolean,
  strikethrough: kinds.boolean,
};
