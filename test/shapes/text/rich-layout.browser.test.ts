import { ShapeEllipse, ShapeGroup, V, type ShapeText, type TextSpan } from 'nixie-ui';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import { cellsInPage, FONT, inPage, PITCH, textOf } from './support.js';

const WORDS = [
  'AVATAR',
  'office',
  'tube',
  'a',
  'glows,',
  'Wavy',
  '170',
  'well-kept',
  '👍🏽',
  'שלום',
  '你好',
  'x\ny',
];

function randomSpans(dice: Dice): TextSpan[] {
  return dice.times(2, 7, () => ({
    text: dice.times(1, 3, () => dice.pick(WORDS)).join(' ') + dice.pick([' ', ' ', '']),
    fontSize: dice.pick([undefined, undefined, 12, 32]),
    fontWeight: dice.pick([undefined, 700]),
    fontStyle: dice.pick([undefined, undefined, 'italic'] as const),
    letterSpacing: dice.pick([undefined, undefined, 2.5, -0.5]),
    baselineShift: dice.pick([undefined, undefined, undefined, 7, -4]),
  }));
}

function spanAt({ spans }: ShapeText, offset: number): TextSpan | undefined {
  return spans?.find((span) => (offset -= span.text.length) < 0);
}

function ascentOf(fontSize: number): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.font = FONT.replace('20px', `${fontSize}px`);
  return context.measureText(' ').fontBoundingBoxAscent;
}

/** Each letter is on the browser's baseline, and over its place there. A ligature may be shared out in another way. */
function expectAsInPage(text: ShapeText, within = 2): void {
  const { lineRanges } = text;
  for (const { start, end, grapheme, left, right, top } of cellsInPage(text)) {
    const what = `${grapheme} at ${start} of ${JSON.stringify([text.width, text.align, text.spans ?? text.text])}`;
    const { fontSize = 20, baselineShift = 0 } = spanAt(text, start) ?? {};
    const { baseline } = text.lineRange(lineRanges.findLastIndex((line) => line.start <= start))!;
    expect(Math.abs(baseline - baselineShift - top - ascentOf(fontSize)), what).toBeLessThanOrEqual(1);
    const [{ min, max }] = text.rangeBounds(start, end);
    expect(Math.max(Math.abs(min.x - left), Math.abs(max.x - right)), what).toBeLessThan(within);
  }
  expect(text.measure().height).toBeCloseTo(inPage(text).getBoundingClientRect().height, 0);
}

describe('spans', () => {
  test('wrap together on shared baselines as in a page, on random input', () => {
    const dice = new Dice(3);
    let compared = 0;
    for (let round = 0; round < 50; round++) {
      const align = dice.pick(['start', 'center', 'right'] as const);
      const text = textOf('', { spans: randomSpans(dice), align, direction: 'ltr' });
      const width = dice.float(200, 400);
      // A page kerns spaces and a canvas does not, so a line that only just fits may be broken in two ways.
      const [narrower, wider] = [width - 2, width + 2].map((near) => text.set({ width: near }).lines.join());
      if (narrower !== wider) continue;
      expectAsInPage(text.set({ width }));
      compared++;
    }
    expect(compared).toBeGreaterThan(35);
  });

  test('each caret leads back to an offset at the same place, on lines of any height', () => {
    const dice = new Dice(4);
    for (let round = 0; round < 10; round++) {
      const align = dice.pick(['center', 'justify'] as const);
      const text = textOf('', {
        spans: randomSpans(dice),
        width: 170,
        align,
        height: 500,
        verticalAlign: 'middle',
      });
      for (const { index } of new Intl.Segmenter().segment(text.text)) {
        const caret = text.positionAt(index);
        const found = text.offsetAt(V(caret.x, caret.y + 1));
        const places = (['before', 'after'] as const).map((side) => text.positionAt(found, side));
        expect(Math.min(...places.map(({ x, y }) => Math.hypot(x - caret.x, y - caret.y)))).toBeLessThan(
          0.01,
        );
      }
    }
  });

  test.each(['AVAWAY To', 'مرحبا بالعلم'])('colouring each letter of "%s" moves none', (content) => {
    const spans = [...content].map((text, i) => ({ text, fill: i % 2 ? 'red' : 'blue' }));
    expect(Math.abs(textOf('', { spans }).bounds.max.x - textOf(content).bounds.max.x)).toBeLessThan(1);
  });

  test('a grapheme that two spans share stays whole', () => {
    const text = textOf('', { spans: [{ text: 'a👍' }, { text: '🏽b', fontSize: 40 }], width: 0 });
    expect(text.lines).toEqual(['a', '👍🏽', 'b']);
  });

  test('they make the text, and another text drops them', () => {
    const spans = [{ text: 'one ' }, { text: 'two', fontSize: 40 }];
    const text = textOf('ignored', { spans });
    spans[0].text = 'changed';
    expect([text.text, text.spans?.[0], text.bounds.max.y]).toEqual(['one two', { text: 'one ' }, 60]);
    text.setClean();
    text.set({ text: 'one two', spans: text.spans?.map((span) => ({ ...span })) });
    expect(text.dirty).toBe(false);
    text.text = 'three';
    expect([text.spans, text.bounds.max.y]).toEqual([null, PITCH]);
    expect([text.set({ spans: [], text: 'four' }).text, text.set({ spans: [] }).text]).toEqual(['four', '']);
  });
});

describe('letter spacing', () => {
  test.each([
    'AVATAR office To',
    'a👨‍👩‍👧‍👦e\u0301🇯🇵b',
    'אבג 12 דהו ab',
    'a\tb c',
    'in\u00adcom\u00adpre\u00adhen\u00adsi\u00adble',
  ])('"%s" is spaced and wrapped as in a page', (content) => {
    for (const letterSpacing of [4, -1]) expectAsInPage(textOf(content, { letterSpacing, width: 143.3 }));
  });

  test('an Arabic word stays as it is, and only the spaces grow', () => {
    const [plain, spaced] = [0, 5].map(
      (letterSpacing) => textOf('مرحبا بالعالم', { letterSpacing }).bounds.max.x,
    );
    expect(spaced - plain).toBeCloseTo(5, 1);
  });
});

test.each([
  'A well-kept tube glows (orange), at 170 volts.\nIt shows one digit or sign at a time.',
  'המחיר הוא 1,234 שקלים (בערך) and 56 cents, תודה!',
  '他说很快我们用 TypeScript 写程序真的很好对吗你好世界',
])('"%s" is justified as in a page', (content) => {
  for (const width of [153.3, 211.7]) expectAsInPage(textOf(content, { width, align: 'justify' }));
});

test('a height makes the box, and the lines are aligned in it', () => {
  const text = textOf('one\ntwo', { height: 100 });
  const group = new ShapeGroup();
  group.push(text);
  const tops = (['top', 'middle', 'bottom'] as const).map(
    (verticalAlign) => text.set({ verticalAlign }).positionAt(0).y,
  );
  expect([tops, text.baseline, text.bounds.max.y, text.measure().height]).toEqual([[0, 20, 40], 62, 100, 60]);
  expect([group.contains(V(5, 5)).at(-1), text.offsetAt(V(0, 75))]).toEqual([text, 4]);
  expect(text.set({ height: 10 }).positionAt(0).y).toBe(-50);
});

describe('on a path', () => {
  const WAVE = 'M10 80C60 0 120 0 170 80S260 140 330 60';

  function textPathInPage(
    { text, letterSpacing }: ShapeText,
    anchor: string,
    offset: string,
  ): SVGTextElement {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg"><path id="wave" d="${WAVE}"/><text text-anchor="${anchor}"
      style='font: ${FONT}; letter-spacing: ${letterSpacing}px'><textPath href="#wave" startOffset="${offset}">${text}</textPath></text></svg>`;
    const root = document.body.appendChild(
      new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement,
    );
    onTestFinished(() => root.remove());
    return root.querySelector('text')!;
  }

  test.each([
    [{ pathOffset: 30 }, 'start', '30'],
    [{ align: 'center' }, 'middle', '50%'],
    [{ align: 'end' }, 'end', '100%'],
    [{ letterSpacing: 1 }, 'start', '0'],
  ] as const)('with %o letters lie where SVG puts them, and are hit there', (options, anchor, offset) => {
    const text = textOf('Wavy nixie tubes', { path: WAVE, ...options });
    const element = textPathInPage(text, anchor, offset);
    for (let i = 0; i < text.text.length; i++) {
      const [start, end] = [element.getStartPositionOfChar(i), element.getEndPositionOfChar(i)];
      const angle = (element.getRotationOfChar(i) * Math.PI) / 180;
      // The middle of a line of `PITCH` is 7 above its baseline.
      const middle = V(
        (start.x + end.x) / 2 + 7 * Math.sin(angle),
        (start.y + end.y) / 2 - 7 * Math.cos(angle),
      );
      const [{ min, max }] = text.rangeBounds(i, i + 1);
      expect(Math.hypot((min.x + max.x) / 2 - middle.x, (min.y + max.y) / 2 - middle.y)).toBeLessThan(1.5);
      expect(text.contains(middle)).toEqual([text]);
      expect(text.offsetAt(V(0.8 * start.x + 0.2 * end.x, 0.8 * start.y + 0.2 * end.y))).toBe(i);
    }
    expect(text.contains(V(90, 75))).toEqual([]);
  });

  test('letters off the ends are left out, but go round a loop', () => {
    const text = textOf('mmmmmm', { path: 'M0 0H60', pathOffset: -18 });
    expect([0, 1, 3, 4].map((i) => text.rangeBounds(i, i + 1).length)).toEqual([0, 1, 1, 0]);
    text.path = new ShapeEllipse({ x: 100, y: 100, radiusX: 50, radiusY: 50 });
    text.pathOffset = -1000;
    expect(text.rangeBounds(0, 6)).toHaveLength(6);
    for (let i = 0; i <= 6; i++) {
      const { x, y } = text.positionAt(i);
      expect(Math.hypot(x - 100, y - 100)).toBeCloseTo(72, 1);
    }
    expect(text.set({ path: 'M5 5' }).bounds).toEqual({ min: V(0, 0), max: V(0, 0) });
  });
});
