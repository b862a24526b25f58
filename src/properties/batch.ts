import { alike, fail } from './checks.js';
import { RowValues } from './key-order.js';
import { isMeantForField, observing, tableOf, warnOnce, type Table } from './table.js';

// A batch is checked whole and then stored in the table's order. So a refused one changes nothing, and the order of
// its keys does not matter.

type Values = Record<string, unknown>;

/** Users' widgets check these against their other properties. */
const ASSIGNED_LAST = ['value', 'children'];

const ADVICE = 'Its fields do not exist until super() returns: call super(), and then this.set(options).';

/** Assigns all of `values` or, if one is bad, none. */
export function assignBatch(owner: object, values: object | undefined): void {
  apply(owner, values, false);
}

/** Assigns a constructor's options. A subclass without a table may pass on options of its own, which are left to it. */
export function assignOptions(owner: object, options: object | undefined): void {
  apply(owner, options, true);
}

/** What was assigned to a property, where reading it gives a result: null, say, for a width that follows a parent. */
export function assignedValue(owner: object, name: string): unknown {
  const row = tableOf(owner).rows.get(name);
  return row ? row.assigned(owner) : (owner as Values)[name];
}

/** Gives properties their defaults back. */
export function resetProperties(owner: object, names: readonly string[]): void {
  const { rows } = tableOf(owner);
  const defaults: Values = {};
  const add = (name: string) => {
    const row = rows.get(name);
    if (!row) throw new TypeError(`${owner.constructor.name} has no declared property "${name}" to reset.`);
    if (row.default !== undefined) defaults[name] = row.default;
    else row.affects?.forEach(add);
  };
  names.forEach(add);
  assignBatch(owner, defaults);
}

function apply(owner: object, given: object | undefined, constructing: boolean): void {
  if (given === undefined) return;
  if (typeof given !== 'object' || !given) fail('options', given, 'an object');
  const values = given as Values;
  const table = tableOf(owner);
  const hasSetters = table.plainSetters.size > 0;
  let { order } = table;
  // Room for a usual batch, which spares the array its growing.
  const checked = new Array<unknown>(8);
  let undeclared: string[] | undefined;
  for (const name in values) {
    const value = values[name];
    if (value === undefined) continue;
    const { latest } = order;
    const isAsBefore = latest !== undefined && latest.row.name === name;
    const row = isAsBefore ? latest.row : table.rows.get(name);
    const isSubclassOwn =
      (hasSetters && table.plainSetters.has(name)) || ((!row || row.yields) && Object.hasOwn(owner, name));
    if (isSubclassOwn) (undeclared ??= []).push(name);
    else if (row?.yields && constructing && isMeantForField(owner, row, value)) continue;
    else if (row) {
      checked[order.rows.length] = row.check(name, value as never);
      order = isAsBefore ? latest : order.with(row);
    } else if (constructing && !table.declared) expectLater(owner, name, value);
    else throw new TypeError(`${owner.constructor.name} has no property "${name}" to set.`);
  }
  const batch = new RowValues(order, checked);
  for (const row of order.rows) row.verify?.(owner, batch, row.name);

  if (undeclared) storeInKeyOrder(owner, values, batch, undeclared, constructing);
  else store(owner, batch);
}

function store(owner: object, batch: RowValues, indexes = batch.order.ranked): void {
  if (!observing.around) return storeNow(owner, batch, indexes);
  const rows = indexes.map((i) => batch.order.rows[i]);
  observing.around(owner, rows, storeNow.bind(null, owner, batch, indexes));
}

function storeNow(owner: object, batch: RowValues, indexes: readonly number[]): void {
  for (const i of indexes) batch.order.rows[i].set(owner, batch.values[i], batch);
}

/**
 * A subclass's plain setters and fields cannot be checked ahead, and may read or assign anything. So they run as
 * written, and what came before is put back if one of them throws.
 */
function storeInKeyOrder(
  owner: object,
  values: Values,
  batch: RowValues,
  undeclared: readonly string[],
  constructing: boolean,
): void {
  const { rows } = tableOf(owner);
  const target = owner as Values;
  const isDeclared = (name: string) => !undeclared.includes(name);
  const names = Object.keys(values).filter((name) => !isDeclared(name) || batch.get(name, batch) !== batch);
  names.sort((a, b) => ASSIGNED_LAST.indexOf(a) - ASSIGNED_LAST.indexOf(b));
  const read = (name: string) => (isDeclared(name) ? rows.get(name)?.assigned(owner) : target[name]);
  const touched = constructing ? [] : names.flatMap((name) => [name, ...(rows.get(name)?.affects ?? [])]);
  const before = touched.map(read);
  for (const name of names) {
    try {
      if (isDeclared(name)) store(owner, batch, [batch.order.names.indexOf(name)]);
      else target[name] = values[name];
      if (constructing && !rows.has(name)) expectLater(owner, name, values[name]);
    } catch (error) {
      touched.forEach((other, i) => alike(read(other), before[i]) || Reflect.set(owner, other, before[i]));
      const lacksField = constructing && /private|undefined/i.test((error as Error)?.message);
      if (!lacksField || !(error instanceof TypeError)) throw error;
      throw new TypeError(`${owner.constructor.name} cannot take "${name}" through super(). ${ADVICE}`, {
        cause: error,
      });
    }
  }
}

const watchedOptions = new WeakMap<Table, Set<string>>();

/** A subclass's field initialiser overwrites an option that went through `super`. The first time, that is looked for. */
function expectLater(owner: object, name: string, value: unknown): void {
  const table = tableOf(owner);
  const watched = watchedOptions.get(table) ?? new Set();
  if (watched.has(name)) return;
  watchedOptions.set(table, watched.add(name));
  queueMicrotask(() => {
    const kept = (owner as Values)[name];
    const isLost = name in owner && typeof kept !== 'function' && !alike(kept, value);
    if (isLost) warnOnce(owner, name, `no longer has the value that went through super(). ${ADVICE}`);
  });
}
