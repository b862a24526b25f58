import { ShapeGroup, ShapeText, V, type Window } from 'nixie-ui';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  drawn,
  expectColor,
  expectFresh,
  expectSame,
  expectSameUpToEdges,
  freshPixels,
  onScreen,
  openWindow,
  painters,
  pixelsOf,
} from '../../support/scene.js';
import { FONT, textOf, uprightUrl } from './support.js';

/** Inter's, in a line of `PITCH`. */
const BASELINE = 22;

/** Text by `fillText`, with the grey anti-aliasing of a transparent canvas. */
function written(win: Window, write: (context: CanvasRenderingContext2D) => void): ImageData {
  return drawn(win.canvas, (context) => {
    context.font = FONT;
    write(context);
  });
}

/** How much ink there is, and the share of inked pixels that are neither black nor white. */
function inkOf({ data }: ImageData): { amount: number; blur: number } {
  const inked = data.filter((level, i) => i % 4 === 1 && level < 250);
  const amount = inked.reduce((sum, level) => sum + 1 - level / 255, 0);
  return { amount, blur: inked.filter((level) => level > 5).length / inked.length };
}

function expectSameText(actual: ImageData, expected: ImageData): void {
  expectSameUpToEdges(actual, expected);
  const [found, wanted] = [inkOf(actual), inkOf(expected)];
  expect(Math.abs(found.amount / wanted.amount - 1), 'ink').toBeLessThan(0.05);
  expect(found.blur, 'blur').toBeLessThan(wanted.blur + 0.05);
}

describe.each(painters)('on %s', (renderer) => {
  test.each([
    ['Nixie fjords', 'ltr'],
    ['אבג 12 (דה) ab!', 'rtl'],
    ['ab مرحبا 34 c', 'ltr'],
    ['ok 👍🏽 漢字', 'ltr'],
  ] as const)('"%s" looks as fillText draws it', async (content, direction) => {
    const win = await openWindow({ renderer }, textOf(content, { x: 10, y: 10 }));
    const expected = written(win, (context) => {
      Object.assign(context, { direction, textAlign: 'left' });
      context.fillText(content, 10, 10 + BASELINE);
    });
    expectSameText(pixelsOf(win), expected);
  });

  test.each([
    [4, 0],
    [3, 0.5],
    [60, 0],
  ])('it is sharp after its group is scaled by %d and turned by %d', async (scale, rotation) => {
    const [outer, inner] = [new ShapeGroup({ x: 30 }), new ShapeGroup()];
    inner.push(textOf('Rg', { y: -8 }));
    outer.push(inner);
    const win = await openWindow({ renderer }, outer);
    outer.set({ scaleX: scale, scaleY: scale, rotation });
    const expected = written(win, (context) => {
      context.translate(30, 0);
      context.rotate(rotation);
      context.scale(scale, scale);
      context.fillText('Rg', 0, BASELINE - 8);
    });
    expectSameText(pixelsOf(win), expected);
  });

  test('glyphs that overhang their box are not cut off, and leave no trail', async () => {
    const content = 'jf Ågf';
    const text = textOf(content, { fontStyle: 'italic', fontSize: 60, lineHeight: 0.25 });
    const group = new ShapeGroup({ x: 20, y: 50 });
    group.push(text);
    const win = await openWindow({ renderer }, group);
    const expected = written(win, (context) => {
      context.font = `italic ${FONT.replace('20px', '60px')}`;
      context.fillText(content, 20, 50 + text.baseline);
    });
    expectSameText(pixelsOf(win), expected);
    expect([text.bounds.min, text.bounds.max.y]).toEqual([V(0, 0), 15]);
    for (let step = 0; step < 8; step++) {
      text.set({ x: step * 1.37, y: step * 0.61, text: content.slice(0, 6 - (step % 3)) });
      win.poll();
    }
    await expectFresh(win);
    group.clear();
    expect(inkOf(pixelsOf(win)).amount).toBe(0);
  });

  test('the visible part of a line of 30,000 pixels is right and sharp', async () => {
    const text = textOf(`${'nixie tube '.repeat(330)}End`);
    const win = await openWindow({ renderer }, text);
    expect(text.bounds.max.x).toBeGreaterThan(30_000);
    text.x = -text.positionAt(text.text.length - 8).x;
    expectSameText(
      pixelsOf(win),
      written(win, (context) => context.fillText('tube End', 0, BASELINE)),
    );
    expect(win.stats.cacheBytes).toBeLessThanOrEqual(2 * 512 * 512 * 4);
  });

  test('an emoji keeps its own colours whatever the fill, and fades with the text', async () => {
    const text = textOf('🟥', { fill: 'blue', scaleX: 4, scaleY: 4 });
    const win = await openWindow({ renderer }, text);
    expectColor(pixelsOf(win), 40, 60, [221, 46, 68]);
    text.opacity = 0.5;
    expectColor(pixelsOf(win), 40, 60, [238, 150, 161]);
  });

  test('an underline follows each aligned line, in the text’s colour', async () => {
    const text = textOf('mm\nm', { width: 100, align: 'right', underline: true, fill: 'red' });
    const pixels = pixelsOf(await openWindow({ renderer }, text));
    expectColor(pixels, 70, BASELINE + 2, [255, 0, 0]);
    expectColor(pixels, 95, BASELINE + 32, [255, 0, 0]);
    expectColor(pixels, 70, BASELINE + 32, [255, 255, 255]);
  });

  test('a change of one label among many paints that label', async () => {
    const labels = Array.from({ length: 100 }, (_, i) =>
      textOf(`${i}`, { x: (i % 10) * 20, y: Math.floor(i / 10) * 15, fontSize: 8, lineHeight: 1 }),
    );
    const win = await openWindow({ renderer }, ...labels);
    labels[44].text = '7';
    win.poll();
    expect(win.stats.shapesPainted).toBe(1);
    await expectFresh(win);
  });

  const arrivals: Record<string, (family: string) => unknown> = {
    'added after it has loaded': async (family) =>
      document.fonts.add(await new FontFace(family, `url(${uprightUrl})`).load()),
    'added before it has loaded': (family) => document.fonts.add(new FontFace(family, `url(${uprightUrl})`)),
    'declared in a style sheet': (family) => {
      const textContent = `@font-face { font-family: "${family}"; src: url(${uprightUrl}) }`;
      const style = document.head.appendChild(
        Object.assign(document.createElement('style'), { textContent }),
      );
      onTestFinished(() => style.remove());
    },
  };
  test.each(Object.keys(arrivals))('layout, bounds, hits and caches follow a late font %s', async (how) => {
    const family = `Late ${how} ${renderer}`;
    const content = 'illicit little lilies fill it';
    const text = new ShapeText({
      text: content,
      fontFamily: `${family}, Test Wide`,
      fontSize: 20,
      width: 110,
    });
    const group = new ShapeGroup();
    group.push(text);
    const win = await openWindow({ renderer }, group);
    const [before, bottom] = [text.lines, V(5, group.bounds.max.y - 2)];
    const { lines } = textOf(content, { width: 110 });
    expect(lines.length).toBeLessThan(before.length);
    expect(win.contains(bottom).at(-1)).toBe(text);

    const expected = written(win, (context) =>
      lines.forEach((line, i) => context.fillText(line, 0, 20 + 25 * i)),
    );
    await arrivals[how](family);
    // Only the screen is watched: nothing here polls, or reads the layout.
    await expect.poll(() => expectSameText(onScreen(win), expected) ?? true, { timeout: 15_000 }).toBe(true);
    expect([text.lines, group.bounds.max.y]).toEqual([lines, 25 * lines.length]);
    expect(win.contains(bottom)).toEqual([win]);
    expectSame(onScreen(win), await freshPixels(win));
  });
});

test('document.fonts is wrapped only while a window is open, and text follows a font in between', async () => {
  const text = new ShapeText({ text: 'illicit', fontFamily: 'Between windows, Test Wide' });
  const win = await openWindow({ renderer: 'canvas' }, text);
  const before = text.bounds.max.x;
  expect(Object.getOwnPropertyNames(document.fonts)).toEqual(['add', 'delete', 'clear']);
  win.close();
  expect(Object.getOwnPropertyNames(document.fonts)).toEqual([]);
  const face = await new FontFace('Between windows', `url(${uprightUrl})`).load();
  document.fonts.add(face);
  expect(text.bounds.max.x).toBe(textOf('illicit', { fontSize: 16 }).bounds.max.x);
  document.fonts.delete(face);
  expect(text.bounds.max.x).toBe(before);
});
