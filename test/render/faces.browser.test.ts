import { LinearGradient, ShapeEllipse, ShapeRect, ShapeText, V, type Shape } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { expectFresh, openWindow, painters } from '../support/scene.js';
import { isSweep } from '../support/sweep.js';
import { group } from './support.js';

const SIZE = { width: 440, height: 220 };
const CARD = { width: 70, height: 40 };
const gradient = new LinearGradient({ to: V(0, 40), stops: ['gold', '#f008'] });

/** Something in a card, which may lie well inside, in a corner, or across an edge. */
function content(dice: Dice): Shape {
  const place = { x: dice.float(-2, 60), y: dice.float(-2, 34) };
  return dice.pick([
    () => new ShapeText({ ...place, text: 'Tj', fontSize: 8 }),
    () => new ShapeRect({ ...place, width: 9, height: 6, fill: 'black' }),
    () => new ShapeEllipse({ ...place, radiusX: 3, radiusY: 3, fill: '#00fa', thickness: dice.pick([0, 1]) }),
    () => group({ ...place, pixelSnap: dice.chance(0.5) }, new ShapeRect({ width: 5, height: 5, radius: 1 })),
    () => group({ ...place, width: 8, height: 6, radius: 2, background: 'teal' }),
  ])();
}

describe.each(painters)('on %s', (renderer) => {
  test.each(Array.from({ length: isSweep ? 12 : 4 }, (_, seed) => seed))(
    'panels that zoom and turn have the pixels of those at rest (seed %i)',
    async (seed) => {
      const dice = new Dice(seed);
      const looks = dice.times(3, 3, () => ({
        radius: dice.pick([0, 6, 20, [0, 14, 3, 8]] as const),
        background: dice.pick(['white', 'pink', '#0a06', gradient, null]),
        shadow: dice.pick([null, { blur: 6 }, { blur: 6, offset: V(2, 3) }, { color: 'red', blur: 6 }]),
        pixelSnap: dice.pick([null, null, true, false]),
      }));
      const cards = dice.times(40, 40, (i) => {
        const place = { x: (i % 8) * 62 + dice.float(0, 5), y: Math.floor(i / 8) * 44 + dice.float(0, 5) };
        return group({ ...CARD, ...place, ...dice.pick(looks) }, ...dice.times(0, 2, () => content(dice)));
      });
      const camera = group({}, ...cards);
      const win = await openWindow({ ...SIZE, renderer, pixelRatio: dice.pick([1, 1.5]) }, camera);
      for (const rotation of [0, dice.float(-0.2, 0.2), 0]) {
        const scale = dice.float(0.4, 1.6);
        camera.set({ rotation, scaleX: scale, scaleY: scale });
        await expectFresh(win);
        for (const card of cards.slice(0, 6)) card.children[0]?.set({ x: dice.float(-2, 66) });
        await expectFresh(win);
      }
    },
  );

  test('equal panels with nothing to clip take no surface each while they zoom, and are cached again after', async () => {
    const look = { ...CARD, radius: 6, background: 'white', shadow: { blur: 4 } };
    const cards = Array.from({ length: 20 }, (_, i) =>
      group(
        { ...look, x: 5 + (i % 5) * 80, y: 5 + Math.floor(i / 5) * 50 },
        new ShapeText({ x: 9, y: 9, text: `${i}` }),
      ),
    );
    const camera = group({}, ...cards);
    const win = await openWindow({ ...SIZE, renderer }, camera);
    const paintedInZoom = () => {
      for (const scale of [0.9, 1]) {
        camera.set({ scaleX: scale, scaleY: scale });
        win.poll();
      }
      return win.stats.pixelsPainted;
    };
    const straight = paintedInZoom();
    const repainted = [0, 1].map(() => {
      cards[7].x += 3;
      win.poll();
      return win.stats.shapesPainted;
    });
    expect(repainted[1]).toBe(0);

    for (const card of cards) card.children[0].x = -2;
    expect(paintedInZoom() - straight).toBeGreaterThan(17 * CARD.width * CARD.height);
  });
});
