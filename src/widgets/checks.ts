import { Shape } from '../index.js';

// Each check returns the value to store, or throws an error that names the property and the value.

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return Object(value) === value ? 'an object' : String(value);
}

export function fail(name: string, value: unknown, wanted: string): never {
  const message = `${name} must be ${wanted}, not ${show(value)}.`;
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

function checkFor<Value>(wanted: string, isGood: (value: Value) => boolean) {
  return <Given extends Value>(name: string, value: Given): Given =>
    isGood(value) ? value : fail(name, value, wanted);
}

export const finite = checkFor<number>('a finite number', Number.isFinite);
export const nonNegative = checkFor<number>(
  'a finite number, 0 or more',
  (value) => Number.isFinite(value) && value >= 0,
);
export const positive = checkFor<number>(
  'a finite number above 0',
  (value) => Number.isFinite(value) && value > 0,
);
export const whole = checkFor<number>(
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && value >= 0,
);
export const boolean = checkFor<boolean>('true or false', (value) => typeof value === 'boolean');
export const text = checkFor<string>('a string', (value) => typeof value === 'string');
export const record = checkFor<object>('an object', (value) => typeof value === 'object' && !!value);
export const callable = checkFor<object>('a function', (value) => typeof value === 'function');
export const shape = checkFor<Shape>('a shape', (value) => value instanceof Shape);

/** An object with no keys but the known ones, as a misspelt one would otherwise do nothing. */
export function recordOf<Given extends object>(name: string, value: Given, keys: readonly string[]): Given {
  for (const key of Object.keys(record(name, value))) oneOf(`A key of ${name}`, key, keys);
  return value;
}

/** A shape that can go inside `holder`. */
export function contentFor(name: string, value: Shape, holder: Shape): Shape {
  for (let link: Shape | null = holder; link; link = link.parent) {
    if (link === value) fail(name, value, 'a shape that is not around the widget');
  }
  return shape(name, value);
}

export function oneOf<Value>(name: string, value: Value, values: readonly Value[]): Value {
  return values.includes(value) ? value : fail(name, value, `one of ${values.map(show).join(', ')}`);
}

export function indexBelow(name: string, value: number, count: number): number {
  return whole(name, value) < count ? value : fail(name, value, `an index below ${count}`);
}

export function orNull<Value>(
  name: string,
  value: Value | null,
  check: (name: string, value: Value) => Value,
) {
  return value === null ? null : check(name, value);
}

/** A frozen copy of an array, with each entry checked. */
export function listOf<Given, Kept>(
  name: string,
  values: readonly Given[],
  check: (name: string, value: Given) => Kept,
): readonly Kept[] {
  if (!Array.isArray(values)) fail(name, values, 'an array');
  return Object.freeze(Array.from(values, (value, i) => check(`${name}[${i}]`, value)));
}

/** Equality of plain values, and of arrays and plain objects of them. */
export function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((entry, i) => alike(entry, b[i]));
  }
  return (
    a?.constructor === Object && b?.constructor === Object && alike(Object.entries(a), Object.entries(b))
  );
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));
