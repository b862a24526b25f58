import { box, widthOf, type Box } from '../../geometry/box.js';

/** Hands out parts of a line, the first that fits, and joins those that come back. */
class Spans {
  readonly #length: number;
  /** In order, and no two touch. */
  readonly #gaps: { start: number; end: number }[];

  constructor(length: number) {
    this.#length = length;
    this.#gaps = [{ start: 0, end: length }];
  }

  get unused(): boolean {
    return this.#gaps[0]?.start === 0 && this.#gaps[0].end === this.#length;
  }

  /** Returns the start, or -1. */
  take(length: number): number {
    const index = this.#gaps.findIndex(({ start, end }) => end - start >= length);
    if (index < 0) return -1;
    const gap = this.#gaps[index];
    gap.start += length;
    if (gap.start === gap.end) this.#gaps.splice(index, 1);
    return gap.start - length;
  }

  giveBack(start: number, length: number): void {
    const gaps = this.#gaps;
    const end = start + length;
    const first = gaps.findLastIndex((gap) => gap.end < start) + 1;
    const touched = gaps.slice(first, first + 2).filter((gap) => gap.start <= end);
    gaps.splice(first, touched.length, {
      start: Math.min(start, touched[0]?.start ?? start),
      end: Math.max(end, touched.at(-1)?.end ?? end),
    });
  }
}

/** Packs boxes into a rectangle, on shelves that each hold boxes of about one height while there is room for more. */
export class Shelves {
  readonly #width: number;
  readonly #rows: Spans;
  readonly #shelves: { y: number; height: number; columns: Spans }[] = [];

  constructor(width: number, height = width) {
    this.#width = width;
    this.#rows = new Spans(height);
  }

  get empty(): boolean {
    return this.#shelves.length === 0;
  }

  take(width: number, height: number): Box | null {
    const step = 2 ** Math.max(2, Math.floor(Math.log2(height)) - 2);
    const shelfHeight = Math.ceil(height / step) * step;
    const snug = this.#takeOnShelf(width, height, shelfHeight);
    if (snug) return snug;
    const y = this.#rows.take(shelfHeight);
    if (y < 0) return this.#takeOnShelf(width, height, Infinity);
    const columns = new Spans(this.#width);
    this.#shelves.push({ y, height: shelfHeight, columns });
    return box(columns.take(width), y, width, y + height);
  }

  giveBack(taken: Box): void {
    const index = this.#shelves.findIndex(({ y }) => y === taken.minY);
    const { y, height, columns } = this.#shelves[index];
    columns.giveBack(taken.minX, widthOf(taken));
    if (!columns.unused) return;
    this.#shelves.splice(index, 1);
    this.#rows.giveBack(y, height);
  }

  #takeOnShelf(width: number, height: number, tallest: number): Box | null {
    for (const shelf of this.#shelves) {
      const x = shelf.height >= height && shelf.height <= tallest ? shelf.columns.take(width) : -1;
      if (x >= 0) return box(x, shelf.y, x + width, shelf.y + height);
    }
    return null;
  }
}
