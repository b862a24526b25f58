import { fail } from './checks.js';
import type { Listeners } from './listeners.js';

/** ARIA states and properties by their names without `aria-`, such as `{ checked: true, valuenow: 3 }`. */
export type States = Readonly<Record<string, string | number | boolean>>;

/** What few shapes have, and so is only allocated once one of them is set. */
export interface Traits {
  name: string;
  cursor: string | null;
  draggable: boolean;
  focusable: boolean;
  role: string | null;
  label: string;
  states: States;
  listeners: Listeners | null;
}

export const NO_TRAITS: Readonly<Traits> = {
  name: '',
  cursor: null,
  draggable: false,
  focusable: false,
  role: null,
  label: '',
  states: Object.freeze({}),
  listeners: null,
};

/** A frozen copy of `states`, or `current` if that says the same. */
export function checkStates(states: States, current: States): States {
  if (typeof states !== 'object' || !states) fail('states', states, 'an object');
  const entries = Object.entries(states).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    if (!/^[a-z]+$/i.test(key)) fail('A key of states', key, 'an ARIA name without "aria-"');
    if (typeof value !== 'string' && typeof value !== 'boolean' && !Number.isFinite(value)) {
      fail(`states.${key}`, value, 'a string, a finite number or a boolean');
    }
  }
  const unchanged =
    entries.length === Object.keys(current).length && entries.every(([k, v]) => current[k] === v);
  return unchanged ? current : Object.freeze(Object.fromEntries(entries));
}
