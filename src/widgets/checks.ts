import { kinds, type Batch, type Kind, type Shape } from '../index.js';

// The kinds of value, and the checks, that only widgets need. An error names the property and the value.

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return Object(value) === value ? 'an object' : String(value);
}

export function fail(name: string, value: unknown, wanted: string): never {
  const message = `${name} must be ${wanted}, not ${show(value)}.`;
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export function record<Given extends object>(name: string, value: Given): Given {
  return typeof value === 'object' && value ? value : fail(name, value, 'an object');
}

/** An object with no keys but the known ones, as a misspelt one would otherwise do nothing. */
export function recordOf<Given extends object>(name: string, value: Given, keys: readonly string[]): Given {
  const { check } = kinds.oneOf(...keys);
  for (const key of Object.keys(record(name, value))) check(`A key of ${name}`, key as never);
  return value;
}

/** Checks a value that is not a property's, such as an argument. */
export function check<Checked>(name: string, value: unknown, kind: Kind<Checked>): Checked {
  return kind.check(name, value as never);
}

/** Checks those fields of an object that are given, and refuses any other. Returns a frozen copy. */
export function checkFields<Given extends object>(
  name: string,
  value: Given,
  fields: Record<string, Kind>,
): Given {
  const given = Object.entries(recordOf(name, value, Object.keys(fields))).filter(
    ([, one]) => one !== undefined,
  );
  const checked = given.map(([key, one]) => [key, check(`${name}.${key}`, one, fields[key])]);
  return Object.freeze(Object.fromEntries(checked));
}

export const countKind: Kind<number> = {
  name: 'count',
  check: (name, value: number) =>
    Number.isSafeInteger(value) && value > 0 ? value : fail(name, value, 'a whole number above 0'),
  blend: (from: number, to: number) => (progress) => Math.max(1, Math.round(from + (to - from) * progress)),
};

/** Throws if a shape cannot go inside `holder`, being that or around it. */
export function checkNotAround(name: string, content: unknown, holder: Shape): void {
  for (let link: Shape | null = holder; link; link = link.parent) {
    if (link === content) fail(name, content, 'a shape that is not around the widget');
  }
}

export function indexBelow(name: string, value: number, count: number): number {
  return check(name, value, kinds.whole) < count ? value : fail(name, value, `an index below ${count}`);
}

/** Table rows that give inherited properties other defaults. The constructor assigns the same values. */
export function withDefaults(values: object): Record<string, { default: unknown }> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { default: value }]));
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

/** For `verify`: throws if a batch would leave `min` above `max`. Null is no limit. */
export function verifyRange(owner: { min: number | null; max: number | null }, batch: Batch): void {
  const [min, max] = [batch.get('min', owner.min), batch.get('max', owner.max)];
  if (min === null || max === null || min <= max) return;
  if (max !== owner.max) fail('max', max, `at least min, which is ${min}`);
  fail('min', min, `at most max, which is ${max}`);
}

/** How many decimals it takes to write a number. */
export function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1] ?? '').length - Number(exponent), 0, 100);
}
