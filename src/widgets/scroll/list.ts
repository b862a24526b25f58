import { V, type Shape, type ShapeEvents, type Vector } from '../../index.js';
import {
  alike,
  callable,
  clamp,
  indexBelow,
  listOf,
  orNull,
  positive,
  record,
  text,
  whole,
} from '../checks.js';
import { runKey, Typeahead } from '../keys.js';
import { ListRow } from './list-row.js';
import { BAR } from './scroll-bar.js';
import { NATURAL_WIDTH, Scroller, type ScrollerOptions } from './scroller.js';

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
  rowHeight?: number | null;
  renderRow?: ((index: number) => Shape) | null;
}

const NATURAL_ROWS = 6;
/** Above the first row and below the last. */
const PADDING = 2;
/** A typed letter must not have a million labels made. */
const MOST_SEARCHED = 10_000;

/**
 * A list box in which only the rows in view exist, so that its length costs nothing. Emits `'change'` when the
 * user selects a row, and `'activate'` for Enter or a double click.
 */
export class List extends Scroller {
  #items: ListItems = Object.freeze([]);
  #count = 0;
  #value: number | null = null;
  #rowHeight: number | null = null;
  #renderRow: ((index: number) => Shape) | null = null;
  #mustReveal = false;
  readonly #rows = new Map<number, ListRow>();
  readonly #typeahead = new Typeahead();

  constructor(options?: ListOptions) {
    super();
    this.set({ role: 'listbox', focusable: true, outlined: true });
    this.on('keydown', (event) => this.focused && this.#pressKey(event));
    this.set(options);
  }

  /** An array is copied. Any other `{ length, at }` is kept, and asked only for the rows that are needed. */
  get items(): ListItems {
    return this.#items;
  }
  set items(items: ListItems) {
    if (alike(items, this.#items)) return;
    whole('items.length', record('items', items).length);
    callable('items.at', items.at);
    this.#items = Array.isArray(items) ? listOf('items', items, text) : items;
    this.reload();
  }

  /** The index of the selected row, or null. Assigning one scrolls to it. */
  get value(): number | null {
    return this.#value !== null && this.#value < this.#count ? this.#value : null;
  }
  set value(index: number | null) {
    if (index !== null) indexBelow('value', index, this.#count);
    if (index === this.#value) return;
    this.#value = index;
    this.#mustReveal = true;
    this.refresh();
  }

  /** The height of every row. Assign null for the theme's `controlHeight`. */
  get rowHeight(): number {
    return this.#rowHeight ?? this.theme.controlHeight;
  }
  set rowHeight(height: number | null) {
    if (orNull('rowHeight', height, positive) === this.#rowHeight) return;
    this.#rowHeight = height;
    this.refresh();
  }

  /** Makes what a row shows in place of its label, each time that the row comes into view. */
  get renderRow(): ((index: number) => Shape) | null {
    return this.#renderRow;
  }
  set renderRow(render: ((index: number) => Shape) | null) {
    if (orNull('renderRow', render, callable) === this.#renderRow) return;
    this.#renderRow = render;
    this.reload();
  }

  /** Makes the rows anew, for when what lies behind `items` or `renderRow` has changed. */
  reload(): void {
    this.#count = whole('items.length', this.#items.length);
    this.#rows.clear();
    this.pane.clear();
    this.refresh();
  }

  /** Scrolls no further than it takes to show a row. */
  reveal(index: number): void {
    indexBelow('index', index, this.#count);
    const top = index * this.rowHeight - this.scrollY;
    this.revealArea({ min: V(0, top), max: V(0, top + this.rowHeight + 2 * PADDING) });
  }

  protected override measure(maxWidth: number): Vector {
    return V(Math.min(maxWidth, NATURAL_WIDTH), NATURAL_ROWS * this.rowHeight + 2 * (PADDING + this.inset));
  }

  protected override fitContent(): Vector {
    return V(0, this.#count * this.rowHeight + 2 * PADDING);
  }

  /** Each row is placed by itself: one sheet for a million would be too long for the browser's coordinates. */
  protected override placeContent(offset: Vector, view: Vector): void {
    const { value, rowHeight } = this;
    this.#value = value;
    if (this.#mustReveal && value !== null) this.reveal(value);
    this.#mustReveal = false;

    const top = Math.round(offset.y) - PADDING;
    const first = Math.max(0, Math.floor(top / rowHeight));
    // Of rows thinner than a pixel, no more are made than there are pixels.
    const end = Math.min(this.#count, Math.ceil((top + view.y) / rowHeight), first + view.y + 1);
    const wanted = new Set(Array.from({ length: end - first }, (_, i) => first + i));
    // A screen reader is on the selected row, wherever that is.
    if (value !== null) wanted.add(value);
    for (const [index, row] of this.#rows) {
      if (!wanted.has(index) && this.#rows.delete(index)) this.pane.lift(row);
    }
    const width = Math.max(0, view.x - (this.scrollRange.y > 0 ? BAR - PADDING : 0));
    [...wanted]
      .sort((a, b) => a - b)
      .forEach((index, place) => {
        const row = this.#rows.get(index) ?? this.#addRow(index, place);
        const y = clamp(index * rowHeight - top, -2 * rowHeight, view.y + rowHeight);
        row.set({ y, width, height: rowHeight, selected: index === value });
      });
    this.setStates({ activedescendant: this.#rows.get(value ?? -1) });
  }

  #labelAt(index: number): string {
    return text(`items.at(${index})`, this.#items.at(index) as string);
  }

  #addRow(index: number, place: number): ListRow {
    const row = new ListRow(this.#labelAt(index), this.#renderRow?.(index) ?? null, index, this.#count);
    // A finger that comes down may only mean to scroll.
    row.on('pointerdown', ({ pointerType }) => pointerType !== 'touch' && this.#select(index, false));
    row.on('click', () => this.#select(index));
    row.on('dblclick', () => this.enabled && this.notifyActivate());
    this.#rows.set(index, row);
    this.pane.insert(place, row);
    return row;
  }

  #select(index: number, reveal = true): void {
    if (!this.enabled) return;
    const changes = index !== this.value;
    this.#value = index;
    this.#mustReveal = reveal;
    this.refresh();
    if (changes) this.notifyChange(index);
  }

  #pressKey(event: ShapeEvents['keydown']): void {
    const { value, rowHeight } = this;
    if (this.#count === 0) return;
    if (this.#typeahead.take(event)) return this.#seek();
    const goTo = (index: number) => () => this.#select(clamp(index, 0, this.#count - 1));
    const goBy = (rows: number) => goTo(value === null ? Math.ceil(this.scrollY / rowHeight) : value + rows);
    const page = Math.max(1, Math.floor(this.viewSize.y / rowHeight) - 1);
    runKey(event, {
      ArrowUp: goBy(-1),
      ArrowDown: goBy(1),
      PageUp: goBy(-page),
      PageDown: goBy(page),
      Home: goTo(0),
      End: goTo(this.#count - 1),
      ' ': goBy(0),
      ...(value !== null && { Enter: () => event.repeat || this.notifyActivate() }),
    });
  }

  /** Selects the next row that begins with what has been typed. */
  #seek(): void {
    const { value } = this;
    const indexAt = (step: number) => ((value ?? 0) + step) % this.#count;
    const length = Math.min(this.#count, MOST_SEARCHED);
    const labels = Array.from({ length }, (_, step) => this.#labelAt(indexAt(step)));
    const found = this.#typeahead.find(labels, value === null ? -1 : 0);
    if (found >= 0) this.#select(indexAt(found));
  }
}
