import { fail } from '../properties/checks.js';

type Setter = (value: unknown) => void;
type Props = Record<string, unknown>;

const settersByClass = new WeakMap<object, Map<string, Setter>>();

function settersOf(prototype: object): Map<string, Setter> {
  let setters = settersByClass.get(prototype);
  if (setters) return setters;
  const parent = Object.getPrototypeOf(prototype) as object;
  setters = new Map(parent === Object.prototype ? [] : settersOf(parent));
  for (const [key, { set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (set) setters.set(key, set);
  }
  settersByClass.set(prototype, setters);
  return setters;
}

/**
 * Assigns each option to the property of its name. A misspelt one throws, as it would otherwise do nothing,
 * unless they come `fromSubclass`, which may have passed on options of its own.
 */
export function assign(target: object, options: object | undefined, fromSubclass = false): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options) fail('options', options, 'an object');
  const setters = settersOf(Object.getPrototypeOf(target));
  for (const key in options) {
    const value = (options as Props)[key];
    if (value === undefined) continue;
    const setter = setters.get(key);
    if (setter) setter.call(target, value);
    else if (Object.hasOwn(target, key)) (target as Props)[key] = value;
    else if (!fromSubclass)
      throw new TypeError(`${target.constructor.name} has no property "${key}" to set.`);
  }
}

/** Assigns all of `props` or, when one is bad, none. `linked` names properties that clear one another. */
export function assignAll(target: object, props: object, linked: readonly string[] = []): void {
  const keys = Object.keys(props ?? {});
  if (keys.some((key) => linked.includes(key))) keys.push(...linked);
  const before = keys.map((key) => (target as Props)[key]);
  try {
    assign(target, props);
  } catch (error) {
    for (let i = keys.length - 1; i >= 0; i--) {
      if ((target as Props)[keys[i]] !== before[i]) Reflect.set(target, keys[i], before[i]);
    }
    throw error;
  }
}
