import type { Entry, Outline, TreeItem } from './outline.js';
import { indentOf } from './tree-row.js';

// Where a drag or a key would put the selected items of a tree.

/** A place before the child of `parent` that is now at `gap`. */
export interface Place<Item> {
  readonly parent: Entry<Item> | null;
  readonly gap: number;
}

/** A place, and the row that its mark is drawn above or around. */
interface MarkedPlace<Item> extends Place<Item> {
  readonly row: number;
  readonly inside?: boolean;
}

const after = <Item>({ parent, index }: Entry<Item>): Place<Item> => ({ parent, gap: index + 1 });

/** Whether an entry is one of some entries, or lies within one. */
export function isWithin<Item>(entry: Entry<Item> | null, entries: ReadonlySet<Entry<Item>>): boolean {
  for (let link = entry; link; link = link.parent) if (entries.has(link)) return true;
  return false;
}

/** For a pointer that is some share of the way down a row, and `x` from its start. */
export function placeAtPointer<Item extends TreeItem>(
  outline: Outline<Item>,
  row: number,
  share: number,
  x: number,
): MarkedPlace<Item> {
  let entry = outline.entries[row];
  const children = outline.childrenOf(entry.item);
  if (children && share > 0.25 && share < 0.75)
    return { parent: entry, gap: children.length, row, inside: true };
  if (share < 0.5) return { parent: entry.parent, gap: entry.index, row };
  if (children && outline.isOpen(entry.item)) return { parent: entry, gap: 0, row: row + 1 };
  // Below the last of some children, the pointer's indent chooses the level; below all rows it is the top one.
  const isOutside = ({ level }: Entry<Item>) => share >= 1 || x < indentOf(level);
  while (entry.parent && entry.index === entry.siblings - 1 && isOutside(entry)) entry = entry.parent;
  return { ...after(entry), row: row + 1 };
}

/** Up and Down pass a sibling, Left leaves the parent, and Right enters the sibling above. */
export function placeForKey<Item extends TreeItem>(
  outline: Outline<Item>,
  moved: readonly Entry<Item>[],
  key: string,
): Place<Item> | null {
  const [first, last] = [moved[0], moved[moved.length - 1]];
  if (key === 'ArrowUp') return first.index > 0 ? { parent: first.parent, gap: first.index - 1 } : null;
  if (key === 'ArrowDown')
    return last.index + 1 < last.siblings ? { parent: last.parent, gap: last.index + 2 } : null;
  if (key === 'ArrowLeft') return first.parent && after(first.parent);
  const above = outline.childrenOf(first.parent?.item ?? null)?.[first.index - 1];
  const children = above && outline.childrenOf(above);
  return children ? { parent: outline.entries[outline.rowOf(above) as number], gap: children.length } : null;
}
