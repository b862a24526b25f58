import { expect, test } from 'vitest';
import { PathMeasure } from '../../src/geometry/measure.js';
import { polygon } from '../../src/geometry/outline.js';
import { parsePathData } from '../../src/geometry/path-data.js';
import { Dice } from '../support/dice.js';

test('lengths and points are those of an SVG path, on random curves', () => {
  const dice = new Dice(5);
  const pairs = (count: number) => dice.times(2 * count, 2 * count, () => dice.int(0, 300)).join(' ');
  const command = () =>
    dice.pick([`L${pairs(1)}`, `Q${pairs(2)}`, `C${pairs(3)}`, `zM${pairs(1)}L${pairs(1)}`]);
  for (let round = 0; round < 40; round++) {
    const data = `M${pairs(1)}L${pairs(1)}${dice.times(1, 4, command).join('')}`;
    const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    element.setAttribute('d', data);
    const measure = new PathMeasure(parsePathData(data), false);
    expect(Math.abs(measure.length - element.getTotalLength()), data).toBeLessThan(0.2);
    const distance = dice.float(0, measure.length);
    const [found, wanted] = [measure.pointAt(distance), element.getPointAtLength(distance)];
    expect(Math.hypot(found.x - wanted.x, found.y - wanted.y), data).toBeLessThan(0.5);
  }
});

test('the angle is the tangent, also where a curve starts from rest', () => {
  const circle = new PathMeasure(parsePathData('M100 0A100 100 0 0 1 -100 0'), false);
  expect(circle.pointAt(100).angle).toBeCloseTo(1 + Math.PI / 2, 2);
  const eased = new PathMeasure(parsePathData('M0 0C0 0 0 50 0 50'), false);
  for (const distance of [0, 25, 50]) expect(eased.pointAt(distance).angle).toBeCloseTo(Math.PI / 2);
});

test('points are closed on request, distances are clamped, and a path may have no length', () => {
  const triangle = polygon([0, 0, 3, 0, 3, 0, 3, 4]);
  const [open, closed] = [false, true].map((close) => new PathMeasure(triangle, close));
  expect([open.length, closed.length]).toEqual([7, 12]);
  expect([open.pointAt(-1), open.pointAt(99)]).toEqual([
    { x: 0, y: 0, angle: 0 },
    { x: 3, y: 4, angle: Math.PI / 2 },
  ]);
  expect(new PathMeasure(polygon([5, 6]), true).pointAt(1)).toEqual({ x: 5, y: 6, angle: 0 });
  expect(new PathMeasure(polygon([]), true).length).toBe(0);
});
