// The CSS properties that are imported: what each may say, its initial value, and whether it is inherited.
import { BLACK, parseColor, WHITE, type Rgba } from './color.js';
import { parseFilterList, parseShadow, type DropShadow, type FilterStep } from './filter-list.js';
import { NAMED_SIZES, parseFontFamily, parseFontWeight } from './font.js';
import { parseUrl, split } from './syntax.js';
import { parsePosition, parseTransform } from './transform.js';
import {
  parseFraction,
  parseLength,
  parseLengths,
  parseNumber,
  resolveLength,
  ZERO,
  type Length,
  type UnitBasis,
} from './values.js';
import type { Matrix } from '../geometry.js';

export type ColorValue = Rgba | 'currentcolor';
export type PaintValue =
  | ColorValue
  | 'none'
  | 'context-fill'
  | 'context-stroke'
  | { readonly url: string; readonly fallback: ColorValue | 'none' };

/** What a value may depend on. For `font-size`, `font-weight` and `color` these are the parent's. */
export interface ValueBasis extends UnitBasis {
  readonly fontWeight: number;
  readonly color: Rgba;
}

type Parser<Value> = (css: string, basis: ValueBasis) => Value | undefined;

export interface Property<Value> {
  readonly parse: Parser<Value>;
  readonly initial: Value;
  readonly inherited: boolean;
  /** True if it has no attribute of its name. */
  readonly onlyInCss?: boolean;
}

function inherited<Value>(parse: Parser<Value>, initial: NoInfer<Value>): Property<Value> {
  return { parse, initial, inherited: true };
}

function own<Value>(parse: Parser<Value>, initial: NoInfer<Value>): Property<Value> {
  return { parse, initial, inherited: false };
}

function onlyInCss<Value>(property: Property<Value>): Property<Value> {
  return { ...property, onlyInCss: true };
}

function keyword<const Word extends string>(...words: Word[]): Parser<Word> {
  return (css) => words.find((word) => word === css.toLowerCase());
}

const anyWords: Parser<string> = (css) => css.toLowerCase();

const color: Parser<ColorValue> = (css) => {
  if (css.toLowerCase() === 'currentcolor') return 'currentcolor';
  // With commas, rgb() takes three numbers or three percentages.
  const channels = /^rgba?\(([^,]+,[^,]+,[^,)]+)/i.exec(css)?.[1];
  if (channels && (channels.split('%').length - 1) % 3 !== 0) return undefined;
  const inLightTheme = css.startsWith('light-dark(') ? split(css.slice(11, -1), ',')[0] : undefined;
  // SVG 1.1 lets a colour be followed by its form in an ICC profile.
  return parseColor(inLightTheme ?? css.split(/\sicc-color\(/)[0]) ?? undefined;
};

const paintKeyword = keyword('none', 'context-fill', 'context-stroke');
const paint: Parser<PaintValue> = (css, basis) => {
  const link = parseUrl(css);
  if (!link) return paintKeyword(css, basis) ?? color(css, basis);
  const fallback = link.rest === '' || link.rest === 'none' ? 'none' : color(link.rest, basis);
  return fallback && { url: link.url, fallback };
};

/** Empty for `none`. */
const url: Parser<string> = (css) => (css === 'none' ? '' : parseUrl(css)?.url);

const size: Parser<Length> = (css, basis) => {
  const length = parseLength(css, basis);
  return length && (length.units >= 0 || length.share > 0) && length.share >= 0 ? length : undefined;
};

const dashes: Parser<readonly Length[]> = (css, basis) => {
  const lengths = css === 'none' ? [] : parseLengths(css, basis);
  return lengths?.every(({ units, share }) => units >= 0 && share >= 0) ? lengths : undefined;
};

const miterLimit: Parser<number> = (css) => {
  const limit = parseNumber(css) ?? -1;
  return limit < 0 ? undefined : Math.max(limit, 1);
};

type Layer = 'fill' | 'stroke' | 'markers';
const LAYERS: readonly Layer[] = ['fill', 'stroke', 'markers'];
const paintOrder: Parser<readonly Layer[]> = (css) => {
  const words = (css === 'normal' ? [] : split(css)) as Layer[];
  const valid = words.every((word, i) => LAYERS.includes(word) && words.indexOf(word) === i);
  return valid ? [...new Set([...words, ...LAYERS])] : undefined;
};

const fontSize: Parser<number> = (css, basis) => {
  if (css === 'larger') return basis.fontSize * 1.2;
  if (css === 'smaller') return basis.fontSize / 1.2;
  const length = size(css, basis);
  return length ? Math.max(0, resolveLength(length, basis.fontSize)) : NAMED_SIZES.get(css);
};

const spacing: Parser<number> = (css, basis) => {
  const length = css === 'normal' ? ZERO : parseLength(css, basis);
  return length && resolveLength(length, basis.fontSize);
};

const baselineShift: Parser<number | 'sub' | 'super'> = (css, basis) =>
  css === 'baseline' ? 0 : (keyword('sub', 'super')(css, basis) ?? spacing(css, basis));

/** A transform with percentages is kept as text, until the box that they refer to is known. */
const transform: Parser<Matrix | string | null> = (css, basis) => {
  const matrix = parseTransform(css, basis, basis.canvas);
  return matrix && css.includes('%') ? css : matrix;
};

const textShadows: Parser<readonly DropShadow[]> = (css, basis) => {
  const shadows = css === 'none' ? [] : split(css, ',').map((each) => parseShadow(each, basis, basis.color));
  return shadows.every((shadow) => shadow !== undefined) ? shadows : undefined;
};

/** `translate`, `rotate` or `scale` as the transform function that it stands for. Empty for `none`. */
function transformFunction(name: string): Property<string> {
  const parse: Parser<string> = (css, basis) => {
    if (css === 'none') return '';
    const call = `${name}(${css})`;
    return parseTransform(call, basis, basis.canvas) && call;
  };
  return onlyInCss(own(parse, ''));
}

const fillRule = keyword('nonzero', 'evenodd');
const colorSpace = keyword('auto', 'srgb', 'linearrgb');
const blendMode = keyword(
  ...(['normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn'] as const),
  ...([
    'hard-light',
    'soft-light',
    'difference',
    'exclusion',
    'hue',
    'saturation',
    'color',
    'luminosity',
  ] as const),
);

export const PROPERTIES = {
  color: inherited((css, basis) => {
    const value = color(css, basis);
    return value === 'currentcolor' ? basis.color : value;
  }, BLACK),
  fill: inherited(paint, BLACK),
  'fill-opacity': inherited(parseFraction, 1),
  'fill-rule': inherited(fillRule, 'nonzero'),
  stroke: inherited(paint, 'none'),
  'stroke-opacity': inherited(parseFraction, 1),
  'stroke-width': inherited(size, { units: 1, share: 0 }),
  'stroke-linecap': inherited(keyword('butt', 'round', 'square'), 'butt'),
  'stroke-linejoin': inherited(keyword('miter', 'round', 'bevel'), 'miter'),
  'stroke-miterlimit': inherited(miterLimit, 4),
  'stroke-dasharray': inherited(dashes, []),
  'stroke-dashoffset': inherited(parseLength, ZERO),
  'vector-effect': own(keyword('none', 'non-scaling-stroke'), 'none'),
  'paint-order': inherited(paintOrder, LAYERS),
  'marker-start': inherited(url, ''),
  'marker-mid': inherited(url, ''),
  'marker-end': inherited(url, ''),
  'stop-color': own(color, BLACK),
  'stop-opacity': own(parseFraction, 1),
  'color-interpolation': inherited(colorSpace, 'srgb'),
  'image-rendering': inherited(anyWords, 'auto'),
  'background-color': onlyInCss(own<ColorValue | null>(color, null)),

  display: own(anyWords, 'inline'),
  visibility: inherited(keyword('visible', 'hidden', 'collapse'), 'visible'),
  'pointer-events': inherited(anyWords, 'auto'),
  overflow: own<string | null>(keyword('visible', 'auto', 'hidden', 'scroll', 'clip'), null),
  transform: own(transform, null),
  translate: transformFunction('translate'),
  rotate: transformFunction('rotate'),
  scale: transformFunction('scale'),
  'transform-origin': own<readonly Length[] | null>((css, basis) => parsePosition(split(css), basis), null),
  'transform-box': onlyInCss(own(anyWords, 'view-box')),

  opacity: own(parseFraction, 1),
  'mix-blend-mode': onlyInCss(own(blendMode, 'normal')),
  isolation: onlyInCss(own(keyword('auto', 'isolate'), 'auto')),
  'clip-path': own((css) => (css === 'none' ? '' : css), ''),
  'clip-rule': inherited(fillRule, 'nonzero'),
  mask: own(url, ''),
  'mask-mode': onlyInCss(own(keyword('match-source', 'luminance', 'alpha'), 'match-source')),
  'mask-type': own(keyword('luminance', 'alpha'), 'luminance'),
  filter: own<readonly FilterStep[]>((css, basis) => parseFilterList(css, basis, basis.color), []),
  'flood-color': own(color, BLACK),
  'flood-opacity': own(parseFraction, 1),
  'lighting-color': own(color, WHITE),
  'color-interpolation-filters': inherited(colorSpace, 'linearrgb'),

  // Empty for the browser's default font.
  'font-family': inherited(parseFontFamily, ''),
  'font-size': inherited(fontSize, 16),
  'font-weight': inherited((css, basis) => parseFontWeight(css, basis.fontWeight), 400),
  'font-style': inherited(keyword('normal', 'italic', 'oblique'), 'normal'),
  'font-stretch': inherited(anyWords, 'normal'),
  'font-variant': inherited(anyWords, 'normal'),
  'font-kerning': onlyInCss(inherited(keyword('auto', 'normal', 'none'), 'auto')),
  'letter-spacing': inherited(spacing, 0),
  'word-spacing': inherited(spacing, 0),
  'text-anchor': inherited(keyword('start', 'middle', 'end'), 'start'),
  'text-decoration': own(anyWords, 'none'),
  'text-shadow': onlyInCss(inherited(textShadows, [])),
  'text-transform': onlyInCss(inherited(keyword('none', 'uppercase', 'lowercase'), 'none')),
  'white-space': onlyInCss(inherited(anyWords, 'normal')),
  'dominant-baseline': inherited(anyWords, 'auto'),
  'alignment-baseline': own(anyWords, 'auto'),
  'baseline-shift': own(baselineShift, 0),
  direction: inherited(keyword('ltr', 'rtl'), 'ltr'),
  'unicode-bidi': own(anyWords, 'normal'),
  'writing-mode': inherited(anyWords, 'horizontal-tb'),
  'text-orientation': onlyInCss(inherited(keyword('mixed', 'upright', 'sideways'), 'mixed')),
};

export type PropertyName = keyof typeof PROPERTIES;

/** The computed values of an element. */
export type Style = { readonly [Name in PropertyName]: (typeof PROPERTIES)[Name]['initial'] } & {
  /** The value of a custom property. */
  readonly variable: (name: string) => string | undefined;
};

export function usedColor(value: ColorValue, style: Style): Rgba {
  return value === 'currentcolor' ? style.color : value;
}
