import { kinds, Shape, type Kind } from '../../../index.js';
import { check, checkFields } from '../../checks.js';

/** A column of a {@link Table}. */
export interface TableColumn<Item> {
  /** The text of its header. */
  readonly label: string;
  /** What a cell holds: a text, a number, a date or a shape. The column is sorted by it. */
  value(item: Item, index: number): unknown;
  /** Words a cell, for the eye, for screen readers and for the clipboard. By default that is its value as a string. */
  format?(item: Item, index: number): string;
  /** Makes what a cell shows in place of its text, each time that the cell comes into view. */
  render?(item: Item, index: number): Shape;
  /** In pixels. Columns without one share the room that is left. */
  readonly width?: number;
  /** 40 by default. A column without a `width` starts no narrower than this or 100. */
  readonly minWidth?: number;
  /** Where text and shapes sit in a cell. `'start'` by default. */
  readonly align?: 'start' | 'center' | 'end';
  /** Whether the user can sort by it, as they can by default. */
  readonly sortable?: boolean;
  /** Whether the user can change its width, as they can by default. */
  readonly resizable?: boolean;
}

const LEAST_WIDTH = 40;
const LEAST_SHARED_WIDTH = 100;

export const columnKind: Kind<TableColumn<unknown>> = {
  check(name, column: TableColumn<unknown>) {
    const checked = checkFields(name, column, {
      label: kinds.text,
      value: kinds.callback,
      format: kinds.callback,
      render: kinds.callback,
      width: kinds.positive,
      minWidth: kinds.positive,
      align: kinds.oneOf('start', 'center', 'end'),
      sortable: kinds.boolean,
      resizable: kinds.boolean,
    });
    check(`${name}.label`, checked.label, kinds.text);
    check(`${name}.value`, checked.value, kinds.callback);
    return checked;
  },
};

export function leastWidthOf({ minWidth, width = Infinity }: TableColumn<never>): number {
  return minWidth ?? Math.min(LEAST_WIDTH, width);
}

/** Where each column begins, and last where they end, in whole pixels. `assigned` overrules the columns' own widths. */
export function columnEdges(
  columns: readonly TableColumn<never>[],
  assigned: readonly (number | null)[],
  room: number,
): number[] {
  const fixed = columns.map((column, i) => {
    const width = assigned[i] ?? column.width;
    return width === undefined ? null : Math.max(width, leastWidthOf(column));
  });
  const leastOf = (i: number) => columns[i].minWidth ?? LEAST_SHARED_WIDTH;
  const sharing = [...fixed.keys()].filter((i) => fixed[i] === null).sort((a, b) => leastOf(b) - leastOf(a));
  let spare = fixed.reduce<number>((left, width) => left - (width ?? 0), room);
  // The most demanding go first, as what they take beyond their share is lost to the others.
  sharing.forEach((i, done) => {
    fixed[i] = Math.max(leastOf(i), Math.floor(spare / (sharing.length - done)));
    spare -= fixed[i];
  });
  let edge = 0;
  return [0, ...fixed.map((width) => Math.round((edge += width ?? 0)))];
}

/** The text of a cell. */
export function cellText<Item>(
  column: TableColumn<Item>,
  item: Item,
  index: number,
  value = column.value(item, index),
): string {
  if (column.format) return String(column.format(item, index));
  if (value instanceof Date) return value.toLocaleDateString();
  return value instanceof Shape
    ? value.label || (value.kind === 'text' ? value.text : '')
    : String(value ?? '');
}

/** A signed number as a spreadsheet reads it, perhaps with grouping, a currency or a percent sign. */
const SIGNED_NUMBER =
  /^[+-](?=\D?[.,]?\d)\p{Sc}?(\d{1,3}([,.\u00a0\u202f]\d{3})+|\d*)([.,]\d+)?(e[+-]?\d+)?\s?[%\p{Sc}]?$/iu;

/** A cell of tab-separated text. One that a spreadsheet would run as a formula gets the apostrophe that keeps it text. */
export function tabSeparatedCell(text: string): string {
  const isFormula = /^[\s\p{C}]*[=+\-@＝＋－＠]/u.test(text) && !SIGNED_NUMBER.test(text.trim());
  const safe = isFormula ? `'${text}` : text;
  return /[\t\r\n"]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
