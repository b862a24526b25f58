import type { Shape } from '../index.js';
import { describe } from './locate.js';

/** What to look for. A shape must match every part that is given: a string exactly, or a pattern. */
export interface Query {
  /** Its ARIA role, such as `'button'`. */
  role?: string;
  /** Its accessible name. */
  label?: string | RegExp;
  /** Its `name`. */
  name?: string | RegExp;
  /** The text of a `ShapeText`. */
  text?: string | RegExp;
  /** The group to look in; the window by default. */
  within?: Shape;
}

const MOST_LISTED = 20;

function* visibleBelow(shape: Shape): Generator<Shape> {
  if (shape.kind !== 'group') return;
  for (const child of shape.children) {
    if (!child.visible) continue;
    yield child;
    yield* visibleBelow(child);
  }
}

function matches(value: unknown, wanted: string | RegExp | undefined): boolean {
  if (wanted === undefined) return true;
  return (
    typeof value === 'string' && (typeof wanted === 'string' ? value === wanted : value.search(wanted) >= 0)
  );
}

export function findAll(root: Shape, { role, label, name, text, within = root }: Query): Shape[] {
  return [...visibleBelow(within)].filter(
    (shape) =>
      matches(shape.role, role) &&
      matches(shape.label, label) &&
      matches(shape.name, name) &&
      matches(shape.kind === 'text' ? shape.text : null, text),
  );
}

export function find(root: Shape, query: Query): Shape {
  const found = findAll(root, query);
  if (found.length === 1) return found[0];

  const { within = root, ...parts } = query;
  const wanted = Object.entries(parts)
    .map(([part, value]) => `${part} ${typeof value === 'string' ? JSON.stringify(value) : value}`)
    .join(' and ');
  if (found.length > 1) throw new Error(`${found.length} shapes have ${wanted}: ${listed(found)}.`);
  const known = [...visibleBelow(within)].filter((shape) => shape.role || shape.label || shape.name);
  throw new Error(
    `No visible shape has ${wanted}.${known.length > 0 ? ` There are: ${listed(known)}.` : ''}`,
  );
}

function listed(shapes: Shape[]): string {
  return shapes.slice(0, MOST_LISTED).map(describe).join(', ') + (shapes.length > MOST_LISTED ? ', …' : '');
}
