import type { Radius } from '../geometry/figures.js';
import { V, type Vector } from '../geometry/vector.js';
import * as checks from './checks.js';
import type { Kind } from './property.js';

/** The value of a property at some progress, from 0 to 1 and perhaps a little beyond. */
export type Blend<Value = unknown> = (progress: number) => Value;

export function mix(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}

/** Blends numbers, and lists and plain objects of one form that hold them. What is equal in both stays as it is. */
export function blendNumbers(from: unknown, to: unknown): Blend | null {
  if (Number.isFinite(from) && Number.isFinite(to))
    return (progress) => mix(from as number, to as number, progress);
  if (from === to) return () => to;
  if (
    !checks.isPlain(from) ||
    !checks.isPlain(to) ||
    `${Object.keys(from).sort()}` !== `${Object.keys(to).sort()}`
  )
    return null;
  const parts = Object.keys(to).map((key) => [key, blendNumbers(from[key], to[key])] as const);
  if (parts.some(([, part]) => !part)) return null;
  return (progress) => {
    const entries = parts.map(([key, part]) => [key, part?.(progress)]);
    return Array.isArray(to) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
}

/** A kind of number. `settle` brings one that is in between, or has overshot, back among the kind's values. */
export function numeric(
  name: string,
  check: (name: string, value: number) => number,
  settle = (value: number) => value,
): Kind<number> {
  const blend = (from: number, to: number) =>
    typeof from === 'number' ? (progress: number) => settle(mix(from, to, progress)) : null;
  return { name, check, blend };
}

const atLeastZero = (value: number) => Math.max(0, value);

export const finite = numeric('finite', checks.finite);
export const nonNegative = numeric('nonNegative', checks.nonNegative, atLeastZero);
export const positive = numeric('positive', checks.positive, (value) => Math.max(Number.EPSILON, value));
export const fraction = numeric('fraction', checks.fraction, (value) => Math.min(1, atLeastZero(value)));
export const whole = numeric('whole', checks.whole, (value) => atLeastZero(Math.round(value)));
export const boolean: Kind<boolean> = { name: 'boolean', check: checks.boolean };
export const text: Kind<string> = { name: 'text', check: checks.text };
export const anything: Kind = { name: 'anything', check: (_name, value) => value };
export const vector: Kind<Vector> = {
  name: 'vector',
  check: checks.vector,
  blend: (from: Vector, to: Vector) => blendNumbers(V(from.x, from.y), V(to.x, to.y)),
};
export const area = { name: 'area', check: checks.area, blend: blendNumbers };

export const radius: Kind<Radius> = {
  name: 'radius',
  check: (_name, value) => checks.cornerRadius(value),
  blend(from: Radius, to: Radius) {
    if (typeof from === 'number' && typeof to === 'number')
      return nonNegative.blend?.(from as never, to as never) ?? null;
    const [start, end] = [from, to].map((value) =>
      typeof value === 'number' ? Array(4).fill(value) : value,
    );
    return (progress) => start.map((corner, i) => atLeastZero(mix(corner, end[i], progress)));
  },
};

export function oneOf<const Value extends string>(...values: Value[]): Kind<Value> {
  return { name: 'oneOf', values, check: (name, value) => checks.oneOf(name, value, values) };
}

export function orNull<Checked>(of: Kind<Checked>): Kind<Checked | null> {
  return {
    name: 'orNull',
    of,
    check: (name, value) => checks.orNull(of.check, name, value),
    blend: (from, to) => (from === null || to === null ? null : (of.blend?.(from, to) ?? null)),
  };
}

/** A frozen copy of an array, with each entry checked. */
export function listOf<Checked>(of: Kind<Checked>): Kind<readonly Checked[]> {
  return {
    name: 'listOf',
    of,
    check: (name, values) =>
      Object.freeze(
        Array.from(checks.list<never>(name, values), (value, i) => of.check(`${name}[${i}]`, value)),
      ),
    blend(from: never[], to: never[]) {
      const parts = from.length === to.length ? from.map((start, i) => of.blend?.(start, to[i])) : [null];
      return parts.every(Boolean) ? (progress) => parts.map((part) => part?.(progress)) : null;
    },
  };
}
