import { box, type Box } from '../geometry/box.js';
import type { Radius } from '../geometry/figures.js';
import { V, type Bounds, type Vector } from '../geometry/vector.js';

// Each check returns the value to store, or throws an error that names the property and the value.

const LONGEST_QUOTE = 60;

/** A value as an error quotes it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (Array.isArray(value))
    return `[${value.slice(0, 8).map(brief).join(', ')}${value.length > 8 ? ', …' : ''}]`;
  return brief(value);
}

function brief(value: unknown): string {
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return isObject ? `an object (${value.constructor?.name ?? 'Object'})` : String(value);
}

export function fail(name: string, value: unknown, wanted: string): never {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${name} must be ${wanted}, not ${describe(value)}.`);
}

export function withinLimit(name: string, count: number, limit: number, unit: string): void {
  if (!(count <= limit)) throw new RangeError(`${name}: ${count} ${unit} is over the limit of ${limit}.`);
}

export function finite(name: string, value: number): number {
  return Number.isFinite(value) ? value : fail(name, value, 'a finite number');
}

export function nonNegative(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : fail(name, value, 'a finite number, 0 or more');
}

export function positive(name: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : fail(name, value, 'a finite number above 0');
}

export function fraction(name: string, value: number): number {
  return finite(name, value) >= 0 && value <= 1 ? value : fail(name, value, 'from 0 to 1');
}

export function whole(name: string, value: number): number {
  return Number.isSafeInteger(value) && value >= 0 ? value : fail(name, value, 'a whole number, 0 or more');
}

export function checkFunction<Callback>(name: string, value: Callback): Callback {
  return typeof value === 'function' ? value : fail(name, value, 'a function');
}

export function boolean(name: string, value: boolean): boolean {
  return typeof value === 'boolean' ? value : fail(name, value, 'true or false');
}

export function text(name: string, value: string): string {
  return typeof value === 'string' ? value : fail(name, value, 'a string');
}

export function orNull<T, Checked>(
  check: (name: string, value: T) => Checked,
  name: string,
  value: T | null,
): Checked | null {
  return value === null || value === undefined ? null : check(name, value);
}

export function oneOf<T extends string>(name: string, value: T, values: readonly T[]): T {
  return values.includes(value) ? value : fail(name, value, `one of '${values.join("', '")}'`);
}

export function list<T>(name: string, value: readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : fail(name, value, 'an array');
}

export function vector(name: string, value: Vector): Vector {
  if (typeof value !== 'object' || !value) fail(name, value, 'a vector');
  const { x, y } = value;
  if (Number.isFinite(x) && Number.isFinite(y)) return V(x, y);
  return V(finite(`${name}.x`, x), finite(`${name}.y`, y));
}

/** The corners may be given in any order, as a marquee has them. */
export function area(name: string, value: Bounds): Box {
  if (typeof value !== 'object' || !value) fail(name, value, 'bounds');
  const [a, b] = [vector(`${name}.min`, value.min), vector(`${name}.max`, value.max)];
  return box(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
}

export function cornerRadius(value: Radius): Radius {
  if (!Array.isArray(value)) return nonNegative('radius', value as number);
  if (value.length !== 4) fail('radius', value, 'one number or four');
  return Object.freeze(Array.from(value, (corner) => nonNegative('radius', corner))) as Radius;
}

/** Equality of plain values, and of flat lists of them. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Whether a value is an array or an object literal, and so has no identity of its own. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** Equality of plain values, and of arrays and object literals of them, to a depth that no cycle gets past. */
export function alike(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b) || a === b) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && alike(a[key], b[key], depth - 1))
  );
}
