import { kinds, ShapeGroup, type Kind, type Shape } from '../../index.js';
import { check, clamp, fail } from '../checks.js';

/** The height of every row, or a function that gives the height of each. Null is the theme's `controlHeight`. */
export type RowHeight = number | ((index: number) => number) | null;

export const rowHeightKind: Kind<RowHeight> = kinds.orNull({
  check: (name, height: NonNullable<RowHeight>) =>
    typeof height === 'function' ? height : check(name, height, kinds.positive),
});

/** Where the work grows with the number of rows, as for differing heights and for sorting. */
export const MOST_VISITED_ROWS = 10_000_000;

/** Browsers place shapes and elements exactly only near the origin, so rows are placed from one that jumps this far. */
const ORIGIN_STEP = 2 ** 16;

/** Where each row begins. */
export class RowOffsets {
  readonly #height: number = 0;
  readonly #tops: Float64Array | null = null;

  constructor(
    readonly count: number,
    height: NonNullable<RowHeight>,
  ) {
    if (typeof height === 'number') {
      this.#height = height;
      return;
    }
    if (count > MOST_VISITED_ROWS)
      fail('items.length', count, `at most ${MOST_VISITED_ROWS} for rows of differing height`);
    const tops = new Float64Array(count + 1);
    for (let i = 0; i < count; i++) {
      const one = height(i);
      tops[i + 1] =
        tops[i] + (Number.isFinite(one) && one > 0 ? one : check(`rowHeight(${i})`, one, kinds.positive));
    }
    this.#tops = tops;
  }

  /** For `count`, where the last row ends. */
  topOf(index: number): number {
    return this.#tops ? this.#tops[index] : index * this.#height;
  }

  heightOf(index: number): number {
    return this.#tops ? this.#tops[index + 1] - this.#tops[index] : this.#height;
  }

  /** The row at a height, or the nearest. */
  indexAt(y: number): number {
    const tops = this.#tops;
    if (!tops) return clamp(Math.floor(y / this.#height), 0, this.count - 1);
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (tops[middle] <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Makes the child for an index. It may reuse `spare`, which is no longer wanted for its own. */
export type Create<Child> = (index: number, spare: Child | undefined) => Child;

/** A group that has a child for only some indexes of a long sequence, in their order. */
export class SparseGroup<Child extends Shape> extends ShapeGroup {
  readonly byIndex = new Map<number, Child>();

  constructor() {
    super({ cache: false });
  }

  /** Keeps or makes the children from `first` to `last`, and the one at `kept` wherever that is. */
  keep(first: number, last: number, kept: number | null, create: Create<Child>): void {
    const { byIndex } = this;
    const wanted = Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);
    if (kept !== null && kept < first) wanted.unshift(kept);
    else if (kept !== null && kept > last) wanted.push(kept);
    const spares: Child[] = [];
    for (const [index, child] of byIndex) {
      if (index === kept || (index >= first && index <= last)) continue;
      byIndex.delete(index);
      spares.push(child);
    }
    try {
      wanted.forEach((index, place) => {
        if (byIndex.has(index)) return;
        const child = create(index, spares.at(-1));
        if (child === spares.at(-1)) spares.pop();
        const previous = byIndex.get(wanted[place - 1]);
        const others = this.children.filter((other) => other !== child);
        this.insert(previous ? others.indexOf(previous) + 1 : 0, child);
        byIndex.set(index, child);
      });
    } finally {
      for (const spare of spares) this.lift(spare);
    }
  }

  /** Puts another child in the place of the one that an index has. */
  replace(index: number, child: Child): void {
    const old = this.byIndex.get(index);
    if (!old || old === child) return;
    this.insert(this.children.indexOf(old), child);
    this.lift(old);
    this.byIndex.set(index, child);
  }

  /** Takes a child out, to be made anew if it is still wanted. */
  drop(index: number): void {
    const child = this.byIndex.get(index);
    this.byIndex.delete(index);
    if (child) this.lift(child);
  }

  override clear(): void {
    this.byIndex.clear();
    super.clear();
  }
}

/** The rows in view. Each keeps its place and its pixels, and scrolling moves only this group. */
export class VirtualRows<Row extends ShapeGroup> extends SparseGroup<Row> {
  /** Shows what lies from `top` down. The row at `kept` exists even out of view, as a screen reader is on it. */
  show(offsets: RowOffsets, top: number, height: number, kept: number | null, create: Create<Row>): void {
    const first = offsets.indexAt(top);
    const below = offsets.indexAt(top + height);
    const lastInView = offsets.topOf(below) < top + height ? below : below - 1;
    // Of rows thinner than a pixel, no more are made than there are pixels.
    this.keep(first, Math.min(lastInView, offsets.count - 1, first + height), kept, create);
    const origin = Math.floor(Math.max(0, top) / ORIGIN_STEP) * ORIGIN_STEP;
    this.y = origin - top;
    for (const [index, row] of this.byIndex) {
      const farthest = 2 * ORIGIN_STEP + height;
      row.y = clamp(offsets.topOf(index) - origin, -ORIGIN_STEP - offsets.heightOf(index), farthest);
    }
  }
}
