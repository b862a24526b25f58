import type { Batch } from './property.js';
import type { Row } from './table.js';

/** Past this many orders of one table they are all forgotten, so that shuffled keys cannot fill the memory. */
const MOST_ORDERS = 2048;

/** The rows that a batch names, in the order of its keys. A program repeats a few such orders, so each is sorted once. */
export class KeyOrder {
  readonly rows: readonly Row[];
  readonly names: readonly string[];
  /** The indexes of `rows`, in the order of their ranks. */
  readonly ranked: readonly number[];
  /** The row of the last key. */
  readonly row: Row;
  /** The order that this one last went on to. In a loop that makes shapes, it is the next one too. */
  latest: KeyOrder | undefined;
  readonly #longer = new Map<Row, KeyOrder>();
  /** The shortest order, which counts those that are made from it. */
  readonly #root: KeyOrder;
  #made = 0;

  constructor(rows: readonly Row[], root?: KeyOrder) {
    this.#root = root ?? this;
    this.rows = rows;
    this.names = rows.map((row) => row.name);
    this.ranked = [...rows.keys()].sort((a, b) => rows[a].rank - rows[b].rank);
    this.row = rows[rows.length - 1];
  }

  /** The order that has one more key. */
  with(row: Row): KeyOrder {
    const longer = this.#longer;
    const root = this.#root;
    if (!longer.has(row) && ++root.#made % MOST_ORDERS === 0) {
      root.#longer.clear();
      root.latest = undefined;
    }
    longer.set(row, (this.latest = longer.get(row) ?? new KeyOrder([...this.rows, row], root)));
    return this.latest;
  }
}

/** Checked values, in the order of their keys. */
export class RowValues implements Batch {
  readonly order: KeyOrder;
  readonly values: readonly unknown[];

  constructor(order: KeyOrder, values: readonly unknown[]) {
    this.order = order;
    this.values = values;
  }

  get<Value>(name: string, otherwise: Value): Value {
    const { names } = this.order;
    for (let i = 0; i < names.length; i++) if (names[i] === name) return this.values[i] as Value;
    return otherwise;
  }
}
