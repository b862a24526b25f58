import iconNodes from 'lucide-static/icon-nodes.json?raw';
import { ShapePath, V, type ShapePathOptions } from 'nixie-ui';
import { describe, expect, test } from 'vitest';
import { Dice } from '../support/dice.js';
import { drawn, expectSameUpToEdges, openWindow, painters, pixelsOf } from '../support/scene.js';

type Icon = [tag: string, attributes: { d?: string }][];

/** All the path elements of each icon, as one outline. A move to the origin keeps a leading `m` in its place. */
const icons = Object.entries(JSON.parse(iconNodes) as Record<string, Icon>)
  .map(([name, parts]) => ({ name, data: parts.map(([, { d }]) => (d ? `M0 0${d}` : '')).join('') }))
  .filter(({ data }) => data);

const ROUND = { lineCap: 'round', lineJoin: 'round' } as const;
const looks: Record<string, ShapePathOptions> = { filled: {}, stroked: { thickness: 2, ...ROUND } };
const [COLUMNS, CELL, SCALE] = [16, 56, 2];

describe.each(Object.entries(looks))('the Lucide icons, %s,', (_, look) => {
  test.each(painters)('on %s have the pixels of Path2D', async (renderer) => {
    const sample = icons.filter((_, i) => i % 8 === 0);
    const cell = (i: number) => ({ x: (i % COLUMNS) * CELL + 4, y: Math.floor(i / COLUMNS) * CELL + 4 });
    const size = { width: COLUMNS * CELL, height: Math.ceil(sample.length / COLUMNS) * CELL };
    const paths = sample.map(
      ({ data }, i) => new ShapePath({ ...look, ...cell(i), data, scaleX: SCALE, scaleY: SCALE }),
    );
    const expected = drawn(size, (context) => {
      Object.assign(context, { lineWidth: 2, ...ROUND });
      sample.forEach(({ data }, i) => {
        context.setTransform(SCALE, 0, 0, SCALE, cell(i).x, cell(i).y);
        if (look.thickness) context.stroke(new Path2D(data));
        else context.fill(new Path2D(data));
      });
    });
    expectSameUpToEdges(pixelsOf(await openWindow({ renderer, ...size }, ...paths)), expected);
  });

  test('are all hit where Path2D is, but for the very edge', () => {
    const dice = new Dice(1);
    const context = document.createElement('canvas').getContext('2d')!;
    Object.assign(context, { lineWidth: 2, ...ROUND });
    // The canvas flattens curves more finely when they are large.
    context.scale(20, 20);
    const wrong: string[] = [];
    let hits = 0;
    for (const { name, data } of icons) {
      const [path, oracle] = [new ShapePath({ ...look, data }), new Path2D(data)];
      const inOracle = (x: number, y: number) =>
        look.thickness
          ? context.isPointInStroke(oracle, 20 * x, 20 * y)
          : context.isPointInPath(oracle, 20 * x, 20 * y);
      for (let i = 0; i < 10; i++) {
        const [x, y] = [dice.float(0, 24), dice.float(0, 24)];
        const hit = path.contains(V(x, y)).length > 0;
        hits += Number(hit);
        const near = [
          [0, 0],
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ];
        if (!near.some(([u, v]) => inOracle(x + 0.1 * u, y + 0.1 * v) === hit))
          wrong.push(`${name} at ${x}, ${y}`);
      }
    }
    expect(wrong).toEqual([]);
    expect(hits).toBeGreaterThan(icons.length);
  });
});
