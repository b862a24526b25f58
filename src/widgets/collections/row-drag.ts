import { V, type Shape, type ShapeEvents, type Vector } from '../../index.js';
import { clamp } from '../checks.js';
import { onTrusted } from '../events.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { Frame, mirror } from '../parts.js';
import { BAR } from '../scroll/scroll-bar.js';
import type { RowView } from './row-view.js';
import type { Rows } from './rows.js';
import { Selection } from './selection.js';

/** A place where the selected rows can go. */
export interface Drop {
  /** The row that the mark is drawn above or, with `inside`, around. */
  readonly row: number;
  readonly inside?: boolean;
  /** Where the mark begins. */
  readonly indent: number;
  move(): void;
}

/** `share` is how far down the row the pointer is, 1 or more below the last; `x` counts from the row's start. */
type FindDrop = (row: number, share: number, x: number) => Drop | null;

/** This near to the top or the bottom, a held pointer scrolls. */
const EDGE = 24;
const SCROLL_MS = 16;
const FASTEST_SCROLL = 32;

/** Whether something in a row, such as a slider, has taken a drag. */
function isTakenWithin({ chain, owner }: ShapeEvents['dragstart'], group: Shape): boolean {
  return !!owner && chain.indexOf(owner) > chain.indexOf(group);
}

/** Lets the user drag the selected rows to another place. A finger holds a row first, as its drag would scroll. */
export class RowDrag<Row extends RowView> {
  enabled = false;
  /** Where the pointer is in the window, during a drag. */
  #pointer: Vector | null = null;
  #drop: Drop | null = null;
  #isHeld = false;
  #stopScrolling?: () => void;
  readonly #mark = new Frame(2);

  constructor(
    private readonly rows: Rows<Row>,
    private readonly findDrop: FindDrop,
  ) {
    const { content, widget } = rows;
    content.on('pointerdown', () => (this.#isHeld = false));
    content.on('longpress', (event) => {
      this.#isHeld = event.pointerType === 'touch' && this.#pickUp(event);
      if (this.#isHeld) event.consume();
    });
    content.on('dragstart', (event) => {
      const mayDrag = event.button === 'left' && (event.pointerType !== 'touch' || this.#isHeld);
      if (!mayDrag || isTakenWithin(event, content) || !this.#pickUp(event)) return;
      event.consume();
      this.#follow(event.position);
    });
    content.on('drag', (event) => {
      if (!this.#pointer || event.owner !== content) return;
      event.consume();
      this.#follow(event.position);
    });
    content.on('dragend', ({ cancelled, owner }) => owner === content && this.#end(!cancelled));
    onTrusted(widget, 'detach', () => this.#end(false));
    widget.on('keydown', (event) => this.#pointer && runKey(event, { Escape: () => this.#end(false) }));
  }

  #pickUp(event: ShapeEvents['dragstart' | 'longpress']): boolean {
    const { rows } = this;
    const index = rows.indexOf(event);
    if (!this.enabled || !rows.widget.enabled || index === null) return false;
    // The row at the cursor exists even when it has scrolled away, and so keeps the pointer's events coming.
    rows.choose(rows.selection.has(index) ? rows.selection.withCursor(index) : Selection.of([index]), false);
    return true;
  }

  #follow(pointer: Vector): void {
    const { rows } = this;
    const { widget, pane, offsets } = rows;
    const [width, height] = [pane.width ?? 0, pane.height ?? 0];
    const { x, y } = pane.toLocal(pointer);
    const depth = rows.top + clamp(y, 0, height);
    const row = offsets.indexAt(depth);
    const share = (depth - offsets.topOf(row)) / offsets.heightOf(row);
    const isOver = rows.count > 0 && x >= 0 && x <= width;
    this.#pointer = pointer;
    this.#drop = isOver ? this.findDrop(row, share, isRtl(widget) ? width - x : x) : null;
    this.#showMark();

    this.#stopScrolling?.();
    const pull = y < EDGE ? y - EDGE : Math.max(0, y - height + EDGE);
    if (!isOver || pull === 0) return;
    this.#stopScrolling = widget.window?.clock.after(SCROLL_MS, () => {
      if (widget.scrollBy(V(0, clamp(pull / 2, -FASTEST_SCROLL, FASTEST_SCROLL)))) this.#follow(pointer);
    });
  }

  #showMark(): void {
    const { widget, pane, offsets, top } = this.rows;
    const mark = this.#mark;
    if (!this.#drop) return void pane.lift(mark);
    const { row, inside, indent } = this.#drop;
    const width = (pane.width ?? 0) - indent - BAR / 2;
    const y = Math.round(offsets.topOf(row) - top);
    mark.stroke = widget.theme.accent;
    if (inside) mark.fit(width, offsets.heightOf(row), widget.theme.radius, indent, y);
    else mark.fit(width, 3, 1.5, indent, y - 1);
    mirror(widget, pane.width ?? 0, mark);
    if (!mark.parent) pane.push(mark);
  }

  #end(moves: boolean): void {
    const drop = this.#drop;
    this.#stopScrolling?.();
    this.#pointer = null;
    this.#drop = null;
    this.rows.pane.lift(this.#mark);
    if (moves && this.rows.widget.enabled) drop?.move();
  }
}
