import { ShapeGroup, ShapePath, ShapeRect, V, Window, type Shape } from 'nixie-ui';
import { expect, test } from 'vitest';
import { Dice } from '../support/dice.js';

const square = (x = 0, y = 0) => new ShapeRect({ x, y, width: 10, height: 10 });

test.each([3, 700])('the stacking methods do what they do to an array of %i', (count) => {
  const dice = new Dice(count);
  const group = new ShapeGroup();
  const all: Shape[] = Array.from({ length: count }, () => square());
  let model: Shape[] = [];
  const put = (shape: Shape, index: number) => {
    model = model.filter((other) => other !== shape);
    model.splice(Math.max(0, index), 0, shape);
  };
  for (let step = 0; step < 4000; step++) {
    const shape = dice.pick(all);
    const [at, index] = [model.indexOf(shape), dice.int(0, model.length)];
    dice.pick([
      () => [group.push(shape), put(shape, Infinity)],
      () => [group.pushBottom(shape), put(shape, 0)],
      () => [group.insert(index, shape), put(shape, index)],
      () => [group.float(shape), at >= 0 && put(shape, at + 1)],
      () => [group.sink(shape), at >= 0 && put(shape, at - 1)],
      () => [group.floatToTop(shape), at >= 0 && put(shape, Infinity)],
      () => [group.sinkToBottom(shape), at >= 0 && put(shape, 0)],
      () => [expect(group.lift(shape)).toBe(at >= 0), at >= 0 && model.splice(at, 1)],
      () => dice.chance(0.2) && expect(group.pop()).toBe(model.pop() ?? null),
      () => dice.chance(0.2) && expect(group.popBottom()).toBe(model.shift() ?? null),
    ])();
    if (step % 20 > 0) continue;
    const agrees = (shapes: readonly Shape[]) =>
      shapes.length === model.length && shapes.every((s, i) => s === model[i]);
    expect(agrees(group.children) && agrees(group.search({ min: V(1, 1), max: V(2, 2) }))).toBe(true);
    expect(group.contains(V(5, 5)).at(-1)).toBe(model.at(-1));
  }
});

test('a list that was handed out does not change', () => {
  const group = new ShapeGroup();
  const before = group.children;
  group.push(square());
  expect(before).toEqual([]);
  expect(Object.isFrozen(group.children)).toBe(true);
});

test('pushing a shape that has a parent moves it, and clear lets go of all', () => {
  const [first, second, shape] = [new ShapeGroup(), new ShapeGroup(), square()];
  first.push(shape);
  second.push(shape);
  expect([first.childCount, second.childCount]).toEqual([0, 1]);
  expect(shape.parent).toBe(second);
  second.clear();
  expect(shape.parent).toBeNull();
  expect(second.bounds).toEqual({ min: V(0, 0), max: V(0, 0) });
});

test('bounds follow every change below at once, and leave out shadows and hidden shapes', () => {
  const [outer, inner, shape] = [new ShapeGroup(), new ShapeGroup({ x: 100 }), square(5, 5)];
  outer.push(inner, square(-10, -10));
  inner.push(shape);
  expect(outer.bounds).toEqual({ min: V(-10, -10), max: V(115, 15) });
  shape.set({ thickness: 4, shadow: { blur: 30 } });
  inner.scaleY = 2;
  expect(outer.bounds).toEqual({ min: V(-10, -10), max: V(117, 34) });
  expect(outer.search({ min: V(120, 0), max: V(125, 10) })).toEqual([]);
  inner.set({ width: 3, height: 4 });
  expect(outer.bounds.max).toEqual(V(103, 8));
  inner.visible = false;
  expect(outer.bounds.max).toEqual(V(0, 0));
});

test('a change climbs to the root, and an equal value is no change', () => {
  const [root, inner, shape, other] = [new ShapeGroup(), new ShapeGroup(), square(), square()];
  root.push(inner, other);
  inner.push(shape);
  shape.set({ fill: 'red', dash: [1, 2], shadow: { blur: 1 } });
  const all = [root, inner, shape, other];
  for (const each of all) each.setClean();
  shape.set({ x: 0, fill: 'red', width: 10, dash: [1, 2], shadow: { blur: 1 }, position: V(0, 0) });
  root.floatToTop(other);
  expect(all.map((each) => each.dirty)).toEqual([false, false, false, false]);
  shape.fill = 'blue';
  expect(all.map((each) => each.dirty)).toEqual([true, true, true, false]);
});

test('toLocal and toWindow scale, then rotate, then move', () => {
  const [group, shape] = [new ShapeGroup({ x: 100, rotation: Math.PI / 2, scaleX: 2 }), square(10, 0)];
  group.push(shape);
  expect(shape.toWindow(V(1, 3))).toEqual(V(97, 22));
  expect(shape.toLocal(V(97, 22))).toEqual(V(1, 3));
});

test('shapes hear when they enter and leave a window, and only then', () => {
  const [win, other, group, shape] = [new Window(), new Window(), new ShapeGroup(), new ShapePath()];
  const heard: string[] = [];
  for (const type of ['attach', 'detach'] as const) shape.on(type, () => heard.push(type));
  group.push(shape);
  win.push(group);
  win.push(shape);
  expect(heard).toEqual(['attach']);
  other.push(shape);
  other.clear();
  expect(heard).toEqual(['attach', 'detach', 'attach', 'detach']);
});
