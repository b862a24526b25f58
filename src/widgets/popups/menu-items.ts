import { kinds, type Kind } from '../../index.js';
import { check, fail } from '../checks.js';
import { checkChoice, complete, type Choice } from '../choices.js';
import type { Entry } from './entry-row.js';

/** A command of a {@link Menu}. */
export interface MenuItem extends Choice {
  /** Makes it an item with a tick, which choosing it flips. */
  readonly checked?: boolean;
  /** Shown at the right, such as the item's shortcut. */
  readonly hint?: string;
  /** Makes it open a submenu. */
  readonly items?: MenuItems;
}

/** The lines of a {@link Menu}. A string is an item's label, and null a separator. */
export type MenuItems = readonly (string | MenuItem | null)[];

/** Also stops a menu that contains itself. */
const MOST_LEVELS = 16;

function itemsAtLevel(level: number): Kind<MenuItems> {
  const checkItem = (name: string, item: MenuItems[number]) => {
    if (item === null || typeof item === 'string') return item;
    return checkChoice(name, item, {
      checked: kinds.boolean,
      hint: kinds.text,
      items: itemsAtLevel(level + 1),
    });
  };
  return {
    name: 'menuItems',
    check(name, items) {
      if (level > MOST_LEVELS) fail('items', items, `nested at most ${MOST_LEVELS} deep`);
      return check(name, items, kinds.listOf({ check: checkItem }));
    },
  };
}

export const menuItemsKind = itemsAtLevel(1);

export function itemAt(items: MenuItems, index: number): MenuItem | null {
  const item = items[index] ?? null;
  return typeof item === 'string' ? { label: item } : item;
}

/** `expanded` is the index of the item whose submenu is open. */
export function toEntries(items: MenuItems, expanded: number): (Entry | null)[] {
  const setsize = items.filter((item) => item !== null).length;
  let posinset = 0;
  return items.map((_, index) => {
    const item = itemAt(items, index);
    if (!item) return null;
    const { checked, hint, items: below } = item;
    const submenu = below && { haspopup: 'menu', expanded: index === expanded };
    const states = { checked, ...submenu, posinset: ++posinset, setsize };
    const role = checked === undefined ? 'menuitem' : 'menuitemcheckbox';
    return { ...complete(item), role, states, hint, ticked: checked, opens: !!below };
  });
}

/** The items with the tick flipped of the one that a path of indices leads to. */
export function flipped(items: MenuItems, [index, ...rest]: readonly number[]): MenuItems {
  const item = itemAt(items, index);
  if (item?.items) return items.with(index, { ...item, items: flipped(item.items, rest) });
  return item?.checked === undefined ? items : items.with(index, { ...item, checked: !item.checked });
}
