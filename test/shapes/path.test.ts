import { LineCap, P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, V } from 'nixie-ui';
import { expect, test } from 'vitest';

test('points come back as they went in, and the array is copied', () => {
  const points = [P(0, 0), P(1, 2, 'red'), P(3, 4, 0xff, LineCap.Sharp), P(5, 6, undefined, LineCap.None)];
  const path = new ShapePath({ points });
  const handedOut = path.points;
  expect(path.pop()).toEqual(points.pop());
  path.push(P(7, 8, 'red'));
  expect(handedOut).toHaveLength(4);
  expect(handedOut[3].cap).toBe(LineCap.None);
  expect(path.points).toEqual([...points, P(7, 8, 'red')]);
  while (path.pop());
  expect([path.points, path.pop()]).toEqual([[], null]);
});

test('paths that were given equal points do not change together', () => {
  const points = [P(0, 0), P(4, 0), P(0, 4)];
  const [first, second] = [new ShapePath({ points }), new ShapePath({ points })];
  first.push(P(9, 9));
  second.pop();
  expect([first, second, new ShapePath({ points })].map((path) => path.points.length)).toEqual([4, 2, 3]);
  expect(second.bounds.max).toEqual(V(4, 0));
});

test('points and data take each other’s place', () => {
  const path = new ShapePath({ points: [P(0, 0), P(5, 5)] });
  path.data = 'M0 0H8V9';
  expect([path.points, path.bounds.max]).toEqual([[], V(8, 9)]);
  expect(() => path.push(P(1, 1))).toThrow('has data');
  path.points = [P(1, 1)];
  expect(path.data).toBe('');
});

test.each([
  ['butt', 0],
  ['square', 5],
  ['round', 5],
] as const)('bounds include a %s cap', (lineCap, reach) => {
  const { min, max } = new ShapePath({ points: [P(0, 0), P(20, 0)], thickness: 10, open: true, lineCap })
    .bounds;
  expect([min.x, min.y, max.x, max.y]).toEqual([0 - reach, -5, 20 + reach, 5]);
});

test('bounds include a mitre, and hug a curve rather than its control points', () => {
  const spike = new ShapePath({ points: [P(0, 0), P(30, 40), P(60, 0)], thickness: 6, open: true });
  expect(spike.bounds.max.y).toBeCloseTo(45);
  expect(new ShapePath({ data: 'M0 0Q10 20 20 0' }).bounds.max.y).toBeCloseTo(10);
});

test('the bounds of a long line are the same whether it grew or was given whole', () => {
  const points = Array.from({ length: 500 }, (_, i) => P(i, 40 * Math.sin(i * i)));
  const grown = new ShapePath({ thickness: 3, open: true });
  for (const [i, point] of points.entries()) {
    grown.push(point);
    if (i % 7 > 0) continue;
    expect(grown.bounds).toEqual(
      new ShapePath({ thickness: 3, open: true, points: points.slice(0, i + 1) }).bounds,
    );
  }
});

test('rectangles and ellipses follow their properties', () => {
  const rect = new ShapeRect({ width: 20, height: 10, radius: [10, 0, 0, 0] });
  expect([rect.contains(V(1, 1)), rect.contains(V(19, 1))].map((chain) => chain.length)).toEqual([0, 1]);
  rect.width = 30;
  expect(rect.bounds.max).toEqual(V(30, 10));
  expect(new ShapeEllipse({ radiusX: 4, radiusY: 2 }).bounds).toEqual({ min: V(-4, -2), max: V(4, 2) });
  expect(() => (rect.points = [])).toThrow('follows its width');
  const { bounds } = rect;
  expect(rect.reset('points', 'data').bounds).toEqual(bounds);
});

test('a path with data keeps it when given no points, or points beside a bad value', () => {
  const data = 'M0 0h5v5z';
  const path = new ShapePath({ data, points: [] });
  expect(() => path.set({ points: [P(1, 1)], x: NaN })).toThrow('NaN');
  expect([path.data, path.points]).toEqual([data, []]);
});

test('the bounds of a stroke reach the very tip of a curve', () => {
  const data = 'M74 83C85 88 50 28 54 0';
  const { max } = new ShapePath({ data }).bounds;
  const stroked = new ShapePath({ data, thickness: 2, lineCap: 'round' }).bounds;
  expect(stroked.max.x).toBeCloseTo(max.x + 1, 6);
  expect(stroked.max.y).toBeCloseTo(max.y + 1, 6);
});

test.each([1, 1e200])('the box of a curve of size %d takes in its bulge', (size) => {
  const { max } = new ShapePath({ data: `M0 0C0 ${size} 1 ${size} 1 0` }).bounds;
  expect(max.y / size).toBeCloseTo(0.75);
});

test('a group and a search go by the true box of a stroke, and not by the most that it could reach', () => {
  const group = new ShapeGroup();
  group.push(new ShapePath({ data: 'M0 0H100V100', thickness: 4, miterLimit: 10 }));
  expect(group.bounds).toEqual({ min: V(0, -2), max: V(102, 100) });
  expect(group.search({ min: V(103, 0), max: V(110, 100) })).toEqual([]);
  expect(group.search({ min: V(101, 0), max: V(110, 100) })).toHaveLength(1);
});
