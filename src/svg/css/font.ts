import { ShapeText } from '../../index.js';
import { split, type Declaration } from './syntax.js';
import { parseDimension, parseNumber } from './values.js';

/** A font under the names that a text takes. */
export interface Font {
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly fontStyle: 'normal' | 'italic' | 'oblique';
}

export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  /** The height of an x. */
  readonly ex: number;
  /** The advance of a zero. */
  readonly ch: number;
}

export const NAMED_SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);

/** Browsers round metrics to whole pixels, so they are taken at a large size. */
const PROBE_SIZE = 1000;
const USUAL_METRICS: FontMetrics = { ascent: 0.92, descent: 0.23, ex: 0.52, ch: 0.56 };

/** Measures fonts. Where there is no canvas to do so, it gives usual proportions. */
export class FontRuler {
  readonly #known = new Map<string, FontMetrics>();
  readonly #kernings = new Map<string, number>();
  #context: OffscreenCanvasRenderingContext2D | null = null;

  measure({ fontFamily, fontSize, fontWeight, fontStyle }: Font): FontMetrics {
    const css = `${fontStyle} ${fontWeight} ${PROBE_SIZE}px ${fontFamily}`;
    const ems = this.#known.get(css) ?? this.#inEms(css);
    this.#known.set(css, ems);
    return {
      ascent: ems.ascent * fontSize,
      descent: ems.descent * fontSize,
      ex: ems.ex * fontSize,
      ch: ems.ch * fontSize,
    };
  }

  /** How much wider two letters are together than apart. */
  kerning(font: Font, pair: string): number {
    const key = `${Object.values(font)} ${pair}`;
    const width = (text: string) => new ShapeText({ ...font, text }).measure().width;
    const kerning = this.#kernings.get(key) ?? width(pair) - width(pair[0]) - width(pair[1]);
    this.#kernings.set(key, kerning);
    return Math.abs(kerning) < font.fontSize / PROBE_SIZE ? 0 : kerning;
  }

  #inEms(css: string): FontMetrics {
    if (globalThis.OffscreenCanvas) this.#context ??= new OffscreenCanvas(1, 1).getContext('2d');
    if (!this.#context) return USUAL_METRICS;
    this.#context.font = css;
    const x = this.#context.measureText('x');
    return {
      ascent: x.fontBoundingBoxAscent / PROBE_SIZE,
      descent: x.fontBoundingBoxDescent / PROBE_SIZE,
      ex: x.actualBoundingBoxAscent / PROBE_SIZE,
      ch: this.#context.measureText('0').width / PROBE_SIZE,
    };
  }
}

export function parseFontWeight(css: string, inherited: number): number | undefined {
  if (css === 'normal') return 400;
  if (css === 'bold') return 700;
  if (css === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : 900;
  if (css === 'lighter') return inherited < 550 ? 100 : inherited < 750 ? 400 : 700;
  const weight = parseNumber(css) ?? 0;
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

/** A list of families as CSS has it: each is quoted, or is words that do not start with a digit. */
export function parseFontFamily(css: string): string | undefined {
  const families = split(css, ',');
  const isWord = (word: string) => /^-?[a-z_\x80-\uffff][\w\x80-\uffff-]*$/i.test(word);
  const isFamily = (family: string) =>
    /^("[^"\\\n]+"|'[^'\\\n]+')$/.test(family) || family.split(/\s+/).every(isWord);
  return families.length > 0 && families.every(isFamily) ? families.join(', ') : undefined;
}

/** The `font` shorthand as the declarations that it stands for. */
export function expandFont({ value, important }: Declaration): Declaration[] {
  const words = split(value.replace(/ ?\/ ?/, '/'));
  const isSize = (word: string) => NAMED_SIZES.has(word) || !!parseDimension(word)?.unit;
  const at = words.findIndex((word) => isSize(word.split('/')[0]));
  if (at < 0 || at === words.length - 1) return [];
  const before = words.slice(0, at);
  return Object.entries({
    'font-style': before.find((word) => word === 'italic' || word === 'oblique') ?? 'normal',
    'font-weight': before.find((word) => /^(bold|bolder|lighter|\d+)$/.test(word)) ?? 'normal',
    'font-variant': before.find((word) => word === 'small-caps') ?? 'normal',
    'font-kerning': 'auto',
    'font-size': words[at].split('/')[0],
    'font-family': words.slice(at + 1).join(' '),
  }).map(([name, value]) => ({ name, value, important }));
}
