import italicUrl from '@fontsource/inter/files/inter-latin-400-italic.woff2?url';
import uprightUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import { ShapeText, type ShapeTextOptions } from 'nixie-ui';
import emojiUrl from 'twemoji-colr-font/twemoji.woff2?url';
import { onTestFinished } from 'vitest';

export { uprightUrl };

/** Inter, under a name that no system has. */
const FAMILY = 'Test Sans 3';
for (const [style, url] of Object.entries({ normal: uprightUrl, italic: italicUrl })) {
  document.fonts.add(await new FontFace(FAMILY, `url(${url})`, { style }).load());
}
document.fonts.add(await new FontFace('Test Emoji', `url(${emojiUrl})`).load());

export const FONT = `20px "${FAMILY}", "Test Emoji"`;
export const PITCH = 30;

/** A text in `FONT`, with lines `PITCH` apart. */
export function textOf(text: string, options?: ShapeTextOptions): ShapeText {
  return new ShapeText({
    text,
    fontFamily: `${FAMILY}, Test Emoji`,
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
}

/** The oracle: where the browser puts each grapheme but the blanks, in an element of the same style. */
export function cellsInPage({ text, width, align, direction }: ShapeText): Cell[] {
  const block = Object.assign(document.createElement('div'), { textContent: text, dir: direction });
  block.style.cssText = `position: fixed; left: 0; top: 0; font: ${FONT}; line-height: ${PITCH}px;
    width: ${width === null ? 'max-content' : `${width}px`}; text-align: ${align};
    white-space: pre-wrap; overflow-wrap: break-word; text-spacing-trim: space-all`;
  document.body.append(block);
  onTestFinished(() => block.remove());
  const range = new Range();
  return [...new Intl.Segmenter().segment(text)].flatMap(({ segment: grapheme, index: start }) => {
    if (/^[\s\u00ad]+$/.test(grapheme)) return [];
    const end = start + grapheme.length;
    range.setStart(block.firstChild!, start);
    range.setEnd(block.firstChild!, end);
    const { left, right, top, bottom } = [...range.getClientRects()].findLast((rect) => rect.width > 0)!;
    return { start, end, grapheme, left, right, line: Math.floor((top + bottom) / 2 / PITCH) };
  });
}
