import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { fromJSON, ShapeGroup, toImageData, toJSON, V, Window, type ShapeText } from 'nixie-ui';
import { openHeadless } from 'nixie-ui/testing';
import { beforeAll, expect, test } from 'vitest';
import { drawingSchema, SCHEMA_FILE } from '../../scripts/schema.js';
import { Dice } from '../support/dice.js';
import { RandomScene } from '../support/random-scene.js';

// The samples are what released versions wrote. They are never changed, and must open in every later version.
const folder = new URL('samples/', import.meta.url);
const sample = (name: string) => readFileSync(new URL(name, folder), 'utf8');

const schema = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));
const current = JSON.parse(JSON.stringify(drawingSchema()));
const ajv = new Ajv({ strict: false });

beforeAll(async () => {
  // After the schema is made, which is of the built-in types alone.
  await import('nixie-ui/editor');
  const win = new Window();
  await openHeadless(win);
  win.close();
});

test('the schema is what the tables say: if not, run `npm run schema`', () => {
  expect(schema).toEqual(current);
});

test('the schema accepts what is saved, and no bad value', () => {
  const random = [1, 2, 3].map((seed) => {
    const scene = new RandomScene(new ShapeGroup(), seed);
    for (let i = 0; i < 60; i++) scene.change();
    return toJSON(scene.root);
  });
  for (const saved of [...random, ...readdirSync(folder).map((name) => JSON.parse(sample(name)))]) {
    expect(ajv.validate(schema, saved), ajv.errorsText()).toBe(true);
  }
  expect(
    ajv.validate(schema, { format: 'nixie', version: 1, root: { type: 'rect', props: { width: -1 } } }),
  ).toBe(false);
});

test('a document of version 1 opens whole', () => {
  const saved = sample('version-1.json');
  const drawing = fromJSON<ShapeGroup>(saved);
  expect(toJSON(drawing)).toEqual(JSON.parse(saved));
  expect((drawing.find('text') as ShapeText).text).toBe('Grüße, 世界');
  expect(drawing.find('link')).toMatchObject({ from: drawing.find('a'), to: drawing.find(2) });

  const colorAt = (x: number, y: number) => [
    ...toImageData(drawing, { area: { min: V(x, y), max: V(x + 1, y + 1) } }).data,
  ];
  const [lime, magenta, teal, white] = [
    [0, 255, 0],
    [255, 0, 255],
    [0, 128, 128],
    [255, 255, 255],
  ].map((rgb) => [...rgb, 255]);
  expect([colorAt(104, 4), colorAt(144, 4), colorAt(125, 5), colorAt(167, 7)]).toEqual([
    lime,
    lime,
    magenta,
    magenta,
  ]);
  expect([colorAt(165, 85), colorAt(150, 70), colorAt(1, 18)]).toEqual([teal, white, white]);
});

test('a damaged document gives shapes or a clear error', () => {
  const dice = new Dice(1);
  const saved = sample('version-1.json');
  const junk = [null, -1, 1e308, 'x', [], {}, [[]], { $paint: 99 }, { $shape: 0 }, { $image: 0 }, true];
  let refused = 0;
  for (let round = 0; round < 400; round++) {
    const damaged = JSON.parse(saved, (key, value) => (key && dice.chance(0.004) ? dice.pick(junk) : value));
    try {
      expect(fromJSON(damaged).bounds).toBeDefined();
    } catch (error) {
      refused++;
      expect((error as Error).message).toMatch(/^The document cannot be opened/);
      expect((error as Error).message).not.toMatch(
        /Cannot read|not a function|not iterable|call stack|Cannot use/,
      );
    }
  }
  expect(refused).toBeGreaterThan(50);
});
