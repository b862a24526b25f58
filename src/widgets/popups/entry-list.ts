import { ShapeGroup, ShapeRect, V, type Shape, type Vector } from '../../index.js';
import { clamp } from '../checks.js';
import { onTrusted } from '../events.js';
import { mirror } from '../parts.js';
import { lightTheme, type Theme } from '../theme.js';
import { EntryRow, type Entry } from './entry-row.js';

const PADDING = 4;
const SEPARATOR_HEIGHT = 9;
const BAR = { room: 10, width: 5, shortest: 24 };
/** The widest of a long list is taken to be among this many with the most characters. */
const MOST_MEASURED = 64;

export function longest<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => textOf(b).length - textOf(a).length).slice(0, MOST_MEASURED);
}

interface Handlers {
  /** The mouse moved over an entry, or pressed it. */
  point(index: number): void;
  click(index: number): void;
  /** The rows must be arranged again. */
  change(): void;
}

/** The scrolling rows of a menu or of a select. Only those in view, and the active one, exist as shapes. */
export class EntryList extends ShapeGroup {
  #entries: readonly (Entry | null)[] = [];
  #theme = lightTheme;
  /** Where each entry begins, and last where they end. */
  #tops = [0];
  #naturalWidth = 0;
  #indented = false;
  #stale = false;
  #active = -1;
  #pressed = -1;
  #scroll = 0;
  /** Where the active row is kept, until the user scrolls. */
  #keep: 'in-view' | 'centred' | null = null;
  readonly #rows = new Map<number, EntryRow>();
  readonly #content = new ShapeGroup({ cache: false });
  readonly #bar = new ShapeRect({ width: BAR.width, radius: BAR.width / 2, hitMargin: 3 });
  readonly #handlers: Handlers;

  constructor(handlers: Handlers) {
    super();
    this.#handlers = handlers;
    this.push(this.#content, this.#bar);
    onTrusted(this, 'reflow', () => (this.#stale = true));
    this.#listenToRows();
    this.#listenToScrolling();
  }

  get entries(): readonly (Entry | null)[] {
    return this.#entries;
  }
  set entries(entries: readonly (Entry | null)[]) {
    this.#entries = entries;
    this.#stale = true;
    if (!entries[this.#active]) this.#active = -1;
    this.#handlers.change();
  }

  /** The index of the highlighted entry, or -1. */
  get active(): number {
    return this.#active;
  }

  get activeRow(): Shape | undefined {
    return this.#rows.get(this.#active);
  }

  /** Highlights an entry. The mouse passes null, as what it points at must not move. */
  activate(index: number, keep: 'in-view' | 'centred' | null = 'in-view'): void {
    if (index === this.#active && !keep) return;
    this.#active = index;
    this.#keep = keep;
    this.#handlers.change();
  }

  restyle(theme: Theme): void {
    if (!this.#stale && theme === this.#theme) return;
    this.#stale = false;
    this.#theme = theme;
    const entries = this.#entries.filter((entry) => entry !== null);
    const ruler = new EntryRow();
    const widths = longest(entries, ({ label, hint = '' }) => label + hint);
    this.#indented = entries.some(({ ticked }) => ticked !== undefined);
    this.#naturalWidth = Math.max(0, ...widths.map((entry) => ruler.widthFor(entry, theme, this.#indented)));
    let top = PADDING;
    this.#tops = [
      top,
      ...this.#entries.map((entry) => (top += entry ? theme.controlHeight : SEPARATOR_HEIGHT)),
    ];
    this.#bar.fill = theme.border;
  }

  measure(): Vector {
    return V(this.#naturalWidth + 2 * PADDING + BAR.room, this.#contentHeight);
  }

  arrange(width: number, height: number): void {
    this.set({ width, height });
    const tops = this.#tops;
    const range = Math.max(0, this.#contentHeight - height);
    const active = this.#active;
    if (this.#keep) {
      const [top, bottom] = active < 0 ? [0, 0] : [tops[active] - PADDING, tops[active + 1] + PADDING];
      const wanted = this.#keep === 'centred' ? (top + bottom - height) / 2 : this.#scroll;
      this.#scroll = Math.min(Math.max(wanted, bottom - height), top);
    }
    this.#scroll = clamp(this.#scroll, 0, range);
    this.#content.y = -Math.round(this.#scroll);
    const length = Math.max(BAR.shortest, (height * height) / this.#contentHeight - 2 * PADDING);
    const y = PADDING + Math.round((this.#scroll / range || 0) * (height - 2 * PADDING - length));
    this.#bar.set({ visible: range > 0, x: width - PADDING - BAR.width, y, height: length });
    mirror(this, width, this.#bar);
    this.#showRows(Math.max(0, width - 2 * PADDING - (range > 0 ? BAR.room : 0)), height);
  }

  get #contentHeight(): number {
    return this.#tops[this.#tops.length - 1] + PADDING;
  }

  #showRows(width: number, viewHeight: number): void {
    const [tops, rows, entries] = [this.#tops, this.#rows, this.#entries];
    const wanted = new Set(this.#active < 0 ? [] : [this.#active]);
    const first = tops.findIndex((top) => top > this.#scroll) - 1;
    for (let i = Math.max(0, first); i < entries.length && tops[i] < this.#scroll + viewHeight; i++)
      wanted.add(i);
    for (const [index, row] of rows) {
      if (wanted.has(index)) continue;
      rows.delete(index);
      this.#content.lift(row);
    }
    [...wanted]
      .sort((a, b) => a - b)
      .forEach((index, order) => {
        const row = rows.get(index) ?? new EntryRow();
        if (!row.parent) this.#content.insert(order, row);
        rows.set(index, row);
        row.position = V(PADDING, tops[index]);
        row.show(entries[index], {
          theme: this.#theme,
          width,
          height: tops[index + 1] - tops[index],
          indented: this.#indented,
          active: index === this.#active,
          pressed: index === this.#pressed,
        });
        mirror(this, this.width ?? 0, row);
      });
  }

  /** The index of the entry that an event is on, or -1. */
  #indexOf({ target }: { target: Shape }): number {
    return [...this.#rows].find(([index, row]) => row === target && this.#entries[index])?.[0] ?? -1;
  }

  #listenToRows(): void {
    const { point, click, change } = this.#handlers;
    const press = (index: number) => {
      this.#pressed = index;
      change();
    };
    // Not `pointerenter`: rows that the keys scroll under a resting mouse must not take the highlight.
    for (const type of ['pointermove', 'pointerdown'] as const) {
      this.#content.on(type, (event) => this.#indexOf(event) >= 0 && point(this.#indexOf(event)));
    }
    this.#content.on('pointerdown', (event) => event.button === 'left' && press(this.#indexOf(event)));
    for (const type of ['pointerup', 'pointercancel', 'dragstart'] as const) this.on(type, () => press(-1));
    this.#content.on(
      'click',
      (event) => this.#entries[this.#indexOf(event)]?.disabled === false && click(this.#indexOf(event)),
    );
  }

  #listenToScrolling(): void {
    const scrollBy = (distance: number) => {
      this.#scroll += distance;
      this.#keep = null;
      this.#handlers.change();
    };
    let start = 0;
    this.on('wheel', ({ delta }) => scrollBy(delta.y));
    this.on('dragstart', (event) => {
      start = this.#scroll;
      if (event.pointerType === 'touch') event.consume();
    });
    this.on('drag', ({ target, pointerType, offset }) => {
      const height = this.height ?? 0;
      const gearing = (this.#contentHeight - height) / Math.max(1, height - 2 * PADDING - this.#bar.height);
      if (target === this.#bar) scrollBy(start + offset.y * gearing - this.#scroll);
      else if (pointerType === 'touch') scrollBy(start - offset.y - this.#scroll);
    });
  }
}
