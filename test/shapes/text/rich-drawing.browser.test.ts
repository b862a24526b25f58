import {
  ImageTexture,
  LinearGradient,
  ShapeGroup,
  ShapeRaster,
  toImageData,
  V,
  type ShapeTextOptions,
} from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  openWindow,
  painters,
  pixelAt,
  pixelsOf,
} from '../../support/scene.js';
import { FONT, textOf } from './support.js';

type Write = (context: CanvasRenderingContext2D) => void;

const BASELINE = 22;
const stops = ['red', 'blue'];

/** Each is drawn at (20, 20), and the oracle's origin is on its first baseline. */
const CASES: [string, ShapeTextOptions, Write][] = [
  [
    'spans in their own fonts and colours',
    {
      spans: [
        { text: 'Nixie ' },
        { text: 'tube', fontWeight: 700, fill: 'red' },
        { text: '2', baselineShift: -4 },
      ],
    },
    (context) => {
      context.fillText('Nixie ', 0, 0);
      context.translate(context.measureText('Nixie ').width, 0);
      Object.assign(context, { font: `700 ${FONT}`, fillStyle: 'red' }).fillText('tube', 0, 0);
      context.translate(context.measureText('tube').width, 4);
      Object.assign(context, { font: FONT, fillStyle: 'black' }).fillText('2', 0, 0);
    },
  ],
  [
    'letter spacing',
    { text: 'AVA 👨‍👩‍👧‍👦 fie\u0301', letterSpacing: 6 },
    (context) => Object.assign(context, { letterSpacing: '6px' }).fillText('AVA 👨‍👩‍👧‍👦 fie\u0301', 0, 0),
  ],
  ['a spaced Arabic word', { text: 'مرحبا', letterSpacing: 6 }, (context) => context.fillText('مرحبا', 0, 0)],
  [
    'an outline',
    { text: 'WAM', fill: 'gold', stroke: 'navy', thickness: 3 },
    (context) => {
      Object.assign(context, { fillStyle: 'gold', strokeStyle: 'navy', lineWidth: 3, miterLimit: 4 });
      context.fillText('WAM', 0, 0);
      context.strokeText('WAM', 0, 0);
    },
  ],
  [
    'an outline with round joins',
    { text: 'WAM', stroke: 'navy', thickness: 9, lineJoin: 'round' },
    (context) => {
      Object.assign(context, { strokeStyle: 'navy', lineWidth: 9, lineJoin: 'round' });
      context.fillText('WAM', 0, 0);
      context.strokeText('WAM', 0, 0);
    },
  ],
  [
    'a shadow',
    { text: 'Neon', shadow: { color: 'red', blur: 6, offset: V(15, 25) } },
    (context) => {
      Object.assign(context, { shadowColor: 'red', shadowBlur: 6, shadowOffsetX: 15, shadowOffsetY: 25 });
      context.fillText('Neon', 0, 0);
    },
  ],
  [
    'a gradient that stays put under letters on a path',
    { text: 'Down', path: 'M40 0V200', fill: new LinearGradient({ from: V(0, 0), to: V(0, 60), stops }) },
    (context) => {
      context.translate(40, -BASELINE);
      context.rotate(Math.PI / 2);
      const gradient = (context.fillStyle = context.createLinearGradient(0, 0, 60, 0));
      stops.forEach((color, i) => gradient.addColorStop(i, color));
      context.fillText('Down', 0, 0);
    },
  ],
];

function written(write: Write): ImageData {
  return drawn({ width: 200, height: 150 }, (context) => {
    context.font = FONT;
    context.translate(20, 20 + BASELINE);
    write(context);
  });
}

describe.each(painters)('on %s', (renderer) => {
  test('each feature looks as Canvas 2D draws it, and leaves no trail', async () => {
    const group = new ShapeGroup({ x: 20, y: 20, cache: true });
    const win = await openWindow({ renderer }, group);
    for (const [name, options, write] of CASES) {
      group.clear();
      group.push(textOf('', options));
      expect(() => expectSameUpToEdges(pixelsOf(win), written(write), 8), name).not.toThrow();
    }
  });

  test('decorations follow their spans, without seams, and the text fades as one', async () => {
    const spans = [{ text: 'mm  ', strikethrough: true, fill: 'red' }, { text: '  mm' }];
    const text = textOf('', { spans, underline: true, letterSpacing: 1.3, opacity: 0.5 });
    const pixels = pixelsOf(await openWindow({ renderer }, text));
    const middle = Math.round(text.positionAt(4).x);
    for (let x = 1; x < middle - 1; x++) {
      for (const y of [BASELINE - 7, BASELINE + 2]) expectColor(pixels, x, y, [255, 127, 127]);
    }
    expectColor(pixels, middle + 5, BASELINE - 7, [255, 255, 255]);
    expectColor(pixels, middle + 5, BASELINE + 2, [127, 127, 127]);
  });

  test('a span follows the raster that paints it', async () => {
    const source = new ShapeRaster({ width: 1, height: 1 });
    const spans = [{ text: '漢', fill: new ImageTexture({ source }) }];
    const win = await openWindow({ renderer }, textOf('', { spans }));
    source.fill('lime');
    expectColor(pixelsOf(win), 7, BASELINE - 7, [0, 255, 0]);
  });

  test('an edit far down a long text, and a scroll to it, give the picture of a fresh window', async () => {
    const text = textOf('Ågypt jf\n'.repeat(300), { lineHeight: 0.5, fontStyle: 'italic', y: -1503 });
    const win = await openWindow({ renderer }, text);
    text.text = `${text.text.slice(0, 1400)}new\nlines${text.text.slice(1400)}`;
    win.poll();
    text.y -= 17;
    await expectFresh(win);
  });
});

test('an Arabic word in two spans stays joined', async () => {
  const text = textOf('', { x: 20, y: 20, spans: [{ text: 'مرح', fill: '#000' }, { text: 'با' }] });
  const expected = written((context) => context.fillText('مرحبا', 0, 0));
  expectSameUpToEdges(pixelsOf(await openWindow({ renderer: 'canvas' }, text)), expected, 8);
});

test('an export holds all the ink of each feature', () => {
  const inkOf = ({ data }: ImageData) => data.reduce((sum, level, i) => sum + (i % 4 === 3 ? level : 0), 0);
  const others: ShapeTextOptions[] = [
    { text: 'WAM', thickness: 12 },
    { text: 'a\nb\nc', height: 5, verticalAlign: 'middle', underline: true },
    { text: 'fjord', letterSpacing: -15, fontStyle: 'italic' },
    { text: 'fjord\nÅgypt', path: 'M0 0Q40 -60 80 0', thickness: 4, strikethrough: true },
  ];
  for (const options of [...CASES.map(([, options]) => options), ...others]) {
    const text = textOf('', options);
    const roomy = toImageData(text, { area: { min: V(-150, -150), max: V(250, 250) } });
    expect(inkOf(toImageData(text)) / inkOf(roomy), JSON.stringify(options.text)).toBeCloseTo(1, 2);
  }
});

test('an emoji on a path keeps its colours under a gradient, and rich text leaves no state behind', () => {
  const fill = new LinearGradient({ from: V(0, 0), to: V(1, 0), stops });
  const area = { min: V(0, 0), max: V(60, 60) };
  const before = toImageData(textOf('ab.'), { area });
  const pixels = toImageData(
    textOf('🟥', { path: 'M0 20H50', fill, thickness: 1, direction: 'rtl', align: 'left' }),
    { area },
  );
  expect(pixelAt(pixels, 10, 13)).toEqual([221, 46, 68, 255]);
  expectSame(toImageData(textOf('ab.'), { area }), before, 0);
});
