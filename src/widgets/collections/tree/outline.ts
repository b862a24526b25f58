import { kinds, type Kind, type Shape } from '../../../index.js';
import { check, fail, record } from '../../checks.js';
import { iconKind } from '../../icon.js';

/** An item of a {@link Tree}. It may have any other fields of the program's. */
export interface TreeItem {
  /** What it is called. */
  label: string;
  /** Makes it the same item as an earlier one with this id, so that new `items` keep what was open and selected. */
  id?: string | number;
  /** What it holds, or a function that is called for that when it is first opened. Without any, it can hold nothing. */
  children?: readonly TreeItem[] | (() => readonly TreeItem[] | PromiseLike<readonly TreeItem[]>);
  /** Whether it starts open. */
  expanded?: boolean;
  /** Shown before the label, as a button's icon is. */
  icon?: string | Shape | null;
}

/** An item at its place in the tree. */
export interface Entry<Item> {
  readonly item: Item;
  readonly parent: Entry<Item> | null;
  /** 1 at the top. */
  readonly level: number;
  /** Among its siblings. */
  readonly index: number;
  readonly siblings: number;
}

export const keyOf = (item: TreeItem): unknown => item.id ?? item;

/** Checks the items at every level that is there. The top level is copied. */
export const treeItemsKind: Kind<readonly TreeItem[]> = {
  name: 'treeItems',
  check(name, given) {
    const items = check(name, given, kinds.listOf(kinds.anything)) as readonly TreeItem[];
    const keys = new Set<unknown>();
    const icons = new Set<unknown>([undefined]);
    const lists = [{ items, path: name }];
    for (const { items, path } of lists) {
      items.forEach((item, i) => {
        const at = `${path.length > 200 ? `${name}…` : path}[${i}]`;
        const { label, children, expanded = false, icon } = record(at, item);
        check(`${at}.label`, label, kinds.text);
        check(`${at}.expanded`, expanded, kinds.boolean);
        if (!icons.has(icon)) icons.add(check(`${at}.icon`, icon, iconKind));
        if (keys.has(keyOf(item))) fail(at, keyOf(item), 'in the tree only once, and have an id of its own');
        keys.add(keyOf(item));
        if (Array.isArray(children)) lists.push({ items: children, path: `${at}.children` });
        else if (children !== undefined && typeof children !== 'function')
          fail(`${at}.children`, children, 'an array or a function');
      });
    }
    return items;
  },
};

/** The items of a tree, which of them are open, and the rows that this gives. */
export class Outline<Item extends TreeItem> {
  roots: readonly Item[] = Object.freeze([]);
  /** The items that show, from the top down. */
  entries: readonly Entry<Item>[] = [];
  #rows = new Map<unknown, number>();
  readonly #expandedIds = new Map<unknown, boolean>();
  readonly #expandedItems = new WeakMap<Item, boolean>();
  readonly #loaded = new WeakMap<Item, readonly Item[]>();
  readonly #loading = new WeakSet<Item>();

  /** `onLoad` hears that an item's children have come, or why they have not. */
  constructor(private readonly onLoad: (error?: unknown) => void) {}

  /** Null for an item that can hold nothing, or whose children have yet to come. */
  childrenOf(item: Item | null): readonly Item[] | null {
    if (!item) return this.roots;
    return (
      (typeof item.children === 'function'
        ? this.#loaded.get(item)
        : (item.children as Item[] | undefined)) ?? null
    );
  }

  canOpen(item: Item): boolean {
    return this.childrenOf(item)?.length !== 0 && item.children !== undefined;
  }

  isOpen(item: Item): boolean {
    const chosen = item.id === undefined ? this.#expandedItems.get(item) : this.#expandedIds.get(item.id);
    return (chosen ?? item.expanded ?? false) && this.canOpen(item);
  }

  isLoading(item: Item): boolean {
    return this.#loading.has(item);
  }

  setOpen(item: Item, open: boolean): void {
    if (item.id === undefined) this.#expandedItems.set(item, open);
    else this.#expandedIds.set(item.id, open);
  }

  rowOf(item: TreeItem): number | null {
    return this.#rows.get(keyOf(item)) ?? null;
  }

  /** Works the rows out anew, and starts to load the children of what is open. */
  flatten(): void {
    const entries: Entry<Item>[] = [];
    const rows = new Map<unknown, number>();
    for (const entry of this.#walk(this.roots, (item) => this.#opens(item))) {
      rows.set(keyOf(entry.item), entries.length);
      entries.push(entry);
    }
    this.entries = entries;
    this.#rows = rows;
  }

  /** Where items are among `roots`, open or not. One that is not there is left out. */
  find(items: readonly TreeItem[], roots = this.roots): Map<unknown, Entry<Item>> {
    const wanted = new Set(items.map(keyOf));
    const found = new Map<unknown, Entry<Item>>();
    for (const entry of this.#walk(roots, () => true)) {
      if (found.size === wanted.size) break;
      if (wanted.has(keyOf(entry.item))) found.set(keyOf(entry.item), entry);
    }
    return found;
  }

  /** Moves entries to before the child that is now at `gap`. Returns where they start, or null if nothing would change. */
  move(moved: readonly Entry<Item>[], parent: Item | null, gap: number): number | null {
    const items = moved.map(({ item }) => item);
    const isMoved = new Set(items);
    const without = (list: readonly Item[] | null) => (list ?? []).filter((item) => !isMoved.has(item));
    const siblings = this.childrenOf(parent) ?? [];
    const before = without(siblings.slice(0, gap));
    if (items.every((item, i) => siblings[before.length + i] === item)) return null;
    const after = without(siblings.slice(gap));
    for (const from of new Set(moved.map((entry) => entry.parent?.item ?? null))) {
      this.#setChildren(from, without(this.childrenOf(from)));
    }
    this.#setChildren(parent, before.concat(items, after));
    return before.length;
  }

  #setChildren(item: Item | null, children: Item[]): void {
    if (!item) this.roots = Object.freeze(children);
    else if (typeof item.children === 'function') this.#loaded.set(item, children);
    // A frozen item stays as it is: its program makes new ones when it hears of the move.
    else Reflect.set(item, 'children', children);
  }

  /** From the top down, without recursion, and past an item that loading has brought in for a second time. */
  *#walk(roots: readonly Item[], descends: (item: Item) => boolean): Generator<Entry<Item>> {
    const seen = new Set<unknown>();
    const levels = [{ items: roots, next: 0, parent: null as Entry<Item> | null }];
    for (let top = levels.at(-1); top; top = levels.at(-1)) {
      const index = top.next++;
      if (index >= top.items.length) {
        levels.pop();
        continue;
      }
      const item = top.items[index];
      if (seen.has(keyOf(item))) continue;
      seen.add(keyOf(item));
      const entry = { item, parent: top.parent, level: levels.length, index, siblings: top.items.length };
      yield entry;
      const items = item.children !== undefined && descends(item) && this.childrenOf(item);
      if (items) levels.push({ items, next: 0, parent: entry });
    }
  }

  #opens(item: Item): boolean {
    if (!this.isOpen(item)) return false;
    if (!this.childrenOf(item) && !this.#loading.has(item)) void this.#load(item);
    return true;
  }

  async #load(item: Item): Promise<void> {
    let failure: unknown;
    this.#loading.add(item);
    try {
      // The program's function is not called in the middle of a walk.
      const children = await Promise.resolve().then(() => (item.children as () => unknown)());
      this.#loaded.set(
        item,
        check(`The children of "${item.label}"`, children, treeItemsKind) as readonly Item[],
      );
    } catch (error) {
      // Closed, so that opening it tries again.
      this.setOpen(item, false);
      failure = error ?? new Error(`The children of "${item.label}" could not be loaded.`);
    }
    this.#loading.delete(item);
    this.onLoad(failure);
  }
}
