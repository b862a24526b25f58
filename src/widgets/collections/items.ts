import { kinds, type Batch, type Kind } from '../../index.js';
import { check, fail, indexBelow, record } from '../checks.js';
import { Selection } from './selection.js';

// What a list and a table take as `items`, `value` and `selection`.

/** An array, or anything that can tell its entries one at a time. */
export interface Items<Item> {
  readonly length: number;
  /** The entry at an index. */
  at(index: number): Item | undefined;
}

/** An array is copied, and each of its entries checked. Any other source is kept. */
export function itemsOf<Item>(entry: Kind<Item>): Kind<Items<Item>> {
  return {
    name: 'items',
    check(name, items: Items<Item>) {
      check(`${name}.length`, record(name, items).length, kinds.whole);
      check(`${name}.at`, items.at, kinds.callback);
      return Array.isArray(items) ? check(name, items, kinds.listOf(entry)) : items;
    },
  };
}

/** For `verify`: throws unless a batch's `value` and `selection` are rows that there will be. */
export function verifyRows(batch: Batch, count: number, multiple: boolean): void {
  const { length } = batch.get('items', { length: count });
  const value = batch.get<number | null>('value', null);
  const selection = batch.get<readonly number[]>('selection', []);
  if (value !== null) indexBelow('value', value, length);
  const outside = selection.findIndex((index) => index >= length);
  if (outside >= 0) indexBelow(`selection[${outside}]`, selection[outside], length);
  verifyOneOrMany(selection, batch.get('multiple', multiple));
}

export function verifyOneOrMany(selection: readonly unknown[], multiple: boolean): void {
  if (selection.length > 1 && !multiple)
    fail('selection', selection, 'at most one row, unless multiple is true');
}

/** What assigning `value` selects: that row alone, unless the same batch has just selected it among others. */
export function selectionForValue(row: number | null, current: Selection, batch?: Batch): Selection {
  const isAmongOthers = row !== null && batch?.get('selection', null) && current.has(row);
  return isAmongOthers ? Selection.of(current.rows, row) : Selection.of(row === null ? [] : [row]);
}
