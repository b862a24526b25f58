import {
  declareProperties,
  kinds,
  V,
  type Batch,
  type Settable,
  type Shape,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { alike, check, clamp, indexBelow, withDefaults } from '../checks.js';
import { definePolled } from '../events.js';
import { BAR } from '../scroll/scroll-bar.js';
import { NATURAL_WIDTH, Scroller, type ScrollerOptions } from '../scroll/scroller.js';
import { itemsOf, selectionForValue, verifyRows } from './items.js';
import { RowDrag } from './row-drag.js';
import { LabelRow } from './row-view.js';
import { NATURAL_ROWS, Rows } from './rows.js';
import { Selection } from './selection.js';
import { rowHeightKind, type RowHeight } from './virtual-rows.js';

/** The labels of a {@link List}: an array of strings, or anything that can tell them one at a time. */
export interface ListItems {
  readonly length: number;
  /** The label of a row. */
  at(index: number): string | undefined;
}

/** The options of a {@link List}. */
export interface ListOptions extends ScrollerOptions {
  items?: ListItems;
  value?: number | null;
  multiple?: boolean;
  selection?: readonly number[];
  reorderable?: boolean;
  rowHeight?: RowHeight;
  renderRow?: ((index: number) => Shape) | null;
}

/** Above the first row and below the last. */
const PADDING = 2;
const DEFAULTS = { role: 'listbox', focusable: true, outlined: true };

export interface List {
  /** Whether the user can select several rows. */
  multiple: boolean;
  /** The indexes of the selected rows, in ascending order. The last that is assigned becomes `value`. */
  selection: readonly number[];
  /**
   * Whether the user can move the selected rows, by a drag or by Alt with Up and Down. The list reorders its copy of
   * an array. For any other `items`, a `'reorder'` listener must do so.
   */
  reorderable: boolean;
  /** For one poll: whether the user moved rows. */
  readonly reordered: boolean;
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | ListOptions): this;
}

/**
 * A list box in which only the rows in view exist, so that its length costs nothing. Emits `'change'` when the
 * user selects rows, `'activate'` for Enter or a double click, and `'reorder'`.
 */
export class List extends Scroller {
  static {
    const verify = (list: List, batch: Batch) => verifyRows(batch, list.#rows.count, list.#rows.multiple);
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      rowHeight: { kind: rowHeightKind, default: null, assigned: (list) => list.#rows.rowHeight },
      renderRow: { kind: kinds.orNull(kinds.callback), default: null },
      items: { kind: itemsOf(kinds.text), default: [], affects: ['selection', 'value'] },
      reorderable: {
        kind: kinds.boolean,
        default: false,
        yields: true,
        get: (list) => list.#drag.enabled,
        set: (list, reorderable) => (list.#drag.enabled = reorderable),
      },
      multiple: {
        kind: kinds.boolean,
        default: false,
        yields: true,
        affects: ['selection'],
        get: (list) => list.#rows.multiple,
        set: (list, multiple) => (list.#rows.multiple = multiple),
      },
      selection: {
        kind: kinds.listOf(kinds.whole),
        default: [],
        yields: true,
        affects: ['value'],
        verify,
        get: (list) => list.#rows.selection.rows,
        set: (list, indexes) => list.#rows.assign(Selection.of(indexes)),
      },
      value: {
        kind: kinds.orNull(kinds.whole),
        default: null,
        affects: ['selection'],
        verify,
        set: (list, index, batch) => list.#setValue(index, batch),
      },
    });
    definePolled(this, 'reordered', (list) => list.polled('reorder'));
  }

  #items: ListItems = Object.freeze([]);
  #renderRow: ((index: number) => Shape) | null = null;
  readonly #rows: Rows<LabelRow> = new Rows(this, this.pane, PADDING, {
    createRow: (index) => {
      const states = { posinset: index + 1, setsize: this.#rows.count };
      return new LabelRow(index, 'option', this.#labelAt(index), states, this.#renderRow?.(index) ?? null);
    },
    labelAt: (index) => this.#labelAt(index),
    refresh: () => this.refresh(),
    change: () => this.notifyChange(this.value),
    activate: () => this.notifyActivate(),
  });
  readonly #drag = new RowDrag(this.#rows, (index, share) => {
    const gap = index + Number(share >= 0.5);
    return { row: gap, indent: BAR / 2, move: () => this.#moveTo(gap) };
  });

  constructor(options?: ListOptions) {
    super();
    this.set(DEFAULTS);
    this.on('keydown', (event) => this.focused && this.#pressKey(event));
    this.set(options);
  }

  /** An array is copied. Any other `{ length, at }` is kept, and asked only for the rows that are needed. */
  get items(): ListItems {
    return this.#items;
  }
  set items(items: ListItems) {
    // Two sources may look alike and still tell other labels.
    if (Array.isArray(items) ? alike(items, this.#items) : items === this.#items) return;
    this.#items = items;
    this.reload();
  }

  /** The index of the selected row that was chosen last, or null. Assigning one selects it alone, and scrolls to it. */
  get value(): number | null {
    return this.#rows.selection.last;
  }
  set value(index: number | null) {
    this.#setValue(index);
  }

  /**
   * The height of every row. Assign null for the theme's `controlHeight`, or a function for rows that differ: it is
   * asked for each row at every `reload`, and this then reads as the theme's.
   */
  get rowHeight(): number {
    return this.#rows.usualHeight;
  }
  set rowHeight(height: RowHeight) {
    this.#rows.rowHeight = height;
  }

  /** Makes what a row shows in place of its label, each time that the row comes into view. */
  get renderRow(): ((index: number) => Shape) | null {
    return this.#renderRow;
  }
  set renderRow(render: ((index: number) => Shape) | null) {
    if (render === this.#renderRow) return;
    this.#renderRow = render;
    this.reload();
  }

  /** Makes the rows anew, for when what lies behind `items`, `rowHeight` or `renderRow` has changed. */
  reload(): void {
    this.#rows.reload(check('items.length', this.#items.length, kinds.whole));
  }

  /** Scrolls no further than it takes to show a row. */
  reveal(index: number): void {
    this.#rows.reveal(indexBelow('index', index, this.#rows.count));
  }

  protected override measure(maxWidth: number): Vector {
    return V(Math.min(maxWidth, NATURAL_WIDTH), NATURAL_ROWS * this.rowHeight + 2 * (PADDING + this.inset));
  }

  protected override fitContent(): Vector {
    return V(0, this.#rows.contentHeight);
  }

  protected override placeContent(_offset: Vector, view: Vector): void {
    this.#rows.placeBesideBar(view.x, (row, look) => row.show(look));
  }

  #setValue(index: number | null, batch?: Batch): void {
    this.#rows.assign(selectionForValue(index, this.#rows.selection, batch));
  }

  #labelAt(index: number): string {
    return check(`items.at(${index})`, this.#items.at(index), kinds.text);
  }

  #pressKey(event: ShapeEvents['keydown']): void {
    const { key, modifiers } = event;
    const isMove = this.#drag.enabled && modifiers.alt && (key === 'ArrowUp' || key === 'ArrowDown');
    if (!isMove) return this.#rows.pressKey(event);
    event.consume();
    const { rows } = this.#rows.selection;
    if (rows.length === 0) return;
    this.#moveTo(clamp(key === 'ArrowUp' ? rows[0] - 1 : rows[rows.length - 1] + 2, 0, this.#rows.count));
  }

  /** Moves the selected rows to just above a row. */
  #moveTo(gap: number): void {
    const { selection } = this.#rows;
    const from = selection.rows;
    const to = gap - from.filter((index) => index < gap).length;
    if (from.every((index, i) => index === to + i)) return;
    const items = this.#items;
    if (Array.isArray(items)) {
      const others = items.filter((_, index) => !selection.has(index));
      this.items = others.slice(0, to).concat(
        from.map((index) => items[index]),
        others.slice(to),
      );
    }
    const places = new Map(from.map((index, i) => [index, to + i]));
    this.#rows.select(selection.moved((index) => places.get(index) ?? to));
    this.notify('reorder', { from, to });
    this.reload();
  }
}
