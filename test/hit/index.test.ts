import {
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  toPathData,
  V,
  type Shape,
  type Vector,
} from 'nixie-ui';
import { expect, test } from 'vitest';
import { SpatialIndex } from '../../src/hit/spatial-index.js';
import { Dice } from '../support/dice.js';
import { RandomScene } from '../support/random-scene.js';

/** Not `toLocal`, which in a viewport leads on into its scene. */
function fromParent({ matrix }: Shape, point: Vector): Vector {
  return new ShapeGroup({ matrix }).toLocal(point);
}

function passesClip(shape: Shape, local: Vector): boolean {
  return !shape.clip || isInSilhouette(shape.clip, local);
}

/** A path clips by its fill alone, whatever paints it has. */
function isInSilhouette(shape: Shape, inParent: Vector): boolean {
  const local = fromParent(shape, inParent);
  if (!shape.visible || !shape.scaleX || !shape.scaleY || !passesClip(shape, local)) return false;
  if (shape.kind === 'group') return shape.children.some((child) => isInSilhouette(child, local));
  if (shape.kind !== 'path') return shape.contains(inParent).length > 0;
  return new ShapePath({ data: toPathData(shape), fillRule: shape.fillRule }).contains(local).length > 0;
}

/** Picks with no index: every child is asked, from the top. */
function scan(shape: Shape, inWindow: Vector): readonly Shape[] {
  if (!shape.visible || !shape.interactive || !shape.scaleX || !shape.scaleY) return [];
  if (shape.kind !== 'group') return shape.contains(shape.parent!.toLocal(inWindow));
  const local = fromParent(shape, shape.parent?.toLocal(inWindow) ?? inWindow);
  if (!passesClip(shape, local)) return [];
  const { width, height, radius } = shape;
  const isPanel = width !== null && height !== null;
  if (isPanel && !new ShapeRect({ width, height, radius }).contains(local).length) return [];
  for (const child of shape.children.toReversed()) {
    const chain = scan(child, inWindow);
    if (chain.length > 0) return [shape, ...chain];
  }
  return isPanel ? [shape] : [];
}

test.each([1, 2, 3])('after random changes, hits equal those of a linear scan (seed %i)', (seed) => {
  const root = new ShapeGroup();
  const scene = new RandomScene(root, seed, 300, 600);
  const { dice } = scene;
  const ids = (chain: readonly Shape[]) => chain.map((shape) => scene.shapes.indexOf(shape));
  let hits = 0;
  for (let round = 0; round < 30; round++) {
    dice.times(1, round % 10 ? 6 : 200, () => scene.change());
    const odd = dice.pick(scene.shapes);
    if (odd.kind === 'path') odd.set(dice.pick([{ hitMargin: 12 }, { interactive: false }]));
    for (let i = 0; i < 6; i++) {
      const point = V(dice.float(0, 600), dice.float(0, 450));
      const expected = scan(root, point);
      expect(ids(root.contains(point))).toEqual(ids(expected));
      hits += Math.sign(expected.length);
    }
  }
  expect(hits).toBeGreaterThan(20);
});

test('of 200 shapes that have moved, none is hit at its old place, nor is a deleted one', () => {
  const group = new ShapeGroup();
  const shapes = Array.from({ length: 200 }, (_, i) => new ShapeRect({ x: 20 * i, width: 10, height: 10 }));
  group.push(...shapes);
  for (const shape of shapes) {
    expect(group.contains(V(shape.x + 5, 5))[1]).toBe(shape);
    shape.y = 100;
    expect(group.contains(V(shape.x + 5, 5))).toEqual([]);
  }
  group.lift(shapes[7]);
  expect(shapes.filter((shape) => group.contains(V(shape.x + 5, 105))[1] !== shape)).toEqual([shapes[7]]);
});

test('of a gap, a hole, an island and a clipped-off part, only the island is hit', () => {
  const panel = new ShapeGroup({ x: 200, width: 20, height: 20 });
  panel.push(new ShapeRect({ width: 60, height: 20 }));
  const rings = new ShapePath({ x: 100, data: 'M0 0h50v50h-50zM10 10v30h30v-30zM20 20h10v10h-10z' });
  const group = new ShapeGroup();
  group.push(
    new ShapePath({ points: [P(0, 0), P(0, 50), P(40, 50), P(40, 0)], thickness: 6, open: true }),
    rings,
    panel,
  );
  for (const miss of [V(20, 0), V(20, 25), V(115, 25), V(240, 10)]) expect(group.contains(miss)).toEqual([]);
  expect(group.contains(V(125, 25))[1]).toBe(rings);
});

test('hitMargin is in window pixels, whatever the scale', () => {
  const [outer, inner] = [new ShapeGroup(), new ShapeGroup({ scaleX: 10, scaleY: 0.5 })];
  outer.push(inner);
  inner.push(new ShapeEllipse({ radiusX: 1, radiusY: 20, hitMargin: 4 }));
  const points = [V(13.5, 0), V(0, 13.5), V(14.5, 0), V(0, 14.5)];
  expect(points.map((point) => outer.contains(point).length)).toEqual([3, 3, 0, 0]);
});

test('among 100,000 shapes a hit looks at a few, also after edits', () => {
  const dice = new Dice(1);
  const group = new ShapeGroup();
  const shapes = Array.from({ length: 100_000 }, (_, i) => {
    return new ShapeRect({ x: (i % 400) * 20, y: Math.floor(i / 400) * 20, width: 14, height: 14 });
  });
  for (const shape of shapes) group.push(shape);
  group.contains(V(0, 0));
  const before = SpatialIndex.visits;
  for (let i = 0; i < 100; i++) {
    const shape = dice.pick(shapes);
    shape.x += 1;
    group.sinkToBottom(shape);
    expect(group.contains(V(shape.x + 5, shape.y + 5))[1]).toBe(shape);
  }
  expect(SpatialIndex.visits - before).toBeLessThanOrEqual(200);
});

test.each([800, 3000])('among %i siblings that come, go and move, hits equal a linear scan', (count) => {
  const dice = new Dice(count);
  const group = new ShapeGroup();
  const place = () => V(dice.float(0, 1000), dice.float(0, 1000));
  const shapes = Array.from(
    { length: count },
    () => new ShapeRect({ position: place(), width: 60, height: 40 }),
  );
  group.push(...shapes);
  const covers = ({ x, y, visible }: Shape, at: Vector) =>
    visible && at.x > x && at.x < x + 60 && at.y > y && at.y < y + 40;
  const before = SpatialIndex.visits;
  for (let round = 1; round <= 600; round++) {
    for (let i = round % 200 ? 3 : count; i > 0; i--) {
      const shape = dice.pick(shapes);
      dice.pick([
        () => (shape.position = place()),
        () => (shape.visible = dice.chance(0.8)),
        () => group.lift(shape),
        () => group.push(shape),
        () => group.pushBottom(shape),
      ])();
    }
    const at = place();
    expect(group.contains(at)[1] === group.children.findLast((shape) => covers(shape, at))).toBe(true);
  }
  // Most of those hits went through the tree.
  expect(SpatialIndex.visits - before).toBeLessThan((600 * count) / 2);
});
