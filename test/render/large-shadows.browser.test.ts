import { ShapeGroup, ShapeRect, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { drawn, expectFresh, expectSame, openWindow, painters, pixelsOf } from '../support/scene.js';
import { countCanvasCalls } from './support.js';

const size = { width: 700, height: 560 };
/** The figures lie this far to the left, so that only their shadows show. */
const AWAY = 1000;

describe.each(painters)('on %s', (renderer) => {
  test('a large rectangle casts the shadow that Canvas 2D would, across tiles', async () => {
    const dice = new Dice(1);
    const win = await openWindow({ renderer, ...size });
    for (let i = 0; i < (renderer === 'canvas' ? 24 : 2); i++) {
      const [x, y] = [dice.float(20, 90), dice.float(20, 90)];
      const [width, height] = [dice.pick([70, dice.float(300, 800)]), dice.float(300, 450)];
      const radius = [dice.float(0, 25), 0, dice.float(0, 25), dice.float(0, 8)] as const;
      const [blur, scale, thickness] = [dice.float(4, 40), dice.pick([1, 1, 0.8, 1.1]), dice.pick([0, 6])];
      const shadow = { color: '#0048', blur, offset: V(AWAY / scale, 0) };
      win.clear();
      win.push(
        new ShapeRect({
          x: x - AWAY,
          y,
          width,
          height,
          radius,
          thickness,
          fill: 'red',
          shadow,
          scaleX: scale,
          scaleY: scale,
        }),
      );
      const expected = drawn(size, (context) => {
        const half = thickness / 2;
        Object.assign(context, { shadowColor: '#0048', shadowBlur: blur * scale, shadowOffsetX: AWAY });
        context.setTransform(scale, 0, 0, scale, x - AWAY, y);
        context.roundRect(
          -half,
          -half,
          width + thickness,
          height + thickness,
          radius.map((r) => r && r + half),
        );
        context.fill();
      });
      expectSame(pixelsOf(win), expected, 8, `shadow ${i}`);
    }
  });
});

test('on canvas a large shadow is not blurred again for a change over it, a move or a new size', async () => {
  const shadow = { blur: 20, offset: V(0, 8) };
  const card = new ShapeRect({ x: 40, y: 40, width: 600, height: 400, radius: 9, fill: 'white', shadow });
  const dialog = new ShapeGroup({
    x: 90,
    y: 90,
    width: 300,
    height: 200,
    radius: 9,
    background: 'gold',
    shadow,
  });
  const light = new ShapeRect({ x: 36, y: 300, width: 9, height: 9 });
  const win = await openWindow({ renderer: 'canvas', ...size }, card, dialog, light);
  // The page's atlas may have filled, and started anew, between the two shadows.
  for (const shape of [card, dialog]) shape.setDirty();
  win.poll();
  const blurs = countCanvasCalls('roundRect');
  for (let i = 0; i < 5; i++) {
    light.y += 7;
    card.set({ x: card.x + 1, height: card.height + 3 });
    dialog.width = 301 + i;
    win.poll();
  }
  expect(blurs()).toBe(0);
  await expectFresh(win);
});
