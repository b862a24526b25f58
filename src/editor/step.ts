import type { Change, Shape, ShapeGroup } from '../index.js';

type Values = Record<string, unknown>;

/** The assignments between two changes to the tree: for each shape, the first old values and the last new ones. */
type Assignments = Map<Shape, { before: Values; after: Values }>;

/** Where a shape goes when this is next played, in either direction. Playing it leaves the way back in its place. */
interface Move {
  readonly shape: Shape;
  parent: ShapeGroup | null;
  index: number;
}

/** The changes that one undo takes back. However long a drag is, it holds two values of each property. */
export class Step {
  /** False while all of its changes are to shapes that are out of the scene. */
  isInScene = false;
  readonly #entries: (Assignments | Move)[] = [];
  readonly #cleanups: (() => void)[] = [];

  get isEmpty(): boolean {
    const isUnchanged = ({ before, after }: { before: Values; after: Values }) =>
      Object.keys(before).every((name) => before[name] === after[name]);
    return this.#entries.every((entry) => entry instanceof Map && [...entry.values()].every(isUnchanged));
  }

  get shapes(): Shape[] {
    return [
      ...new Set(this.#entries.flatMap((entry) => (entry instanceof Map ? [...entry.keys()] : entry.shape))),
    ];
  }

  add(change: Change): void {
    const { shape, oldValue, newValue } = change;
    if (change.type === 'set') return this.#assign(shape, change.name, oldValue, newValue);
    const last = this.#entries.at(-1);
    // A move between groups comes as a removal and an insertion, and the removal already holds the way back.
    if (change.type === 'insert' && last && !(last instanceof Map) && last.shape === shape) return;
    this.#entries.push({
      shape,
      parent: change.oldValue === null ? null : change.parent,
      index: change.oldValue ?? 0,
    });
  }

  /** Has `cleanup` run when the step is dropped. */
  own(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  drop(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }

  append(later: Step): void {
    this.isInScene ||= later.isInScene;
    for (const cleanup of later.#cleanups) this.own(cleanup);
    for (const entry of later.#entries) {
      if (entry instanceof Map) {
        for (const [shape, { before, after }] of entry)
          for (const name in after) this.#assign(shape, name, before[name], after[name]);
      } else this.#entries.push(entry);
    }
  }

  play(direction: 'undo' | 'redo'): void {
    const inOrder = <Entry>(entries: Iterable<Entry>) =>
      direction === 'undo' ? [...entries].reverse() : entries;
    for (const entry of inOrder(this.#entries)) {
      if (entry instanceof Map) {
        for (const [shape, { before, after }] of inOrder(entry))
          shape.set(direction === 'undo' ? before : after);
      } else swapPlace(entry);
    }
  }

  #assign(shape: Shape, name: string, before: unknown, after: unknown): void {
    let last = this.#entries.at(-1);
    if (!(last instanceof Map)) this.#entries.push((last = new Map()));
    let known = last.get(shape);
    if (!known) last.set(shape, (known = { before: {}, after: {} }));
    if (!(name in known.before)) known.before[name] = before;
    known.after[name] = after;
  }
}

/** The present place is looked up and not remembered, as it may be in a group that nobody observed at the time. */
function swapPlace(move: Move): void {
  const { shape, parent, index } = move;
  move.parent = shape.parent;
  move.index = shape.parent?.indexOf(shape) ?? 0;
  if (parent) parent.insert(Math.min(index, parent.childCount), shape);
  else shape.parent?.lift(shape);
}
