import { declareProperties, kinds, ShapeText, V, type Kind, type Shape, type Vector } from '../../index.js';
import { checkNotAround, withDefaults } from '../checks.js';
import { Icon, iconKind } from '../icon.js';
import { Face, fontOf, Frame, mirror, placeText, Ring, textSize, Tint } from '../parts.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** How much a {@link Button} stands out. */
export type ButtonVariant = 'default' | 'primary' | 'danger' | 'quiet';

/** The options of a {@link Button}. */
export interface ButtonOptions extends WidgetOptions {
  variant?: ButtonVariant;
  icon?: string | Shape | null;
  labelVisible?: boolean;
  toggled?: boolean | null;
}

/** Kept apart from the properties of these names, which a subclass may have hidden with its own. */
interface Look {
  icon: string | Shape | null;
  labelVisible: boolean;
  toggled: boolean | null;
}

const PLAIN: Look = { icon: null, labelVisible: true, toggled: null };
const PADDING = 14;
/** A narrow button gives up its padding before its text, down to this. */
const LEAST_PADDING = 4;
const ICON_GAP = 6;
const DEFAULTS = { role: 'button', focusable: true, focusRing: false };

export interface Button {
  /**
   * Shown before the label. Path data in a box of 24 by 24 is stroked in the label's colour, as Lucide's icons are
   * drawn. A shape keeps its own colours, and is scaled down if it must be.
   */
  icon: string | Shape | null;
  /** When false, only screen readers get the label, and a button with an icon is square. */
  labelVisible: boolean;
  /** Whether a toggle button is pressed in. Null, the default, for an ordinary button. */
  toggled: boolean | null;
}

/** Emits `'activate'` for a click, Enter or Space. One that is `toggled`, on or off, first flips and emits `'change'`. */
export class Button extends Widget {
  static {
    const look = <Name extends keyof Look>(name: Name, kind: Kind<Look[Name]>) => ({
      kind,
      default: PLAIN[name],
      yields: true,
      get: (button: Button) => button.#look[name],
      set: (button: Button, value: Look[Name]) => button.#setLook(name, value),
    });
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      variant: { kind: kinds.oneOf('default', 'primary', 'danger', 'quiet'), default: 'default' },
      icon: {
        ...look('icon', iconKind),
        verify: (button, batch) => checkNotAround('icon', batch.get('icon', null), button),
      },
      labelVisible: look('labelVisible', kinds.boolean),
      toggled: look('toggled', kinds.orNull(kinds.boolean)),
    });
  }

  #variant: ButtonVariant = 'default';
  readonly #look = { ...PLAIN };
  #icon: Icon | null = null;
  readonly #frame = new Frame();
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ align: 'center', maxLines: 1, fontWeight: 600 });
  readonly #ring = new Ring();
  /** Parts the ring from a fill of the same colour. */
  readonly #ringGap = new Frame(2);
  readonly #face = new Face(this.#frame, this.#tint, this.#caption, this.#ringGap, this.#ring);

  constructor(options?: ButtonOptions) {
    super(DEFAULTS);
    this.push(this.#face);
    this.on('click', () => this.enabled && this.#activate());
    this.set(options);
  }

  /** `'primary'` and `'danger'` are filled, and `'quiet'` has no outline. */
  get variant(): ButtonVariant {
    return this.#variant;
  }
  set variant(variant: ButtonVariant) {
    if (variant === this.#variant) return;
    this.#variant = variant;
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, variant } = this;
    const { toggled, labelVisible } = this.#look;
    // A toggle is filled only while it is on, whatever its variant.
    const isFilled = toggled ?? (variant === 'primary' || variant === 'danger');
    const fill = variant === 'danger' ? theme.danger : theme.accent;
    const isLink = variant === 'quiet' && !this.#icon && toggled === null;
    const color = isFilled ? theme.onAccent : isLink ? theme.accent : theme.text;
    this.#frame.set({
      visible: isFilled || variant !== 'quiet',
      fill: isFilled ? fill : theme.surface,
      stroke: isFilled ? fill : theme.border,
    });
    const text = labelVisible ? this.label : '';
    this.#caption.set({ ...fontOf(theme), text, visible: text !== '', fill: color });
    this.#icon?.restyle(theme, color);
    this.#ringGap.set({ visible: this.focusVisible && isFilled, stroke: theme.onAccent });
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override measure(maxWidth: number): Vector {
    const { x, y } = textSize(this.#caption);
    const height = Math.max(y, this.theme.controlHeight);
    const isSquare = this.#icon && !this.#caption.visible;
    return V(Math.min(maxWidth, isSquare ? height : this.#iconRoom + x + 2 * PADDING), height);
  }

  protected override arrange(width: number, height: number): void {
    const { radius } = this.theme;
    for (const part of [this.#frame, this.#tint, this.#ring]) part.fit(width, height, radius);
    this.#ringGap.fit(width - 4, height - 4, radius - 2, 2, 2);
    const room = width - 2 * LEAST_PADDING;
    if (!this.#icon) return placeText(this.#caption, LEAST_PADDING, 0, room, height);

    const textWidth = Math.max(0, Math.min(textSize(this.#caption).x, room - this.#iconRoom));
    const left = Math.round((width - this.#iconRoom - textWidth) / 2);
    this.#icon.position = V(left + this.#icon.size / 2, Math.round(height / 2));
    placeText(this.#caption, left + this.#iconRoom, 0, textWidth, height);
    mirror(this, width, this.#icon, this.#caption);
  }

  get #iconRoom(): number {
    return this.#icon ? this.#icon.size + (this.#caption.visible ? ICON_GAP : 0) : 0;
  }

  #setLook<Name extends keyof Look>(name: Name, value: Look[Name]): void {
    const look = this.#look;
    if (value === look[name]) return;
    look[name] = value;
    if (name === 'toggled') this.setStates({ pressed: look.toggled ?? undefined });
    if (name === 'icon') {
      if (this.#icon) this.#face.lift(this.#icon);
      this.#icon = look.icon === null ? null : new Icon(look.icon);
      if (this.#icon) this.#face.push(this.#icon);
    }
    this.refresh();
  }

  #activate(): void {
    const { toggled } = this.#look;
    if (toggled !== null) {
      this.toggled = !toggled;
      this.notifyChange(!toggled);
      this.notify('commit', { value: !toggled });
    }
    this.notifyActivate();
  }
}
