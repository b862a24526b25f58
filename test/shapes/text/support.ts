import italicUrl from '@fontsource/inter/files/inter-latin-400-italic.woff2?url';
import uprightUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import boldUrl from '@fontsource/inter/files/inter-latin-700-normal.woff2?url';
import arabicUrl from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import hebrewUrl from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import thaiUrl from '@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2?url';
import { ShapeText, type ShapeTextOptions, type TextSpan } from 'nixie-ui';
import { Font, Glyph, Path } from 'opentype.js';
import emojiUrl from 'twemoji-colr-font/twemoji.woff2?url';
import { onTestFinished, vi } from 'vitest';

// Tests bring every font that they measure, under names that no system has.

export { uprightUrl };

/** In thousandths of an em. A name of one character is that character's glyph. */
export function squareGlyph(name: string, side: number, advanceWidth = side): Glyph {
  const path = new Path();
  path.moveTo(0, 0);
  path.lineTo(side, 0);
  path.lineTo(side, side);
  path.lineTo(0, side);
  return new Glyph({ name, unicode: name.length === 1 ? name.charCodeAt(0) : undefined, advanceWidth, path });
}

export function fontOfGlyphs(familyName: string, ...glyphs: Glyph[]): Font {
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  return new Font({
    familyName,
    styleName: 'Regular',
    ...metrics,
    glyphs: [squareGlyph('.notdef', 100), ...glyphs],
  });
}

/** The Chinese that tests use, in squares. A real font weighs megabytes. */
function chineseFont(): ArrayBuffer {
  const characters = [...'他说很快我们用写程序真的好对吗你世界是漢字：。，（）！？'];
  const glyphs = characters.map((character) => squareGlyph(character, 700, 1000));
  for (const glyph of glyphs) glyph.name = `uni${glyph.unicode?.toString(16)}`;
  return fontOfGlyphs('Test Han', ...glyphs).toArrayBuffer();
}

/** Small letters that are all equally wide, to fall back on. */
function wideFont(): ArrayBuffer {
  const glyphs = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => squareGlyph(letter, 500, 700));
  return fontOfGlyphs('Test Wide', ...glyphs).toArrayBuffer();
}

const faces = [
  new FontFace('Test Sans 3', `url(${uprightUrl})`),
  new FontFace('Test Sans 3', `url(${italicUrl})`, { style: 'italic' }),
  new FontFace('Test Sans 3', `url(${boldUrl})`, { weight: '700' }),
  new FontFace('Test Emoji', `url(${emojiUrl})`),
  new FontFace('Test Hebrew', `url(${hebrewUrl})`),
  new FontFace('Test Arabic', `url(${arabicUrl})`),
  new FontFace('Test Thai', `url(${thaiUrl})`),
  new FontFace('Test Han', chineseFont()),
  new FontFace('Test Wide', wideFont()),
];
for (const face of await Promise.all(faces.map((face) => face.load()))) document.fonts.add(face);

const FAMILIES = ['Test Sans 3', 'Test Emoji', 'Test Hebrew', 'Test Arabic', 'Test Thai', 'Test Han'];

export const FONT = `20px "${FAMILIES.join('", "')}"`;
export const PITCH = 30;

/** A text in `FONT`, with lines `PITCH` apart. */
export function textOf(text: string, options?: ShapeTextOptions): ShapeText {
  return new ShapeText({
    text,
    fontFamily: FAMILIES.join(', '),
    fontSize: 20,
    lineHeight: 1.5,
    ...options,
  });
}

export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly grapheme: string;
  readonly line: number;
  readonly left: number;
  readonly right: number;
  /** The top of its font's own box. */
  readonly top: number;
}

/** An element in the style of a text in `FONT`. It is removed when the test ends. */
export function inPage(text: ShapeText): HTMLElement {
  const { width, align, direction, letterSpacing, lineHeight } = text;
  const block = Object.assign(document.createElement('div'), { dir: direction });
  block.style.cssText = `position: fixed; left: 0; top: 0; font: ${FONT}; line-height: ${lineHeight};
    width: ${width === null ? 'max-content' : `${width}px`}; text-align: ${align}; letter-spacing: ${letterSpacing}px;
    white-space: pre-wrap; overflow-wrap: break-word`;
  block.append(...(text.spans ?? [{ text: text.text }]).map(spanInPage));
  document.body.append(block);
  onTestFinished(() => block.remove());
  return block;
}

function spanInPage({
  text,
  fontSize,
  letterSpacing,
  baselineShift,
  fontWeight,
  fontStyle,
}: TextSpan): HTMLElement {
  const span = Object.assign(document.createElement('span'), { textContent: text });
  const pixels = (length?: number) => (length === undefined ? '' : `${length}px`);
  Object.assign(span.style, {
    fontSize: pixels(fontSize),
    letterSpacing: pixels(letterSpacing),
    verticalAlign: pixels(baselineShift),
    fontWeight: fontWeight ?? '',
    fontStyle: fontStyle ?? '',
  });
  return span;
}

/** The oracle: where the browser puts each grapheme but the blanks. `line` holds for lines `PITCH` apart. */
export function cellsInPage(text: ShapeText): Cell[] {
  const range = new Range();
  let offset = 0;
  return [...inPage(text).children].flatMap(({ textContent, firstChild }) => {
    const spanStart = offset;
    offset += textContent.length;
    return [...new Intl.Segmenter().segment(textContent)].flatMap(({ segment: grapheme, index }) => {
      if (/^[\s\u00ad]+$/.test(grapheme)) return [];
      range.setStart(firstChild!, index);
      range.setEnd(firstChild!, index + grapheme.length);
      const { left, right, top, bottom } = [...range.getClientRects()].findLast((rect) => rect.width > 0)!;
      const start = spanStart + index;
      const line = Math.floor((top + bottom) / 2 / PITCH);
      return { start, end: start + grapheme.length, grapheme, left, right, top, line };
    });
  });
}

/** What reaches `measureText` until the test ends. */
export function spyOnMeasuring() {
  const measure = vi.fn<(text: string) => void>();
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    const { measureText } = prototype;
    prototype.measureText = function (text) {
      measure(text);
      return measureText.call(this, text);
    };
    onTestFinished(() => void Object.assign(prototype, { measureText }));
  }
  return measure;
}
