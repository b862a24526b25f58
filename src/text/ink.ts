import { box, type Box } from '../geometry/box.js';
import type { Format } from './format.js';
import type { Line } from './line.js';
import type { Run } from './paragraph.js';
import { snapped } from './stack.js';

// Where the ink of a run goes, before any bending along a path.

/** As in CSS and SVG. A corner of an outline reaches at most half this many thicknesses. */
export const MITER_LIMIT = 4;
/** Glyphs are measured hinted at their own size; at another scale they may be this much taller, in ems. */
const HINTING = 1 / 16;
const NONE: readonly Box[] = [];

/** The box of a run's glyphs and their outline, or null if it has none. */
export function glyphBox(line: Line, { metrics, format, x }: Run): Box | null {
  const { font, thickness, baselineShift } = format;
  if (!metrics || font.size === 0) return null;
  const across = (thickness * MITER_LIMIT) / 2;
  const up = across + HINTING * font.size;
  const left = line.x + x;
  const baseline = line.baseline - baselineShift;
  return box(
    left + metrics.minX - across,
    baseline + metrics.minY - up,
    left + metrics.maxX + across,
    baseline + metrics.maxY + up,
  );
}

/** A run's underline and strikethrough. */
export function decorationsOf(line: Line, { format, x, width }: Run): readonly Box[] {
  if (!(format.underline || format.strikethrough) || width <= 0) return NONE;
  const baseline = line.baseline - format.baselineShift;
  const bar = ({ font }: Format, below: number) => {
    const top = baseline + snapped(below, font);
    return box(line.x + x, top, line.x + x + width, top + snapped(font.size / 15, font));
  };
  const bars: Box[] = [];
  if (format.underline) {
    // As in CSS, the underline of the whole text runs straight under spans of any size.
    const { base } = line.paragraph.formats;
    const ruling = base.underline && format.baselineShift === 0 ? base : format;
    bars.push(bar(ruling, ruling.font.size / 10));
  }
  if (format.strikethrough) bars.push(bar(format, -format.font.size / 3));
  return bars;
}
