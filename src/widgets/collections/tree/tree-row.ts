import { ShapeGroup, V, type Shape } from '../../../index.js';
import { Icon } from '../../icon.js';
import { icon, mirror } from '../../parts.js';
import { LabelRow, type RowLook } from '../row-view.js';
import type { Entry, TreeItem } from './outline.js';

/** From one level to the next. */
const INDENT = 18;
const MARGIN = 6;
const TWISTY_WIDTH = 24;
const ICON_GAP = 6;
/** Three dots about the origin. */
const BUSY = 'M-4.5 0h.01M0 0h.01M4.5 0h.01';

/** Where the parts of a row at some level begin. */
export const indentOf = (level: number): number => MARGIN + (level - 1) * INDENT;

/** A row of a tree. `expanded` is undefined for one that does not open. */
export class TreeRow extends LabelRow {
  /** What opens and closes it. */
  readonly twisty = new ShapeGroup({ cache: false });
  /** Where the label begins. */
  labelStart = 0;
  readonly #arrow;
  readonly #icon: Icon | null;
  readonly #level: number;

  constructor(
    row: number,
    entry: Entry<TreeItem>,
    expanded: boolean | undefined,
    busy: boolean,
    content: Shape | null,
  ) {
    const { item, level, index, siblings } = entry;
    const states = { level, posinset: index + 1, setsize: siblings, expanded, busy: busy || undefined };
    super(row, 'treeitem', item.label, states, content);
    this.#level = level;
    this.#icon = item.icon ? new Icon(item.icon) : null;
    this.#arrow = icon(expanded ? 'down' : 'right').set({ visible: expanded !== undefined });
    if (busy) this.#arrow.set({ data: BUSY, thickness: 2.5 });
    this.face.push(this.#arrow, ...(this.#icon ? [this.#icon] : []));
    if (expanded !== undefined) this.push(this.twisty);
  }

  /** Hides the label, while a field lies over it. */
  set isRenaming(isRenaming: boolean) {
    this.caption.visible = !isRenaming;
  }

  protected override showContent(look: RowLook): void {
    const { theme, rtl, width, height } = look;
    // However deep a row is, some of its label shows.
    const left = Math.min(indentOf(this.#level), Math.max(MARGIN, width - 5 * TWISTY_WIDTH));
    const middle = Math.round(height / 2);
    this.twisty.set({ x: left, width: TWISTY_WIDTH, height });
    this.#arrow.set({
      stroke: theme.muted,
      scaleX: rtl ? -1 : 1,
      position: V(left + TWISTY_WIDTH / 2, middle),
    });
    mirror(this, width, this.twisty, this.#arrow);
    this.labelStart = left + TWISTY_WIDTH;
    if (this.#icon) {
      this.#icon.restyle(theme, theme.muted);
      this.#icon.position = V(this.labelStart + this.#icon.size / 2, middle);
      mirror(this, width, this.#icon);
      this.labelStart += this.#icon.size + ICON_GAP;
    }
    super.showContent(look, this.labelStart);
  }
}
