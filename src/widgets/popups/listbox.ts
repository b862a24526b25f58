import { V, type Bounds, type Shape, type Vector } from '../../index.js';
import { EntryList } from './entry-list.js';
import { Popup } from './popup.js';

/** The half row at the bottom shows that there is more. */
const MOST_ROWS = 9.5;

/** The list of a select. It never takes the focus: the select keeps that, and points at the active row. */
export class Listbox extends Popup {
  readonly list: EntryList;
  readonly #select: Shape;
  #leastWidth = 0;

  constructor(select: Shape, choose: (index: number) => void) {
    super();
    this.role = 'listbox';
    this.#select = select;
    this.list = new EntryList({
      point: (index) => this.list.entries[index]?.disabled || this.list.activate(index, null),
      click: choose,
      change: () => this.refresh(),
    });
    this.push(this.list);
  }

  open(area: () => Bounds, onClose: () => void): void {
    const select = this.#select;
    this.label = select.label;
    const win = this.show(select, 'below', () => {
      const bounds = area();
      const width = bounds.max.x - bounds.min.x;
      if (width !== this.#leastWidth) this.refresh();
      this.#leastWidth = width;
      return bounds;
    });
    this.lendStates(select, { expanded: true, controls: this });
    this.closeOnOutsideInput(win);
    this.whileOpen(() => this.#point(undefined));
    this.whileOpen(onClose);
  }

  protected override restyle(): void {
    super.restyle();
    this.list.restyle(this.theme);
  }

  protected override measure(): Vector {
    const { x, y } = this.list.measure();
    return V(Math.max(x, this.#leastWidth), Math.min(y, MOST_ROWS * this.theme.controlHeight));
  }

  protected override arrange(width: number, height: number): void {
    super.arrange(width, height);
    this.list.arrange(width, height);
    if (this.isOpen) this.#point(this.list.activeRow);
  }

  #point(activedescendant: Shape | undefined): void {
    this.#select.states = { ...this.#select.states, activedescendant };
  }
}
