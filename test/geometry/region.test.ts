import { expect, test } from 'vitest';
import { areaOf, box, type Box } from '../../src/geometry/box.js';
import { Region } from '../../src/geometry/region.js';
import { Dice } from '../support/dice.js';

const SIDE = 120;

function eachPixel({ minX, minY, maxX, maxY }: Box, visit: (index: number) => void): void {
  for (let y = minY; y < maxY; y++) for (let x = minX; x < maxX; x++) visit(y * SIDE + x);
}

test.each([1, 2, 3, 4])('stays few disjoint boxes, and never loses a pixel (seed %i)', (seed) => {
  const dice = new Dice(seed);
  const region = new Region();
  const wanted = new Uint8Array(SIDE * SIDE);
  for (let step = 0; step < 200; step++) {
    const [x, y] = [dice.int(0, SIDE - 20), dice.int(0, SIDE - 20)];
    const changed = box(x, y, x + dice.int(1, 20), y + dice.int(1, 20));
    const adds = dice.chance(0.6);
    region[adds ? 'add' : 'subtract'](changed);
    eachPixel(changed, (i) => (wanted[i] = Number(adds)));

    const held = new Uint8Array(SIDE * SIDE);
    for (const b of region.boxes) eachPixel(b, (i) => held[i]++);
    expect(held.every((count, i) => count <= 1 && count >= wanted[i])).toBe(true);
    if (!adds) eachPixel(changed, (i) => held[i] === 0 || expect.fail('a subtracted pixel is still held'));
    expect(region.boxes.length).toBeLessThanOrEqual(48);
  }
});

test('keeps far boxes apart', () => {
  const region = new Region();
  region.add(box(0, 0, 10, 10));
  region.add(box(500, 500, 510, 510));
  expect(region.boxes.map(areaOf)).toEqual([100, 100]);
});
