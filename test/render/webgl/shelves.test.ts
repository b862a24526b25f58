import { expect, test } from 'vitest';
import { box, encloses, heightOf, overlaps, widthOf, type Box } from '../../../src/geometry/box.js';
import { Shelves } from '../../../src/render/webgl/shelves.js';
import { Dice } from '../../support/dice.js';

test('shelves never hand out a pixel twice, and are whole again when all is given back', () => {
  const dice = new Dice(1);
  const shelves = new Shelves(256);
  const taken: Box[] = [];
  const giveBack = () => shelves.giveBack(taken.splice(dice.int(0, taken.length - 1), 1)[0]);
  for (let step = 0; step < 5000; step++) {
    const size = [dice.int(1, 60), dice.int(1, 30)] as const;
    const room = shelves.take(...size);
    if (room) {
      expect([widthOf(room), heightOf(room)]).toEqual(size);
      expect(encloses(box(0, 0, 256, 256), room) && !taken.some((other) => overlaps(other, room))).toBe(true);
      taken.push(room);
    }
    if (!room || dice.chance(0.4)) giveBack();
  }
  while (taken.length > 0) giveBack();
  expect(shelves.take(256, 256)).toEqual(box(0, 0, 256, 256));
});
