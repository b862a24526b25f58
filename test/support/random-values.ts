import { P, ShapeRect, V, type Kind } from 'nixie-ui';
import type { Dice } from './dice.js';

const COLORS = ['crimson', '#0a7', '#26c8', 0x5522aa];

const BY_KIND: Record<string, (dice: Dice) => unknown> = {
  finite: (dice) => dice.pick([0, 1, dice.float(-1.2, 1.2), dice.float(-1.2, 1.2)]),
  nonNegative: (dice) => dice.pick([0, 1, dice.float(0, 12)]),
  positive: (dice) => dice.pick([1, dice.float(0.5, 4)]),
  fraction: (dice) => dice.pick([1, dice.float()]),
  whole: (dice) => dice.int(0, 9),
  count: (dice) => dice.int(1, 4),
  sides: (dice) => dice.int(3, 9),
  boolean: (dice) => dice.chance(0.5),
  text: (dice) => dice.pick(['', 'one', 'two words']),
  id: (dice) => dice.pick([null, 'a', 7]),
  anything: (dice) => dice.pick([null, 3, { list: [1, 'a'] }]),
  vector: (dice) => V(dice.float(-20, 20), dice.float(-20, 20)),
  area: (dice) => ({ min: V(0, dice.int(0, 5)), max: V(dice.int(6, 300), 200) }),
  transform: (dice) => [
    ...dice.times(4, 4, () => dice.float(-1.5, 1.5)),
    dice.float(0, 99),
    dice.float(0, 99),
  ],
  radius: (dice) => dice.pick([0, 6, [0, 20, 4, 50]]),
  color: (dice) => dice.pick(COLORS),
  paint: (dice) => dice.pick(COLORS),
  shadow: (dice) => dice.pick([null, { blur: dice.int(0, 9), offset: V(2, 3) }]),
  points: (dice) => dice.times(0, 5, () => P(dice.float(-25, 25), dice.float(-25, 25))),
  pathData: (dice) => dice.pick(['', 'M0 0h20v20z', 'M0 0Q20 -20 30 10']),
  fontFamily: (dice) => dice.pick(['serif', 'monospace']),
  fontWeight: (dice) => dice.pick([400, 'bold']),
  spans: (dice) => [{ text: 'a' }, { text: 'b', fontSize: dice.int(8, 20) }],
  filter: (dice) => dice.pick([null, 'blur(2px)', 'sepia(1)']),
  length: (dice) => dice.pick([null, 40, '50%']),
  states: (dice) => dice.pick([{}, { busy: true }]),
  shape: () => new ShapeRect({ width: 9, height: 9 }),
};

/** A value of a kind, of a modest size. Undefined for a kind that this knows nothing of. */
export function randomValue(dice: Dice, kind: Kind): unknown {
  const { name = '', values, of } = kind;
  if (values) return dice.pick(values);
  if (name === 'orNull' && of) return dice.chance(0.3) ? null : randomValue(dice, of);
  if (name === 'listOf' && of) {
    const entries = dice.times(0, 3, () => randomValue(dice, of));
    return entries.includes(undefined) ? [] : entries;
  }
  return BY_KIND[name]?.(dice);
}
