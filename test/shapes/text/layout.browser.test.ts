import { V, type ShapeText } from 'nixie-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cellsInPage, inPage, PITCH, spyOnMeasuring, textOf, type Cell } from './support.js';

const PROSE = 'A well-kept tube glows (orange), at 170 volts; it shows one digit or sign at a time.';
const FAMILY_EMOJI = '👨‍👩‍👧‍👦';
const HEBREW = 'המחיר הוא 1,234 שקלים (בערך) and 56 cents, תודה!';
const MIXED = 'Room אבג 12 דהו is (נקי) now.';

const lineOf = (text: ShapeText, offset: number) => text.positionAt(offset).y / PITCH;

/** Kerning lets the browser share a pixel or two between neighbours in another way. */
function expectPlacedAsInPage(text: ShapeText, within = 2): void {
  for (const { start, end, grapheme, line, left, right } of cellsInPage(text)) {
    const [{ min, max }, ...others] = text.rangeBounds(start, end);
    const what = `${grapheme} at ${start}`;
    expect([min.y, max.y, others], what).toEqual([line * PITCH, (line + 1) * PITCH, []]);
    expect(Math.max(Math.abs(min.x - left), Math.abs(max.x - right)), what).toBeLessThan(within);
  }
}

describe('wrapping', () => {
  test.each([
    ['prose', PROSE],
    ['family and flag emoji', `${FAMILY_EMOJI.repeat(4)}🇩🇪🇯🇵🇧🇷 ok👍🏽e\u0301e\u0301🇰🇪`],
    ['Chinese mixed with English', '他说：“Nixie 很快。”我们用TypeScript写程序，（真的）很好！对吗？'],
    ['Hebrew with digits', HEBREW],
    ['CRLF, blank lines and runs of spaces', 'one\r\ntwo   three    four\n\n  five'],
    ['tabs', 'a\tbb\tccccccc\td e\tf'],
    ['a no-break space', 'it is 10\u00a0km or 6\u00a0miles away'],
    ['a word longer than the line', 'a Donaudampfschifffahrtsgesellschaft b'],
    ['soft hyphens', 'in\u00adcom\u00adpre\u00adhen\u00adsi\u00adble mis\u00adtake'],
    ['Thai', 'ภาษาไทยไม่มีช่องว่างระหว่างคำ'],
  ])('%s is broken where the browser breaks it', (_, content) => {
    for (const width of [97.3, 131.7, 203.1, 290.9]) {
      const text = textOf(content, { width });
      const cells = cellsInPage(text);
      const rows = (line: (cell: Cell) => number) =>
        cells.reduce<string[]>((all, cell) => {
          all[line(cell)] = (all[line(cell)] ?? '') + cell.grapheme;
          return all;
        }, []);
      expect(
        rows(({ start }) => lineOf(text, start)),
        `at ${width}`,
      ).toEqual(rows(({ line }) => line));
    }
  });

  test('no width splits a grapheme, and no line starts with closing punctuation', () => {
    const graphemes = [FAMILY_EMOJI, '🇩🇪', '🇯🇵', 'e\u0301', '👍🏽'];
    expect(textOf(graphemes.join(''), { width: 0 }).lines).toEqual(graphemes);
    for (let width = 70; width < 200; width += 7) {
      for (const line of textOf('你好，世界。“对吗？”（是的）好！', { width }).lines)
        expect(line).not.toMatch(/^[，。？”）！]/);
    }
  });

  test('a line may end after a slash, as UAX #14 has it and Chromium does not', () => {
    expect(textOf('a digit/sign', { width: 90 }).lines).toEqual(['a digit/', 'sign']);
  });

  test('lines leave out the blanks at a wrap, and ranges keep them', () => {
    const text = textOf('one two  three\r\nfour', { width: 80 });
    expect(text.lines).toEqual(['one two', 'three', 'four']);
    expect(text.lineRanges.map(({ start, end }) => [start, end])).toEqual([
      [0, 9],
      [9, 14],
      [16, 20],
    ]);
    expect(text.bounds.max).toEqual(V(80, 3 * PITCH));
  });

  test('measure tells the size at another width, and text does not wrap at its own', () => {
    const text = textOf(PROSE);
    const { width, height } = text.measure(150);
    expect(text.lines).toEqual([PROSE]);
    const { lines } = textOf(PROSE, { width: 150 });
    expect(height).toBe(lines.length * PITCH);
    expect(text.set({ width: Math.fround(width) }).lines).toEqual(lines);
  });

  test.each(['lorem ipsum ', 'x', '漢', 'אב 1 '])(
    'ten times as much "%s" is ten times the measuring',
    (unit) => {
      const measure = spyOnMeasuring();
      const [short, long] = [1000, 10_000].map((length) => {
        measure.mockClear();
        expect(textOf(''.padEnd(length, unit), { width: 300 }).lines.length).toBeGreaterThan(length / 60);
        return measure.mock.calls.reduce((sum, [measured]) => sum + measured.length, 0);
      });
      expect(long / short).toBeLessThan(12);
    },
  );
});

describe('editing', () => {
  const paragraphs = Array.from({ length: 200 }, (_, i) => `${i}. ${PROSE}`);
  const placesOf = (text: ShapeText) => [text.lines, text.lineRanges, text.bounds, text.rangeBounds(0, 1e9)];

  test.each<[string, (all: string[]) => string[]]>([
    ['typing in a paragraph', (all) => all.with(100, `${all[100]} More words.`)],
    ['splitting one', (all) => all.with(100, all[100].replace('glows', '\n'))],
    ['joining two', (all) => all.toSpliced(99, 2, `${all[100]} ${all[99].slice(0, 2)}`)],
  ])('%s measures only that paragraph, and gives the lines of a fresh text', (_, edit) => {
    const styles = [
      (all: string[]) => ({ text: all.join('\n') }),
      (all: string[]) => ({ text: all.join('\n'), align: 'justify' as const }),
      (all: string[]) => ({
        spans: all.map((text) => ({ text: `${text}\n`, fontSize: 14 + (parseInt(text) % 3) })),
      }),
    ];
    const measure = spyOnMeasuring();
    for (const styleOf of styles) {
      const text = textOf('', { width: 200, ...styleOf(paragraphs) });
      expect(text.lines.length).toBeGreaterThan(600);
      measure.mockClear();
      expect(text.set(styleOf(edit(paragraphs))).lines.length).toBeGreaterThan(600);
      expect(measure.mock.calls.length).toBeLessThan(80);
      expect(placesOf(text)).toEqual(placesOf(textOf('', { width: 200, ...styleOf(edit(paragraphs)) })));
    }
  });

  test('paragraphs are kept only while they would come out the same', () => {
    const text = textOf(paragraphs.slice(0, 5).join('\n'));
    const options = {};
    const changes = [
      { width: 200 },
      { fontSize: 15 },
      { letterSpacing: 1 },
      { align: 'justify' as const },
      { direction: 'rtl' as const },
    ];
    for (const change of [
      ...changes,
      { maxLines: 3 },
      { maxLines: null },
      { lineHeight: 2 },
      { align: 'end' as const },
    ]) {
      text.set(Object.assign(options, change));
      expect(placesOf(text)).toEqual(placesOf(textOf(text.text, options)));
    }
  });
});

test.each([PROSE, 'a in\u00adcomprehensible\u00adness\nb', '你好，世界', ''])(
  'the longest word of "%s" is as wide as min-content in a page',
  (content) => {
    const text = textOf(content);
    const block = inPage(text);
    block.style.width = 'min-content';
    const { width, height } = text.measure('min-content');
    expect(width).toBeCloseTo(block.getBoundingClientRect().width, 0);
    expect(height).toBe(Math.max(PITCH, block.getBoundingClientRect().height));
  },
);

test('without Intl.Segmenter, emoji, flags and accents stay whole', () => {
  vi.stubGlobal('Intl', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const graphemes = [FAMILY_EMOJI, '🇩🇪', '🇯🇵', 'e\u0301', '👍🏽', 'ก็', 'น'];
  expect(textOf(graphemes.join(''), { width: 0 }).lines).toEqual(graphemes);
});

describe('placing', () => {
  test.each(['start', 'end', 'left', 'center', 'right'] as const)('%s aligns as in the page', (align) => {
    for (const content of ['Lines of some length\nin a box', HEBREW])
      expectPlacedAsInPage(textOf(content, { width: 171.3, align }));
  });

  test.each([HEBREW, MIXED, 'אב 👍🏽 גד 7%', 'a\tbc\td'])(
    '"%s" is in the browser’s order, in each direction',
    (content) => {
      for (const direction of ['auto', 'ltr', 'rtl'] as const)
        expectPlacedAsInPage(textOf(content, { direction }));
    },
  );
});

describe('maxLines', () => {
  test('the last line is filled, and ends in an ellipsis that fits', () => {
    const text = textOf(PROSE, { width: 150, maxLines: 2 });
    const [first, last] = text.lines;
    expect([text.lines.length, text.truncated, text.bounds.max.y]).toEqual([2, true, 2 * PITCH]);
    const kept = `${first} ${last.slice(0, -1)}`;
    expect([last.at(-1), PROSE.startsWith(kept)]).toEqual(['…', true]);
    expect(textOf(last).measure().width).toBeLessThanOrEqual(150);
    const longer = PROSE.slice(first.length + 1, kept.length + 2);
    expect(textOf(`${longer}…`).measure().width).toBeGreaterThan(150);
  });

  test('there is an ellipsis only if something is left unsaid, and never inside a grapheme', () => {
    expect(textOf('one\ntwo', { maxLines: 1 }).lines).toEqual(['one…']);
    expect(textOf('one\n ', { maxLines: 1 })).toMatchObject({ lines: ['one'], truncated: false });
    for (let width = 0; width < 200; width += 9) {
      const [line] = textOf(FAMILY_EMOJI.repeat(30), { width, maxLines: 1 }).lines;
      expect(line.replaceAll(FAMILY_EMOJI, '')).toBe('…');
    }
  });
});

describe('offsets and positions', () => {
  test.each([PROSE, HEBREW, MIXED, `a${FAMILY_EMOJI}e\u0301🇯🇵\tb\r\n\nc`, 'مرحبا بالعالم 12'])(
    'in "%s" each caret leads back to an offset at the same place, between graphemes',
    (content) => {
      const text = textOf(content, { width: 160, align: 'center' });
      const boundaries = [...new Intl.Segmenter().segment(content)].map(({ index }) => index);
      boundaries.push(content.length);
      for (const offset of boundaries) {
        const caret = text.positionAt(offset);
        const found = text.offsetAt(V(caret.x, caret.y + 5));
        const places = (['before', 'after'] as const).map((side) => text.positionAt(found, side));
        const apart = places.map(({ x, y }) => Math.hypot(x - caret.x, y - caret.y));
        expect(Math.min(...apart), `offset ${offset}`).toBeLessThan(0.01);
      }
      for (let i = 0; i < 600; i++) expect(boundaries).toContain(text.offsetAt(V((i % 60) * 3 - 10, i / 3)));
    },
  );

  test('a point on either half of a letter gives the offset on that side', () => {
    const text = textOf('ab אבג cd');
    for (const { start, end, grapheme, left, right } of cellsInPage(text)) {
      const sides = [0.25, 0.75].map((share) => text.offsetAt(V(left + share * (right - left), 5)));
      expect(sides).toEqual(/[a-z]/.test(grapheme) ? [start, end] : [end, start]);
    }
  });

  test('an offset at a wrap has two places, and what is out of range is clamped', () => {
    const text = textOf('one two', { width: 50 });
    expect([text.positionAt(4), text.positionAt(4, 'before').y]).toEqual([V(0, PITCH), 0]);
    expect([text.positionAt(-5), text.positionAt(99)]).toEqual([V(0, 0), text.positionAt(7)]);
    expect([text.offsetAt(V(-9, -9)), text.offsetAt(V(999, 999))]).toEqual([0, 7]);
    expect([textOf('').offsetAt(V(9, 9)), textOf('').positionAt(0)]).toEqual([0, V(0, 0)]);
  });

  test('a range across a change of direction is two rectangles', () => {
    expect(textOf('abc אבג').rangeBounds(1, 5)).toHaveLength(2);
    expect(textOf('abc אבג').rangeBounds(1, 7)).toHaveLength(1);
  });
});
