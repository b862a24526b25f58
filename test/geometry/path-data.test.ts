import fc from 'fast-check';
import svgpath from 'svgpath';
import { expect, test } from 'vitest';
import { flatten } from '../../src/geometry/flatten.js';
import { parsePathData } from '../../src/geometry/path-data.js';

const corners = (data: string) => flatten(parsePathData(data), 0.01).map(({ coords }) => coords);

test('reads arc flags that are packed against the next number', () => {
  const outline = parsePathData('M10 10a5 5 0 0110 0');
  expect(outline.coords.slice(-2)).toEqual([20, 10]);
  expect(outline.minY).toBeCloseTo(5);
});

test('a relative move after a close starts from the start of the closed subpath', () => {
  expect(corners('m5 5h10v10z m20 0h5')[1]).toEqual([25, 5, 30, 5]);
});

test('an arc with a radius of zero is a line', () => {
  expect(corners('M0 0A0 8 0 0 1 12 12')).toEqual([[0, 0, 12, 12]]);
});

test('numbers may touch, and may start with zeros', () => {
  expect(corners('M.5.5-1e1+09')).toEqual([[0.5, 0.5, -10, 9]]);
});

test.each([
  ['M0 0L1 1Z 5', 10],
  ['L1 1', 0],
  ['M0 0L1', 6],
  ['M0 0A1 1 0 2 0 1 1', 11],
  ['M0 0L1e999 0', 5],
  ['M0 0,', 5],
])('%s fails at position %i', (data, position) => {
  expect(() => parsePathData(data)).toThrow(`at position ${position},`);
});

test('every command gives the box that svgpath gives once it has made them absolute cubics', () => {
  const counts = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };
  const command = fc
    .tuple(
      fc.constantFrom(...Object.entries(counts)),
      fc.boolean(),
      fc.infiniteStream(fc.integer({ min: 1, max: 40 })),
    )
    .map(([[letter, count], absolute, stream]) => {
      const values = [...stream.take(count)].map((value, i) =>
        letter === 'a' && i > 2 && i < 5 ? value % 2 : value,
      );
      return (absolute ? letter.toUpperCase() : letter) + values.join(' ');
    });
  const agrees = (commands: string[]) => {
    const data = `M0.5 0.5l1 1${commands.join('')}`;
    const [ours, theirs] = [data, svgpath(data).abs().unshort().unarc().toString()].map(parsePathData);
    for (const edge of ['minX', 'minY', 'maxX', 'maxY'] as const) {
      expect(Math.abs(ours[edge] - theirs[edge])).toBeLessThan(
        0.001 * (1 + ours.maxX - ours.minX + ours.maxY - ours.minY),
      );
    }
  };
  fc.assert(fc.property(fc.array(command, { maxLength: 6 }), agrees), { seed: 1, numRuns: 300 });
});
