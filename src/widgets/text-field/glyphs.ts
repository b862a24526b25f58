import { ShapeText, V, type Bounds, type Vector } from '../../index.js';
import type { Caret } from './draft.js';
import { graphemeEdges, paragraphAt, runsLeft, type TextRange } from './segments.js';

/** A field's text as it is shown. Offsets are those of the value, even where each grapheme is shown as a dot. */
export class Glyphs extends ShapeText {
  /** For a password, the offset in the value of each offset in the dots. */
  #edges: number[] | null = null;

  /** From one line to the next. */
  get pitch(): number {
    return this.fontSize * this.lineHeight;
  }

  show(value: string, masked: boolean): void {
    this.#edges = masked ? graphemeEdges(value) : null;
    this.text = this.#edges ? '•'.repeat(this.#edges.length - 1) : value;
  }

  /** Whether the paragraph around an offset runs from right to left. */
  runsLeftAt(offset: number): boolean {
    return runsLeft(this.paragraphAround(offset));
  }

  paragraphAround(offset: number): string {
    const { start, end } = paragraphAt(this.text, this.#shown(offset));
    return this.text.slice(start, end);
  }

  /** The top of a caret. One without an affinity follows the character before it, but not back over a wrap. */
  placeOf({ offset, affinity }: Caret): Vector {
    const shown = this.#shown(offset);
    if (affinity) return this.positionAt(shown, affinity);
    const [before, after] = [this.positionAt(shown, 'before'), this.positionAt(shown, 'after')];
    return before.y === after.y ? before : after;
  }

  /** The caret nearest to a position. */
  caretAt(position: Vector): Caret {
    const offset = this.#inValue(this.offsetAt(position));
    const [before, after] = (['before', 'after'] as const).map((affinity) =>
      this.placeOf({ offset, affinity }),
    );
    const isBefore =
      before.y === after.y
        ? Math.abs(before.x - position.x) < Math.abs(after.x - position.x)
        : position.y < after.y;
    return { offset, affinity: isBefore ? 'before' : 'after' };
  }

  /** The line that a caret is on, or one some lines below it. */
  lineOf(caret: Caret, below = 0): TextRange | undefined {
    const line = this.lineRange(Math.round(this.placeOf(caret).y / this.pitch) + below);
    return line && { start: this.#inValue(line.start), end: this.#inValue(line.end) };
  }

  /** A range that takes in every line between two heights. */
  rangeBetween(top: number, bottom: number): TextRange {
    const [above, below] = [top - this.pitch, bottom + this.pitch];
    return {
      start: this.#inValue(above < 0 ? 0 : this.offsetAt(V(0, above))),
      end: this.#inValue(below >= this.bounds.max.y ? this.text.length : this.offsetAt(V(0, below))),
    };
  }

  boundsOf({ start, end }: TextRange): readonly Bounds[] {
    return this.rangeBounds(this.#shown(start), this.#shown(end));
  }

  #shown(offset: number): number {
    return this.#edges?.findLastIndex((edge) => edge <= offset) ?? offset;
  }

  #inValue(offset: number): number {
    return this.#edges?.[offset] ?? offset;
  }
}
