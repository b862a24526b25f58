import { fail, finite } from '../properties/checks.js';
import type { Kind } from '../properties/property.js';
import type { Listeners } from './listeners.js';
import type { Shape } from './shape.js';

/**
 * ARIA states and properties by their names without `aria-`, such as `{ checked: true, valuenow: 3 }`.
 * A relation, such as `controls`, takes shapes. An undefined value is left out.
 */
export type States = Readonly<
  Record<string, string | number | boolean | Shape | readonly Shape[] | undefined>
>;

/** The properties of every shape that concern the keyboard and screen readers. */
export interface AccessibleProperties {
  /** Whether Tab, a press or `focus` gives this shape the keyboard. */
  focusable: boolean;
  /** When false, Tab passes over this shape, though it is `focusable`. */
  tabStop: boolean;
  /** When false, the window draws no focus ring for this shape, which should then show its focus itself. */
  focusRing: boolean;
  /** An ARIA role, such as `'button'`, that makes this shape known to screen readers; `'text'` for plain text. */
  role: string | null;
  /** What a screen reader calls this shape. */
  label: string;
  /** What else a screen reader tells of this shape. */
  states: States;
  /**
   * A native element, such as an `<input>`, that takes this shape's focus, role, label and states. The window
   * keeps it inside an element that covers the shape's bounds.
   */
  control: HTMLElement | null;
}

/** What few shapes have, and so is only allocated once one of them is set. */
export interface Traits extends AccessibleProperties {
  name: string;
  id: string | number | null;
  userData: unknown;
  cursor: string | null;
  draggable: boolean;
  transient: boolean;
  listeners: Listeners | null;
  /** Called when the group's size changes, for the viewports that are as large as it is. */
  followers: Set<() => void> | null;
}

export const NO_TRAITS: Readonly<Traits> = {
  name: '',
  id: null,
  userData: null,
  cursor: null,
  draggable: false,
  transient: false,
  focusable: false,
  tabStop: true,
  focusRing: true,
  role: null,
  label: '',
  states: Object.freeze({}),
  control: null,
  listeners: null,
  followers: null,
};

export const id: Kind<string | number | null> = {
  name: 'id',
  check(name, value: unknown) {
    if (typeof value === 'number') return finite(name, value);
    return value === null || typeof value === 'string'
      ? value
      : fail(name, value, 'a string, a number or null');
  },
};

export const control: Kind<HTMLElement | null> = {
  name: 'element',
  check: (name, value: HTMLElement | null) =>
    value === null || typeof value?.setAttribute === 'function'
      ? value
      : fail(name, value, 'an element or null'),
};

export const states: Kind<States> = {
  name: 'states',
  check(name, given: States) {
    if (typeof given !== 'object' || !given) fail(name, given, 'an object');
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    for (const entry of entries) {
      const [key, value] = entry;
      if (!/^[a-z]+$/i.test(key)) fail('A key of states', key, 'an ARIA name without "aria-"');
      const isPlain = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
      if (!isPlain && ![value].flat().every((shape) => (shape as Shape | null)?._node)) {
        fail(`states.${key}`, value, 'a string, a finite number, a boolean or shapes');
      }
      if (Array.isArray(value)) entry[1] = Object.freeze([...value]);
    }
    return Object.freeze(Object.fromEntries(entries));
  },
};
