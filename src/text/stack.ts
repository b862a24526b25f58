import type { Font } from './font.js';
import type { Format } from './format.js';
import type { Line } from './line.js';

// Lines are stacked as in CSS: each font has a box of `lineHeight` times its size, the boxes of a line share a
// baseline, and the line is as tall as all of them and that of the text's own font.

/** From this size up a unit is taken for a pixel, and baselines and underlines are put on whole ones. */
const SMALLEST_SNAPPED = 8;

export function snapped(length: number, { size }: Font): number {
  return size < SMALLEST_SNAPPED ? length : Math.round(length);
}

/** How far below the top of a box of this height a font's baseline is. */
export function baselineOf(height: number, font: Font): number {
  return snapped((height + font.ascent - font.descent) / 2, font);
}

/** Gives each line its top, baseline and bottom, from 0 down. Returns the height of all. */
export function stackLines(lines: readonly Line[], { font }: Format, lineHeight: number): number {
  const pitch = lineHeight * font.size;
  const ascent = baselineOf(pitch, font);
  // Counted apart from the pitch, so that even lines are at exact multiples of it.
  let grown = 0;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    let higher = 0;
    let lower = 0;
    for (const { format } of rangesOn(line)) {
      const height = lineHeight * format.font.size;
      const rise = boxAscent(height, format.font) + format.baselineShift - boxAscent(pitch, font);
      higher = Math.max(higher, rise);
      lower = Math.max(lower, height - pitch - rise);
    }
    line.top = i * pitch + grown;
    line.baseline = line.top + ascent + higher;
    grown += higher + lower;
    line.bottom = (i + 1) * pitch + grown;
  }
  return lines.length * pitch + grown;
}

export function lowerLines(lines: readonly Line[], distance: number): void {
  for (const line of lines) {
    line.top += distance;
    line.baseline += distance;
    line.bottom += distance;
  }
}

/** As `baselineOf`, but rounded down as a browser does, so that lines of mixed sizes are as tall as in a page. */
function boxAscent(height: number, font: Font): number {
  const ascent = (height + font.ascent - font.descent) / 2;
  return font.size < SMALLEST_SNAPPED ? ascent : Math.floor(ascent);
}

/** The last line of a paragraph has its newline too. */
function rangesOn({ paragraph: { text, formats }, start, end }: Line) {
  return formats.slice(start, end === text.length ? end + 1 : end).ranges;
}
