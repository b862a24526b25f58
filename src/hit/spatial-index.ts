import type RBush from 'rbush';
import {
  areaOf,
  copyBox,
  emptyBox,
  encloses,
  includeBox,
  intersection,
  isEmpty,
  touches,
  unionOf,
  type Box,
} from '../geometry/box.js';
import { Part } from '../loading/part.js';

/** What an index holds: items that are their own boxes, in runs, bottom first. */
export interface Stack<Item> {
  readonly runs: readonly { readonly items: readonly Item[] }[];
  readonly count: number;
}

export interface Stacked extends Box {
  /** Greater for an item nearer the top. */
  readonly order: number;
}

const MIN_ITEMS_FOR_TREE = 48;
const NODE_SIZE = 16;
/** Past this share of changed items, loading a new tree beats editing the old one. */
const MASS_CHANGE = 1 / 8;
/** Loading a tree costs about as much as this many scans. */
const SCANS_PER_LOAD = 64;
/** A scan of this many items shows in a frame, so they get their tree at the first query. */
const SLOW_SCAN = 1000;
/** Past this share of the whole box, a scan beats searching and sorting. */
const LARGE_QUERY = 1 / 4;

/** @internal Until it has arrived, every index scans. */
export const rTree = new Part(() => import('rbush'));

/** Finds the items of a stack by their boxes: through an R-tree where that pays, else by scanning. */
export class SpatialIndex<Item extends Stacked> {
  /** How many items the queries of all indexes have scanned or been handed by a tree. */
  static visits = 0;

  readonly #stack: Stack<Item>;
  #tree: RBush<Item> | null = null;
  readonly #added: Item[] = [];
  #extent = emptyBox();
  #extentMayBeSmaller = false;
  /** How many items have changed since the last batch or search, counting those that a batch announces. */
  #changes = 0;
  #scansBeforeLoad = SCANS_PER_LOAD;
  /** Whether a mass change has ever cost it a tree. */
  #unsettled = false;

  constructor(stack: Stack<Item>) {
    this.#stack = stack;
  }

  /** To be called when the stack has gained an item, so that the tree's code is here before the first query. */
  noteGrowth(): void {
    if (this.#stack.count === MIN_ITEMS_FOR_TREE) rTree.request();
  }

  /** Runs `update`, which may call `move` for up to `expected` items. */
  batch(expected: number, update: () => void): void {
    this.#changes += expected;
    update();
    this.#changes = 0;
    if (this.#added.length > 0) this.#tree?.load(this.#added.splice(0));
  }

  /** Gives an item a new box. An empty one takes it out of the index. */
  move(item: Item, to: Box): void {
    const present = !isEmpty(item);
    if (present) {
      // While everything moves on every frame, no tree would live to pay for itself.
      if (this.#changes++ > 2 + this.#stack.count * MASS_CHANGE) {
        this.dropTree();
        this.#scansBeforeLoad = SCANS_PER_LOAD;
        this.#unsettled = true;
      }
      this.#tree?.remove(item);
      this.#extentMayBeSmaller ||= reachesEdge(item, this.#extent);
    }
    copyBox(item, to);
    if (isEmpty(item)) return;
    includeBox(this.#extent, item);
    if (present) this.#tree?.insert(item);
    else if (this.#tree) this.#added.push(item);
  }

  /** Forgets the tree, before many items leave at once. */
  dropTree(): void {
    this.#tree = null;
    this.#added.length = 0;
  }

  /** The box around all items. It is changed in place later. */
  get extent(): Box {
    if (this.#extentMayBeSmaller) {
      this.#extentMayBeSmaller = false;
      const tree = this.#usefulTree();
      this.#extent = tree ? copyBox(emptyBox(), tree.toJSON()) : emptyBox();
      if (!tree)
        for (const run of this.#stack.runs) for (const item of run.items) includeBox(this.#extent, item);
    }
    return this.#extent;
  }

  /** The items that touch any of the boxes, bottom first. */
  search(boxes: readonly Box[]): Item[] {
    const extent = this.#extent;
    this.#changes = 0;
    const tree = boxes.some((b) => isLarge(b, extent)) ? null : this.#usefulTree();
    if (!tree) return this.#scan(boxes);
    const found =
      boxes.length === 1 ? tree.search(boxes[0]) : [...new Set(boxes.flatMap((b) => tree.search(b)))];
    SpatialIndex.visits += found.length;
    return found.sort((a, b) => a.order - b.order);
  }

  #scan(boxes: readonly Box[]): Item[] {
    SpatialIndex.visits += this.#stack.count;
    const around = unionOf(boxes);
    const found: Item[] = [];
    for (const run of this.#stack.runs) {
      for (const item of run.items) {
        if (touches(item, around) && (boxes.length === 1 || touchesAny(item, boxes))) found.push(item);
      }
    }
    return found;
  }

  #usefulTree(): RBush<Item> | null {
    const { count } = this.#stack;
    if (this.#tree || count < MIN_ITEMS_FOR_TREE || !rTree.module) return this.#tree;
    if ((this.#unsettled || count < SLOW_SCAN) && this.#scansBeforeLoad-- > 0) return null;
    const items: Item[] = [];
    for (const run of this.#stack.runs) for (const item of run.items) if (!isEmpty(item)) items.push(item);
    return (this.#tree = new rTree.module.default<Item>(NODE_SIZE).load(items));
  }
}

function touchesAny(item: Box, boxes: readonly Box[]): boolean {
  return boxes.some((b) => touches(item, b));
}

function reachesEdge(item: Box, of: Box): boolean {
  return item.minX <= of.minX || item.minY <= of.minY || item.maxX >= of.maxX || item.maxY >= of.maxY;
}

function isLarge(query: Box, extent: Box): boolean {
  return encloses(query, extent) || areaOf(intersection(query, extent)) > LARGE_QUERY * areaOf(extent);
}
