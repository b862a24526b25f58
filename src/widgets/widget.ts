import { Window, type Settable, type Shape, type ShapeEvents, type States } from '../index.js';
import { boolean, record } from './checks.js';
import { heirs, ownTheme, passDown, setTheme, themeOf } from './inheritance.js';
import { Interaction } from './interaction.js';
import { FlexItem, type FlexItemOptions } from './layout/flex-item.js';
import { FlexNode } from './layout/flex-node.js';
import { lightTheme, type Theme } from './theme.js';

/** The options that every widget takes. Each is also a property. */
export interface WidgetOptions extends FlexItemOptions {
  disabled?: boolean;
  theme?: Theme | null;
}

/** These are checked against the other properties, so they are assigned after them. */
const ASSIGNED_LAST = ['value', 'children'];

/**
 * A panel that is laid out, themed and aware of the pointer and the focus. To write a widget, push its parts and
 * call `set(options)` in the constructor, and override `restyle`, `measure` and `arrange`.
 */
export class Widget extends FlexItem {
  #disabled = false;
  #takesFocus = false;
  /** Kept when the widget leaves it: a dialog's button is polled after the dialog has gone. */
  #lastWindow: Window | null = null;
  #inherited = { theme: lightTheme, enabled: true };
  readonly #interaction = new Interaction(this, () => this.refresh());

  constructor(options?: WidgetOptions) {
    super();
    let { parent } = this;
    heirs.set(this, () => this.#inherit());
    this.on('attach', () => this.#inherit());
    this.on('layout', () => parent !== (parent = this.parent) && passDown(this));
    this.on('reflow', ({ target }) => ownerOf(target) === this && this.refresh());
    if (options) this.set(options);
  }

  /** The window that the widget is in. */
  get window(): Window | null {
    const { root } = this;
    return root instanceof Window ? root : null;
  }

  /** The widget's caption, and what a screen reader calls it. */
  override get label(): string {
    return super.label;
  }
  override set label(label: string) {
    if (label === super.label) return;
    super.label = label;
    this.refresh();
  }

  /** The theme in force. Assign one for this widget and all within it, or null to inherit again. */
  get theme(): Theme {
    return themeOf(this);
  }
  set theme(theme: Theme | null) {
    if (theme !== ownTheme(this)) setTheme(this, theme);
  }

  /** Whether this widget and all within it are dimmed, ignore input and take no focus. */
  get disabled(): boolean {
    return this.#disabled;
  }
  set disabled(disabled: boolean) {
    if (boolean('disabled', disabled) === this.#disabled) return;
    this.#disabled = disabled;
    passDown(this);
  }

  /** False if this widget, or one around it, is disabled. */
  get enabled(): boolean {
    return !this.#disabled && (ownerOf(this)?.enabled ?? true);
  }

  /** Whether Tab or a press gives this widget the keyboard. It reads false while the widget is not enabled. */
  override get focusable(): boolean {
    return super.focusable;
  }
  override set focusable(focusable: boolean) {
    this.#takesFocus = boolean('focusable', focusable);
    super.focusable = focusable && this.enabled;
  }

  /** Whether the pointer is over the widget and it is enabled, right now. */
  get hovered(): boolean {
    return this.#interaction.hovered && this.enabled;
  }

  /** Whether the pointer or Space holds the widget down and it is enabled, right now. */
  get pressed(): boolean {
    return this.#interaction.pressed && this.enabled;
  }

  /** Whether the widget has the focus and the keyboard is in use, so that a ring should show. */
  get focusVisible(): boolean {
    return this.focused && !!this.window?.focusVisible;
  }

  /** For one poll: whether the user changed `value`. */
  get changed(): boolean {
    return this.polled('change');
  }

  /** For one poll: whether the user pressed or chose the widget. */
  get activated(): boolean {
    return this.polled('activate');
  }

  /** Assigns several properties: all of them or, if one is bad, none. `value` is assigned after the others. */
  override set(props: Settable<this> | WidgetOptions = {}): this {
    const rank = (key: string) => ASSIGNED_LAST.indexOf(key);
    const entries = Object.entries(record('options', props))
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => rank(a) - rank(b));
    for (const [key] of entries) {
      if (!(key in this)) throw new TypeError(`${this.constructor.name} has no property "${key}" to set.`);
    }
    // Reading these would give what the layout or an ancestor made of them, and not what was assigned.
    const asked = { ...FlexNode.of(this).style, theme: ownTheme(this), focusable: this.#takesFocus };
    const before = entries.map(([key]) => Reflect.get(key in asked ? asked : this, key));
    let done = 0;
    try {
      for (const [key, value] of entries) {
        Object.assign(this, { [key]: value });
        done++;
      }
    } catch (error) {
      while (done-- > 0) Reflect.set(this, entries[done][0], before[done]);
      throw error;
    }
    return this;
  }

  /** Merges into `states`. An undefined one is taken out. */
  protected setStates(states: Partial<States>): void {
    this.states = { ...this.states, ...states } as States;
  }

  /** Tells listeners and polling loops that the user changed the value. */
  protected notifyChange(value: unknown): void {
    this.notify('change', { value });
  }

  /** Tells listeners and polling loops that the user pressed or chose the widget. */
  protected notifyActivate(): void {
    this.notify('activate');
  }

  /** Sends any event from this widget, to listeners and to polling loops. */
  protected notify(type: keyof ShapeEvents, detail: object = {}): void {
    const win = (this.#lastWindow = this.window);
    if (win) win.send({ ...detail, type }, this);
    else this.emit(type, detail);
  }

  /** For one poll: whether this widget sent an event of this type. */
  protected polled(type: keyof ShapeEvents): boolean {
    return !!this.#lastWindow?.events.some((event) => event.type === type && event.target === this);
  }

  #inherit(): void {
    const { theme, enabled } = this;
    if (theme === this.#inherited.theme && enabled === this.#inherited.enabled) return;
    this.#inherited = { theme, enabled };
    super.focusable = this.#takesFocus && enabled;
    this.setStates({ disabled: enabled ? undefined : true });
    this.refresh();
  }
}

/** The nearest widget around a shape. */
function ownerOf({ parent }: Shape): Widget | null {
  return !parent || parent instanceof Widget ? parent : ownerOf(parent);
}
