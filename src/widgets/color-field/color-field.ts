import {
  declareProperties,
  kinds,
  readColor,
  V,
  type Color,
  type Rgba,
  type Settable,
  type Vector,
} from '../../index.js';
import { withDefaults } from '../checks.js';
import { PendingEdit } from '../events.js';
import { Field, type FieldOptions } from '../field.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { Face, Frame, Ring, Tint } from '../parts.js';
import { TextEntry } from '../text-field/text-entry.js';
import { PADDING } from '../text-field/text-view.js';
import { Widget } from '../widget.js';
import { ColorPicker } from './color-picker.js';
import { toHex, toHsva, type Hsva } from './hsv.js';
import { Swatch } from './swatch.js';

/** The options of a {@link ColorField}. */
export interface ColorFieldOptions extends FieldOptions {
  value?: Color;
  alpha?: boolean;
}

const DEFAULTS = { role: 'textbox', focusable: true, focusRing: false };
const NATURAL_WIDTH_IN_EMS = 11;
const BLACK: Hsva = { hue: 0, saturation: 0, brightness: 0, alpha: 1 };
/** Between the colour and the edge of its button. */
const INSET = 5;

/** The button that shows the colour and opens the picker. */
class SwatchButton extends Widget {
  readonly swatch = new Swatch();
  readonly #outline = new Frame();
  readonly #tint = new Tint();
  readonly #ring = new Ring();
  readonly #face = new Face(this.#tint, this.swatch, this.#outline, this.#ring);

  constructor() {
    super({
      role: 'button',
      focusable: true,
      focusRing: false,
      states: { haspopup: 'dialog', expanded: false },
    });
    this.push(this.#face);
  }

  protected override restyle(): void {
    this.#outline.stroke = this.theme.border;
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override arrange(width: number, height: number): void {
    const { radius } = this.theme;
    for (const part of [this.#tint, this.#ring]) part.fit(width, height, radius);
    for (const part of [this.swatch, this.#outline])
      part.fit(width - 2 * INSET, height - 2 * INSET, radius / 2, INSET, INSET);
  }
}

export interface ColorField {
  /** Any CSS colour, as it was assigned or typed. The picker gives `#rrggbb` or `#rrggbbaa`, and so does a number. */
  get value(): string;
  set value(color: Color);
  /** Whether the user can make the colour translucent, as they can by default. */
  alpha: boolean;
  /** Assigns several properties: all of them or, if one is bad, none. */
  set(props?: Settable<this> | ColorFieldOptions): this;
}

/**
 * A colour that is typed, or picked from the popup of its swatch. Typing changes `value` at Enter or on leaving the
 * field. Emits `'change'` for each new value, `'commit'` when the edit ends, and `'activate'` for Enter.
 */
export class ColorField extends Field {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      alpha: { kind: kinds.boolean, default: true, changed: (field) => field.#picker?.close() },
      value: {
        kind: kinds.color,
        default: '#000000',
        get: (field) => field.#value,
        set(field, color) {
          const value = typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;
          // A program that assigns in every frame must not wipe out what the user is typing.
          if (value === field.#value && field.#entry.isActive) return;
          field.#value = value;
          field.#showValue();
        },
      },
    });
  }

  #value = '#000000';
  /** Where the picker's thumbs are. Many places give one colour, so it cannot be told from `value` alone. */
  #color = BLACK;
  #picker: ColorPicker | null = null;
  readonly #edit = new PendingEdit(() => this.notify('commit', { value: this.#value }));
  readonly #entry: TextEntry = new TextEntry(this, {
    refresh: () => this.refresh(),
    edit: () => {
      if (this.#typedValue !== null) this.#entry.invalid = false;
    },
    enter: () => {
      if (this.#finishTyping()) this.notifyActivate();
    },
    leave: () => this.#finishTyping(),
    key: (event) =>
      runKey(event, {
        ArrowDown: () => this.#openPicker(),
        ...(this.#entry.draft.text !== this.#value && { Escape: () => this.#showValue() }),
      }),
  });
  readonly #button = new SwatchButton();

  constructor(options?: ColorFieldOptions) {
    super();
    this.set(DEFAULTS);
    this.push(this.#entry, this.#button);
    this.#button.on('click', () => this.#openPicker());
    this.#showValue();
    this.set(options);
  }

  /** Whether the field is marked, because what the user typed is not a colour. */
  get invalid(): boolean {
    return this.#entry.invalid;
  }

  /** Whether the picker is showing. */
  get isOpen(): boolean {
    return !!this.#picker?.isOpen;
  }

  /** Selects all of the text. */
  selectAll(): void {
    this.#entry.draft.selectAll();
  }

  protected override restyle(): void {
    super.restyle();
    this.#entry.restyle();
    this.#button.label = this.label ? `Pick: ${this.label}` : 'Pick a colour';
    this.#button.swatch.paint = this.#value;
  }

  protected override measureControl(): Vector {
    return V(NATURAL_WIDTH_IN_EMS * this.theme.fontSize, this.#entry.heightFor(1));
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    const side = Math.min(height, width);
    this.#button.set({ x: isRtl(this) ? width - side : 0, y: top, width: side, height });
    this.#entry.arrange(top, width, height, side + INSET / 2 - PADDING.x);
  }

  /** Null if the text is not a colour. Hex digits may come without their `#`, as drawing programs copy them. */
  get #typedValue(): string | null {
    const text = this.#entry.draft.text.trim();
    const value = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text) ? `#${text}` : text;
    const channels = readColor(value);
    if (!channels) return null;
    return this.alpha || channels.alpha === 1 ? value : toHex({ ...toHsva(channels, BLACK), alpha: 1 });
  }

  #showValue(): void {
    const color = toHsva(readColor(this.#value) as Rgba, this.#color);
    if (toHex(color) !== toHex(this.#color)) this.#color = color;
    this.#entry.invalid = false;
    this.#entry.draft.assign(this.#value);
    this.#picker?.update();
    this.refresh();
  }

  /** Returns whether the text was a colour. */
  #finishTyping(): boolean {
    const value = this.#entry.draft.text === this.#value ? this.#value : this.#typedValue;
    if (value === null) this.#entry.invalid = true;
    else this.#changeTo(value);
    this.#edit.finish();
    return value !== null;
  }

  #changeTo(value: string): void {
    if (value === this.#value) return this.#showValue();
    this.value = value;
    this.#edit.extend();
    this.notifyChange(value);
  }

  #openPicker(): void {
    if (!this.enabled || this.isOpen) return;
    const owner = {
      color: () => this.#color,
      change: (color: Hsva) => {
        this.#color = color;
        this.#changeTo(toHex(color));
      },
      commit: () => this.#edit.finish(),
    };
    this.#picker = new ColorPicker(owner, this.alpha);
    this.#picker.open(this.#button, this.label || this.#button.label);
  }
}
