import type RBush from 'rbush';
import {
  areaOf,
  copyBox,
  emptyBox,
  encloses,
  intersection,
  touches,
  unionOf,
  type Box,
} from '../geometry/box.js';
import { Part } from '../loading/part.js';

/** What an index holds: items that are their own boxes, bottom first. */
export interface Stack<Item> {
  readonly items: readonly Item[];
  readonly count: number;
}

export interface Stacked extends Box {
  /** Greater for an item nearer the top. */
  readonly order: number;
  /** Whether its box is not empty. */
  readonly shows: boolean;
}

const MIN_ITEMS_FOR_TREE = 48;
const NODE_SIZE = 16;
/** Past this share of changed items, loading a new tree beats editing the old one. */
const MASS_CHANGE = 1 / 8;
/** Loading a tree costs about as much as this many scans. */
const SCANS_PER_LOAD = 64;
/** A scan of fewer items than this costs no more than moving one in a tree. */
const QUICK_SCAN = 512;
/** More items than that get their tree sooner, but not for the few queries of their first frame. */
const SCANS_OF_MANY = 16;
/** A scan of this many items shows in a frame, so they get their tree at the first query. */
const SLOW_SCAN = 2 ** 14;
/** Past this share of the whole box, a scan beats searching and sorting. */
const LARGE_QUERY = 1 / 16;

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
  #scans = 0;
  /** Whether a mass change has ever cost it a tree. */
  #unsettled = false;

  constructor(stack: Stack<Item>) {
    this.#stack = stack;
  }

  /** To be called when the stack has gained an item, so that the tree's code is here before the first query. */
  noteGrowth(): void {
    if (this.#stack.count === MIN_ITEMS_FOR_TREE) rTree.request();
  }

  /** Up to `expected` calls of `move` follow, and then `endBatch`. */
  beginBatch(expected: number): void {
    this.#changes += expected;
  }

  endBatch(): void {
    this.#changes = 0;
    if (this.#added.length > 0) this.#tree?.load(this.#added.splice(0));
  }

  /** Gives an item a box, and returns whether that is new to it. An empty one takes it out of the index. */
  move(item: Item, to: Box): boolean {
    const { minX, minY, maxX, maxY } = item;
    if (minX === to.minX && minY === to.minY && maxX === to.maxX && maxY === to.maxY) return false;
    const extent = this.#extent;
    const wasPresent = minX <= maxX;
    if (wasPresent) {
      // While everything moves on every frame, no tree would live to pay for itself.
      const { count } = this.#stack;
      if (count < QUICK_SCAN || this.#changes++ > count * MASS_CHANGE) {
        if (this.#tree) this.dropTree();
        this.#scans = 0;
        this.#unsettled = true;
      }
      this.#tree?.remove(item);
      this.#extentMayBeSmaller ||=
        minX <= extent.minX || minY <= extent.minY || maxX >= extent.maxX || maxY >= extent.maxY;
    }
    item.minX = to.minX;
    item.minY = to.minY;
    item.maxX = to.maxX;
    item.maxY = to.maxY;
    if (item.shows) {
      includeItem(extent, item);
      if (wasPresent) this.#tree?.insert(item);
      else if (this.#tree) this.#added.push(item);
    }
    return true;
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
      if (!tree) for (const item of this.#stack.items) includeItem(this.#extent, item);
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
    const { minX, minY, maxX, maxY } = unionOf(boxes);
    const found: Item[] = [];
    const { items } = this.#stack;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      // One branch, where four would each be mispredicted among scattered items.
      const isNear =
        +(item.minX <= maxX) & +(item.maxX >= minX) & +(item.minY <= maxY) & +(item.maxY >= minY);
      if (isNear && (boxes.length === 1 || touchesAny(item, boxes))) found.push(item);
    }
    return found;
  }

  #usefulTree(): RBush<Item> | null {
    const { count } = this.#stack;
    if (this.#tree || count < MIN_ITEMS_FOR_TREE || !rTree.module) return this.#tree;
    const allowed =
      this.#unsettled || count < QUICK_SCAN ? SCANS_PER_LOAD : count < SLOW_SCAN ? SCANS_OF_MANY : 0;
    if (this.#scans++ < allowed) return null;
    const items = this.#stack.items.filter((item) => item.shows);
    return (this.#tree = new rTree.module.default<Item>(NODE_SIZE).load(items));
  }
}

function touchesAny(item: Box, boxes: readonly Box[]): boolean {
  return boxes.some((b) => touches(item, b));
}

/** As `includeBox`, which meets so many kinds of box that an engine looks each side up anew. */
function includeItem(extent: Box, { minX, minY, maxX, maxY }: Stacked): void {
  if (minX < extent.minX) extent.minX = minX;
  if (minY < extent.minY) extent.minY = minY;
  if (maxX > extent.maxX) extent.maxX = maxX;
  if (maxY > extent.maxY) extent.maxY = maxY;
}

function isLarge(query: Box, extent: Box): boolean {
  return encloses(query, extent) || areaOf(intersection(query, extent)) > LARGE_QUERY * areaOf(extent);
}
