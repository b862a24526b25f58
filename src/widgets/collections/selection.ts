/** Rows from `start` up to, and without, `end`. */
type Run = readonly [start: number, end: number];

function union(runs: readonly Run[]): Run[] {
  const merged: [number, number][] = [];
  for (const [start, end] of runs.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) merged.push([start, end]);
  }
  return merged;
}

function runsOf(rows: readonly number[]): Run[] {
  const runs: [number, number][] = [];
  for (const row of Float64Array.from(rows).sort()) {
    const last = runs.at(-1);
    if (last && row <= last[1]) last[1] = row + 1;
    else runs.push([row, row + 1]);
  }
  return runs;
}

/** Which rows of a list, a tree or a table are selected. It is immutable, and holds runs, so all rows cost as one. */
export class Selection {
  static readonly NONE = new Selection([], null, null, null);
  #rows?: readonly number[];

  private constructor(
    private readonly runs: readonly Run[],
    /** The selected row that was chosen last. */
    readonly last: number | null,
    /** The row that the keyboard is on, which need not be selected. */
    readonly cursor: number | null,
    /** Where a range that Shift extends begins. */
    private readonly anchor: number | null,
  ) {}

  static of(rows: readonly number[], last = rows.at(-1) ?? null): Selection {
    return new Selection(runsOf(rows), last, last, last);
  }

  /** In ascending order. */
  get rows(): readonly number[] {
    if (this.#rows) return this.#rows;
    const rows = [];
    for (const [start, end] of this.runs) for (let row = start; row < end; row++) rows.push(row);
    this.#rows = Object.freeze(rows);
    return rows;
  }

  get size(): number {
    return this.runs.reduce((sum, [start, end]) => sum + end - start, 0);
  }

  has(row: number): boolean {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.runs[middle][1] <= row) low = middle + 1;
      else high = middle;
    }
    return low < this.runs.length && this.runs[low][0] <= row;
  }

  /** Whether the same rows are selected, and the same was chosen last. */
  equals({ runs, last }: Selection): boolean {
    const isSame = ([start, end]: Run, i: number) => start === runs[i][0] && end === runs[i][1];
    return last === this.last && runs.length === this.runs.length && this.runs.every(isSame);
  }

  withCursor(row: number): Selection {
    return new Selection(this.runs, this.last, row, this.anchor);
  }

  toggled(row: number): Selection {
    if (!this.has(row)) return new Selection(union([...this.runs, [row, row + 1]]), row, row, row);
    const cut = ([start, end]: Run): Run[] => [
      [start, Math.min(end, row)],
      [Math.max(start, row + 1), end],
    ];
    return Selection.#keeping(union(this.runs.flatMap(cut)), this.last === row ? null : this.last, row, row);
  }

  /** The rows from the anchor to this one: alone, or added to the others. */
  extendedTo(row: number, adding: boolean): Selection {
    const anchor = this.anchor ?? row;
    const range: Run = [Math.min(anchor, row), Math.max(anchor, row) + 1];
    return new Selection(adding ? union([...this.runs, range]) : [range], row, row, anchor);
  }

  all(count: number): Selection {
    return Selection.#keeping([[0, count]], this.last, this.cursor, this.anchor);
  }

  /** Without the rows from `count` on. */
  below(count: number): Selection {
    const end = Math.max(this.runs.at(-1)?.[1] ?? 0, (this.cursor ?? -1) + 1, (this.anchor ?? -1) + 1);
    if (end <= count) return this;
    const inside = (row: number | null) => (row !== null && row < count ? row : null);
    const runs = union(this.runs.map(([start, stop]) => [start, Math.min(stop, count)]));
    return Selection.#keeping(runs, inside(this.last), inside(this.cursor), inside(this.anchor));
  }

  /** After the rows have been put in another order. `move` gives null for a row that has gone. */
  moved(move: (row: number) => number | null): Selection {
    const [last, cursor, anchor] = [this.last, this.cursor, this.anchor].map((row) =>
      row === null ? null : move(row),
    );
    const rows = this.rows.map(move).filter((row) => row !== null);
    return Selection.#keeping(runsOf(rows), last, cursor, anchor);
  }

  /** Where the row that was chosen last has gone, the lowest selected one stands in for it. */
  static #keeping(
    runs: readonly Run[],
    last: number | null,
    cursor: number | null,
    anchor: number | null,
  ): Selection {
    const lowest = runs.at(-1);
    return new Selection(runs, last ?? (lowest ? lowest[1] - 1 : null), cursor, anchor);
  }
}
