import type { ShapeEvents } from '../../../index.js';
import { clamp } from '../../checks.js';
import { logicalKey } from '../../keys.js';
import type { RowView } from '../row-view.js';
import type { Rows } from '../rows.js';
import type { TableColumn } from './columns.js';

/** What a cursor needs of its table. */
interface CursorOwner {
  columns(): readonly TableColumn<never>[];
  refresh(): void;
  revealColumn(column: number): void;
  sortBy(column: number): void;
  /** Adds to a column's width, as one finished edit. */
  widen(column: number, pixels: number): void;
}

/** What a key adds to a column's width. */
const RESIZE_STEP = 10;

/** Where the keyboard is among a table's columns and its header, and what the keys do there. */
export class TableCursor<Row extends RowView> {
  /** Null while it is on a whole row. */
  column: number | null = null;
  isInHeader = false;

  constructor(
    private readonly rows: Rows<Row>,
    private readonly owner: CursorOwner,
  ) {}

  /** Moves the keyboard to a column, or to the whole row. */
  goTo(column: number | null, isInHeader = this.isInHeader): void {
    this.column = column;
    this.isInHeader = isInHeader;
    this.owner.refresh();
    if (column !== null) this.owner.revealColumn(column);
  }

  pressKey(event: ShapeEvents['keydown']): void {
    const action =
      event.consumed || event.modifiers.alt || this.owner.columns().length === 0
        ? null
        : this.#actionFor(event);
    if (action) {
      event.consume();
      return action();
    }
    this.rows.pressKey(event);
    if (event.consumed && this.isInHeader) this.goTo(this.column, false);
  }

  /** For the keys that move among columns, and those of the header. The rest are as in a list. */
  #actionFor(event: ShapeEvents['keydown']): (() => void) | null {
    const { shift, ctrl, meta } = event.modifiers;
    const key = logicalKey(event);
    const { rows, column } = this;
    const columns = this.owner.columns();
    const last = columns.length - 1;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (this.isInHeader && column !== null) {
      if (key === 'Enter' || key === ' ') return () => event.repeat || this.owner.sortBy(column);
      if (key === 'ArrowUp') return () => {};
      if (key === 'ArrowDown' && rows.count === 0) return () => {};
      if (key === 'ArrowDown') {
        return () => {
          this.goTo(column, false);
          rows.goTo(0, event.modifiers);
        };
      }
      if (step && shift && columns[column].resizable !== false) {
        return () => this.owner.widen(column, step * RESIZE_STEP);
      }
      if (step) return () => this.goTo(clamp(column + step, 0, last));
    }
    const isAtTop = rows.count === 0 || rows.selection.cursor === 0;
    if (key === 'ArrowUp' && isAtTop && !shift) return () => this.goTo(column ?? 0, true);
    if (step && rows.selection.cursor === null) return () => this.goTo(0, true);
    if (step) {
      // To the left of the first cell is the whole row.
      const next = Math.min((column ?? -1) + step, last);
      return () => this.goTo(next < 0 ? null : next);
    }
    if (column === null || (key !== 'Home' && key !== 'End')) return null;
    return () => {
      this.goTo(key === 'Home' ? 0 : last, this.isInHeader && !ctrl && !meta);
      if ((ctrl || meta) && rows.count > 0)
        rows.goTo(key === 'Home' ? 0 : rows.count - 1, shift ? event.modifiers : undefined);
    };
  }
}
