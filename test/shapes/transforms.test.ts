import {
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  V,
  Viewport,
  type Bounds,
  type Transform,
} from 'nixie-ui';
import { Button, Column } from 'nixie-ui/widgets';
import { expect, test } from 'vitest';
import { Dice } from '../support/dice.js';

const near = (numbers: readonly number[], digits = 6) =>
  numbers.map((value) => expect.closeTo(value, digits));
const corners = ({ min, max }: Bounds) => [min.x, min.y, max.x, max.y];
const area = (x0: number, y0: number, x1: number, y1: number) => ({ min: V(x0, y0), max: V(x1, y1) });

test('a point is scaled, skewed and rotated about the pivot, and then moved', () => {
  const [scaleX, scaleY, skewX, skewY, rotation] = [2, -3, 0.4, -0.2, 1];
  const shape = new ShapeRect({ x: 50, y: 60, pivot: V(10, 20), scaleX, scaleY, skewX, skewY, rotation });
  let [x, y] = [(17 - 10) * scaleX, (25 - 20) * scaleY];
  [x, y] = [x + Math.tan(skewX) * y, y + Math.tan(skewY) * x];
  [x, y] = [x * Math.cos(1) - y * Math.sin(1), x * Math.sin(1) + y * Math.cos(1)];
  expect(Object.values(shape.toWindow(V(17, 25)))).toEqual(near([x + 60, y + 80]));
  expect(Object.values(shape.toWindow(shape.pivot))).toEqual(near([60, 80]));
  expect(shape.reset('pivot').matrix.slice(4)).toEqual([50, 60]);
});

test('any finite matrix reads back, be it flat or mirrored', () => {
  const dice = new Dice(2);
  const shape = new ShapeRect();
  for (let round = 0; round < 2000; round++) {
    const matrix = dice.times(6, 6, () =>
      dice.pick([0, 1, -1, 2, dice.float(-5, 5)]),
    ) as unknown as Transform;
    shape.set({ matrix, pivot: V(dice.pick([0, 7]), dice.pick([0, -3])) });
    expect(shape.matrix, `${matrix}`).toEqual(near(matrix));
  }
  expect(shape.reset('pivot').set({ matrix: [-1, 0, 0, 1, 5, 6] })).toMatchObject({
    scaleX: -1,
    scaleY: 1,
    rotation: 0,
    x: 5,
  });
  expect(() => (shape.matrix = [1, 0, 0, 1] as never)).toThrow('six numbers');
});

test('boundsIn is tight around the true outline', () => {
  const [outer, inner, other] = [
    new ShapeGroup(),
    new ShapeGroup({ rotation: 0.3 }),
    new ShapeGroup({ x: 10, scaleX: 2 }),
  ];
  const ellipse = new ShapeEllipse({ radiusX: 40, radiusY: 10, rotation: 0.4, thickness: 4 });
  outer.push(inner, other);
  inner.push(ellipse);
  const [width, height] = [
    Math.hypot(40 * Math.cos(0.7), 10 * Math.sin(0.7)) + 2,
    Math.hypot(40 * Math.sin(0.7), 10 * Math.cos(0.7)) + 2,
  ];
  expect(corners(inner.boundsIn(outer))).toEqual(near([-width, -height, width, height], 2));
  expect(corners(ellipse.boundsIn(other))).toEqual(
    near([(-width - 10) / 2, -height, (width - 10) / 2, height], 2),
  );
  expect(ellipse.boundsIn(ellipse)).toEqual(ellipse.bounds);
});

test('search by outline passes over what only the box touches', () => {
  const group = new ShapeGroup();
  const line = new ShapePath({ points: [P(0, 0), P(100, 100)], thickness: 2, open: true });
  const ring = new ShapeEllipse({ x: 200, y: 50, radiusX: 50, radiusY: 50, innerRadius: 40, rotation: 0.8 });
  const nested = new ShapeGroup({ x: 300 });
  nested.push(
    new ShapeRect({ width: 10, height: 10 }),
    new ShapeRect({ x: 90, y: 90, width: 10, height: 10 }),
  );
  group.push(line, ring, nested);
  for (const empty of [area(70, 10, 90, 30), area(190, 40, 210, 60), area(340, 40, 360, 60)]) {
    expect([group.search(empty).length, group.search(empty, 'touch').length]).toEqual([1, 0]);
  }
  expect(group.search(area(45, 49, 302, 51), 'touch')).toEqual([line, ring]);
  expect(group.search(area(302, 2, 304, 4), 'touch')).toEqual([nested]);
  expect(group.search(area(149, -1, 399, 101), 'inside')).toEqual([ring]);
});

test('find and findAll go through all descendants, in the order of painting', () => {
  const [root, inner] = [new ShapeGroup({ id: 1 }), new Viewport({ id: 'view' })];
  const [a, b] = [new ShapeRect({ id: 1 }), new ShapeRect({ id: 1, userData: { late: true } })];
  inner.push(a);
  root.push(inner, b);
  expect([root.find(1), root.find('1')]).toEqual([a, null]);
  expect(root.findAll((shape) => shape.kind === 'path')).toEqual([a, b]);
});

test('a path measures its length, and gives the point at a distance', () => {
  const circle = new ShapeEllipse({ radiusX: 10, radiusY: 10 });
  expect(circle.length).toBeCloseTo(20 * Math.PI, 3);
  expect(Object.values(circle.pointAt(circle.length / 8))).toEqual(
    near([Math.sqrt(50), Math.sqrt(50), 0.75 * Math.PI], 3),
  );
  const hexagon = new ShapePolygon({ sides: 6, radius: 10 });
  expect([hexagon.length, hexagon.set({ open: true }).length]).toEqual(near([60, 50]));
  expect(() => (hexagon.sides = 2)).toThrow('3 or more');
});

test('every query sees a layout that is still pending', () => {
  const fresh = () => {
    const viewport = new Viewport({ width: 400, height: 400 });
    const column = new Column({
      children: [new Button({ width: 100, height: 40 }), new Button({ width: 100, height: 60 })],
    });
    viewport.push(column);
    return { viewport, column };
  };
  const fitted = fresh().viewport;
  fitted.fit();
  expect(fitted.zoom).toBe(4);
  expect(fresh().column.search(area(10, 70, 20, 80))).toHaveLength(1);
  const { viewport, column } = fresh();
  expect(corners(column.children[1].boundsIn(viewport))).toEqual([0, 40, 100, 100]);

  const below = new Viewport({ width: 50, height: 50 });
  fresh().column.push(below);
  expect(below.toWindow(V(0, 0))).toEqual(V(0, 100));
});
