import {
  declareProperties,
  kinds,
  V,
  type Shape,
  type ShapeEvents,
  type States,
  type Vector,
} from '../../index.js';
import { alike, check, withDefaults } from '../checks.js';
import { complete } from '../choices.js';
import { onTrusted } from '../events.js';
import { ancestry } from '../inheritance.js';
import { runKey, Typeahead } from '../keys.js';
import { runLayout } from '../layout/layout-pass.js';
import type { WidgetOptions } from '../widget.js';
import { EntryList } from './entry-list.js';
import { flipped, itemAt, menuItemsKind, toEntries, type MenuItems } from './menu-items.js';
import { contextTargets, hearContext, hearTrigger } from './menu-openers.js';
import { isUsable, Popup, windowOf } from './popup.js';

/** The options of a {@link Menu}. */
export interface MenuOptions extends WidgetOptions {
  items?: MenuItems;
  trigger?: Shape | null;
  contextOf?: Shape | null;
}

const LEAST_WIDTH = 160;
/** Long enough to cross other items on the way to a submenu. */
const SUBMENU_DELAY_MS = 200;
const DEFAULTS = { role: 'menu', focusable: true, tabStop: false, focusRing: false };

/** A menu without a label is called after what it belongs to. */
function nameAfter(anchor: Shape): States {
  return { label: ancestry(anchor).find(({ label }) => label !== '')?.label };
}

/** Commands in a popup. Choosing one closes it, sets `value` and emits `'activate'`. It is opened, not pushed. */
export class Menu extends Popup {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      items: { kind: menuItemsKind, default: [] },
      trigger: { kind: kinds.orNull(kinds.shape), default: null },
      contextOf: { kind: kinds.orNull(kinds.shape), default: null },
    });
  }

  #items: MenuItems = [];
  #value: string | null = null;
  #trigger: { shape: Shape; stop(): void } | null = null;
  #context: { shape: Shape; stop(): void } | null = null;
  #supermenu: Menu | null = null;
  #submenu: { menu: Menu; index: number } | null = null;
  #cancelDelay?: () => void;
  readonly #typeahead = new Typeahead();
  readonly #list = new EntryList({
    point: (index) => this.#point(index),
    click: (index) => this.#choose(index),
    change: () => this.refresh(),
  });

  constructor(options?: MenuOptions) {
    super();
    this.set(DEFAULTS);
    this.push(this.#list);
    this.on('keydown', (event) => this.#onKey(event));
    onTrusted(
      this,
      'focusout',
      ({ related }) => this.isOpen && !ancestry(related).includes(this.#top) && this.#top.close(),
    );
    this.on('pointerleave', () => this.#submenu || this.#rest(-1));
    this.set(options);
  }

  /** The commands. The `checked` of an item follows what the user chooses. */
  get items(): MenuItems {
    return this.#items;
  }
  set items(items: MenuItems) {
    if (alike(items, this.#items)) return;
    this.#submenu?.menu.close();
    this.#items = items;
    this.#fillList();
  }

  /** The value of the item that was chosen last, or null. */
  get value(): string | null {
    return this.#value;
  }

  /** The button that opens it, on a click and on Up or Down. */
  get trigger(): Shape | null {
    return this.#trigger?.shape ?? null;
  }
  set trigger(trigger: Shape | null) {
    if (trigger === this.trigger) return;
    this.close();
    this.#trigger?.stop();
    this.#trigger = trigger && {
      shape: trigger,
      stop: hearTrigger(trigger, (how) => this.#open(trigger, how)),
    };
  }

  /** The shape whose context menu it is: for the right button, a long press, the Menu key and Shift+F10. */
  get contextOf(): Shape | null {
    return this.#context?.shape ?? null;
  }
  set contextOf(target: Shape | null) {
    if (target === this.contextOf) return;
    this.#context?.stop();
    if (this.#context) contextTargets.delete(this.#context.shape);
    if (target) contextTargets.add(target);
    this.#context = target && { shape: target, stop: hearContext(target, (how) => this.#open(target, how)) };
  }

  /** Opens it below a shape, or at a position in that shape's window, and gives it the keyboard. */
  open(anchor: Shape, position?: Vector): void {
    if (position !== undefined) check('position', position, kinds.vector);
    this.#open(anchor, { position });
  }

  protected override restyle(): void {
    super.restyle();
    this.#list.restyle(this.theme);
  }

  protected override measure(): Vector {
    const { x, y } = this.#list.measure();
    return V(Math.max(x, LEAST_WIDTH), y);
  }

  protected override arrange(width: number, height: number): void {
    super.arrange(width, height);
    this.#list.arrange(width, height);
    this.setStates({ activedescendant: this.#list.activeRow });
  }

  get #top(): Menu {
    return this.#supermenu ? this.#supermenu.#top : this;
  }

  #open(anchor: Shape, { position, atEnd }: { position?: Vector; atEnd?: boolean }): void {
    const win = windowOf('anchor', anchor);
    if (this.disabled || !isUsable(anchor) || this.#next(-1, 1) < 0) return;
    const at = position && anchor.toLocal(position);
    // Measured anew, as a font may have arrived.
    this.#fillList();
    this.#list.activate(atEnd ? this.#next(0, -1) : win.focusVisible ? this.#next(-1, 1) : -1);
    this.show(anchor, at ? 'corner' : 'below', at && (() => ({ min: at, max: at })));
    this.closeOnOutsideInput(win);
    if (anchor === this.trigger) this.lendStates(anchor, { expanded: true, controls: this });
    if (this.label === '') this.lendStates(this, nameAfter(anchor));
    this.#tidyUpOnClose(win.focusedShape);
    this.focus();
  }

  #tidyUpOnClose(opener: Shape | null): void {
    const win = windowOf('menu', this);
    this.whileOpen(() => {
      this.#cancelDelay?.();
      this.#submenu?.menu.close();
      if (!win.focusedShape) win.focusedShape = opener;
    });
  }

  #fillList(): void {
    this.#list.entries = toEntries(this.#items, this.#submenu?.index ?? -1);
  }

  /** The nearest item in a direction, going round at the ends; -1 if there is none. */
  #next(from: number, step: 1 | -1): number {
    const indices = [...this.#items.keys()].filter((index) => this.#items[index] !== null);
    if (step < 0) indices.reverse();
    return indices.find((index) => (index - from) * step > 0) ?? indices[0] ?? -1;
  }

  #rest(index: number): void {
    this.#cancelDelay?.();
    this.#list.activate(index, null);
  }

  #point(index: number): void {
    const above = this.#supermenu;
    if (above) above.#rest(above.#submenu?.index ?? -1);
    this.focus();
    if (index === this.#list.active) return;
    this.#rest(index);
    if (this.#submenu || itemAt(this.#items, index)?.items) {
      this.#cancelDelay = this.window?.clock.after(SUBMENU_DELAY_MS, () => this.#expand(index));
    }
  }

  /** Shows the submenu of an item, if it has one, and no other. */
  #expand(index: number): Menu | undefined {
    if (index === this.#submenu?.index) return this.#submenu.menu;
    this.#submenu?.menu.close();
    const { label, items, disabled } = itemAt(this.#items, index) ?? {};
    if (disabled || !items?.some((item) => item !== null)) return;
    this.#list.activate(index);
    runLayout(this);
    const row = this.#list.activeRow as Shape;
    const menu = new Menu({ label, items });
    menu.#supermenu = this;
    this.#submenu = { menu, index };
    this.#fillList();
    menu.show(row, 'beside');
    menu.#tidyUpOnClose(this);
    menu.whileOpen(() => {
      this.#submenu = null;
      this.#fillList();
    });
    return menu;
  }

  #choose(index: number): void {
    const item = itemAt(this.#items, index);
    if (!item || item.disabled) return;
    if (!item.items) return this.#finish(complete(item).value, [index]);
    const menu = this.#expand(index);
    if (!menu) return;
    menu.#list.activate(menu.#next(-1, 1));
    menu.focus();
  }

  #finish(value: string, path: number[]): void {
    const above = this.#supermenu;
    if (above) return above.#finish(value, [above.#submenu?.index ?? -1, ...path]);
    this.closeAndTell(() => {
      this.items = flipped(this.#items, path);
      this.#value = value;
      this.notifyActivate();
    });
  }

  #onKey(event: ShapeEvents['keydown']): void {
    const { active, entries } = this.#list;
    const goTo = (index: number) => {
      this.#cancelDelay?.();
      this.#submenu?.menu.close();
      this.#list.activate(index);
    };
    const choose = () => event.repeat || this.#choose(active);
    // Not consumed: Tab goes on from the shape that gets the focus back.
    if (event.key === 'Tab') return this.#top.close();
    if (this.#typeahead.take(event)) {
      const labels = entries.map((entry) => entry?.label ?? null);
      return goTo(this.#typeahead.find(labels, active));
    }
    runKey(event, {
      ArrowDown: () => goTo(this.#next(active, 1)),
      ArrowUp: () => goTo(this.#next(active, -1)),
      Home: () => goTo(this.#next(-1, 1)),
      End: () => goTo(this.#next(0, -1)),
      ArrowRight: () => entries[active]?.opens && choose(),
      ArrowLeft: () => this.#supermenu && this.close(),
      Enter: choose,
      ' ': choose,
      Escape: () => this.close(),
    });
  }
}
