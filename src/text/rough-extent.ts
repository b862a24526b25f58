import { box, type Box } from '../geometry/box.js';
import type { Font } from './font.js';
import { LONGEST_RUN } from './paragraph.js';
import { baselineOf } from './stack.js';
import { PLAIN, type TextStyle } from './style.js';

/** One line of Latin letters, digits and punctuation, each of which is a glyph that stays near its place. */
const SIMPLE = /^[ -~\xa1-\xac\xae-\u017f]+$/;
/** In ems: room for kerning after each glyph, and for alternative forms all around. */
const SLACK = 1 / 8;
/** In ems. Some fonts join low characters, such as `->`, into a sign as tall as a capital. */
const CAPITALS = 3 / 4;
/** Measuring a font's glyphs one by one pays only if they are used again and again. */
const USES_BEFORE_SUMMING = 64;

/**
 * A box around a simple label and its ink, from the sizes of its glyphs. It takes a fraction of the time of a layout,
 * which a label out of view then never needs. Null for any other text.
 */
export function roughExtent(style: TextStyle, font: Font): Box | null {
  const { text, width } = style;
  if (++font.uses <= USES_BEFORE_SUMMING || font.estimated) return null;
  if (text.length > LONGEST_RUN || style.rich !== PLAIN || style.direction === 'rtl' || !SIMPLE.test(text))
    return null;
  const slack = SLACK * font.size;
  let advance = 0;
  let overhang = 0;
  let ascent = CAPITALS * font.size;
  let descent = 0;
  for (let i = 0; i < text.length; i++) {
    const glyph = font.glyph(text[i]);
    advance += glyph.width + slack;
    overhang = Math.max(overhang, -glyph.minX, glyph.maxX - glyph.width);
    ascent = Math.max(ascent, -glyph.minY);
    descent = Math.max(descent, glyph.maxY);
  }
  if (width !== null && advance > width) return null;
  const pitch = style.lineHeight * font.size;
  const baseline = baselineOf(pitch, font);
  return box(
    -overhang - slack,
    Math.min(0, baseline - ascent - slack),
    (width ?? advance) + overhang + slack,
    Math.max(pitch, baseline + descent + slack),
  );
}
