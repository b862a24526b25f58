import type { Paint } from '../paint/paint.js';
import { fail, list, text, withinLimit } from '../properties/checks.js';
import type { Blend } from '../properties/kinds.js';
import * as LIMITS from '../properties/limits.js';
import type { Kind } from '../properties/property.js';
import { letters, type FontWeight } from './kinds.js';
import type { Span, Spans } from './style.js';

/** A part of a text. Whatever it leaves out is as the `ShapeText` has it. */
export interface TextSpan {
  /** What it says. It may hold newlines. */
  readonly text: string;
  /** A CSS list of families. */
  readonly fontFamily?: string;
  /** A line is as tall as its largest span needs. */
  readonly fontSize?: number;
  /** As in CSS. */
  readonly fontWeight?: FontWeight;
  /** As in CSS. */
  readonly fontStyle?: 'normal' | 'italic' | 'oblique';
  /** Extra room after each letter. */
  readonly letterSpacing?: number;
  /** How far it is raised above the line's baseline, as a superscript is. Below 0 it is lowered. */
  readonly baselineShift?: number;
  /** What its glyphs and decorations are painted with. */
  readonly fill?: Paint | null;
  /** What the outlines of its glyphs are painted with. */
  readonly stroke?: Paint | null;
  /** The width of those outlines. */
  readonly thickness?: number;
  /** Whether it is underlined. */
  readonly underline?: boolean;
  /** Whether it is struck through. */
  readonly strikethrough?: boolean;
}

type Values = Record<string, unknown>;

const KINDS: Record<string, Kind> = letters;

export const spans: Kind<Spans> = {
  name: 'spans',
  check(name, given: readonly TextSpan[]) {
    withinLimit(name, list(name, given).length, LIMITS.spans, 'spans');
    const source = Object.freeze(Array.from(given, (span, i) => copyOf(`${name}[${i}]`, span)));
    const length = source.reduce((sum, span) => sum + span.text.length, 0);
    withinLimit(name, length, LIMITS.textLength, 'characters');
    return { source, checked: source.map((span, i) => checkSpan(`${name}[${i}]`, span)) };
  },
  /** Two lists blend if they are alike in all but numbers and colours. */
  blend(from: readonly Values[], to: readonly Values[]) {
    const blends = from.length === to.length ? to.map((span, i) => blendSpan(from[i], span)) : [null];
    return blends.includes(null) ? null : (progress) => blends.map((blend) => blend?.(progress));
  },
};

function copyOf(name: string, span: TextSpan): TextSpan {
  if (typeof span !== 'object' || !span) fail(name, span, 'an object with a text');
  const copy = Object.fromEntries(Object.entries(span).filter(([, value]) => value !== undefined));
  return Object.freeze({ ...copy, text: text(`${name}.text`, span.text) });
}

function checkSpan(name: string, { text: { length }, ...style }: TextSpan): Span {
  const checked: Values = {};
  for (const [key, value] of Object.entries(style)) {
    if (!Object.hasOwn(KINDS, key)) throw new TypeError(`${name} has no property "${key}" to set.`);
    checked[key === 'fontFamily' ? 'families' : key] = KINDS[key].check(`${name}.${key}`, value as never);
  }
  return { ...checked, length };
}

function blendSpan(from: Values, to: Values): Blend | null {
  const blends: [string, Blend][] = [];
  for (const key of Object.keys({ ...from, ...to })) {
    if (from[key] === to[key]) continue;
    const blend = key in from && key in to && KINDS[key]?.blend?.(from[key] as never, to[key] as never);
    if (!blend) return null;
    blends.push([key, blend]);
  }
  return (progress) => ({
    ...to,
    ...Object.fromEntries(blends.map(([key, blend]) => [key, blend(progress)])),
  });
}
