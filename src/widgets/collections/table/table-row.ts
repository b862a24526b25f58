import { Shape, ShapeText } from '../../../index.js';
import type { Row } from '../../layout/box.js';
import { fontOf, Frame, placeText } from '../../parts.js';
import { STRENGTH } from '../../theme.js';
import { holderOf, ROW_PADDING, RowView, type RowLook } from '../row-view.js';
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

/** The left edge and the width of a column, in a row that may run from right to left. */
export function spanOf(
  column: number,
  { edges, rtl, width }: ColumnsLook & Pick<RowLook, 'rtl' | 'width'>,
): [x: number, width: number] {
  return [rtl ? width - edges[column + 1] : edges[column], edges[column + 1] - edges[column]];
}

/** A row of a table, with a cell for each column in view. It is as wide as all columns, so that scrolling only moves it. */
export class TableRow<Item> extends RowView<RowLook & ColumnsLook> {
  readonly cells = new SparseGroup<ShapeText | Row>();
  readonly #rule = new Frame(0);

  /** `index` is its place in the table, and `itemIndex` that of its item among the `items`. */
  constructor(
    index: number,
    private readonly item: Item,
    private readonly itemIndex: number,
    private readonly columns: readonly TableColumn<Item>[],
  ) {
    // The header is row 1.
    super(index, 'row', '', { rowindex: index + 2 }, 0);
    this.face.pushBottom(this.#rule);
    this.push(this.cells);
  }

  protected showContent(look: RowLook & ColumnsLook): void {
    const { theme, enabled, rtl, width, height, firstColumn, lastColumn, activeColumn } = look;
    this.#rule.fill = theme.divider;
    this.#rule.fit(width, 1, 0, 0, height - 1);
    this.cells.keep(firstColumn, lastColumn, activeColumn, (column) => this.#createCell(column));
    for (const [column, cell] of this.cells.byIndex) {
      const [x, cellWidth] = spanOf(column, look);
      const { align = 'start' } = this.columns[column];
      if (column === activeColumn) this.ring.fit(cellWidth, height, theme.radius / 2, x, 0);
      if (cell instanceof ShapeText) {
        const opacity = enabled ? 1 : STRENGTH.disabled;
        // Each text has its own direction, but a column is read down one edge.
        const side = align === 'center' ? align : (align === 'start') === rtl ? 'right' : 'left';
        cell.set({ ...fontOf(theme), fill: theme.text, opacity, align: side });
        placeText(cell, x + ROW_PADDING, 0, cellWidth - 2 * ROW_PADDING, height);
      } else {
        cell.set({ x, width: cellWidth, height });
        cell.justify = align;
      }
    }
  }

  #createCell(index: number): ShapeText | Row {
    const { item, itemIndex } = this;
    const column = this.columns[index];
    const value = column.value(item, itemIndex);
    const content = column.render?.(item, itemIndex) ?? (value instanceof Shape ? value : null);
    const text = cellText(column, item, itemIndex, value).slice(0, MOST_SHOWN_CHARACTERS);
    const access = { role: 'gridcell', label: text, states: { colindex: index + 1 } };
    if (!content) return new ShapeText({ ...access, text, maxLines: 1 });
    const holder = holderOf(content).set({
      ...access,
      label: content.label === text && content.role ? '' : text,
    });
    holder.padding = [0, ROW_PADDING];
    return holder;
  }
}
