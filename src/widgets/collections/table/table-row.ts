import { Shape, ShapeGroup, ShapeText, V } from '../../../index.js';
import { Row, type BoxOptions } from '../../layout/box.js';
import { fontOf, Frame } from '../../parts.js';
import { STRENGTH } from '../../theme.js';
import { Widget } from '../../widget.js';
import { holderOf, isSameLook, ROW_PADDING, RowView, type RowLook } from '../row-view.js';
import { SparseGroup } from '../virtual-rows.js';
import { cellText, type TableColumn } from './columns.js';

/** Which columns are in view, and where. */
export interface ColumnsLook {
  /** Where each column begins, and last where they end. */
  readonly edges: readonly number[];
  readonly firstColumn: number;
  readonly lastColumn: number;
  /** The column that the keyboard is on, if it is on a cell of this row. */
  readonly activeColumn: number | null;
}

/** More than any column has room for. */
const MOST_SHOWN_CHARACTERS = 1000;

/** The header is row 1. */
const statesAt = (index: number) => ({ rowindex: index + 2 });

/** The left edge and the width of a column, in a row that may run from right to left. */
export function spanOf(
  column: number,
  { edges, rtl, width }: ColumnsLook & Pick<RowLook, 'rtl' | 'width'>,
): [x: number, width: number] {
  return [rtl ? width - edges[column + 1] : edges[column], edges[column + 1] - edges[column]];
}

/** A cell that shows a shape which is no widget. That needs no flexbox, and no clip while it fits. */
class ShapeCell extends ShapeGroup {
  #place: (() => void) | null = null;
  /** Moves the shape, whose own position is the program's. */
  readonly #holder = new ShapeGroup({ cache: false });

  constructor() {
    super({ cache: false });
    this.push(this.#holder);
    // An image has no size until it has loaded.
    for (const type of ['load', 'reflow'] as const) this.on(type, () => this.#place?.());
  }

  hold(content: Shape): this {
    this.#holder.clear();
    this.#holder.push(content);
    this.#place?.();
    return this;
  }

  /** `share` is how much of the spare room lies to the left of the shape. */
  fit(width: number, height: number, share: number): void {
    this.#place = () => {
      const { min, max } = this.#holder.bounds;
      const spare = V(width - 2 * ROW_PADDING - (max.x - min.x), height - (max.y - min.y));
      const left = ROW_PADDING + Math.max(0, spare.x) * share;
      this.#holder.position = V(Math.round(left - min.x), Math.round(spare.y / 2 - min.y));
      this.set(spare.x < 0 || spare.y < 0 ? { width, height } : { width: null, height: null });
    };
    this.#place();
  }
}

type Cell = ShapeText | ShapeCell | Row;

/** What a row shows: an item, and its index among the `items`. */
interface RowItem<Item> {
  readonly item: Item;
  readonly index: number;
}

/** A row of a table, with a cell for each column in view. It is as wide as all columns, so that scrolling only moves it. */
export class TableRow<Item> extends RowView<RowLook & ColumnsLook> {
  readonly cells = new SparseGroup<Cell>();
  /** The look that each cell was last placed for. */
  readonly #placedFor = new WeakMap<Cell, RowLook & ColumnsLook>();
  readonly #rule = new Frame(0);

  constructor(
    index: number,
    private shown: RowItem<Item>,
    private readonly columns: readonly TableColumn<Item>[],
  ) {
    super(index, 'row', '', statesAt(index), 0);
    this.face.pushBottom(this.#rule);
    this.push(this.cells);
  }

  /** Turns it into another row, which costs less than a new one and its elements would. */
  reuse(index: number, shown: RowItem<Item>): this {
    this.shown = shown;
    this.moveTo(index, statesAt(index));
    for (const [column, spare] of this.cells.byIndex)
      this.cells.replace(column, this.#cellFor(column, spare));
    return this;
  }

  protected showContent(look: RowLook & ColumnsLook): void {
    const { theme, width, height, firstColumn, lastColumn, activeColumn } = look;
    this.#rule.fill = theme.divider;
    this.#rule.fit(width, 1, 0, 0, height - 1);
    this.cells.keep(firstColumn, lastColumn, activeColumn, (column) => this.#cellFor(column));
    for (const [column, cell] of this.cells.byIndex) {
      if (!isSameLook(look, this.#placedFor.get(cell) ?? null)) this.#place(cell, column, look);
      this.#placedFor.set(cell, look);
    }
  }

  #place(cell: Cell, column: number, look: RowLook & ColumnsLook): void {
    const { theme, enabled, rtl, height } = look;
    const [x, width] = spanOf(column, look);
    const { align = 'start' } = this.columns[column];
    // Each text has its own direction, but a column is read down one edge.
    const side = align === 'center' ? align : (align === 'start') === rtl ? 'right' : 'left';
    if (column === look.activeColumn) this.ring.fit(width, height, theme.radius / 2, x, 0);
    if (cell instanceof Row) {
      cell.set({ x, width, height, justify: align, padding: [0, ROW_PADDING] } satisfies BoxOptions);
      return;
    }
    cell.opacity = enabled ? 1 : STRENGTH.disabled;
    if (cell instanceof ShapeCell) {
      cell.x = x;
      cell.fit(width, height, { left: 0, center: 0.5, right: 1 }[side]);
      return;
    }
    const font = fontOf(theme);
    const y = Math.max(0, Math.round((height - font.fontSize * font.lineHeight) / 2));
    cell.set({
      ...font,
      fill: theme.text,
      align: side,
      x: x + ROW_PADDING,
      y,
      width: Math.max(0, width - 2 * ROW_PADDING),
    });
  }

  #cellFor(index: number, spare?: Cell): Cell {
    const { item, index: itemIndex } = this.shown;
    const column = this.columns[index];
    const value = column.value(item, itemIndex);
    const content = column.render?.(item, itemIndex) ?? (value instanceof Shape ? value : null);
    const text = cellText(column, item, itemIndex, value).slice(0, MOST_SHOWN_CHARACTERS);
    let cell: Cell;
    if (content instanceof Widget) cell = holderOf(content);
    else if (content) cell = (spare instanceof ShapeCell ? spare : new ShapeCell()).hold(content);
    else cell = (spare instanceof ShapeText ? spare : new ShapeText({ maxLines: 1 })).set({ text });
    // A shape that says the same itself would be read out twice.
    cell.label = content?.role && content.label === text ? '' : text;
    return cell === spare ? cell : cell.set({ role: 'gridcell', states: { colindex: index + 1 } });
  }
}
