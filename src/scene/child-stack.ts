/** A few neighbouring children. Restacking renumbers one run, not all the siblings. */
export interface Run<Item> {
  items: Item[];
  rank: number;
}

export interface InStack<Item> {
  run: Run<Item> | null;
  slot: number;
}

/** No run holds this many items, so `rank * RUN_SPAN + slot` is an order. */
export const RUN_SPAN = 256;

/** The children of a group, bottom first. */
export class ChildStack<Item extends InStack<Item>> {
  runs: Run<Item>[] = [];
  count = 0;
  #items: readonly Item[] | null = null;

  /** All of them. After a change this takes a pass over them, unless they fit in one run. */
  get items(): readonly Item[] {
    const { runs } = this;
    return (this.#items ??=
      runs.length === 1 ? runs[0].items : ([] as Item[]).concat(...runs.map((run) => run.items)));
  }

  get bottom(): Item | undefined {
    return this.runs[0]?.items[0];
  }

  get top(): Item | undefined {
    return this.runs.at(-1)?.items.at(-1);
  }

  at(index: number): Item | undefined {
    for (const { items } of this.runs) {
      if (index < items.length) return items[index];
      index -= items.length;
    }
  }

  indexOf({ run, slot }: Item): number {
    let index = slot;
    for (let rank = 0; rank < (run?.rank ?? 0); rank++) index += this.runs[rank].items.length;
    return index;
  }

  above({ run, slot }: Item): Item | undefined {
    return run ? (run.items[slot + 1] ?? this.runs[run.rank + 1]?.items[0]) : undefined;
  }

  below({ run, slot }: Item): Item | undefined {
    return run ? (run.items[slot - 1] ?? this.runs[run.rank - 1]?.items.at(-1)) : undefined;
  }

  /** Puts `item` right below `next`, or else on top. */
  insert(item: Item, next?: Item): void {
    // Most groups have one run, and a literal leaves no spare room in the list.
    if (this.count === 0) this.runs = [{ items: [], rank: 0 }];
    const run = next?.run ?? this.runs[this.runs.length - 1];
    const slot = next ? next.slot : run.items.length;
    if (next) run.items.splice(slot, 0, item);
    else run.items.push(item);
    this.count++;
    this.#items = null;
    renumber(run, slot);
    // A stack that grows at the top leaves full runs behind, not half-full ones.
    if (run.items.length === RUN_SPAN) this.#addRun(run.rank + 1, run.items.splice(next ? RUN_SPAN / 2 : -1));
  }

  remove(item: Item): void {
    const { run, slot } = item;
    if (!run) return;
    item.run = null;
    run.items.splice(slot, 1);
    this.count--;
    this.#items = null;
    renumber(run, slot);
    if (run.items.length > 0) return;
    this.runs.splice(run.rank, 1);
    this.#rerank(run.rank);
  }

  #addRun(rank: number, items: Item[]): void {
    const run: Run<Item> = { items, rank };
    renumber(run, 0);
    this.runs.splice(rank, 0, run);
    this.#rerank(rank);
  }

  #rerank(from: number): void {
    for (let rank = from; rank < this.runs.length; rank++) this.runs[rank].rank = rank;
  }
}

function renumber<Item extends InStack<Item>>(run: Run<Item>, from: number): void {
  for (let slot = from; slot < run.items.length; slot++) {
    run.items[slot].run = run;
    run.items[slot].slot = slot;
  }
}
