import { box, clipBoxes, encloses, hasArea, overlaps, unionOf, wasteOf, type Box } from './box.js';

const MAX_BOXES = 24;
/** Painting this many needless pixels is cheaper than handling one more rectangle. */
const HARMLESS_WASTE = 64;

/** A set of pixels as a few disjoint rectangles. To stay few it may grow, but it never loses a pixel. */
export class Region {
  boxes: readonly Box[] = [];

  add(added: Box): void {
    if (!hasArea(added) || this.boxes.some((b) => encloses(b, added))) return;
    let nearest = added;
    let leastWaste = Infinity;
    for (const b of this.boxes) {
      const waste = wasteOf(b, added);
      if (waste >= leastWaste) continue;
      nearest = b;
      leastWaste = waste;
    }
    const cheapest = unionOf([nearest, added]);
    const grown = leastWaste <= HARMLESS_WASTE ? cheapest : added;
    const boxes = [...without(this.boxes, grown), grown];
    if (boxes.length <= MAX_BOXES) this.boxes = boxes;
    else this.#absorb(cheapest);
  }

  /** Of very many boxes, which would grow together anyway, it takes the union. */
  addAll(added: readonly Box[]): void {
    if (added.length > 3 * MAX_BOXES) this.add(unionOf(added));
    else for (const b of added) this.add(b);
  }

  subtract(removed: Box): void {
    const pieces = without(this.boxes, removed);
    this.boxes = pieces.length <= 2 * MAX_BOXES ? pieces : without([unionOf(pieces)], removed);
  }

  /** The parts of the region that lie in any of the disjoint `limits`. */
  within(limits: readonly Box[]): Box[] {
    if (limits.length === 1) return clipBoxes(this.boxes, limits[0]);
    return limits.flatMap((limit) => clipBoxes(this.boxes, limit));
  }

  /** Adds `grown` without cutting anything up: it swallows whatever it meets. */
  #absorb(grown: Box): void {
    const met = this.boxes.filter((b) => overlaps(b, grown));
    this.boxes = this.boxes.filter((b) => !met.includes(b));
    if (met.length > 0) this.#absorb(unionOf([grown, ...met]));
    else this.boxes = [...this.boxes, grown];
  }
}

/** What is left of some boxes when a hole is cut out of them. */
export function without(boxes: readonly Box[], hole: Box): Box[] {
  const pieces: Box[] = [];
  for (const b of boxes) {
    if (!overlaps(b, hole)) {
      pieces.push(b);
      continue;
    }
    const top = Math.max(b.minY, hole.minY);
    const bottom = Math.min(b.maxY, hole.maxY);
    if (b.minY < top) pieces.push(box(b.minX, b.minY, b.maxX, top));
    if (b.minX < hole.minX) pieces.push(box(b.minX, top, hole.minX, bottom));
    if (hole.maxX < b.maxX) pieces.push(box(hole.maxX, top, b.maxX, bottom));
    if (bottom < b.maxY) pieces.push(box(b.minX, bottom, b.maxX, b.maxY));
  }
  return pieces;
}
