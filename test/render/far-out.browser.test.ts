import { LinearGradient, P, RadialGradient, ShapeGroup, ShapePath, V, type PathStyleOptions } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { drawn, expectSameUpToEdges, openWindow, painters, pixelsOf } from '../support/scene.js';

const ZIGZAG = [10, 20, 60, 130, 110, 30, 150, 120, 190, 10];
const stops = ['crimson', 'teal'];

const looks: [string, (x: number) => PathStyleOptions][] = [
  ['a linear gradient', (x) => ({ fill: new LinearGradient({ from: V(x, 0), to: V(x + 200, 40), stops }) })],
  ['a radial gradient', (x) => ({ fill: new RadialGradient({ center: V(x + 90, 60), radius: 80, stops }) })],
  ['a squashed stroke', () => ({ thickness: 8, open: true, scaleY: 0.5 })],
  ['a dashed stroke', () => ({ thickness: 4, dash: [9, 5], scaleY: 0.5 })],
];

function chart(x: number, options: PathStyleOptions, colors: string[] = []): ShapePath {
  const points = Array.from({ length: 5 }, (_, i) => P(x + ZIGZAG[2 * i], ZIGZAG[2 * i + 1], colors[i]));
  return new ShapePath({ ...options, points, x: -x });
}

describe.each(painters)('on the %s painter', (renderer) => {
  test.each(looks)('%s looks the same in Unix seconds as at the origin', async (_name, look) => {
    const [far, near] = await Promise.all([1.7e9, 0].map((x) => openWindow({ renderer }, chart(x, look(x)))));
    expectSameUpToEdges(pixelsOf(far), pixelsOf(near));
  });

  test('so does a stroke with a colour at each point', async () => {
    const colors = ['red', 'blue', 'lime', 'black', 'gold'];
    const [far, near] = await Promise.all(
      [1.7e9, 0].map((x) => openWindow({ renderer }, chart(x, { thickness: 8, open: true }, colors))),
    );
    expectSameUpToEdges(pixelsOf(far), pixelsOf(near));
  });

  test.each([0, 3])(
    'a huge curve is drawn and hit where it is in deep zoom, with a thickness of %d',
    async (pixels) => {
      // The parabola y = x² / 1e4, seen around x = 3000, where its slope is 0.6.
      const zoom = 1e6;
      const parabola = new ShapePath({ data: 'M-1e4 1e4Q0 -1e4 1e4 1e4', thickness: pixels / zoom });
      const camera = new ShapeGroup({ scaleX: zoom, scaleY: zoom, x: 100 - 3000 * zoom, y: 75 - 900 * zoom });
      camera.push(parabola);
      const win = await openWindow({ renderer }, camera);
      const expected = drawn({ width: 200, height: 150 }, (context) => {
        context.moveTo(-100, -45);
        context.lineTo(300, 195);
        context.lineWidth = pixels;
        if (pixels) return context.stroke();
        context.lineTo(-100, 195);
        context.fill();
      });
      expectSameUpToEdges(pixelsOf(win), expected);
      const hits = [72, 74, 76, 78].map((y) => win.contains(V(100, y)).includes(parabola));
      expect(hits).toEqual(pixels ? [false, true, true, false] : [false, false, true, true]);
    },
  );
});
