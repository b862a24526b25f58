import {
  includeExtras,
  declareProperties,
  Key,
  kinds,
  ShapeGroup,
  V,
  Window,
  type Kind,
  type Settable,
  type Shape,
  type ShapeEvents,
  type ShapeGroupOptions,
  type States,
  type Vector,
} from '../index.js';
import { check } from './checks.js';
import { definePolled, onTrusted, partListeners, type ListenOptions, type ValueEvent } from './events.js';
import {
  directions,
  inheritors,
  isRtl,
  joinWindow,
  setTheme,
  themeOf,
  themes,
  updateInherited,
} from './inheritance.js';
import { FlexNode } from './layout/flex-node.js';
import { LayoutPass, runLayout } from './layout/layout-pass.js';
import {
  alignmentKind,
  lengthKind,
  NO_STYLE,
  sidesKind,
  type Alignment,
  type ItemStyle,
  type Length,
  type Sides,
} from './layout/style.js';
import { lightTheme, themeKind, type Theme } from './theme.js';

includeExtras();

/** The options that size a widget, and place it in a row or a column. */
export interface FlexItemOptions extends Omit<ShapeGroupOptions, 'width' | 'height'> {
  width?: Length | null;
  height?: Length | null;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number | null;
  maxHeight?: number | null;
  grow?: number;
  shrink?: number | null;
  basis?: Length | null;
  alignSelf?: Alignment | null;
  margin?: Sides;
  absolute?: boolean;
}

/** The options that every widget takes. Each is also a property. */
export interface WidgetOptions extends FlexItemOptions {
  disabled?: boolean;
  theme?: Theme | null;
  dir?: 'ltr' | 'rtl' | null;
}

/** What a box lays out: any widget. */
export type FlexItem = Widget;

/** The table's row for a property that is kept in the widget's flex style. */
function styleRow(name: keyof ItemStyle, kind: Kind) {
  return { kind, default: NO_STYLE[name], assigned: (widget: Widget) => FlexNode.of(widget).style[name] };
}

export interface Widget {
  /** Which way this widget and all within it run. `'rtl'` mirrors their layout; null, the default, inherits. */
  dir: 'ltr' | 'rtl' | null;
  /** For one poll: whether the user finished an edit of `value`, such as a drag. */
  readonly committed: boolean;
  /** Assigns several properties: all of them or, if one is bad, none. The order of the keys does not matter. */
  set(props?: Settable<this> | WidgetOptions): this;
}

/**
 * A panel that is laid out, themed and aware of the pointer and the focus. To write a widget, push its parts and
 * call `set(options)` in the constructor, and override `restyle`, `measure` and `arrange`.
 */
export class Widget extends ShapeGroup {
  static {
    declareProperties(this, {
      width: styleRow('width', lengthKind),
      height: styleRow('height', lengthKind),
      minWidth: styleRow('minWidth', kinds.nonNegative),
      minHeight: styleRow('minHeight', kinds.nonNegative),
      maxWidth: styleRow('maxWidth', kinds.orNull(kinds.nonNegative)),
      maxHeight: styleRow('maxHeight', kinds.orNull(kinds.nonNegative)),
      grow: styleRow('grow', kinds.nonNegative),
      shrink: styleRow('shrink', kinds.orNull(kinds.nonNegative)),
      basis: styleRow('basis', lengthKind),
      alignSelf: styleRow('alignSelf', kinds.orNull(alignmentKind)),
      margin: styleRow('margin', sidesKind),
      absolute: styleRow('absolute', kinds.boolean),
      label: {},
      focusable: { assigned: (widget) => widget.#takesFocus },
      disabled: { kind: kinds.boolean, default: false },
      theme: {
        kind: kinds.orNull(themeKind),
        default: null,
        assigned: (widget) => themes.get(widget) ?? null,
      },
      dir: {
        kind: kinds.orNull(kinds.oneOf('ltr', 'rtl')),
        default: null,
        yields: true,
        get: (widget) => directions.get(widget) ?? null,
        set(widget, dir) {
          if (dir) directions.set(widget, dir);
          else directions.delete(widget);
          updateInherited(widget);
        },
      },
    });
    definePolled(this, 'committed', (widget) => widget.polled('commit'));
  }

  #disabled = false;
  #takesFocus = false;
  /** Kept when the widget leaves it: a dialog's button is polled after the dialog has gone. */
  #lastWindow: Window | null = null;
  #inherited = { theme: lightTheme, enabled: true };
  readonly #input = { hovered: false, held: false, spaceHeld: false };
  /** Most widgets are rows and labels, which never read `hovered` and so need no frame when it changes. */
  #showsHover = false;
  readonly #node = FlexNode.of(this);
  readonly #pass = new LayoutPass(this, {
    inherit: () => updateInherited(this),
    restyle: () => this.restyle(),
    arrange: (width, height) => this.arrange(width, height),
  });

  constructor(options?: WidgetOptions) {
    super();
    this.#node.measureWith((maxWidth) => this.measure(maxWidth));
    this.#node.resize = (width, height) => {
      if (width !== super.width || height !== super.height) this.#pass.mustArrange = true;
      super.width = width;
      super.height = height;
      this.#pass.arrangeIfDue(width, height);
    };
    inheritors.set(this, () => this.#inherit());
    onTrusted(this, 'attach', () => {
      if (this.window) joinWindow(this, this.window);
      this.#inherit();
    });
    onTrusted(this, 'reflow', ({ target }) => {
      if (ownerOf(target) === this) this.refresh();
    });
    this.#followInput();
    if (options) this.set(options);
  }

  /** The width as laid out. Assign pixels, a share of the parent such as `'50%'`, or null for the natural one. */
  override get width(): number {
    runLayout(this);
    return super.width ?? 0;
  }
  override set width(width: Length | null) {
    this.#setStyle({ width });
  }

  /** The height as laid out. It is assigned as `width` is. */
  override get height(): number {
    runLayout(this);
    return super.height ?? 0;
  }
  override set height(height: Length | null) {
    this.#setStyle({ height });
  }

  /** It is never narrower than this. */
  get minWidth(): number {
    return this.#node.style.minWidth;
  }
  set minWidth(width: number) {
    this.#setStyle({ minWidth: width });
  }

  /** It is never lower than this. */
  get minHeight(): number {
    return this.#node.style.minHeight;
  }
  set minHeight(height: number) {
    this.#setStyle({ minHeight: height });
  }

  /** It is never wider than this. */
  get maxWidth(): number | null {
    return this.#node.style.maxWidth;
  }
  set maxWidth(width: number | null) {
    this.#setStyle({ maxWidth: width });
  }

  /** It is never higher than this. */
  get maxHeight(): number | null {
    return this.#node.style.maxHeight;
  }
  set maxHeight(height: number | null) {
    this.#setStyle({ maxHeight: height });
  }

  /** Its share of the room that is left over in its box. 0 by default. */
  get grow(): number {
    return this.#node.style.grow;
  }
  set grow(grow: number) {
    this.#setStyle({ grow });
  }

  /** Its share of the room that its box lacks. With null, 1 for what grows, scrolls or can wrap, and else 0. */
  get shrink(): number | null {
    return this.#node.style.shrink;
  }
  set shrink(shrink: number | null) {
    this.#setStyle({ shrink });
  }

  /** Its size along its box before it grows or shrinks. With null, its width or height. */
  get basis(): Length | null {
    return this.#node.style.basis;
  }
  set basis(basis: Length | null) {
    this.#setStyle({ basis });
  }

  /** Overrules the `align` of its box. */
  get alignSelf(): Alignment | null {
    return this.#node.style.alignSelf;
  }
  set alignSelf(align: Alignment | null) {
    this.#setStyle({ alignSelf: align });
  }

  /** The room that its box keeps free around it. */
  get margin(): Sides {
    return this.#node.style.margin;
  }
  set margin(margin: Sides) {
    this.#setStyle({ margin });
  }

  /** Whether it keeps its own `x` and `y` in a box, and takes no room there. */
  get absolute(): boolean {
    return this.#node.style.absolute;
  }
  set absolute(absolute: boolean) {
    this.#setStyle({ absolute });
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
    if (theme !== (themes.get(this) ?? null)) setTheme(this, theme);
  }

  /** Whether this widget and all within it are dimmed, ignore input and take no focus. */
  get disabled(): boolean {
    return this.#disabled;
  }
  set disabled(disabled: boolean) {
    if (disabled === this.#disabled) return;
    this.#disabled = disabled;
    updateInherited(this);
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
    this.#takesFocus = focusable;
    super.focusable = focusable && this.enabled;
  }

  /** Whether the pointer is over the widget and it is enabled, right now. */
  get hovered(): boolean {
    this.#showsHover = true;
    return this.#input.hovered && this.enabled;
  }

  /** Whether the pointer or Space holds the widget down and it is enabled, right now. */
  get pressed(): boolean {
    const { hovered, held, spaceHeld } = this.#input;
    this.#showsHover = true;
    return ((hovered && held) || spaceHeld) && this.enabled;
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

  /** Listens for this widget's own edits, and none from within it, so that `value` has the widget's type. */
  override on(
    type: 'change' | 'commit',
    listener: (event: ValueEvent<this>) => void,
    options: { self: true },
  ): () => void;
  /** Listens for an event at this widget or a descendant. Returns the function that stops listening. */
  override on<Type extends keyof ShapeEvents>(
    type: Type,
    listener: (event: ShapeEvents[Type]) => void,
    options?: ListenOptions,
  ): () => void;
  override on(
    type: keyof ShapeEvents,
    listener: (event: never) => void,
    options?: ListenOptions,
  ): () => void {
    const hear = listener as (event: unknown) => void;
    if (!options?.self) return super.on(type, hear);
    check('listener', listener, kinds.callback);
    return super.on(type, (event) => {
      if (event.target === this) hear(event);
    });
  }

  /** Has `restyle`, `measure` and `arrange` called, once, before the widget is next measured or drawn. */
  protected refresh(): void {
    this.#pass.mustRestyle = true;
    this.requestLayout();
  }

  /** Override it to give the parts the text and the colours that the widget's state and theme call for. */
  protected restyle(): void {}

  /** Override it to tell the natural size. `maxWidth` may be infinite. It must change nothing. */
  protected measure(maxWidth: number): Vector;
  protected measure(): Vector {
    return V(0, 0);
  }

  /** Override it to place the parts in the size that the widget was given. */
  protected arrange(width: number, height: number): void;
  protected arrange(): void {}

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
    const owner = partListeners.get(this);
    this.#lastWindow = this.window;
    if (owner) owner(type);
    else if (this.#lastWindow) this.#lastWindow.send({ ...detail, type }, this);
    else this.emit(type, detail);
  }

  /** For one poll: whether this widget sent an event of this type. */
  protected polled(type: keyof ShapeEvents): boolean {
    return !!this.#lastWindow?.events.some((event) => event.type === type && event.target === this);
  }

  #setStyle(change: Partial<ItemStyle>): void {
    if (this.#node.setStyle(change)) this.requestLayout();
  }

  #inherit(): void {
    const { theme, enabled } = this;
    const rtl = isRtl(this);
    const before = this.#inherited;
    if (theme === before.theme && enabled === before.enabled && rtl === this.#node.mirrored) return;
    this.#inherited = { theme, enabled };
    this.#node.mirrored = rtl;
    super.focusable = this.#takesFocus && enabled;
    this.setStates({ disabled: enabled ? undefined : true });
    this.refresh();
  }

  /** Follows whether the widget is hovered or held down. */
  #followInput(): void {
    const input = this.#input;
    const update = (change: Partial<typeof input>) => {
      Object.assign(input, change);
      // A key or a press also decides whether the focus ring shows.
      if (this.#showsHover || this.focused) this.refresh();
    };
    this.on('pointerenter', () => update({ hovered: true }));
    this.on('pointerleave', () => update({ hovered: false }));
    this.on('pointerdown', ({ button }) => button === 'left' && update({ held: true }));
    this.on('pointerup', ({ button }) => button === 'left' && update({ held: false }));
    this.on('pointercancel', () => update({ held: false }));
    // A finger that drags is scrolling.
    this.on('dragstart', ({ pointerType }) => pointerType === 'touch' && update({ held: false }));
    this.on('keydown', ({ code }) => this.focused && update(code === Key.Space ? { spaceHeld: true } : {}));
    this.on('keyup', ({ code }) => code === Key.Space && input.spaceHeld && update({ spaceHeld: false }));
    onTrusted(this, 'detach', () => update({ hovered: false, held: false }));
    onTrusted(this, 'focus', () => this.refresh());
    onTrusted(this, 'blur', () => {
      input.spaceHeld = false;
      this.refresh();
    });
  }
}

/** The nearest widget around a shape. */
function ownerOf({ parent }: Shape): Widget | null {
  return !parent || parent instanceof Widget ? parent : ownerOf(parent);
}
