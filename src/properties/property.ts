/** A kind of value: how it is checked, and how a tween gets from one to another. */
export interface Kind<Checked = unknown> {
  /** What the JSON Schema and the tests know the kind by. */
  readonly name?: string;
  /** Returns what to store, or throws an error that names the property and the value. */
  check(name: string, value: never): Checked;
  /** The value at each progress from 0 to 1, which may overshoot. Null if these two values have none in between. */
  blend?(from: never, to: never): ((progress: number) => unknown) | null;
  /** @internal The values of an enumeration. */
  readonly values?: readonly unknown[];
  /** @internal The kind that a list or a nullable kind is made of. */
  readonly of?: Kind;
}

/** The checked values that are being assigned together. */
export interface Batch {
  /** The value that the batch gives a property, or `otherwise` if it leaves that one alone. */
  get<Value>(name: string, otherwise: Value): Value;
}

/**
 * One row of a class's table. The value lives where `get` and `set` put it, or in the class's own accessor of that
 * name, or else in storage that the table provides. A row for an inherited property lists only what differs.
 */
export interface Property<Owner, Checked = unknown> {
  /** What values it takes. */
  kind?: Kind<Checked>;
  /** What it starts as, and what `reset` gives back. */
  default?: unknown;
  /** Reads the value. */
  get?(owner: Owner): unknown;
  /** Stores a checked value. It must not throw: `verify` is the place for that. */
  set?(owner: Owner, value: Checked, batch: Batch): void;
  /** Called after a value in the table's own storage has changed. */
  changed?(owner: Owner): void;
  /** The value that was assigned, where reading gives another: null, say, and not the width that resulted. */
  assigned?(owner: Owner): unknown;
  /** What a document stores, where that is not the assigned value. */
  saved?(owner: Owner): unknown;
  /** Throws if the value does not go with the owner's other properties. Runs before anything is stored. */
  verify?(owner: Owner, batch: Batch, name: string): void;
  /** Other properties that assigning this one may change. Without a `default`, it only stands for those. */
  affects?: readonly string[];
  /** @internal For a name that users' subclasses were once free to use: their own field goes on working. */
  yields?: boolean;
}

/** The rows of a class by name. A batch stores its values in this order, after those of the base class. */
export type PropertyTable<Owner, Checked> = { [Name in keyof Checked]: Property<Owner, Checked[Name]> };
