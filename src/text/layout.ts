import { box, encloses, includeBox, type Box } from '../geometry/box.js';
import type { TextBlock, TextPiece } from '../scene/leaves.js';
import { fontOf, type Font, type FontStyle } from './font.js';
import { directionOf, type Run } from './paragraph.js';
import { wrap, type Line, type WrapStyle } from './wrap.js';

export interface TextStyle extends FontStyle, WrapStyle {
  readonly width: number | null;
  readonly align: 'start' | 'end' | 'left' | 'center' | 'right';
  readonly lineHeight: number;
  readonly underline: boolean;
}

/** From this size up a unit is taken for a pixel, and baselines and underlines are put on whole ones. */
const SMALLEST_SNAPPED = 8;
/** Glyphs are measured hinted at their own size; at another scale they may be this much taller, in ems. */
const HINTING = 1 / 16;
const NONE: readonly Box[] = [];

/** Text in lines, ready to draw. Never changed. */
export class Layout implements TextBlock {
  readonly font: string;
  readonly fontSize: number;
  readonly estimated: boolean;
  readonly lines: readonly Line[];
  /** From one line to the next. */
  readonly pitch: number;
  readonly bounds: Box;
  /** `bounds` itself, unless some ink lies outside it. */
  readonly extent: Box;
  readonly pieces: TextPiece[] = [];
  readonly underlines: readonly Box[];
  readonly #font: Font;
  #key = '';

  constructor(style: TextStyle) {
    const font = (this.#font = fontOf(style));
    this.font = font.css;
    this.fontSize = font.size;
    this.estimated = font.estimated;
    const lines = (this.lines = wrap(style, font, style.width));
    const pitch = (this.pitch = style.lineHeight * font.size);
    const width = style.width ?? widest(lines);
    this.bounds = box(0, 0, width, lines.length * pitch);

    const ascent = baselineOf(pitch, font);
    const underlines: Box[] = [];
    lines.forEach((line, i) => {
      line.x = (width - line.width) * shareOnTheLeft(style.align, line.paragraph.levels.base);
      const baseline = i * pitch + ascent;
      for (const run of line.runs) this.#addPiece(run, line.x + run.x, baseline);
      if (style.underline && line.width > 0) underlines.push(underlineOf(line, baseline, font));
    });
    this.underlines = style.underline ? underlines : NONE;
    const inked = underlines.reduce(includeBox, this.pieces.reduce<Box>(includeBox, { ...this.bounds }));
    this.extent = encloses(this.bounds, inked) ? this.bounds : inked;
  }

  get key(): string {
    return (this.#key ||= JSON.stringify([
      this.#font.key,
      this.pieces.map(({ text, direction, x, y }) => [text, direction, x, y]),
      this.underlines,
    ]));
  }

  #addPiece({ text, level, metrics }: Run, x: number, y: number): void {
    if (!metrics || this.fontSize === 0) return;
    const slack = HINTING * this.fontSize;
    this.pieces.push({
      minX: x - metrics.actualBoundingBoxLeft,
      minY: y - metrics.actualBoundingBoxAscent - slack,
      maxX: x + metrics.actualBoundingBoxRight,
      maxY: y + metrics.actualBoundingBoxDescent + slack,
      text,
      direction: directionOf(level),
      x,
      y,
    });
  }
}

/** How far below the top of a line its baseline is. */
export function baselineOf(pitch: number, font: Font): number {
  return snapped((pitch + font.ascent - font.descent) / 2, font);
}

export function widest(lines: readonly Line[]): number {
  return lines.reduce((most, line) => Math.max(most, line.width), 0);
}

/** How much of the room that a line leaves lies to its left. */
function shareOnTheLeft(align: TextStyle['align'], level: number): number {
  if (align === 'start') return level;
  if (align === 'end') return 1 - level;
  return align === 'center' ? 0.5 : Number(align === 'right');
}

function snapped(length: number, { size }: Font): number {
  return size < SMALLEST_SNAPPED ? length : Math.round(length);
}

function underlineOf({ x, width }: Line, baseline: number, font: Font): Box {
  const top = baseline + snapped(font.size / 10, font);
  return box(x, top, x + width, top + snapped(font.size / 15, font));
}
