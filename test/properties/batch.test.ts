import * as core from 'nixie-ui';
import { Shape, Viewport, Window } from 'nixie-ui';
import * as widgets from 'nixie-ui/widgets';
import { describe, expect, test } from 'vitest';
import { alike } from '../../src/properties/checks.js';
import { tableOf } from '../../src/properties/table.js';
import { assignedValues } from '../support/copy.js';
import { Dice } from '../support/dice.js';
import { randomValue } from '../support/random-values.js';

type Values = Record<string, unknown>;

const ABSTRACT = ['Shape', 'Field'];
const classes = Object.entries({ ...core, ...widgets }).filter(
  ([name, value]) =>
    (value as { prototype?: unknown }).prototype instanceof Shape && !ABSTRACT.includes(name),
) as unknown as [string, new (options?: Values) => Shape][];

const BAD = [NaN, -1, 'nonsense', 1e9, {}, null];

function randomBatch(dice: Dice, shape: Shape, badShare: number): Values {
  const rows = [...tableOf(shape).rows.values()];
  // Neighbours in a table are the properties that are likely to depend on one another.
  const first = dice.int(0, rows.length - 1);
  const chosen = [
    ...rows.slice(first, first + 5).filter(() => dice.chance(0.7)),
    ...dice.times(1, 3, () => dice.pick(rows)),
  ];
  return Object.fromEntries(
    chosen.map(({ name, kind }) => [name, dice.chance(badShare) ? dice.pick(BAD) : randomValue(dice, kind)]),
  );
}

function accepts(shape: Shape, batch: Values): boolean {
  try {
    shape.set(batch);
    return true;
  } catch {
    return false;
  }
}

/** Two instances cannot hold the same shape, so any shape counts as equal to another. */
function differences(a: Values, b: Values): string[] {
  const plain = (value: unknown): unknown =>
    value instanceof Shape
      ? 'a shape'
      : JSON.stringify(value, (_key, each) => (each?.format === 'nixie' ? 'a shape' : each));
  const holdsShapes = (name: string) => ['states', 'children'].includes(name);
  return Object.keys(a).filter(
    (name) => !holdsShapes(name) && !alike(a[name], b[name]) && plain(a[name]) !== plain(b[name]),
  );
}

describe.each(classes)('%s', (_name, create) => {
  test('has a table of its own, and starts at its defaults', () => {
    const shape = new create();
    const { declared, rows } = tableOf(shape);
    expect(declared).toBe(true);
    const defaults = Object.fromEntries([...rows.values()].map((row) => [row.name, row.default]));
    expect(differences(assignedValues(shape), defaults)).toEqual([]);
  });

  test('a refused batch changes nothing, and the order of keys never matters', () => {
    const dice = new Dice(11);
    const [forward, backward] = [new create(), new create()];
    const outcomes = new Set<boolean>();
    for (let round = 0; round < 120; round++) {
      const seed = dice.int(0, 1e9);
      const [batch, twin] = [forward, backward].map((shape) => randomBatch(new Dice(seed), shape, 0.1));
      const before = assignedValues(forward);
      const accepted = accepts(forward, batch);
      outcomes.add(accepted);
      const what = `round ${round}: ${Object.keys(batch)}`;
      expect(accepts(backward, Object.fromEntries(Object.entries(twin).reverse())), what).toBe(accepted);
      expect(differences(assignedValues(forward), assignedValues(backward)), what).toEqual([]);
      const after = assignedValues(forward);
      if (!accepted)
        expect(
          Object.keys(before).filter((name) => !alike(before[name], after[name])),
          what,
        ).toEqual([]);
    }
    expect(outcomes.size).toBe(2);
  });

  test('reset gives the defaults back', () => {
    const dice = new Dice(5);
    const shape = new create();
    for (let round = 0; round < 40; round++) accepts(shape, randomBatch(dice, shape, 0));
    const fresh = assignedValues(new create());
    shape.reset(...(Object.keys(fresh) as never[]));
    expect(differences(assignedValues(shape), fresh)).toEqual([]);
  });
});

test('a refused batch leaves a viewport following its window, and its zoom alone', () => {
  const [win, viewport] = [new Window({ width: 300, height: 200 }), new Viewport()];
  win.push(viewport);
  expect(() => viewport.set({ width: 100, zoom: -1 })).toThrow('zoom');
  expect(() => viewport.set({ minZoom: 4, x: NaN })).toThrow('NaN');
  win.width = 400;
  expect([viewport.width, viewport.zoom]).toEqual([400, 1]);
});

test("a viewport's limits may be given in either order", () => {
  expect(new Viewport({ minZoom: 2000, maxZoom: 5000 }).zoom).toBe(2000);
  expect(new Viewport({ maxZoom: 5000, minZoom: 2000 }).zoom).toBe(2000);
  expect(() => new Viewport({ minZoom: 2000 })).toThrow('no more than maxZoom');
});
