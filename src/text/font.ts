import type { Box } from '../geometry/box.js';
import { tryContext, type Context2D } from '../paint/canvas-factory.js';
import type { Families } from './families.js';
import { selectFont, type WritingDirection } from './select-font.js';

export interface FontStyle {
  readonly families: Families;
  readonly fontSize: number;
  readonly fontWeight: number | `${number}` | 'normal' | 'bold';
  readonly fontStyle: 'normal' | 'italic' | 'oblique';
}

/** The advance of some text. As a box, its ink around the left end of its baseline. */
export interface Metrics extends Box {
  readonly width: number;
}

/** In ems. Two letters that differ by more than this from their sum are taken for a ligature. */
const MOST_KERNING = 1 / 4;
const MOST_GLYPHS = 8192;
const MAX_KNOWN = 256;
const known = new Map<string, Font>();
let last: (FontStyle & { font: Font }) | null = null;
let generation = 0;
let ruler: Context2D | null = null;

/** One font at one size, as it measures with the faces that have loaded so far. */
export class Font {
  readonly css: string;
  readonly size: number;
  /** Differs from that of the same font before a face loaded. */
  readonly key: string;
  /** True where there is no canvas to measure with. */
  readonly estimated = !(ruler ??= tryContext(1, 1));
  readonly ascent: number;
  readonly descent: number;
  readonly spaceWidth: number;
  /** How many new texts have had it. */
  uses = 0;
  readonly #glyphs = new Map<string, Metrics>();

  constructor(css: string, size: number) {
    this.css = css;
    this.size = size;
    this.key = `${generation} ${css}`;
    const space = this.#ruler('ltr')?.measureText(' ');
    this.ascent = space?.fontBoundingBoxAscent ?? 0.9 * size;
    this.descent = space?.fontBoundingBoxDescent ?? 0.25 * size;
    this.spaceWidth = (space ?? estimate(' ', size)).width;
  }

  measure(text: string, direction: WritingDirection): Metrics {
    const measured = this.#ruler(direction)?.measureText(text);
    if (!measured) return estimate(text, this.size);
    return {
      minX: -measured.actualBoundingBoxLeft,
      minY: -measured.actualBoundingBoxAscent,
      maxX: measured.actualBoundingBoxRight,
      maxY: measured.actualBoundingBoxDescent,
      width: measured.width,
    };
  }

  /** As `measure`, for a letter or two, which are worth remembering. */
  glyph(text: string, direction: WritingDirection = 'ltr'): Metrics {
    const key = direction === 'ltr' ? text : `\n${text}`;
    let metrics = this.#glyphs.get(key);
    if (metrics) return metrics;
    if (this.#glyphs.size >= MOST_GLYPHS) this.#glyphs.clear();
    this.#glyphs.set(key, (metrics = this.measure(text, direction)));
    return metrics;
  }

  /**
   * How much wider two letters are together than apart, unless they become another glyph. A non-joiner would prevent
   * that, but has WebKit take the letter before it from another font.
   */
  kerning(first: string, second: string, direction: WritingDirection): number {
    const a = this.glyph(first, direction);
    const b = this.glyph(second, direction);
    const pair = this.glyph(first + second, direction);
    const kerning = pair.width - a.width - b.width;
    const keepsHeight = Math.abs(pair.minY - Math.min(a.minY, b.minY)) < this.size / 16;
    return keepsHeight && Math.abs(kerning) <= MOST_KERNING * this.size ? kerning : 0;
  }

  /** The context to measure with, set to this font. */
  #ruler(direction: WritingDirection): Context2D | null {
    if (this.estimated || this.size === 0) return null;
    const context = (ruler ??= tryContext(1, 1));
    if (context) selectFont(context, this.css, direction);
    return context;
  }
}

export function fontOf({ families, fontSize, fontWeight, fontStyle }: FontStyle): Font {
  // A run of texts in one font is common enough to be spared even the key.
  if (
    last?.families !== families ||
    last.fontSize !== fontSize ||
    last.fontWeight !== fontWeight ||
    last.fontStyle !== fontStyle
  ) {
    const font = fontNamed(`${fontStyle} ${fontWeight} ${fontSize}px ${families.css}`, fontSize);
    last = { families, fontSize, fontWeight, fontStyle, font };
  }
  return last.font;
}

function fontNamed(css: string, size: number): Font {
  let font = known.get(css);
  if (font) return font;
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(css, (font = new Font(css, size)));
  return font;
}

/** Has text measured from now on with a context that draws it, so that a browser shapes it once and not twice. */
export function measureOn(context: Context2D): void {
  ruler = context;
}

/** Has every font measured afresh. */
export function forgetFonts(): void {
  generation++;
  known.clear();
  ruler = last = null;
}

const ZERO_WIDTH = /[\p{M}\p{Cf}]/u;
const FULL_WIDTH = /[\u2e80-\ud7af\uff00-\uff60\u{1f000}-\u{3ffff}]/u;
const NARROW = /[\s.,:;!'|fijlrtI]/;

function estimate(text: string, size: number): Metrics {
  let ems = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character))
      ems += FULL_WIDTH.test(character) ? 1 : NARROW.test(character) ? 0.3 : 0.6;
  }
  return { minX: 0, minY: -0.75 * size, maxX: ems * size, maxY: 0.2 * size, width: ems * size };
}
