import { LinearGradient, P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, ShapeText, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { expectSame, openWindow, painters, pixelsOf } from '../support/scene.js';
import { countCanvasCalls } from './support.js';

describe.each(painters)('on %s', (renderer) => {
  test('repainting any part of a figure, near its sides and corners too, changes no pixel', async () => {
    const dice = new Dice(1);
    const probe = new ShapeRect({ width: 5, height: 5, fill: 'transparent' });
    const card = new ShapeRect({ x: 12.3, y: 9.6, width: 90, height: 70, fill: 'gold', stroke: 'navy' });
    const win = await openWindow({ renderer, width: 120, height: 100 }, card, probe);
    for (let round = 0; round < 6; round++) {
      card.set({
        radius: [dice.float(0, 30), dice.float(0, 30), dice.float(0, 30), 0],
        thickness: dice.pick([0, 0.5, 3, 9]),
        shadow: dice.pick([null, { blur: 6, offset: V(3, 4) }]),
      });
      const whole = pixelsOf(win);
      for (let i = 0; i < (renderer === 'canvas' ? 300 : 20); i++) {
        probe.position = V(dice.int(5, 110), dice.int(5, 85));
        win.poll();
      }
      expectSame(pixelsOf(win), whole, 1, `round ${round}`);
    }
  });

  test('a crowd of every kind of shape looks the same painted at once as painted a few at a time', async () => {
    const dice = new Dice(2);
    const gradient = new LinearGradient({ to: V(8, 0), stops: ['teal', 'orange'] });
    const kinds = [
      () => new ShapeRect({ width: 8, height: 5, radius: 2, fill: gradient }),
      () => new ShapeEllipse({ radiusX: 4, radiusY: 2, thickness: 1, stroke: 'navy', fill: 'gold' }),
      () =>
        new ShapePath({ points: [P(0, 2), P(3, 0), P(6, 2), P(6, 5), P(3, 7), P(0, 5)], fill: 'crimson' }),
      () => new ShapePath({ points: [P(0, 0, 'red'), P(6, 0, 'blue'), P(6, 6, 'lime')] }),
      () => new ShapePath({ data: 'M0 0C9 0 0 9 9 9', thickness: 1.5, stroke: 'purple' }),
      () => new ShapeText({ text: 'ab', fontSize: 8 }),
    ];
    const crowd = new ShapeGroup({ width: 200, height: 150 });
    for (let i = 0; i < 1500; i++)
      crowd.push(
        dice
          .pick(kinds)()
          .set({ x: dice.float(0, 195), y: dice.float(0, 145) }),
      );
    const probe = new ShapeRect({ x: 25, width: 25, height: 30, fill: 'transparent' });
    crowd.push(probe);
    const win = await openWindow({ renderer }, crowd);
    const atOnce = pixelsOf(win);
    for (let i = 0; i < 40; i++) {
      probe.position = V(25 * (i % 8), 30 * Math.floor(i / 8));
      win.poll();
      expect(win.stats.shapesPainted).toBeLessThan(400);
    }
    expectSame(pixelsOf(win), atOnce, 1);
  });
});

test('on canvas a change in the middle of a rounded background traces none of its outline', async () => {
  const background = new ShapeRect({ width: 200, height: 150, radius: 20, fill: 'gold', thickness: 2 });
  const light = new ShapeRect({ x: 90, y: 70, width: 10, height: 10, fill: 'red' });
  const win = await openWindow({ renderer: 'canvas' }, background, light);
  const curves = countCanvasCalls('bezierCurveTo');
  light.fill = 'green';
  win.poll();
  expect([win.stats.shapesPainted, curves()]).toEqual([2, 0]);
  light.position = V(4, 4);
  win.poll();
  expect(curves()).toBeGreaterThan(0);
});
