import { kinds, Shape, type Kind } from '../../../index.js';
import { check, recordOf } from '../../checks.js';

/** The order of a {@link Table}'s rows. */
export interface TableSort {
  /** The index of the column that they are sorted by. */
  readonly column: number;
  /** Whether the greatest comes first. */
  readonly descending?: boolean;
}

export const sortKind: Kind<TableSort | null> = kinds.orNull({
  check(name, sort: TableSort) {
    const { column, descending = false } = recordOf(name, sort, ['column', 'descending']);
    return Object.freeze({
      column: check(`${name}.column`, column, kinds.whole),
      descending: check(`${name}.descending`, descending, kinds.boolean),
    });
  },
});

/** Numbers come before texts, and empty cells last whichever way the rest run. */
const NUMBER = 0;
const TEXT = 1;
const EMPTY = 2;

/** The indexes from 0 to `count` in the order of their values. Equal ones keep their order. */
export function sortedIndexes(
  count: number,
  valueAt: (index: number) => unknown,
  descending: boolean,
  locale?: string,
): Uint32Array {
  const tiers = new Uint8Array(count);
  const keys = new Float64Array(count);
  // Comparing texts is slow and columns repeat themselves, so each text is ranked once.
  const textIds = new Map<string, number>();
  for (let i = 0; i < count; i++) {
    const given = valueAt(i);
    const value = given instanceof Shape ? given.label : given;
    if (value instanceof Date || ['number', 'bigint', 'boolean'].includes(typeof value)) {
      keys[i] = Number(value);
      tiers[i] = Number.isNaN(keys[i]) ? EMPTY : NUMBER;
      continue;
    }
    const text = String(value ?? '');
    if (!textIds.has(text)) textIds.set(text, textIds.size);
    keys[i] = textIds.get(text) as number;
    tiers[i] = text === '' ? EMPTY : TEXT;
  }
  const ranks = new Uint32Array(textIds.size);
  const texts = [...textIds.keys()].sort(new Intl.Collator(locale, { numeric: true }).compare);
  texts.forEach((text, rank) => (ranks[textIds.get(text) as number] = rank));
  const sign = descending ? -1 : 1;
  for (let i = 0; i < count; i++)
    keys[i] = tiers[i] === EMPTY ? 0 : sign * (tiers[i] === TEXT ? ranks[keys[i]] : keys[i]);

  const order = new Uint32Array(count).map((_, i) => i);
  return order.sort((a, b) => tiers[a] - tiers[b] || keys[a] - keys[b] || a - b);
}
