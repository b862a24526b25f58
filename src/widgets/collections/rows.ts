import { V, type Modifiers, type Shape, type ShapeEvents, type ShapeGroup } from '../../index.js';
import { clamp } from '../checks.js';
import { isRtl } from '../inheritance.js';
import { runKey, Typeahead } from '../keys.js';
import { runLayout } from '../layout/layout-pass.js';
import { BAR } from '../scroll/scroll-bar.js';
import type { Scroller } from '../scroll/scroller.js';
import { RowView, type RowLook } from './row-view.js';
import { Selection } from './selection.js';
import { RowOffsets, VirtualRows, type Create, type RowHeight } from './virtual-rows.js';

/** What {@link Rows} needs of its list, tree or table. */
interface RowsOwner<Row> {
  createRow: Create<Row>;
  /** What typing searches. */
  labelAt(index: number): string;
  refresh(): void;
  /** The user changed the selection. */
  change(): void;
  /** The user pressed Enter, or clicked twice. */
  activate(byPointer: boolean): void;
}

/** How many rows high a list naturally is. */
export const NATURAL_ROWS = 6;
/** A typed letter must not have a million labels made. */
const MOST_SEARCHED = 10_000;

const hasMod = ({ ctrl, meta }: Modifiers) => ctrl || meta;

/** What a list, a tree and a table share: rows that exist only in view, selected by pointer and by keys. */
export class Rows<Row extends RowView> {
  readonly content = new VirtualRows<Row>();
  count = 0;
  #multiple = false;
  #rowHeight: RowHeight = null;
  #selection = Selection.NONE;
  #offsets: { of: RowOffsets; height: RowHeight } | null = null;
  #mustReveal = false;
  /** The row that a press has already selected, so that its click must not do so again. */
  #pressed: number | null = null;
  readonly #typeahead = new Typeahead();

  /** The rows are seen through `pane`, with `padding` above the first and below the last. */
  constructor(
    readonly widget: Scroller,
    readonly pane: ShapeGroup,
    private readonly padding: number,
    private readonly owner: RowsOwner<Row>,
  ) {
    const { content } = this;
    pane.push(content);
    content.on('pointerdown', (event) => this.#press(event));
    content.on('click', (event) => this.#click(event));
    content.on('dblclick', (event) => widget.enabled && this.indexOf(event) !== null && owner.activate(true));
    for (const type of ['dragend', 'pointercancel'] as const) content.on(type, () => (this.#pressed = null));
  }

  get multiple(): boolean {
    return this.#multiple;
  }
  set multiple(multiple: boolean) {
    const { last } = this.selection;
    this.#multiple = multiple;
    this.widget.states = { ...this.widget.states, multiselectable: multiple || undefined };
    if (!multiple) this.select(Selection.of(last === null ? [] : [last]), false);
    this.owner.refresh();
  }

  get rowHeight(): RowHeight {
    return this.#rowHeight;
  }
  set rowHeight(height: RowHeight) {
    if (height === this.#rowHeight) return;
    this.#rowHeight = height;
    this.owner.refresh();
  }

  /** The height of every row; or the theme's, where they differ. */
  get usualHeight(): number {
    return typeof this.#rowHeight === 'number' ? this.#rowHeight : this.widget.theme.controlHeight;
  }

  /** Rows past the end are only let go at the next layout, as other items may be on their way. */
  get selection(): Selection {
    return this.#selection.below(this.count);
  }

  get offsets(): RowOffsets {
    const height = this.#rowHeight ?? this.usualHeight;
    if (this.#offsets?.height !== height) this.#offsets = { of: new RowOffsets(this.count, height), height };
    return this.#offsets.of;
  }

  get contentHeight(): number {
    return this.offsets.topOf(this.count) + 2 * this.padding;
  }

  /** The height among the rows that is at the top of the pane. */
  get top(): number {
    return Math.round(this.widget.scrollY) - this.padding;
  }

  /** The row that the keyboard is on. */
  get cursorRow(): Row | undefined {
    return this.content.byIndex.get(this.selection.cursor ?? -1);
  }

  /** Has the rows made anew. */
  reload(count: number): void {
    this.count = count;
    this.#offsets = null;
    this.content.clear();
    this.owner.refresh();
  }

  /** For the program's choice. It scrolls there, unless that is what was selected already. */
  assign(selection: Selection): void {
    if (!selection.equals(this.#selection)) this.select(selection);
  }

  select(selection: Selection, reveal = true): void {
    this.#selection = selection;
    this.#mustReveal ||= reveal;
    this.owner.refresh();
  }

  /** For the user's choice. */
  choose(selection: Selection, reveal = true): void {
    if (!this.widget.enabled) return;
    const changes = !selection.equals(this.selection);
    this.select(selection, reveal);
    if (changes) this.owner.change();
  }

  /** Scrolls no further than it takes to show a row. */
  reveal(index: number): void {
    const { offsets, widget, padding } = this;
    const above = offsets.topOf(index) - widget.scrollY;
    const below = above + offsets.heightOf(index) + 2 * padding - (this.pane.height ?? 0);
    widget.scrollBy(V(0, Math.min(above, Math.max(0, below))));
  }

  /** Makes and places the rows in view, and gives each to `show`. */
  place(width: number, show: (row: Row, look: RowLook) => void): void {
    const { widget, selection, offsets, content } = this;
    const { cursor } = selection;
    this.#selection = selection;
    if (this.#mustReveal && cursor !== null) this.reveal(cursor);
    this.#mustReveal = false;

    content.show(offsets, this.top, this.pane.height ?? 0, cursor, this.owner.createRow);
    const { theme, enabled } = widget;
    const rtl = isRtl(widget);
    const ringed = this.#multiple && widget.focusVisible ? cursor : null;
    for (const [index, row] of content.byIndex) {
      const height = offsets.heightOf(index);
      show(row, {
        theme,
        enabled,
        rtl,
        width,
        height,
        selected: selection.has(index),
        ringed: index === ringed,
      });
    }
  }

  /** As `place`, for rows that are as wide as the scroll bar leaves room for. */
  placeBesideBar(viewWidth: number, show: (row: Row, look: RowLook) => void): void {
    const { widget } = this;
    const bar = widget.scrollRange.y > 0 ? BAR - this.padding : 0;
    this.content.x = isRtl(widget) ? bar : 0;
    this.place(Math.max(0, viewWidth - bar), show);
    widget.states = { ...widget.states, activedescendant: this.cursorRow };
  }

  /** The row that an event is on. */
  indexOf({ chain }: { chain: readonly Shape[] }): number | null {
    const row = chain[chain.indexOf(this.content) + 1];
    return row instanceof RowView && row.parent === this.content ? row.index : null;
  }

  /** Moves the keyboard to a row, and selects as a key with these modifiers does. */
  goTo(index: number, modifiers?: Modifiers): void {
    const { selection } = this;
    const row = clamp(index, 0, this.count - 1);
    if (!this.#multiple || !modifiers) this.choose(Selection.of([row]));
    else if (modifiers.shift) this.choose(selection.extendedTo(row, hasMod(modifiers)));
    else this.choose(hasMod(modifiers) ? selection.withCursor(row) : Selection.of([row]));
  }

  pressKey(event: ShapeEvents['keydown']): void {
    const { key, code, modifiers } = event;
    runLayout(this.widget);
    if (this.count === 0 || event.consumed || (modifiers.alt && !modifiers.altGraph)) return;
    if (this.#typeahead.take(event)) return this.#seek();
    const destination = this.#destinationOf(key);
    // In another script, the letter is known by its place on the keyboard.
    const isA = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
    if (destination !== null) {
      event.consume();
      if (key === ' ' && this.#multiple && !modifiers.shift) this.choose(this.selection.toggled(destination));
      else this.goTo(destination, modifiers);
    } else if (this.#multiple && hasMod(modifiers) && isA && !modifiers.shift) {
      event.consume();
      this.choose(this.selection.all(this.count), false);
    } else if (this.selection.last !== null) {
      runKey(event, { Enter: () => event.repeat || this.owner.activate(false) });
    }
  }

  #destinationOf(key: string): number | null {
    const { offsets } = this;
    const { cursor } = this.selection;
    if (key === 'Home') return 0;
    if (key === 'End') return this.count - 1;
    const step = { ArrowUp: -1, PageUp: -1, ArrowDown: 1, PageDown: 1, ' ': 0 }[key];
    if (step === undefined) return null;
    if (cursor === null) {
      const { scrollY } = this.widget;
      const first = offsets.indexAt(scrollY);
      return offsets.topOf(first) < scrollY ? Math.min(first + 1, this.count - 1) : first;
    }
    if (!key.startsWith('Page')) return cursor + step;
    // As far as leaves the row that it comes from in view.
    const height = this.pane.height ?? 0;
    if (step > 0) return Math.max(cursor + 1, this.#lastRowAbove(offsets.topOf(cursor) + height));
    const top = offsets.topOf(cursor + 1) - height;
    return Math.min(cursor - 1, top <= 0 ? 0 : this.#lastRowAbove(top - 1e-6) + 2);
  }

  /** The last row that ends at or above a height. */
  #lastRowAbove(y: number): number {
    return y >= this.offsets.topOf(this.count) ? this.count - 1 : this.offsets.indexAt(y) - 1;
  }

  /** Selects the next row that begins with what has been typed. */
  #seek(): void {
    const { cursor } = this.selection;
    const indexAt = (step: number) => ((cursor ?? 0) + step) % this.count;
    const length = Math.min(this.count, MOST_SEARCHED);
    const labels = Array.from({ length }, (_, step) => this.owner.labelAt(indexAt(step)));
    const found = this.#typeahead.find(labels, cursor === null ? -1 : 0);
    if (found > 0 || (found === 0 && cursor === null)) this.goTo(indexAt(found));
  }

  #press(event: ShapeEvents['pointerdown']): void {
    const { pointerType, button, modifiers } = event;
    const index = this.indexOf(event);
    this.#pressed = null;
    // A finger that comes down may only mean to scroll.
    if (index === null || pointerType === 'touch') return;
    // A press on what is selected may begin a drag of it all, or ask for its menu.
    const isModified = button === 'left' && (modifiers.shift || hasMod(modifiers));
    if (this.selection.has(index) && !isModified) return;
    this.#pressed = index;
    this.choose(this.#pointedAt(index, event), false);
  }

  #click(event: ShapeEvents['click']): void {
    const index = this.indexOf(event);
    if (index === null) return;
    this.choose(index === this.#pressed ? this.selection : this.#pointedAt(index, event));
    this.#pressed = null;
  }

  #pointedAt(
    index: number,
    { pointerType, modifiers, clicks }: ShapeEvents['click' | 'pointerdown'],
  ): Selection {
    if (!this.#multiple) return Selection.of([index]);
    if (modifiers.shift) return this.selection.extendedTo(index, hasMod(modifiers));
    // A finger has no modifiers, so each tap adds or removes a row.
    const toggles = hasMod(modifiers) || (pointerType === 'touch' && clicks === 1);
    return toggles ? this.selection.toggled(index) : Selection.of([index]);
  }
}
