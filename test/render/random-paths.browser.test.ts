import { ShapePath, V } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { drawn, expectSameUpToEdges, openWindow, painters, pixelsOf } from '../support/scene.js';

/** Path data that uses every command, in lines and gentle curves and with any style of stroke. */
function randomPath(dice: Dice): ShapePath {
  const points = (count: number) =>
    dice.times(count, count, () => `${dice.int(20, 180)} ${dice.int(20, 130)}`).join(' ');
  const near = (count: number) => dice.times(2 * count, 2 * count, () => dice.int(-40, 40)).join(' ');
  const arc = () =>
    `${dice.int(15, 50)} ${dice.int(15, 50)} ${dice.int(0, 90)} ${dice.int(0, 1)}${dice.int(0, 1)}`;
  const commands = [
    () => `L${points(2)}`,
    () => `H${dice.int(20, 180)}v${dice.int(-30, 30)}`,
    () => `C${points(3)}s${near(2)}`,
    () => `Q${points(2)}t${near(1)}`,
    () => `A${arc()} ${points(1)}`,
    () => `l${near(1)}zm${near(2)}`,
  ];
  return new ShapePath({
    data: `M${points(1)}${dice.times(2, 4, () => dice.pick(commands)()).join('')}`,
    fillRule: dice.pick(['nonzero', 'evenodd'] as const),
    thickness: dice.pick([0, 3, 7]),
    lineCap: dice.pick(['butt', 'round', 'square'] as const),
    lineJoin: dice.pick(['miter', 'round', 'bevel'] as const),
    miterLimit: dice.pick([2, 10]),
    dash: dice.pick([[], [], [14, 11]]),
    dashOffset: dice.int(-9, 9),
  });
}

function styled<Context extends CanvasPathDrawingStyles>(context: Context, path: ShapePath): Context {
  const { thickness: lineWidth, lineCap, lineJoin, miterLimit, dashOffset: lineDashOffset } = path;
  context.setLineDash([...path.dash]);
  return Object.assign(context, { lineWidth, lineCap, lineJoin, miterLimit, lineDashOffset });
}

/** The path as Canvas 2D draws it `detail` times as large, brought back to size by halves. */
function byPath2D(path: ShapePath, detail: number): ImageData {
  const contextAt = (scale: number) => new OffscreenCanvas(200 * scale, 150 * scale).getContext('2d')!;
  let large = contextAt(detail);
  large.scale(detail, detail);
  if (path.thickness) styled(large, path).stroke(new Path2D(path.data));
  else large.fill(new Path2D(path.data), path.fillRule);
  for (let scale = detail / 2; scale >= 1; scale /= 2) {
    const { canvas } = large;
    (large = contextAt(scale)).drawImage(canvas, 0, 0, 200 * scale, 150 * scale);
  }
  return drawn(large.canvas, (context) => context.drawImage(large.canvas, 0, 0));
}

const seeds = Array.from({ length: 40 }, (_, i) => i + 1);

describe('seeded random paths', () => {
  test.each(painters)('on %s have the pixels of Path2D', async (renderer) => {
    const win = await openWindow({ renderer });
    for (const seed of seeds) {
      const path = randomPath(new Dice(seed));
      win.clear();
      win.push(path);
      // Along a curve the canvas's dashes drift from their true places, unless it is large. WebGL's do not.
      const expected = byPath2D(path, renderer === 'webgl' && path.dash.length > 0 ? 8 : 1);
      expect.soft(() => expectSameUpToEdges(pixelsOf(win), expected), `seed ${seed}`).not.toThrow();
    }
  });

  test('are hit where Path2D is, but for the very edge', () => {
    const wrong: string[] = [];
    const around = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => V(Math.cos(i * 0.785), Math.sin(i * 0.785)));
    for (const seed of seeds) {
      const dice = new Dice(seed);
      const path = randomPath(dice);
      const [context, oracle] = [
        styled(document.createElement('canvas').getContext('2d')!, path),
        new Path2D(path.data),
      ];
      // The canvas measures a curve more finely when it is large. Else its dashes drift by over a pixel.
      context.scale(8, 8);
      const inOracle = (x: number, y: number) =>
        path.thickness
          ? context.isPointInStroke(oracle, 8 * x, 8 * y)
          : context.isPointInPath(oracle, 8 * x, 8 * y, path.fillRule);
      for (let i = 0; i < 300; i++) {
        const [x, y] = [dice.float(0, 200), dice.float(0, 150)];
        const hit = path.contains(V(x, y)).length > 0;
        if (inOracle(x, y) !== hit && !around.some((by) => inOracle(x + by.x / 2, y + by.y / 2) === hit))
          wrong.push(`seed ${seed} at ${x}, ${y}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});
