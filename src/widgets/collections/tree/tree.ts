import {
  declareProperties,
  kinds,
  V,
  type Batch,
  type Kind,
  type Settable,
  type Shape,
  type ShapeEvents,
  type Vector,
} from '../../../index.js';
import { fail, record, withDefaults } from '../../checks.js';
import { asPart, onTrusted, type ListenOptions, type ValueEvent } from '../../events.js';
import { ancestry } from '../../inheritance.js';
import { logicalKey, onKeys, runKey } from '../../keys.js';
import { runLayout } from '../../layout/layout-pass.js';
import { NATURAL_WIDTH, Scroller, type ScrollerOptions } from '../../scroll/scroller.js';
import { TextField } from '../../text-field/text-field.js';
import { PADDING as FIELD_PADDING } from '../../text-field/text-view.js';
import { selectionForValue, verifyOneOrMany } from '../items.js';
import { RowDrag, type Drop } from '../row-drag.js';
import type { RowLook } from '../row-view.js';
import { NATURAL_ROWS, Rows } from '../rows.js';
import { Selection } from '../selection.js';
import { isWithin, placeAtPointer, placeForKey, type Place } from './moves.js';
import { keyOf, Outline, treeItemsKind, type Entry, type TreeItem } from './outline.js';
import { indentOf, TreeRow } from './tree-row.js';

/** The properties that a {@link Tree} adds to a scrolling widget's. */
export interface TreeProperties<Item> {
  /** The items at the top. A rename or a move changes their `label` and `children`, unless they are frozen. */
  items: readonly Item[];
  /** Whether the user can select several items. */
  multiple: boolean;
  /** The selected items, from the top down. Assigning them opens what they are in. */
  selection: readonly Item[];
  /** The selected item that was chosen last, or null. Assigning one selects it alone. */
  value: Item | null;
  /** Whether F2 or a double click lets the user rename an item. */
  renamable: boolean;
  /** Whether the user can move the selected items, by a drag or by Alt with the arrow keys. */
  reorderable: boolean;
  /** Decides whether some items may go into a parent, which is null for the top. */
  canMove: ((items: readonly Item[], parent: Item | null) => boolean) | null;
  /** The height of every row. Null is the theme's `controlHeight`. */
  rowHeight: number | null;
  /** Makes what a row shows in place of its label, each time that the row comes into view. */
  renderRow: ((item: Item) => Shape) | null;
}

/** The options of a {@link Tree}. */
export interface TreeOptions<Item> extends ScrollerOptions, Partial<TreeProperties<Item>> {}

/** The events of a {@link Tree}, with its own type of item. */
export interface TreeEvents<Item> {
  /** The user opened or closed an item. */
  itemtoggle: ShapeEvents['itemtoggle'] & { readonly item: Item };
  /** The user gave an item another label. */
  itemrename: ShapeEvents['itemrename'] & { readonly item: Item };
  /** The user moved items. */
  itemmove: Omit<ShapeEvents['itemmove'], 'items'> & {
    readonly items: readonly Item[];
    readonly parent: Item | null;
  };
}

/** Above the first row and below the last. */
const PADDING = 2;
const DEFAULTS = { role: 'tree', focusable: true, outlined: true };

const itemKind: Kind<TreeItem> = { check: (name, item: TreeItem) => record(name, item) };

export interface Tree<Item extends TreeItem> extends TreeProperties<Item> {
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | TreeOptions<Item>): this;
  /** Listens for what the user does to items. */
  on<Type extends keyof TreeEvents<Item>>(
    type: Type,
    listener: (event: TreeEvents<Item>[Type]) => void,
    options?: ListenOptions,
  ): () => void;
  /** Listens for the tree's own changes of selection, and for none from within its rows. */
  on(
    type: 'change' | 'commit',
    listener: (event: ValueEvent<this>) => void,
    options: { self: true },
  ): () => void;
  /** Listens for an event at this widget or a descendant. Returns the function that stops listening. */
  on<Type extends keyof ShapeEvents>(
    type: Type,
    listener: (event: ShapeEvents[Type]) => void,
    options?: ListenOptions,
  ): () => void;
}

/**
 * Items that hold items, of which only the rows in view exist. Emits `'change'` when the user selects, `'activate'`
 * for Enter or a double click, `'itemtoggle'`, `'itemrename'` and `'itemmove'`; and `'error'` if loading fails.
 */
export class Tree<Item extends TreeItem = TreeItem> extends Scroller {
  static {
    const verify = (tree: Tree, batch: Batch) => tree.#verifyChosen(batch);
    declareProperties(this as typeof Tree<TreeItem>, {
      ...withDefaults(DEFAULTS),
      renamable: { kind: kinds.boolean, default: false },
      canMove: { kind: kinds.orNull(kinds.callback), default: null },
      renderRow: { kind: kinds.orNull(kinds.callback), default: null, changed: (tree) => tree.reload() },
      reorderable: {
        kind: kinds.boolean,
        default: false,
        get: (tree) => tree.#drag.enabled,
        set: (tree, reorderable) => (tree.#drag.enabled = reorderable),
      },
      rowHeight: {
        kind: kinds.orNull(kinds.positive),
        default: null,
        get: (tree) => tree.#rows.rowHeight,
        set: (tree, height) => (tree.#rows.rowHeight = height),
      },
      items: {
        kind: treeItemsKind,
        default: [],
        affects: ['selection', 'value'],
        get: (tree) => tree.#outline.roots,
        set(tree, items) {
          tree.#outline.roots = items;
          tree.reload();
        },
      },
      multiple: {
        kind: kinds.boolean,
        default: false,
        affects: ['selection'],
        get: (tree) => tree.#rows.multiple,
        set: (tree, multiple) => (tree.#rows.multiple = multiple),
      },
      selection: {
        kind: kinds.listOf(itemKind),
        default: [],
        affects: ['value'],
        verify,
        get: (tree) => tree.#rows.selection.rows.map((row) => tree.#outline.entries[row].item),
        set: (tree, items) => tree.#rows.assign(Selection.of(tree.#uncover(items))),
      },
      value: {
        kind: kinds.orNull(itemKind),
        default: null,
        affects: ['selection'],
        verify,
        get: (tree) => tree.#outline.entries[tree.#rows.selection.last ?? -1]?.item ?? null,
        set(tree, item, batch) {
          const row = item && tree.#uncover([item])[0];
          tree.#rows.assign(selectionForValue(row, tree.#rows.selection, batch));
        },
      },
    });
  }

  #renaming: { item: Item; field: TextField } | null = null;
  readonly #outline = new Outline<Item>((error) => this.#onLoad(error));
  readonly #rows: Rows<TreeRow> = new Rows(this, this.pane, PADDING, {
    createRow: (row) => this.#createRow(row),
    labelAt: (row) => this.#outline.entries[row].item.label,
    refresh: () => this.refresh(),
    change: () => this.notifyChange(this.value),
    activate: (byPointer) => (byPointer && this.renamable ? this.#renameAtCursor() : this.notifyActivate()),
  });
  readonly #drag = new RowDrag(this.#rows, (row, share, x) => this.#dropAt(row, share, x));

  constructor(options?: TreeOptions<Item>) {
    super();
    this.set(DEFAULTS);
    this.on('keydown', (event) => event.target === this && this.#pressKey(event));
    this.set(options);
  }

  /** For one poll: whether the user opened or closed an item. */
  get itemToggled(): boolean {
    return this.polled('itemtoggle');
  }

  /** For one poll: whether the user renamed an item. */
  get renamed(): boolean {
    return this.polled('itemrename');
  }

  /** For one poll: whether the user moved items. */
  get reordered(): boolean {
    return this.polled('itemmove');
  }

  /** Makes the rows anew, for when the program has changed items. What was open and selected stays so. */
  reload(): void {
    const [outline, rows] = [this.#outline, this.#rows];
    const [{ entries }, { selection }] = [outline, rows];
    // The field outlives its row, as children may arrive elsewhere while the user types.
    this.#renaming?.field.parent?.lift(this.#renaming.field);
    outline.flatten();
    rows.reload(outline.entries.length);
    rows.select(
      selection.moved((row) => outline.rowOf(entries[row].item)),
      false,
    );
    this.#attachField();
  }

  /** Whether an item is open. */
  isExpanded(item: Item): boolean {
    return this.#outline.isOpen(record('item', item));
  }

  /** Opens an item, and loads its children if it must. With `expanded` false, closes it. */
  expand(item: Item, expanded = true): void {
    if (this.isExpanded(item) === expanded) return;
    this.#outline.setOpen(item, expanded);
    this.reload();
  }

  /** Opens what an item is in, and scrolls no further than it takes to show it. */
  reveal(item: Item): void {
    this.#checkHeld('item', [record('item', item)], this.items);
    this.#rows.reveal(this.#uncover([item])[0]);
  }

  /** Selects an item, and lets the user type another label for it. */
  rename(item: Item): void {
    this.value = item;
    this.#renameAtCursor();
  }

  protected override measure(maxWidth: number): Vector {
    return V(
      Math.min(maxWidth, NATURAL_WIDTH),
      NATURAL_ROWS * this.#rows.usualHeight + 2 * (PADDING + this.inset),
    );
  }

  protected override fitContent(): Vector {
    return V(0, this.#rows.contentHeight);
  }

  protected override placeContent(_offset: Vector, view: Vector): void {
    this.#rows.placeBesideBar(view.x, (row, look) => {
      row.show(look);
      if (this.#renaming?.field.parent === row) this.#placeField(row, look);
    });
  }

  #verifyChosen(batch: Batch): void {
    const selection = batch.get<readonly Item[]>('selection', []);
    const value = batch.get<Item | null>('value', null);
    const roots = batch.get('items', this.items);
    this.#checkHeld('selection', selection, roots);
    if (value) this.#checkHeld('value', [value], roots);
    verifyOneOrMany(selection, batch.get('multiple', this.multiple));
  }

  #checkHeld(name: string, items: readonly Item[], roots: readonly Item[]): void {
    const unseen = roots === this.items ? items.filter((item) => this.#outline.rowOf(item) === null) : items;
    const found = this.#outline.find(unseen, roots);
    const stranger = unseen.find((item) => !found.has(keyOf(item)));
    if (stranger) fail(name, stranger.label, 'of the items in the tree');
  }

  /** Opens what some items are in, and returns their rows. */
  #uncover(items: readonly TreeItem[]): number[] {
    const outline = this.#outline;
    const hidden = items.filter((item) => outline.rowOf(item) === null);
    for (const entry of outline.find(hidden).values()) {
      for (let link = entry.parent; link; link = link.parent) outline.setOpen(link.item, true);
    }
    if (hidden.length > 0) this.reload();
    return items.map((item) => outline.rowOf(item) as number);
  }

  #createRow(index: number): TreeRow {
    const outline = this.#outline;
    const entry = outline.entries[index];
    const { item } = entry;
    const expanded = outline.canOpen(item) ? outline.isOpen(item) : undefined;
    const row = new TreeRow(index, entry, expanded, outline.isLoading(item), this.renderRow?.(item) ?? null);
    // The arrow neither selects nor renames. A finger on it may still scroll.
    row.twisty.on('pointerdown', (event) => event.pointerType !== 'touch' && event.consume());
    row.twisty.on('dblclick', (event) => event.consume());
    row.twisty.on('click', (event) => {
      event.consume();
      this.#toggle(entry, !expanded);
    });
    return row;
  }

  #onLoad(error: unknown): void {
    this.reload();
    if (error !== undefined && !this.emit('error', { error: error as Error }))
      (globalThis.reportError ?? console.error)(error);
  }

  /** For the user. Closing what holds the keyboard moves that up to the closed item. */
  #toggle({ item }: Entry<Item>, expanded: boolean): void {
    const [outline, rows] = [this.#outline, this.#rows];
    if (!this.enabled || !outline.canOpen(item) || outline.isOpen(item) === expanded) return;
    const before = rows.selection;
    this.expand(item, expanded);
    const row = outline.rowOf(item) as number;
    const hasLost = rows.selection.size < before.size;
    if (hasLost && rows.selection.size === 0) rows.select(Selection.of([row]));
    else if (before.cursor !== null && rows.selection.cursor === null)
      rows.select(rows.selection.withCursor(row));
    this.notify('itemtoggle', { item, expanded });
    if (hasLost) this.notifyChange(this.value);
  }

  #pressKey(event: ShapeEvents['keydown']): void {
    const [outline, rows] = [this.#outline, this.#rows];
    const { cursor } = rows.selection;
    if (event.consumed) return;
    if (this.reorderable && event.modifiers.alt && event.key.startsWith('Arrow')) {
      event.consume();
      const moved = this.#moved;
      return this.#move(moved.length > 0 ? placeForKey(outline, moved, logicalKey(event)) : null);
    }
    if (cursor === null) {
      const enter = () => rows.count > 0 && rows.goTo(0);
      return void (runKey(event, { ArrowLeft: enter, ArrowRight: enter }) || rows.pressKey(event));
    }
    const entry = outline.entries[cursor];
    const isOpen = outline.isOpen(entry.item);
    const isUsed = runKey(event, {
      ArrowRight: () => {
        if (!isOpen) this.#toggle(entry, true);
        else if (outline.entries[cursor + 1]?.parent === entry) rows.goTo(cursor + 1);
      },
      ArrowLeft: () => {
        if (isOpen) this.#toggle(entry, false);
        else if (entry.parent) rows.goTo(outline.rowOf(entry.parent.item) as number);
      },
      '*': () => this.#openAll(outline.childrenOf(entry.parent?.item ?? null) ?? []),
      ...(this.renamable && { F2: () => this.#renameAtCursor() }),
    });
    if (!isUsed) rows.pressKey(event);
  }

  #openAll(items: readonly Item[]): void {
    const outline = this.#outline;
    const closed = items.filter((item) => outline.canOpen(item) && !outline.isOpen(item));
    for (const item of closed) outline.setOpen(item, true);
    this.reload();
    for (const item of closed) this.notify('itemtoggle', { item, expanded: true });
  }

  /** The selected entries, without those that go along inside another. */
  get #moved(): Entry<Item>[] {
    const selected = new Set(this.#rows.selection.rows.map((row) => this.#outline.entries[row]));
    return [...selected].filter(({ parent }) => !isWithin(parent, selected));
  }

  #allows({ parent }: Place<Item>): boolean {
    const moved = this.#moved;
    const items = moved.map(({ item }) => item);
    return !isWithin(parent, new Set(moved)) && (this.canMove?.(items, parent?.item ?? null) ?? true);
  }

  #dropAt(row: number, share: number, x: number): Drop | null {
    const place = placeAtPointer(this.#outline, row, share, x);
    const level = (place.parent?.level ?? 0) + (place.inside ? 0 : 1);
    return this.#allows(place) ? { ...place, indent: indentOf(level), move: () => this.#move(place) } : null;
  }

  #move(place: Place<Item> | null): void {
    if (!place || !this.#allows(place)) return;
    const moved = this.#moved;
    const parent = place.parent?.item ?? null;
    const index = this.#outline.move(moved, parent, place.gap);
    if (index === null) return;
    if (parent) this.#outline.setOpen(parent, true);
    this.reload();
    this.#rows.select(this.#rows.selection);
    this.notify('itemmove', { items: moved.map(({ item }) => item), parent, index });
  }

  #renameAtCursor(): void {
    const item = this.#outline.entries[this.#rows.selection.cursor ?? -1]?.item;
    if (!item || !this.enabled || this.#renaming?.item === item) return;
    this.#endRename(true);
    const field = new TextField({ label: item.label, labelVisible: false, value: item.label });
    asPart(field, (type) => type === 'activate' && this.#endRename(true));
    onKeys(field, { Escape: () => this.#endRename(false) });
    onTrusted(field, 'focusout', ({ related }) => {
      // Its own menu may take the focus, and so may a reload for a moment.
      if (field.parent && !ancestry(related).includes(field)) this.#endRename(true);
    });
    for (const type of ['click', 'dblclick'] as const) field.on(type, (event) => event.consume());
    this.#renaming = { item, field };
    this.#rows.select(this.#rows.selection);
    this.#attachField();
    field.selectAll();
  }

  #attachField(): void {
    if (!this.#renaming) return;
    const { item, field } = this.#renaming;
    runLayout(this);
    const row = this.#rows.content.byIndex.get(this.#outline.rowOf(item) ?? -1);
    if (!row) return this.#endRename(false);
    row.isRenaming = true;
    row.push(field);
    this.refresh();
    runLayout(this);
    field.focus();
  }

  #placeField(row: TreeRow, { width, height, rtl }: RowLook): void {
    const start = row.labelStart - FIELD_PADDING.x / 2;
    const end = 3;
    this.#renaming?.field.set({
      x: rtl ? end : start,
      y: 1,
      width: Math.max(0, width - start - end),
      height: Math.max(0, height - 2),
    });
  }

  #endRename(keeps: boolean): void {
    if (!this.#renaming) return;
    const { item, field } = this.#renaming;
    const label = field.value.trim();
    this.#renaming = null;
    if (field.focused) this.focus();
    const row = field.parent;
    row?.lift(field);
    if (row instanceof TreeRow) row.isRenaming = false;
    if (!keeps || label === '' || label === item.label) return;
    // A frozen item stays as it is: its program makes a new one when it hears of this.
    Reflect.set(item, 'label', label);
    // Only this row is made anew, as a press on another may be what ended the edit.
    this.#rows.content.drop(this.#outline.rowOf(item) ?? -1);
    this.refresh();
    this.notify('itemrename', { item, label });
  }
}
