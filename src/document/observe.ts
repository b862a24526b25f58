import { alike, checkFunction, fail } from '../properties/checks.js';
import { guarded } from '../properties/guarded.js';
import { accessorAt, observing, tableAt, tableOf, type Row } from '../properties/table.js';
import { MaskRoot } from '../scene/mask-root.js';
import type { SceneNode } from '../scene/node.js';
import type { ShapeGroup } from '../shapes/group.js';
import { ShapeBase } from '../shapes/shape-base.js';
import type { Shape } from '../shapes/shape.js';
import { observingTree, shapeOf } from '../shapes/tree.js';
import { includeDrawing } from '../shapes/include-drawing.js';

// Changes inside a clip or a mask are heard through its root, which must not be late.
includeDrawing();

/** A property has another value. Assigning `oldValue` takes that back. */
export interface PropertyChange {
  readonly type: 'set';
  readonly shape: Shape;
  /** The name of the property. For `position` or `matrix`, the parts that changed are reported. */
  readonly name: string;
  readonly oldValue: unknown;
  readonly newValue: unknown;
}

/** A shape has entered a group, left it or moved within it. A move between groups is a removal and an insertion. */
export interface TreeChange {
  readonly type: 'insert' | 'remove' | 'restack';
  readonly shape: Shape;
  readonly parent: ShapeGroup;
  /** Its index among the children before; null for an insertion. */
  readonly oldValue: number | null;
  /** Its index now; null for a removal. */
  readonly newValue: number | null;
}

/** What `observe` reports. */
export type Change = PropertyChange | TreeChange;

interface Observer {
  readonly listener: (changes: readonly Change[]) => void;
  stopped: boolean;
}

type Watched = Pick<Row, 'name' | 'assigned'>;

const observers = new WeakMap<SceneNode, Set<Observer>>();
let observerCount = 0;
/** What each observer has yet to hear. It hears once the outermost assignment is complete. */
const pending = new Map<Observer, Change[]>();
/** The assignments that are under way, outermost first. */
const underWay: { owner: object; watched: readonly Watched[] }[] = [];
let delivering = false;

/**
 * Reports every assignment, insertion, removal and restacking in a shape and below it, clips and masks included, as
 * soon as it is done. The changes of one `set` come together. Returns the function that stops observing.
 */
export function observe(shape: Shape, listener: (changes: readonly Change[]) => void): () => void {
  if (!(shape instanceof ShapeBase)) fail('shape', shape, 'a shape');
  const observer: Observer = { listener: checkFunction('listener', listener), stopped: false };
  const others = observers.get(shape._node) ?? new Set();
  observers.set(shape._node, others.add(observer));
  observerCount++;
  observing.around = aroundBatch;
  observingTree.around = aroundMove;
  return () => {
    observer.stopped = true;
    if (!others.delete(observer) || --observerCount > 0) return;
    observing.around = null;
    observingTree.around = null;
  };
}

/** Has a class's own setter reported as declared properties are. A field has no setter, and stays unseen. */
export function observeSetter(prototype: object, name: string): void {
  if (!tableAt(prototype).plainSetters.has(name)) return;
  const { get, set } = accessorAt(prototype, name);
  const watched = [{ name, assigned: (owner: object) => Reflect.get(owner, name) }];
  Object.defineProperty(prototype, name, {
    configurable: true,
    get,
    set(value) {
      if (observerCount > 0)
        record(
          this,
          () => watched,
          () => set?.call(this, value),
        );
      else set?.call(this, value);
    },
  });
}

function aroundBatch(owner: object, assigned: readonly Row[], store: () => void): void {
  record(
    owner,
    () => {
      const { rows } = tableOf(owner);
      // A base class's row runs when a subclass stores a result, such as the width that a layout gave.
      const names = assigned
        .filter((row) => rows.get(row.name) === row)
        .flatMap((row) => [row.name, ...(row.affects ?? [])]);
      return [...new Set(names)]
        .map((name) => rows.get(name) as Row)
        .filter((row) => row.default !== undefined || !row.affects);
    },
    store,
  );
}

function record(owner: object, toWatch: () => readonly Watched[], store: () => void): void {
  const audience = owner instanceof ShapeBase ? audienceOf(owner._node) : [];
  if (audience.length === 0) return store();
  const shape = owner as Shape;
  const isWatched = ({ name }: Watched) =>
    underWay.some((outer) => outer.owner === owner && outer.watched.some((other) => other.name === name));
  const watched = toWatch().filter((property) => !isWatched(property));
  const before = watched.map((property) => property.assigned(owner));
  underWay.push({ owner, watched });
  try {
    store();
  } finally {
    underWay.pop();
    watched.forEach(({ name, assigned }, i) => {
      const [oldValue, newValue] = [before[i], assigned(owner)];
      if (!alike(oldValue, newValue)) report(audience, { type: 'set', shape, name, oldValue, newValue });
    });
    deliver();
  }
}

function aroundMove(node: SceneNode, move: () => void): void {
  const before = placeOf(node);
  move();
  const after = placeOf(node);
  const shape = shapeOf(node);
  if (before && before.parent === after?.parent) {
    const { audience, parent, index } = before;
    if (index !== after.index)
      report(audience, { type: 'restack', shape, parent, oldValue: index, newValue: after.index });
  } else {
    if (before)
      report(before.audience, {
        type: 'remove',
        shape,
        parent: before.parent,
        oldValue: before.index,
        newValue: null,
      });
    if (after)
      report(after.audience, {
        type: 'insert',
        shape,
        parent: after.parent,
        oldValue: null,
        newValue: after.index,
      });
  }
  deliver();
}

/** Null unless the node is in a group that is observed. */
function placeOf(node: SceneNode): { audience: Observer[]; parent: ShapeGroup; index: number } | null {
  const { parent } = node;
  const audience = parent?.owner && !isTransient(node) ? audienceOf(parent) : [];
  if (!parent || audience.length === 0) return null;
  return { audience, parent: parent.owner as ShapeGroup, index: parent.children.indexOf(node) };
}

function audienceOf(start: SceneNode, found: Observer[] = []): Observer[] {
  for (let node: SceneNode | null = start; node; node = node.parent) {
    observers.get(node)?.forEach((observer) => found.includes(observer) || found.push(observer));
    if (isTransient(node)) break;
    if (node instanceof MaskRoot) for (const user of node.users) audienceOf(user, found);
  }
  return found;
}

function isTransient(node: SceneNode): boolean {
  return !node.inner && !!(node.owner as Shape | null)?._peekTraits?.transient;
}

function report(audience: readonly Observer[], change: Change): void {
  for (const observer of audience) {
    if (!pending.get(observer)?.push(change)) pending.set(observer, [change]);
  }
}

/** What a listener changes joins the end of the queue, so every observer hears of changes in the order they were made. */
function deliver(): void {
  if (delivering || underWay.length > 0) return;
  delivering = true;
  for (const [observer, changes] of pending) {
    pending.delete(observer);
    if (!observer.stopped) guarded(() => observer.listener(changes));
  }
  delivering = false;
}
