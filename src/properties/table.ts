import { alike, fail } from './checks.js';
import { KeyOrder, RowValues } from './key-order.js';
import type { Batch, Kind, Property, PropertyTable } from './property.js';

/** A property of one class, with what it inherits filled in. */
export interface Row extends Property<object> {
  readonly name: string;
  /** Its place in the order of storing. */
  readonly rank: number;
  readonly kind: Kind;
  readonly check: Kind['check'];
  /** Whether the value is in the table's own storage. */
  readonly stored: boolean;
  get(owner: object): unknown;
  set(owner: object, value: unknown, batch: Batch): void;
  assigned(owner: object): unknown;
}

export interface Table {
  /** False for a subclass that has not called `declareProperties`. */
  readonly declared: boolean;
  readonly rows: ReadonlyMap<string, Row>;
  /** The names whose setters are a subclass's own, and not made from a row. */
  readonly plainSetters: ReadonlySet<string>;
  /** That of a batch without keys, from which all others are reached. */
  readonly order: KeyOrder;
}

/** Set while anything is observed. `around` must call `store`, and may look at the owner before and after. */
export const observing: {
  around: ((owner: object, rows: readonly Row[], store: () => void) => void) | null;
} = {
  around: null,
};

const NO_TABLE = newTable(false, new Map(), new Set());
export const NO_BATCH: Batch = { get: (_name, otherwise) => otherwise };
const STORED = Symbol('properties');
type Storage = { [STORED]?: Record<string, unknown> };

const tables = new WeakMap<object, Table>();

export function tableOf(owner: object): Table {
  return tableAt(Object.getPrototypeOf(owner));
}

export function tableAt(prototype: object | null): Table {
  if (!prototype || prototype === Object.prototype) return NO_TABLE;
  let table = tables.get(prototype);
  if (!table) tables.set(prototype, (table = inherit(prototype, false)));
  return table;
}

function inherit(prototype: object, declared: boolean) {
  const base = tableAt(Object.getPrototypeOf(prototype));
  const plainSetters = new Set(base.plainSetters);
  for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (set) plainSetters.add(name);
  }
  return newTable(declared, new Map(base.rows), plainSetters);
}

function newTable(declared: boolean, rows: Map<string, Row>, plainSetters: Set<string>) {
  return { declared, rows, plainSetters, order: new KeyOrder([]) };
}

/**
 * Declares the properties of a class, and gives it an accessor for each. Its options, `set`, `reset`, tweens,
 * `observe` and saving then know them. Call it once, in a `static` block.
 */
export function declareProperties<Owner extends object, Checked>(
  type: { readonly prototype: Owner },
  properties: PropertyTable<Owner, Checked>,
): void {
  const { prototype } = type;
  const table = inherit(prototype, true);
  const { rows, plainSetters } = table;
  for (const [name, property] of Object.entries<Property<object>>(properties as never)) {
    const inherited = rows.get(name);
    const kind = property.kind ?? inherited?.kind ?? fail(`${name}.kind`, property.kind, 'a kind of value');
    const access = accessFor(
      plainSetters.has(name) ? accessorAt(prototype, name) : {},
      name,
      property,
      inherited,
    );
    const assigned = property.assigned ?? (access.get === inherited?.get ? inherited.assigned : access.get);
    const given = { ...inherited, ...property };
    // All rows have the same keys in the same order, or an engine would look each up anew for every option.
    const row: Row = {
      name,
      rank: inherited?.rank ?? rows.size,
      kind,
      check: kind.check,
      default: given.default,
      get: access.get,
      set: access.set,
      stored: access.stored,
      assigned,
      changed: given.changed,
      saved: given.saved,
      verify: given.verify,
      affects: given.affects,
      yields: given.yields,
    };
    rows.set(name, row);
    plainSetters.delete(name);
    defineAccessor(prototype, row);
  }
  tables.set(prototype, table);
}

export function accessorAt(prototype: object, name: string): PropertyDescriptor {
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ?? accessorAt(Object.getPrototypeOf(prototype), name)
  );
}

/** How a row reads and stores: as it says, or through the class's accessor, or as the base class does. */
function accessFor(
  { get: getter, set: setter }: PropertyDescriptor,
  name: string,
  property: Property<object>,
  inherited: Row | undefined,
): Pick<Row, 'get' | 'set' | 'stored'> {
  const get = property.get ?? (getter && ((owner: object) => getter.call(owner)));
  const set = property.set ?? (setter && ((owner: object, value: unknown) => setter.call(owner, value)));
  if (get && set) return { get, set, stored: false };
  if (inherited && (get || set || !inherited.stored)) {
    return { get: get ?? inherited.get, set: set ?? inherited.set, stored: false };
  }

  const { default: initial, changed } = { ...inherited, ...property };
  const read = ({ [STORED]: stored }: Storage) => (stored && name in stored ? stored[name] : initial);
  return {
    stored: true,
    get: read,
    set(owner: Storage, value) {
      if (alike(value, read(owner))) return;
      (owner[STORED] ??= Object.create(null))[name] = value;
      changed?.(owner);
    },
  };
}

/** Runs a method's change to a property, so that observers hear of it as they do of an assignment. */
export function changing(owner: object, name: string, change: () => void): void {
  if (observing.around) observing.around(owner, [tableOf(owner).rows.get(name) as Row], change);
  else change();
}

function defineAccessor(prototype: object, row: Row): void {
  // Constants, so that an engine can inline them where a program assigns in a loop.
  const { name, check, get, set, verify, yields } = row;
  const alone = new KeyOrder([row]);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get() {
      return get(this);
    },
    set(given: never) {
      if (yields && isMeantForField(this, row, given)) return defineField(this, name, given);
      const value = check(name, given);
      const batch = verify ? new RowValues(alone, [value]) : NO_BATCH;
      verify?.(this, batch, name);
      if (observing.around) observing.around(this, [row], set.bind(row, this, value, batch));
      else set(this, value, batch);
    },
  });
}

/** A subclass that is older than a property may mean something else by its name. Its value gives that away. */
export function isMeantForField(owner: object, { name, check }: Row, value: unknown): boolean {
  if (tableOf(owner).declared) return false;
  try {
    check(name, value as never);
    return false;
  } catch (error) {
    warnOnce(
      owner,
      name,
      `is kept as a field of the subclass, and is not drawn: ${(error as Error).message}`,
    );
    return true;
  }
}

/** Adds a computed member under a name that users' subclasses were once free to use: assigning it makes their field. */
export function declareReadOnly<Owner extends object>(
  type: { readonly prototype: Owner },
  name: string,
  get: (owner: Owner) => unknown,
): void {
  Object.defineProperty(type.prototype, name, {
    configurable: true,
    get() {
      return get(this);
    },
    set(value) {
      if (tableOf(this).declared)
        throw new TypeError(`${this.constructor.name} has no property "${name}" to set.`);
      defineField(this, name, value);
    },
  });
}

function defineField(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, enumerable: true, configurable: true });
}

const warned = new Set<string>();

export function warnOnce(owner: object, name: string, message: string): void {
  const subject = `${owner.constructor.name}.${name}`;
  if (!warned.has(subject)) console.warn(`${subject} ${message}`);
  warned.add(subject);
}
