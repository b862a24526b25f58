import { ShapeRect } from 'nixie-ui';
import { expect, test } from 'vitest';
import { tableOf } from '../../src/properties/table.js';
import { Dice } from '../support/dice.js';

const NAMES = ['x', 'y', 'width', 'height', 'radius', 'rotation', 'thickness', 'hitMargin'];

test('an order of keys is kept for its next use, but not through thousands of others', () => {
  const rect = new ShapeRect();
  const orderOfOpacity = () => tableOf(rect.set({ opacity: 1 })).order.latest;
  const first = orderOfOpacity();
  rect.set({ x: 1 });
  expect(orderOfOpacity()).toBe(first);

  const dice = new Dice(1);
  for (let i = 0; i < 2000; i++) {
    const values = Object.fromEntries(dice.times(8, 8, () => [dice.pick(NAMES), dice.int(1, 99)]));
    expect(rect.set(values)).toMatchObject(values);
  }
  expect(orderOfOpacity()).not.toBe(first);
});
