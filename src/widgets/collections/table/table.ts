import {
  declareProperties,
  kinds,
  ShapeGroup,
  V,
  type Batch,
  type Settable,
  type Vector,
} from '../../../index.js';
import { alike, check, fail, indexBelow, withDefaults } from '../../checks.js';
import { isRtl } from '../../inheritance.js';
import { runLayout } from '../../layout/layout-pass.js';
import { headedViews, NATURAL_WIDTH, Scroller, type ScrollerOptions } from '../../scroll/scroller.js';
import { pageLocale } from '../../system.js';
import { itemsOf, selectionForValue, verifyRows, type Items } from '../items.js';
import { NATURAL_ROWS, Rows } from '../rows.js';
import { Selection } from '../selection.js';
import { MOST_VISITED_ROWS, rowHeightKind, type RowHeight } from '../virtual-rows.js';
import {
  cellText,
  columnEdges,
  columnKind,
  leastWidthOf,
  tabSeparatedCell,
  type TableColumn,
} from './columns.js';
import { sortedIndexes, sortKind, type TableSort } from './sorting.js';
import { TableCursor } from './table-cursor.js';
import { TableHeader } from './table-header.js';
import { TableRow } from './table-row.js';

/** The properties that a {@link Table} adds to a scrolling widget's. */
export interface TableProperties<Item> {
  /** What is shown of each item. */
  columns: readonly TableColumn<Item>[];
  /** One for each row. An array is copied. Any other `{ length, at }` is kept, and asked only for what is needed. */
  items: Items<Item>;
  /** Whether the user can select several rows. */
  multiple: boolean;
  /** The indexes in `items` of the selected rows, in the order that they are shown in. */
  selection: readonly number[];
  /** The index in `items` of the selected row that was chosen last, or null. Assigning one selects it alone. */
  value: number | null;
  /** The column that the rows are sorted by, or null. Sorting reads every item, and leaves `items` as it is. */
  sort: TableSort | null;
  /** When true, the table only shows `sort`. A `'columnsort'` listener gives it the items in that order. */
  manualSort: boolean;
  /** The widths that the user has given the columns, to save and to restore. Null leaves a column its own. */
  columnWidths: readonly (number | null)[];
  /** The height of every row, or a function of the index in `items`. Null is the theme's `controlHeight`. */
  rowHeight: RowHeight;
}

/** The options of a {@link Table}. */
export interface TableOptions<Item> extends ScrollerOptions, Partial<TableProperties<Item>> {}

const DEFAULTS = { role: 'grid', focusable: true, outlined: true };
const NONE = Object.freeze([]);

export interface Table<Item> extends TableProperties<Item> {
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | TableOptions<Item>): this;
}

/**
 * Rows and columns under a fixed header, of which only those in view exist. Emits `'change'` when the user selects
 * rows, `'activate'` for Enter or a double click, `'columnsort'` and `'columnresize'`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A table of unknown items is still a `Table`.
export class Table<Item = any> extends Scroller {
  static {
    const reload = (table: Table) => table.reload();
    const verify = (table: Table, batch: Batch) => verifyRows(batch, table.items.length, table.multiple);
    const selection = (table: Table) => table.#current.selection;
    declareProperties(this as typeof Table<unknown>, {
      ...withDefaults(DEFAULTS),
      columns: { kind: kinds.listOf(columnKind), default: NONE, changed: reload },
      columnWidths: {
        kind: kinds.listOf(kinds.orNull(kinds.positive)),
        default: NONE,
        changed: (table) => table.refresh(),
      },
      rowHeight: { kind: rowHeightKind, default: null, changed: reload },
      items: {
        kind: itemsOf(kinds.anything),
        default: NONE,
        affects: ['selection', 'value'],
        get: (table) => table.#items,
        set(table, items) {
          table.#items = items;
          table.reload();
        },
      },
      manualSort: { kind: kinds.boolean, default: false, changed: reload },
      sort: {
        kind: sortKind,
        default: null,
        changed: reload,
        verify(table, batch) {
          const sort = batch.get('sort', table.sort);
          if (sort) indexBelow('sort.column', sort.column, batch.get('columns', table.columns).length);
        },
      },
      multiple: {
        kind: kinds.boolean,
        default: false,
        affects: ['selection'],
        get: (table) => table.#rows.multiple,
        set: (table, multiple) => (table.#current.multiple = multiple),
      },
      selection: {
        kind: kinds.listOf(kinds.whole),
        default: NONE,
        affects: ['value'],
        verify,
        get(table) {
          const { rows } = selection(table);
          return table.#order ? rows.map((row) => table.#indexAt(row)) : rows;
        },
        set: (table, indexes) =>
          table.#current.assign(Selection.of(indexes.map((index) => table.#rowOf(index)))),
      },
      value: {
        kind: kinds.orNull(kinds.whole),
        default: null,
        affects: ['selection'],
        verify,
        get(table) {
          const { last } = selection(table);
          return last === null ? null : table.#indexAt(last);
        },
        set: (table, index, batch) =>
          table.#current.assign(
            selectionForValue(index === null ? null : table.#rowOf(index), selection(table), batch),
          ),
      },
    });
  }

  #items: Items<Item> = NONE;
  /** While it is sorted: the index of the item in each row, and the row of each item. */
  #order: { indexes: Uint32Array; rows: Uint32Array } | null = null;
  #mustReload = true;
  #edges: readonly number[] = [0];
  #edgesFor: unknown[] = [];
  /** While a column's edge is held: the column, and the widths to go back to. */
  #resizing: { column: number; before: Table['columnWidths'] } | null = null;
  /** The background above the rows, which holds the header, and that below them. */
  readonly #top = new ShapeGroup();
  readonly #bottom = new ShapeGroup();
  readonly #body = new ShapeGroup({ cache: false, role: 'rowgroup' });
  readonly #rows: Rows<TableRow<Item>> = new Rows(this, this.#body, 0, {
    createRow: (row, spare) => {
      const shown = { item: this.#itemAt(row), index: this.#indexAt(row) };
      return spare?.reuse(row, shown) ?? new TableRow(row, shown, this.columns);
    },
    labelAt: (row) => this.#textAt(row, this.#cursor.column ?? 0),
    refresh: () => this.refresh(),
    change: () => this.notifyChange(this.value),
    activate: () => this.notifyActivate(),
  });
  readonly #cursor = new TableCursor(this.#rows, {
    columns: () => this.columns,
    refresh: () => this.refresh(),
    revealColumn: (column) => this.#revealColumn(column),
    sortBy: (column) => this.#sortBy(column),
    widen: (column, pixels) => {
      this.#resize(column, this.#edges[column + 1] - this.#edges[column] + pixels);
      this.#endResize(false);
    },
  });
  readonly #header = new TableHeader({
    columns: () => this.columns,
    isSortable: (column) => this.#isSortable(column),
    sortBy: (column) => this.#sortBy(column),
    resize: (column, width) => this.#resize(column, width),
    endResize: (cancelled) => this.#endResize(cancelled),
  });

  constructor(options?: TableOptions<Item>) {
    super();
    // Each row has its own background and the pane none, so that a scroll copies the rows straight to the screen.
    headedViews.add(this);
    this.set(DEFAULTS);
    this.#top.push(this.#header);
    this.pane.push(this.#top, this.#bottom, this.#body);
    this.#body.on('pointerdown', () => this.#cursor.goTo(null, false));
    this.on('keydown', (event) => {
      if (!this.focused) return;
      runLayout(this);
      this.#cursor.pressKey(event);
    });
    this.on('copy', (event) => {
      if (event.target === this && this.value !== null) event.setData('text/plain', this.selectionAsText());
    });
    this.set(options);
  }

  /** For one poll: whether the user sorted it. */
  get sorted(): boolean {
    return this.polled('columnsort');
  }

  /** For one poll: whether the user gave a column another width. */
  get columnResized(): boolean {
    return this.polled('columnresize');
  }

  /** Makes the rows anew and sorts them again, for when what lies behind `items` has changed. */
  reload(): void {
    this.#mustReload = true;
    this.refresh();
  }

  /** Scrolls no further than it takes to show the row of an item, and one of its columns if that is given. */
  reveal(index: number, column?: number): void {
    indexBelow('index', index, this.#current.count);
    if (column !== undefined) this.#revealColumn(indexBelow('column', column, this.columns.length));
    this.#rows.reveal(this.#rowOf(index));
  }

  /** The selected rows as tab-separated text, which is what the user copies. No cell of it runs as a formula. */
  selectionAsText(): string {
    const { selection } = this.#current;
    const cells = selection.size * this.columns.length;
    if (cells > MOST_VISITED_ROWS) fail('The number of cells to copy', cells, `at most ${MOST_VISITED_ROWS}`);
    const lineOf = (row: number) => {
      const [item, index] = [this.#itemAt(row), this.#indexAt(row)];
      return this.columns.map((column) => tabSeparatedCell(cellText(column, item, index))).join('\t');
    };
    return selection.rows.map(lineOf).join('\n');
  }

  protected override measure(maxWidth: number): Vector {
    const width = Math.max(NATURAL_WIDTH, (columnEdges(this.columns, [], 0).at(-1) ?? 0) + 2 * this.inset);
    return V(
      Math.min(maxWidth, width),
      this.theme.controlHeight + NATURAL_ROWS * this.#rows.usualHeight + 2 * this.inset,
    );
  }

  protected override fitContent(view: Vector): Vector {
    const { columns, columnWidths } = this;
    const headerHeight = this.theme.controlHeight;
    const inputs = [columns, columnWidths, view.x];
    if (inputs.some((input, i) => input !== this.#edgesFor[i]))
      this.#edges = columnEdges(columns, columnWidths, view.x);
    this.#edgesFor = inputs;
    // The rows keep clear of the rounded corners.
    const foot = Math.ceil(this.#radius);
    this.#body.set({ y: headerHeight, width: view.x, height: Math.max(0, view.y - headerHeight - foot) });
    return V(this.#edges[columns.length], headerHeight + this.#current.contentHeight + foot);
  }

  protected override placeContent(offset: Vector, view: Vector): void {
    const { theme, enabled, focusVisible, sort, columns } = this;
    const [rows, header, edges] = [this.#rows, this.#header, this.#edges];
    const rtl = isRtl(this);
    const start = Math.round(offset.x);
    const width = Math.max(view.x, edges[columns.length]);
    const inView = {
      edges,
      firstColumn: Math.max(0, edges.findIndex((edge) => edge > start) - 1),
      lastColumn: Math.min(
        columns.length - 1,
        edges.findLastIndex((edge) => edge < start + view.x),
      ),
    };
    const { column, isInHeader } = this.#cursor;
    const [headerColumn, bodyColumn] = isInHeader ? [column, null] : [null, column];
    header.x = rtl ? view.x - width + start : -start;
    rows.content.x = header.x;
    const background = this.outlined ? theme.surface : null;
    const radius = this.#radius;
    const rowsEnd = theme.controlHeight + Math.min(this.#body.height ?? 0, rows.contentHeight);
    this.#top.set({ background, radius: [radius, radius, 0, 0], width: view.x, height: theme.controlHeight });
    this.#bottom.set({
      background,
      radius: [0, 0, radius, radius],
      y: rowsEnd,
      width: view.x,
      height: Math.max(0, view.y - rowsEnd),
    });
    const height = theme.controlHeight;
    header.show({
      ...inView,
      theme,
      enabled,
      rtl,
      width,
      height,
      sort,
      ringed: focusVisible,
      activeColumn: headerColumn,
    });
    rows.place(width, (row, look) => {
      const activeColumn = row.index === rows.selection.cursor ? bodyColumn : null;
      const ringed = activeColumn === null ? look.ringed && !isInHeader : focusVisible;
      row.background = background;
      row.show({ ...look, ...inView, activeColumn, ringed });
    });
    const line = isInHeader ? header : rows.cursorRow;
    this.setStates({
      rowcount: rows.count + 1,
      colcount: columns.length,
      activedescendant: column === null ? line : line?.cells.byIndex.get(column),
    });
  }

  get #radius(): number {
    return this.outlined ? Math.max(0, this.theme.radius - this.inset) : 0;
  }

  /** The rows, once they are up to date. That is put off so that a batch of changes sorts only once. */
  get #current(): Rows<TableRow<Item>> {
    const rows = this.#rows;
    if (!this.#mustReload) return rows;
    this.#mustReload = false;
    const { rowHeight, columns } = this;
    const { selection } = rows;
    const before = this.#order;
    const count = check('items.length', this.#items.length, kinds.whole);
    this.#order = null;
    this.#header.cells.clear();
    const { column } = this.#cursor;
    if (column !== null && column >= columns.length) this.#cursor.goTo(null, false);
    rows.rowHeight = typeof rowHeight === 'function' ? (row) => rowHeight(this.#indexAt(row)) : rowHeight;
    rows.reload(count);
    try {
      this.#sortItems(count);
    } finally {
      const follow = (row: number) => {
        const index = before ? before.indexes[row] : row;
        return index < count ? this.#rowOf(index) : null;
      };
      if (before || this.#order) rows.select(selection.moved(follow), false);
    }
    return rows;
  }

  #sortItems(count: number): void {
    const { sort } = this;
    const column = sort && !this.manualSort && this.columns[sort.column];
    if (!column) return;
    if (count > MOST_VISITED_ROWS)
      fail('items.length', count, `at most ${MOST_VISITED_ROWS} to sort, unless manualSort is true`);
    const valueAt = (index: number) => column.value(this.#items.at(index) as Item, index);
    const indexes = sortedIndexes(count, valueAt, !!sort.descending, pageLocale(this.window?.element));
    const rows = new Uint32Array(count);
    indexes.forEach((index, row) => (rows[index] = row));
    this.#order = { indexes, rows };
  }

  #indexAt(row: number): number {
    return this.#order?.indexes[row] ?? row;
  }

  #rowOf(index: number): number {
    return this.#order?.rows[index] ?? index;
  }

  #itemAt(row: number): Item {
    return this.#items.at(this.#indexAt(row)) as Item;
  }

  #textAt(row: number, column: number): string {
    return column < this.columns.length
      ? cellText(this.columns[column], this.#itemAt(row), this.#indexAt(row))
      : '';
  }

  #isSortable(column: number): boolean {
    return (
      this.columns[column].sortable !== false && (this.manualSort || this.#rows.count <= MOST_VISITED_ROWS)
    );
  }

  #sortBy(column: number): void {
    if (!this.#isSortable(column)) return;
    const sort = { column, descending: this.sort?.column === column && !this.sort.descending };
    this.set({ sort, scrollY: 0 });
    this.notify('columnsort', sort);
  }

  #resize(column: number, wanted: number): void {
    const { columnWidths: before } = this;
    const edges = this.#edges;
    this.#resizing ??= { column, before };
    // The columns before it stop sharing room, or its edge would not follow the pointer.
    this.columnWidths = this.columns.map((one, i) => {
      if (i === column) return Math.max(leastWidthOf(one), Math.round(wanted));
      return i < column ? edges[i + 1] - edges[i] : (before[i] ?? null);
    });
  }

  #endResize(cancelled: boolean): void {
    if (!this.#resizing) return;
    const { column, before } = this.#resizing;
    this.#resizing = null;
    if (cancelled) this.columnWidths = before;
    if (!alike(before, this.columnWidths))
      this.notify('columnresize', { column, width: this.columnWidths[column] });
  }

  #revealColumn(column: number): void {
    const { scrollX } = this;
    const [start, end] = this.#edges.slice(column, column + 2);
    this.scrollX = Math.min(start, Math.max(scrollX, end - this.viewSize.x));
  }
}
