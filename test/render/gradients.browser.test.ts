import { ConicGradient, LinearGradient, RadialGradient, ShapeRect, V, type Transform } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { openWindow, painters, pixelAt, pixelsOf } from '../support/scene.js';

const SPREADS = {
  pad: (t: number) => Math.max(0, Math.min(1, t)),
  repeat: (t: number) => t - Math.floor(t),
  reflect: (t: number) => 1 - Math.abs((((t % 2) + 2) % 2) - 1),
};
type Spread = keyof typeof SPREADS;
const stops = ['#000', '#f00'];

/** Each gradient, and the offset that it gives a point of its own coordinates. */
const gradients = {
  linear: (spread: Spread, matrix: Transform) =>
    [
      new LinearGradient({ from: V(-10, 5), to: V(30, 35), stops, spread, matrix }),
      (x: number, y: number) => ((x + 10) * 40 + (y - 5) * 30) / 2500,
    ] as const,
  radial: (spread: Spread, matrix: Transform) =>
    [
      new RadialGradient({ center: V(5, 5), focusRadius: 12, radius: 52, stops, spread, matrix }),
      (x: number, y: number) => (Math.hypot(x - 5, y - 5) - 12) / 40,
    ] as const,
  conic: (spread: Spread, matrix: Transform) =>
    [
      new ConicGradient({ startAngle: 1, endAngle: 3.5, stops, spread, matrix }),
      (x: number, y: number) => ((Math.atan2(y, x) - 1 + 4 * Math.PI) % (2 * Math.PI)) / 2.5,
    ] as const,
};

describe.each(painters)('on the %s painter', (renderer) => {
  test.each(Object.entries(gradients))('a %s gradient follows its spread and matrix', async (_name, make) => {
    const dice = new Dice(7);
    const rect = new ShapeRect({ x: 20, y: 20, width: 160, height: 110 });
    const win = await openWindow({ renderer }, rect);
    for (let round = 0; round < 12; round++) {
      const spread = (['pad', 'repeat', 'reflect'] as const)[round % 3];
      const [a, d] = [dice.float(0.6, 1.5) * dice.pick([1, -1]), dice.float(0.6, 1.5)];
      const matrix: Transform =
        round < 3 ? [0, 1, -1, 0, 70, 50] : [a, dice.float(-0.4, 0.4), 0.3, d, 70, 50];
      const [paint, offsetAt] = make(spread, matrix);
      // Every other round, a stroke covers the same pixels as the fill does.
      rect.set(round % 2 ? { fill: null, stroke: paint, thickness: 120 } : { fill: paint, thickness: 0 });
      const picture = pixelsOf(win);
      const inverse = new DOMMatrix([...matrix]).inverse();
      const redAt = (x: number, y: number) => {
        const point = inverse.transformPoint({ x: x - 20, y: y - 20 });
        return 255 * SPREADS[spread](offsetAt(point.x, point.y));
      };
      for (let i = 0; i < 200; i++) {
        const [x, y] = [dice.int(22, 177), dice.int(22, 127)];
        const corners = [redAt(x, y), redAt(x + 1, y), redAt(x, y + 1), redAt(x + 1, y + 1)];
        if (Math.max(...corners) - Math.min(...corners) > 30) continue;
        const off = Math.abs(pixelAt(picture, x, y)[0] - redAt(x + 0.5, y + 0.5));
        expect(off, `round ${round}, ${spread}, at ${x}, ${y}`).toBeLessThan(4);
      }
    }
  });

  test('a gradient whose ends lie beyond 32-bit floats has the colour of where the shape is', async () => {
    const fill = new LinearGradient({ from: V(-1e40, 0), to: V(3e40, 0), stops });
    const win = await openWindow({ renderer }, new ShapeRect({ width: 200, height: 150, fill }));
    expect(Math.abs(pixelAt(pixelsOf(win), 100, 70)[0] - 64)).toBeLessThan(3);
  });
});
