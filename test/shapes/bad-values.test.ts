import {
  LinearGradient,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  V,
  Window,
  type Shape,
} from 'nixie-ui';
import { expect, test } from 'vitest';
import * as LIMITS from '../../src/properties/limits.js';
import { parseColor } from '../../src/paint/color.js';

const make = {
  path: () => new ShapePath({ points: [P(0, 0), P(100, 0)], thickness: 1 }),
  rect: () => new ShapeRect({ width: 5, height: 5 }),
  ellipse: () => new ShapeEllipse(),
  group: () => new ShapeGroup({ width: 5, height: 5 }),
};

test.each<[keyof typeof make, string, unknown, string]>([
  ['path', 'x', NaN, 'NaN'],
  ['path', 'y', '3', '"3"'],
  ['path', 'position', V(1, Infinity), 'Infinity'],
  ['path', 'rotation', -Infinity, '-Infinity'],
  ['path', 'scaleX', undefined, 'undefined'],
  ['path', 'opacity', 1.5, '1.5'],
  ['path', 'visible', 0, '0'],
  ['path', 'thickness', -1, '-1'],
  ['path', 'fill', 'blurple', 'blurple'],
  ['path', 'stroke', 0x1000000, '16777216'],
  ['path', 'fill', {}, 'object'],
  ['path', 'points', [P(0, 0), P(NaN, 1)], 'NaN'],
  ['path', 'points', [P(0, 0, 'constructor')], 'constructor'],
  ['path', 'points', [null], 'null'],
  ['path', 'data', 'M0 0L1 1Z 5', 'position 10'],
  ['path', 'dash', [1, -2], '-2'],
  ['path', 'dash', [1e-6], 'limit'],
  ['path', 'lineJoin', 'mitre', 'mitre'],
  ['path', 'shadow', { blur: -1 }, '-1'],
  ['rect', 'width', -5, '-5'],
  ['rect', 'radius', [1, 2], '[1, 2]'],
  ['ellipse', 'radiusY', NaN, 'NaN'],
  ['group', 'height', -1, '-1'],
  ['group', 'background', '#12345', '#12345'],
])('%s.%s = %o throws, names both and changes nothing', (kind, key, value, named) => {
  const shape = make[kind]();
  const before = Reflect.get(shape, key);
  shape.setClean();
  for (const part of [key, named]) expect(() => Object.assign(shape, { [key]: value })).toThrow(part);
  expect([Reflect.get(shape, key), shape.dirty]).toEqual([before, false]);
});

test('set assigns all or nothing, and knows a misspelt name', () => {
  const path = make.path();
  expect(() => path.set({ x: 5, data: 'M0 0h5', thickness: -1 })).toThrow('thickness');
  expect([path.x, path.data, path.points]).toEqual([0, '', [P(0, 0), P(100, 0)]]);
  expect(() => new ShapeRect({ widht: 5 } as never)).toThrow('"widht"');
});

test('one bad point or shape keeps the others out too', () => {
  const [path, group] = [make.path(), make.group()];
  expect(() => path.push(P(1, 1), P(2, NaN))).toThrow('points[3].y');
  expect(() => group.push(path, {} as Shape)).toThrow('a shape');
  expect(() => group.insert(1, path)).toThrow('index');
  expect([path.points.length, group.childCount]).toEqual([2, 0]);
});

test('a group cannot go into itself or a descendant, nor a window into anything', () => {
  const [outer, inner] = [new ShapeGroup({ name: 'outer' }), new ShapeGroup()];
  outer.push(inner);
  expect(() => inner.push(outer)).toThrow('"outer" cannot go into itself');
  expect(() => outer.push(outer)).toThrow('itself');
  expect(() => outer.push(new Window())).toThrow('Window');
  expect([outer.parent, inner.childCount]).toEqual([null, 0]);
});

test('nesting stops at the limit from either end, and counts only what is still there', () => {
  const chain = Array.from({ length: LIMITS.depth }, () => new ShapeGroup());
  chain.reduce((outer, inner) => (outer.push(inner), inner));
  const [root, deepest] = [chain[0], chain.at(-1)!];
  deepest.push(make.rect());
  expect(root.contains(V(1, 1))).toHaveLength(LIMITS.depth + 1);
  expect(() => deepest.push(new ShapeGroup())).toThrow(`limit of ${LIMITS.depth}`);
  expect(() => new ShapeGroup().push(root)).toThrow(`limit of ${LIMITS.depth}`);
  deepest.parent!.lift(deepest);
  deepest.push(root);
  expect(root.parent).toBe(deepest);
});

test('too many points, too much data and too many dashes are refused', () => {
  const path = make.path();
  expect(() => (path.points = new Array(LIMITS.points + 1))).toThrow(`limit of ${LIMITS.points}`);
  expect(() => (path.data = ' '.repeat(LIMITS.pathDataLength + 1))).toThrow('limit');
  path.dash = [1, 1];
  expect(() => path.push(P(1e12, 0))).toThrow('dashes');
  expect(() => (path.data = 'M0 0H1e12')).toThrow('dashes');
  expect(path.points).toHaveLength(2);
});

test('a gradient names its bad stop', () => {
  expect(() => new LinearGradient({ to: V(1, 1), stops: ['red', 'nope'] })).toThrow('stops[1].color');
  expect(() => new LinearGradient({ to: V(1, 1), stops: [{ offset: 2, color: 0 }] })).toThrow(
    'stops[0].offset',
  );
});

test.each([
  ['Teal', 0x008080, 1],
  ['#f808', 0xff8800, 0x88 / 255],
  ['rgba(1, 2, 3, .5)', 0x010203, 0.5],
  ['rgb(100% 0% 20% / 25%)', 0xff0033, 0.25],
  ['hsl(-120deg 100% 50%)', 0x0000ff, 1],
  ['transparent', 0, 0],
])('%s is a colour where there is no canvas', (css, rgb, alpha) => {
  expect(parseColor(css)).toMatchObject({ rgb, alpha });
});

test('a coordinate of null is no number', () => {
  const point = { x: null as unknown as number, y: 1 };
  expect(() => new ShapePath({ position: point })).toThrow('position.x must be a finite number, not null');
  expect(() => new ShapePath({ points: [point] })).toThrow('points[0].x');
});

test('a refused `set` leaves the ancestors as clean or as dirty as they were', () => {
  const [outer, inner, rect] = [new ShapeGroup(), new ShapeGroup(), make.rect()];
  outer.push(inner);
  inner.push(rect);
  for (const shape of [inner, rect]) shape.setClean();
  expect(() => rect.set({ x: 1, y: NaN })).toThrow('NaN');
  expect([outer.dirty, inner.dirty, rect.dirty]).toEqual([true, false, false]);
});

test('an unknown option throws, unless a subclass passes it on', () => {
  class Card extends ShapeGroup {
    title: string;
    constructor(options: { x: number; title: string }) {
      super(options);
      this.title = options.title;
    }
  }
  const options = { x: 3, title: 'Ace' };
  expect(new Card(options)).toMatchObject(options);
  expect(() => new ShapeGroup(options)).toThrow('ShapeGroup has no property "title"');
});
