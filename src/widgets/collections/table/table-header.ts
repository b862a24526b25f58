import { ShapeGroup, ShapeText, V, type ShapeEvents, type Vector } from '../../../index.js';
import { Face, fontOf, Frame, icon, mirror, placeText, Ring, textSize, Tint } from '../../parts.js';
import { isSameLook, ROW_PADDING, type RowLook } from '../row-view.js';
import { SparseGroup } from '../virtual-rows.js';
import type { TableColumn } from './columns.js';
import type { TableSort } from './sorting.js';
import { spanOf, type ColumnsLook } from './table-row.js';

interface HeaderLook extends Omit<RowLook, 'selected'>, ColumnsLook {
  readonly sort: TableSort | null;
}

/** What a header needs of its table. */
interface HeaderOwner {
  columns(): readonly TableColumn<never>[];
  isSortable(column: number): boolean;
  sortBy(column: number): void;
  resize(column: number, width: number): void;
  /** The user let go of a column's edge. */
  endResize(cancelled: boolean): void;
}

/** How near to a column's edge the pointer must be to take it. */
const REACH = { mouse: 5, pen: 5, touch: 12 };
const ARROW_ROOM = 16;

class HeaderCell extends ShapeGroup {
  #look: HeaderLook | null = null;
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ maxLines: 1, fontWeight: 600 });
  readonly #arrow = icon('up');
  readonly #edge = new Frame(0);
  readonly #ring = new Ring();
  readonly #face = new Face(this.#tint, this.#caption, this.#arrow, this.#edge, this.#ring);

  constructor(
    readonly index: number,
    private readonly column: TableColumn<never>,
    isSortable: boolean,
  ) {
    super({ role: 'columnheader', label: column.label, cache: false });
    this.push(this.#face);
    this.#tint.visible = false;
    const hover = (hovered: boolean) => {
      if (this.#look?.enabled) this.#tint.follow({ theme: this.#look.theme, hovered, pressed: false });
    };
    this.on('pointerenter', () => hover(isSortable));
    this.on('pointerleave', () => hover(false));
  }

  show(look: HeaderLook): void {
    const { theme, height, sort, ringed, activeColumn } = look;
    const { label, align = 'start', resizable = true } = this.column;
    const [x, width] = spanOf(this.index, look);
    const order = sort?.column === this.index ? (sort.descending ? 'descending' : 'ascending') : undefined;
    this.#look = look;
    this.set({ x, width, height, states: { colindex: this.index + 1, sort: order } });
    this.#face.follow(look);
    this.#tint.fit(width, height, 0);
    this.#ring.follow({ theme, focusVisible: ringed && activeColumn === this.index });
    this.#ring.fit(width, height, theme.radius / 2);
    this.#edge.set({ visible: resizable, fill: theme.divider }).fit(1, height - 14, 0, width - 1, 7);

    // The arrow is on the inner side of the text, which so stays in line with the cells below.
    this.#caption.set({ ...fontOf(theme, 13 / 14), text: label, fill: order ? theme.text : theme.muted });
    const arrowRoom = order ? ARROW_ROOM : 0;
    const room = Math.max(0, width - 2 * ROW_PADDING - arrowRoom);
    const textWidth = Math.min(textSize(this.#caption).x, room);
    const left =
      ROW_PADDING +
      { start: 0, center: Math.round((room - textWidth) / 2), end: room - textWidth + arrowRoom }[align];
    placeText(this.#caption, left, 0, textWidth, height);
    this.#arrow.set({
      visible: !!order,
      stroke: theme.accent,
      scaleY: sort?.descending ? -1 : 1,
      position: V(align === 'end' ? left - 10 : left + textWidth + 10, Math.round(height / 2)),
    });
    mirror(this, width, this.#caption, this.#arrow, this.#edge);
  }
}

/** The row of column headers. A click sorts, and a drag of an edge resizes. */
export class TableHeader extends ShapeGroup {
  readonly cells = new SparseGroup<HeaderCell>();
  #look: HeaderLook | null = null;
  /** The column whose edge is held, and how far from that the pointer is. */
  #grip: { column: number; offset: number } | null = null;
  #wasGripped = false;
  readonly #rule = new Frame(0);

  constructor(private readonly owner: HeaderOwner) {
    super({ role: 'row', states: { rowindex: 1 } });
    this.push(this.cells, this.#rule);
    this.on('pointerdown', (event) => this.#press(event));
    this.on('pointermove', (event) => this.#move(event));
    this.on('pointerup', ({ button }) => button === 'left' && this.#release(false));
    this.on('pointercancel', () => this.#release(true));
    this.on('click', ({ target }) => {
      if (target instanceof HeaderCell && this.#look?.enabled && !this.#wasGripped)
        owner.sortBy(target.index);
      this.#wasGripped = false;
    });
  }

  show(look: HeaderLook): void {
    if (isSameLook(look, this.#look) && this.cells.childCount > 0) return;
    const { theme, width, height, firstColumn, lastColumn, activeColumn } = look;
    const { owner } = this;
    this.#look = look;
    this.set({ width, height });
    this.#rule.set({ fill: theme.border }).fit(width, 1, 0, 0, height - 1);
    const create = (index: number) => new HeaderCell(index, owner.columns()[index], owner.isSortable(index));
    this.cells.keep(firstColumn, lastColumn, activeColumn, create);
    for (const cell of this.cells.byIndex.values()) cell.show(look);
  }

  /** How far a position in the window is from the start of the first column. */
  #along(position: Vector): number {
    const { x } = this.toLocal(position);
    return this.#look?.rtl ? this.#look.width - x : x;
  }

  /** The resizable column whose far edge the pointer is on, or null. */
  #edgeAt({ position, pointerType }: ShapeEvents['pointerdown' | 'pointermove']): number | null {
    if (!this.#look?.enabled) return null;
    const { edges, firstColumn, lastColumn } = this.#look;
    const x = this.#along(position);
    for (let column = lastColumn; column >= firstColumn; column--) {
      const isNear = Math.abs(edges[column + 1] - x) <= REACH[pointerType];
      if (isNear && this.owner.columns()[column]?.resizable !== false) return column;
    }
    return null;
  }

  #press(event: ShapeEvents['pointerdown']): void {
    const column = event.button === 'left' ? this.#edgeAt(event) : null;
    this.#wasGripped = column !== null;
    if (column === null || !this.#look) return;
    event.consume();
    this.#grip = { column, offset: this.#along(event.position) - this.#look.edges[column + 1] };
  }

  #move(event: ShapeEvents['pointermove']): void {
    const grip = this.#grip;
    this.cursor = grip || this.#edgeAt(event) !== null ? 'col-resize' : null;
    if (!grip || !this.#look) return;
    this.owner.resize(grip.column, this.#along(event.position) - grip.offset - this.#look.edges[grip.column]);
  }

  #release(cancelled: boolean): void {
    if (this.#grip) this.owner.endResize(cancelled);
    this.#grip = null;
  }
}
