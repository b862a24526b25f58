import { ShapeGroup, ShapeText, toImageData, V, type ShapeTextOptions } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../support/dice.js';
import { expectColor, expectSame, onScreen, openWindow, painters } from '../../support/scene.js';
import { fontOfGlyphs, spyOnMeasuring, squareGlyph, textOf } from './support.js';

const CHARACTERS = [...'AVTWfjgy1/(-:>. ÅçÿŁ_'];

function groupOf(...labels: ShapeText[]): ShapeGroup {
  const group = new ShapeGroup();
  group.push(...labels);
  return group;
}

/** 400 labels, in groups of one. Reading their bounds lays them out before any group asks for a box. */
function randomLabels({ laidOut }: { laidOut: boolean }): ShapeGroup {
  const dice = new Dice(7);
  const all = new ShapeGroup();
  for (let i = 0; i < 400; i++) {
    const label = textOf(dice.times(1, 6, () => dice.pick(CHARACTERS)).join(''), {
      fontStyle: dice.pick(['normal', 'italic']),
      lineHeight: dice.pick([0.5, 1.25]),
      width: dice.pick([null, 30, 150]),
      align: dice.pick(['start', 'center', 'right']),
    });
    if (laidOut) expect(label.bounds.max.y).toBeGreaterThan(0);
    all.push(groupOf(label).set({ x: (i % 10) * 70, y: Math.floor(i / 10) * 24 }));
  }
  return all;
}

let ligatureFonts = 0;

/** Labels in a new font whose `ab` is a square of 60 pixels, though `a` and `b` are 2 each. Only the last has it. */
async function labelsEndingInLigature(): Promise<ShapeGroup> {
  const familyName = `Ligature ${++ligatureFonts}`;
  const font = fontOfGlyphs(
    familyName,
    squareGlyph('a', 100),
    squareGlyph('b', 100),
    squareGlyph('a_b', 3000),
  );
  // @ts-expect-error The package's types lack this method.
  font.substitution.addLigature('liga', { sub: [1, 2], by: 3 });
  document.fonts.add(await new FontFace(familyName, font.toArrayBuffer()).load());

  const style: ShapeTextOptions = { fontFamily: familyName, fontSize: 20, lineHeight: 1, y: 64 };
  const labels = Array.from(
    { length: 100 },
    (_, i) => new ShapeText({ ...style, text: i < 99 ? 'a' : 'ab' }),
  );
  const panel = new ShapeGroup({ width: 100, height: 100 });
  panel.push(groupOf(...labels));
  return panel;
}

describe.each(painters)('on %s', (renderer) => {
  test('labels out of view are not measured until they come into it', async () => {
    const measureText = spyOnMeasuring();
    const list = groupOf(...Array.from({ length: 5000 }, (_, i) => textOf(`Row ${i}`, { y: 30 * i })));
    const win = await openWindow({ renderer }, list);
    expect(measureText.mock.calls.length).toBeLessThan(100);
    measureText.mockClear();
    list.y = -30 * 4000;
    win.poll();
    expect(measureText.mock.calls.flat()).toContain('Row 4002');
    expect(measureText.mock.calls.length).toBeLessThan(10);
    expect([win.stats.frames, win.dirty]).toEqual([2, false]);
  });

  test('labels look the same, in one frame, whether or not they were laid out before it', async () => {
    const [lazy, eager] = await Promise.all(
      [false, true].map((laidOut) =>
        openWindow({ renderer, width: 700, height: 900 }, randomLabels({ laidOut })),
      ),
    );
    expect(lazy.stats.frames).toBe(1);
    expectSame(onScreen(lazy), onScreen(eager), 0);
  });

  test('a ligature far larger than its letters is whole in the first picture', async () => {
    const win = await openWindow({ renderer }, await labelsEndingInLigature());
    expectColor(onScreen(win), 55, 25, [0, 0, 0]);
  });
});

test('a ligature far larger than its letters is whole in an export', async () => {
  expectColor(toImageData(await labelsEndingInLigature()), 55, 25, [0, 0, 0, 255]);
});

test('bounds, searches, hits and the size of an export are exact for labels that were never drawn', () => {
  const answers = [
    (all: ShapeGroup) => all.bounds,
    (all: ShapeGroup) => toImageData(all).width,
    (all: ShapeGroup) => toImageData(all).height,
    (all: ShapeGroup) =>
      all.children.map(({ x, y }) => all.search({ min: V(x + 33, y), max: V(x + 69, y + 1) }).length),
    (all: ShapeGroup) => all.children.map(({ x, y }) => all.contains(V(x + 33, y + 9)).length),
  ];
  for (const answer of answers)
    expect(answer(randomLabels({ laidOut: false }))).toEqual(answer(randomLabels({ laidOut: true })));
});
