import {
  declareProperties,
  kinds,
  ShapeGroup,
  V,
  type Settable,
  type Shape,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { alike, withDefaults } from '../checks.js';
import { asPart, onTrusted } from '../events.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { checkChildren } from '../layout/box.js';
import { FlexNode } from '../layout/flex-node.js';
import { Frame } from '../parts.js';
import type { MenuItem } from '../popups/menu-items.js';
import { Menu } from '../popups/menu.js';
import { isUsable } from '../popups/popup.js';
import { Widget, type WidgetOptions } from '../widget.js';
import { Button } from './button.js';

/** The properties that a {@link Toolbar} adds to a widget's. */
export interface ToolbarProperties {
  /** Whether the items go side by side, as they do by default, or one below the other. */
  direction: 'row' | 'column';
  /** The room between items. 4 by default. */
  gap: number;
  /** The room around the items. 4 by default. */
  padding: number;
  /** What a screen reader calls the button of the overflow menu. `'More'` by default. */
  overflowLabel: string;
}

/** The options of a {@link Toolbar}. */
export interface ToolbarOptions extends WidgetOptions, Partial<ToolbarProperties> {
  children?: readonly (Shape | null)[];
}

const DEFAULTS = { role: 'toolbar' };
const DOTS =
  'M4 12a1 1 0 1 0 2 0a1 1 0 1 0 -2 0M11 12a1 1 0 1 0 2 0a1 1 0 1 0 -2 0M18 12a1 1 0 1 0 2 0a1 1 0 1 0 -2 0';
/** The roles that a click works, and that a line of a menu can therefore stand for. */
const CLICKABLE = /^(button|checkbox|switch)$/;
const USES_ARROWS = /^(textbox|spinbutton|slider|radio)$/;
const SEPARATOR = { breadth: 9, length: 20 };

class Separator extends ShapeGroup {
  readonly line = new Frame(0);

  constructor() {
    super({ role: 'separator', cache: false });
    this.push(this.line);
  }
}

/** The shapes in a branch that can take the keyboard, in order. */
function focusablesIn(shape: Shape): Shape[] {
  if (!shape.visible) return [];
  const below = shape.kind === 'group' ? shape.children.flatMap(focusablesIn) : [];
  return shape.focusable ? [shape, ...below] : below;
}

function sizeOf(shape: Shape): Vector {
  const { min, max } = shape.bounds;
  return shape instanceof Widget
    ? V(shape.width, shape.height)
    : V(Math.ceil(max.x - min.x), Math.ceil(max.y - min.y));
}

function menuItemOf(item: Shape, index: number): MenuItem {
  const { pressed, checked = pressed } = item.states;
  return {
    label: item.label,
    value: String(index),
    disabled: !isUsable(item),
    checked: checked === undefined ? undefined : checked === true,
  };
}

export interface Toolbar extends ToolbarProperties {
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | ToolbarOptions): this;
}

/**
 * A line of controls that is one tab stop, in which the arrow keys, Home and End move. Buttons, checkboxes and
 * switches that do not fit go into a menu at its end, from where they emit their own events.
 */
export class Toolbar extends Widget {
  static {
    const changed = (toolbar: Toolbar) => toolbar.refresh();
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      direction: { kind: kinds.oneOf('row', 'column'), default: 'row', changed },
      gap: { kind: kinds.nonNegative, default: 4, changed },
      padding: { kind: kinds.nonNegative, default: 4, changed },
      overflowLabel: { kind: kinds.text, default: 'More', changed },
      children: {
        kind: kinds.listOf(kinds.orNull(kinds.shape)),
        default: [],
        assigned: (toolbar) => toolbar.#items.map((item) => (item instanceof Separator ? null : item)),
        verify: (toolbar, batch) => checkChildren(toolbar, batch.get('children', [])),
      },
    });
  }

  /** The one shape in it that Tab stops at. */
  #tabStop: Shape | null = null;
  #overflow = new Set<Shape>();
  /** The items as they were last arranged, to tell when that must be done again. */
  #arranged: unknown[] = [];
  /** Every shape whose `tabStop` it has decided. */
  #managed: Shape[] = [];
  readonly #more = asPart(new Button({ variant: 'quiet', icon: DOTS, labelVisible: false, visible: false }));
  readonly #menu: Menu = asPart(new Menu(), () => this.#clickChosen());

  constructor(options?: ToolbarOptions) {
    super(DEFAULTS);
    this.push(this.#more);
    // Before the menu's own listeners, which open it.
    for (const type of ['click', 'keydown'] as const) this.#more.on(type, () => this.#fillMenu());
    this.#menu.trigger = this.#more;
    onTrusted(this, 'layout', () => this.#followItems());
    onTrusted(this, 'focusin', ({ target }) => this.#shareTabStop(target));
    this.on('keydown', (event) => this.#onKey(event));
    this.set(options);
  }

  /** The items, and last the button of the overflow menu. Assigning replaces the items; null is a separator. */
  override get children(): readonly Shape[] {
    return super.children;
  }
  override set children(children: readonly (Shape | null)[]) {
    const old = this.#items;
    const separatorAt = (index: number) => (old[index] instanceof Separator ? old[index] : new Separator());
    const wanted = new Set(children.map((child, i) => child ?? separatorAt(i)));
    wanted.delete(this.#more);
    if (alike([...wanted], old)) return;
    this.push(...wanted, this.#more);
    for (const item of old) if (!wanted.has(item)) this.lift(item);
  }

  protected override restyle(): void {
    const isRow = this.direction === 'row';
    FlexNode.of(this).autoShrink = isRow ? 'in-rows' : 'always';
    this.setStates({ orientation: isRow ? undefined : 'vertical' });
    this.#more.label = this.overflowLabel;
    const { breadth, length } = SEPARATOR;
    for (const item of this.#items) {
      if (!(item instanceof Separator)) continue;
      item.set(isRow ? { width: breadth, height: length } : { width: length, height: breadth });
      item.states = { ...item.states, orientation: isRow ? 'vertical' : undefined };
      item.line.fill = this.theme.divider;
      if (isRow) item.line.fit(1, length, 0, (breadth - 1) / 2, 0);
      else item.line.fit(length, 1, 0, 0, (breadth - 1) / 2);
    }
  }

  protected override measure(maxWidth: number): Vector {
    const items = this.#shownItems;
    const along = this.#lengthOf(items) + 2 * this.padding;
    const breadths = items.map((item) => sizeOf(item)[this.#axes.across]);
    const across = Math.max(this.theme.controlHeight, ...breadths) + 2 * this.padding;
    return this.direction === 'row' ? V(Math.min(maxWidth, along), across) : V(across, along);
  }

  protected override arrange(width: number, height: number): void {
    const { along, across } = this.#axes;
    const size = V(width, height);
    const room = size[along] - 2 * this.padding;
    const line = this.#fitLine(room);
    const growthOf = (item: Shape) => (item instanceof Widget ? item.grow : 0);
    const growth = line.reduce((sum, item) => sum + growthOf(item), 0);
    const spare = Math.max(0, room - this.#lengthOf(line));
    const put = (item: Shape, start: number, offset: number) => {
      const corner = along === 'x' ? V(start, offset) : V(offset, start);
      const { min } = item instanceof Widget ? { min: V(0, 0) } : item.bounds;
      item.position = V(
        (isRtl(this) ? width - corner.x - sizeOf(item).x : corner.x) - min.x,
        corner.y - min.y,
      );
    };
    let start = this.padding;
    for (const item of line) {
      if (item === this.#more) start = Math.min(start, size[along] - this.padding - sizeOf(item)[along]);
      put(item, Math.round(start), Math.round((size[across] - sizeOf(item)[across]) / 2));
      start += sizeOf(item)[along] + this.gap + (growth && (spare * growthOf(item)) / growth);
    }
    // They wait just outside the clip, so that `visible` stays the program's and their popups open near the menu.
    for (const item of this.#overflow)
      put(item, Math.max(0, size[along] - sizeOf(item)[along]), size[across] + 1);
    this.#shareTabStop(this.#tabStop);
  }

  get #axes(): { along: 'x' | 'y'; across: 'x' | 'y' } {
    return this.direction === 'row' ? { along: 'x', across: 'y' } : { along: 'y', across: 'x' };
  }

  get #items(): Shape[] {
    return super.children.filter((child) => child !== this.#more);
  }

  get #shownItems(): Shape[] {
    return this.#items.filter(({ visible }) => visible);
  }

  /** What the arrow keys move among. */
  get #stops(): Shape[] {
    return super.children.filter((child) => !this.#overflow.has(child)).flatMap(focusablesIn);
  }

  #lengthOf(items: readonly Shape[]): number {
    return items.reduce(
      (sum, item) => sum + sizeOf(item)[this.#axes.along],
      Math.max(0, items.length - 1) * this.gap,
    );
  }

  #followItems(): void {
    if (super.children.at(-1) !== this.#more) this.push(this.#more);
    const state = [...this.#shownItems, this.#more].map((item) => [
      item,
      sizeOf(item),
      item instanceof Widget && item.grow,
    ]);
    if (!alike(state, this.#arranged)) this.refresh();
    this.#arranged = state;
    this.#shareTabStop(this.#tabStop);
  }

  /** Moves items to the overflow, the last first, until the rest fit. Returns what is left on the line. */
  #fitLine(room: number): Shape[] {
    const items = this.#shownItems;
    const line = [...items];
    if (this.#lengthOf(line) > room) {
      for (let i = line.length - 1; i >= 0; i--) {
        const isDangling = line[i] instanceof Separator && i === line.length - 1;
        const isCrowded = this.#lengthOf([...line, this.#more]) > room;
        if (isDangling || (isCrowded && (CLICKABLE.test(line[i].role ?? '') || line[i] instanceof Separator)))
          line.splice(i, 1);
      }
    }
    const before = this.#overflow;
    this.#overflow = new Set(items.filter((item) => !line.includes(item)));
    for (const item of [...before, ...this.#overflow]) this.#markHidden(item);
    this.#more.visible = [...this.#overflow].some((item) => !(item instanceof Separator));
    if ([...this.#overflow].some((item) => item.focused && !before.has(item))) this.#more.focus();
    return this.#more.visible ? [...line, this.#more] : line;
  }

  #markHidden(item: Shape): void {
    item.states = { ...item.states, hidden: this.#overflow.has(item) || undefined };
  }

  #shareTabStop(wanted: Shape | null): void {
    const stops = this.#stops;
    // A menu that was opened from the overflow gives the focus back to a button that is out of sight.
    if (wanted?.focused && this.#overflow.has(wanted)) return this.#more.focus();
    this.#tabStop = wanted && stops.includes(wanted) ? wanted : (stops[0] ?? null);
    const managed = super.children.flatMap(focusablesIn);
    for (const shape of this.#managed) if (!managed.includes(shape)) shape.tabStop = true;
    for (const shape of managed) shape.tabStop = shape === this.#tabStop;
    this.#managed = managed;
  }

  #fillMenu(): void {
    const lines = this.#items.flatMap((item, i) =>
      this.#overflow.has(item) ? [item instanceof Separator ? null : menuItemOf(item, i)] : [],
    );
    this.#menu.items = lines.filter((line, i) => line || (lines[i - 1] && i < lines.length - 1));
  }

  #clickChosen(): void {
    const item = this.#items[Number(this.#menu.value)];
    const modifiers = { shift: false, ctrl: false, alt: false, meta: false, altGraph: false };
    const position = this.#more.toWindow(V(0, 0));
    item?.emit('click', {
      position,
      modifiers,
      pointerType: 'mouse',
      pointerId: 0,
      pressure: 0,
      button: 'left',
      clicks: 1,
    });
  }

  #onKey(event: ShapeEvents['keydown']): void {
    const stops = this.#stops;
    const index = stops.indexOf(event.target);
    if (index < 0) return;
    const goTo = (to: number) => () => stops.at(to % stops.length)?.focus();
    const next = index + (event.modifiers.shift ? -1 : 1);
    const isRow = this.direction === 'row';
    runKey(event, {
      [isRow ? 'ArrowRight' : 'ArrowDown']: goTo(index + 1),
      [isRow ? 'ArrowLeft' : 'ArrowUp']: goTo(index - 1),
      Home: goTo(0),
      End: goTo(-1),
      // A control that keeps the arrow keys would otherwise cut off the items beyond it.
      ...(USES_ARROWS.test(event.target.role ?? '') && stops[next] && { Tab: goTo(next) }),
    });
  }
}
