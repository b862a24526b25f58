import { fail, same } from '../properties/checks.js';
import type { Listeners } from './listeners.js';
import type { Shape } from './shape.js';

/**
 * ARIA states and properties by their names without `aria-`, such as `{ checked: true, valuenow: 3 }`.
 * A relation, such as `controls`, takes shapes. An undefined value is left out.
 */
export type States = Readonly<
  Record<string, string | number | boolean | Shape | readonly Shape[] | undefined>
>;

/** What few shapes have, and so is only allocated once one of them is set. */
export interface Traits {
  name: string;
  cursor: string | null;
  draggable: boolean;
  focusable: boolean;
  tabStop: boolean;
  focusRing: boolean;
  role: string | null;
  label: string;
  states: States;
  control: HTMLElement | null;
  listeners: Listeners | null;
}

export const NO_TRAITS: Readonly<Traits> = {
  name: '',
  cursor: null,
  draggable: false,
  focusable: false,
  tabStop: true,
  focusRing: true,
  role: null,
  label: '',
  states: Object.freeze({}),
  control: null,
  listeners: null,
};

/** A frozen copy of `states`, or `current` if that says the same. */
export function checkStates(states: States, current: States): States {
  if (typeof states !== 'object' || !states) fail('states', states, 'an object');
  const entries = Object.entries(states).filter(([, value]) => value !== undefined);
  for (const entry of entries) {
    const [key, value] = entry;
    if (!/^[a-z]+$/i.test(key)) fail('A key of states', key, 'an ARIA name without "aria-"');
    const isPlain = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
    if (!isPlain && ![value].flat().every((shape) => (shape as Shape | null)?._node)) {
      fail(`states.${key}`, value, 'a string, a finite number, a boolean or shapes');
    }
    if (Array.isArray(value)) entry[1] = Object.freeze([...value]);
  }
  const unchanged =
    entries.length === Object.keys(current).length && entries.every(([k, v]) => same(current[k], v));
  return unchanged ? current : Object.freeze(Object.fromEntries(entries));
}
