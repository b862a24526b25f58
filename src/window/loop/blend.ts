import { blendColors } from '../../paint/kinds.js';
import { assignedValue } from '../../properties/batch.js';
import { fail } from '../../properties/checks.js';
import { blendNumbers, type Blend } from '../../properties/kinds.js';
import { tableOf } from '../../properties/table.js';

export type { Blend };

/** Where no table says so, only its name tells that a property's number is `0xRRGGBB`. */
const COLOR_NAME = /^(fill|stroke|background|color)$|Color$/;

/** The way from the present value of a property to another. Throws if there is none. */
export function blend(target: object, name: string, to: unknown): Blend {
  const read = (target as Record<string, unknown>)[name];
  // A window's `filter` reads as a method.
  const from = typeof read === 'function' ? assignedValue(target, name) : read;
  const { rows, plainSetters } = tableOf(target);
  const kind = plainSetters.has(name) || Object.hasOwn(target, name) ? undefined : rows.get(name)?.kind;
  // A number that is out of range is left to fail when it is assigned.
  if (!Number.isFinite(to)) kind?.check(name, to as never);
  if (kind?.blend) return kind.blend(from as never, to as never) ?? refuse(name, from, to);
  if (COLOR_NAME.test(name) || typeof from === 'string')
    return blendColors(from, to) ?? refuse(name, from, to);
  if (Number.isFinite(from))
    return Number.isFinite(to) ? (blendNumbers(from, to) as Blend) : fail(name, to, 'a finite number');
  const [start, end] = [from, to].map(asVector);
  if (!start) fail(name, from, 'a number, a colour or a vector, to be animated');
  return blendNumbers(start, end) ?? fail(name, to, 'a finite vector');
}

function asVector(value: unknown): object | null {
  const { x, y } = (value ?? {}) as { x?: number; y?: number };
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : null;
}

function refuse(name: string, from: unknown, to: unknown): never {
  const isColor = (value: unknown) => !!blendColors(value, value);
  return fail(name, isColor(to) ? from : to, 'a number, a colour or a vector that blends with the other end');
}
