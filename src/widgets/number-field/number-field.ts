import {
  declareProperties,
  kinds,
  ShapeGroup,
  ShapeText,
  V,
  type Kind,
  type Modifiers,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { check, clamp, decimalsOf, fail, verifyRange, withDefaults } from '../checks.js';
import { PendingEdit } from '../events.js';
import { Field, setRangeStates, type FieldOptions } from '../field.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { fontOf, mirror, placeText, textSize } from '../parts.js';
import { stopTweens } from '../stop-tweens.js';
import { isLocale, pageLocale } from '../system.js';
import { TextEntry } from '../text-field/text-entry.js';
import { PADDING } from '../text-field/text-view.js';
import { readNumber, writeNumber } from './number-text.js';

/** The properties that a {@link NumberField} adds to a field's. */
export interface NumberFieldProperties {
  /** The number. It reads as the nearest one in the range, and need not be a whole number of steps. */
  value: number;
  /** The least value, or null. */
  min: number | null;
  /** The greatest value, or null. */
  max: number | null;
  /** What an arrow key adds. 1 by default. */
  step: number;
  /** Shown after the number, such as `'px'`. The user may type it too. */
  unit: string;
  /** The most decimals that are shown. With null, the default: 3, or those of `step` if it has more. */
  decimals: number | null;
  /** A language tag, for the decimal mark and the digits. With null, the default, the `lang` of the page. */
  locale: string | null;
  /** Whether the user can select and copy the number, but not change it. */
  readOnly: boolean;
}

/** The options of a {@link NumberField}. */
export interface NumberFieldOptions extends FieldOptions, Partial<NumberFieldProperties> {}

const DEFAULTS = { role: 'spinbutton', focusable: true, focusRing: false };
const NATURAL_WIDTH_IN_EMS = 7;
const UNIT_GAP = 4;
/** How many steps Shift and the page keys make. */
const LARGE_STEP = 10;
const PIXELS_A_STEP = 2;

const localeKind: Kind<string> = {
  check: (name, tag: string) =>
    isLocale(check(name, tag, kinds.text)) ? tag : fail(name, tag, "a language tag such as 'de'"),
};

export interface NumberField extends NumberFieldProperties {}

/**
 * A number that is typed, stepped by the arrow keys, or dragged by its label. Typing changes `value` at Enter or on
 * leaving the field. Emits `'change'` for each new value, `'commit'` when the edit ends, and `'activate'` for Enter.
 */
export class NumberField extends Field {
  static {
    const changed = (field: NumberField) => field.#showValue();
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      min: { kind: kinds.orNull(kinds.finite), default: null, verify: verifyRange, changed },
      max: { kind: kinds.orNull(kinds.finite), default: null, verify: verifyRange, changed },
      step: { kind: kinds.positive, default: 1, changed },
      unit: { kind: kinds.text, default: '', changed },
      decimals: { kind: kinds.orNull(kinds.whole), default: null, changed },
      locale: { kind: kinds.orNull(localeKind), default: null, changed },
      readOnly: { kind: kinds.boolean, default: false, changed },
      value: {
        kind: kinds.finite,
        default: 0,
        get: (field) => field.#inRange(field.#value),
        assigned: (field) => field.#value,
        set(field, value) {
          // A program that assigns in every frame must not wipe out what the user is typing.
          if (value === field.#value && field.#entry.isActive) return;
          field.#value = value;
          field.#showValue();
        },
      },
    });
  }

  #value = 0;
  /** Whether the text is the user's, and has yet to be read. */
  #isTyped = false;
  /** During a drag of the label: the value before it, and the pixels that have not yet made a step. */
  #scrub: { start: number; x: number; rest: number } | null = null;
  readonly #edit = new PendingEdit(() => this.notify('commit', { value: this.value }));
  readonly #entry: TextEntry = new TextEntry(this, {
    refresh: () => this.refresh(),
    edit: () => this.#onTyping(),
    enter: () => {
      if (this.#finishTyping()) this.notifyActivate();
    },
    leave: () => this.#finishTyping(),
    key: (event) => this.#onKey(event),
  });
  readonly #unit = new ShapeText({ maxLines: 1, interactive: false });
  /** Lies over the label, to be dragged. */
  readonly #handle = new ShapeGroup({ cache: false });

  constructor(options?: NumberFieldOptions) {
    super();
    this.set(DEFAULTS);
    this.#entry.push(this.#unit);
    this.push(this.#handle, this.#entry);
    this.#edit.finishWithKeys(this, () => this.#scrub !== null);
    this.#listenToHandle();
    this.#showValue();
    this.set(options);
  }

  /** Whether the field is marked, because what the user typed is not a number. */
  get invalid(): boolean {
    return this.#entry.invalid;
  }

  /** Selects all of the text. */
  selectAll(): void {
    this.#entry.draft.selectAll();
  }

  protected override restyle(): void {
    super.restyle();
    // The page's language is known only once the window is open.
    if (!this.#isTyped) this.#entry.draft.assign(this.#text);
    this.#entry.restyle();
    this.#unit.set({
      ...fontOf(this.theme),
      text: this.unit,
      visible: this.unit !== '',
      fill: this.theme.muted,
    });
    this.#handle.cursor = this.#isEditable ? 'ew-resize' : null;
    this.setStates({ valuetext: this.unit ? `${this.#text} ${this.unit}` : undefined });
  }

  protected override measureControl(): Vector {
    return V(NATURAL_WIDTH_IN_EMS * this.theme.fontSize, this.#entry.heightFor(1));
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    const unitWidth = Math.min(textSize(this.#unit).x, width / 2);
    placeText(this.#unit, width - PADDING.x - unitWidth, 0, unitWidth, height);
    mirror(this, width, this.#unit);
    this.#entry.arrange(top, width, height, 0, unitWidth && unitWidth + UNIT_GAP);
    this.#handle.set({ width, height: top });
  }

  get #isEditable(): boolean {
    return this.enabled && !this.readOnly;
  }

  get #locale(): string | undefined {
    return this.locale ?? pageLocale(this.window?.element);
  }

  get #text(): string {
    return writeNumber(this.value, this.#locale, this.decimals ?? Math.max(3, decimalsOf(this.step)));
  }

  /** Null if the text is not a number. */
  get #typedValue(): number | null {
    return this.#isTyped ? readNumber(this.#entry.draft.text, this.#locale, this.unit) : this.value;
  }

  #inRange(value: number): number {
    return clamp(value, this.min ?? -Infinity, this.max ?? Infinity);
  }

  #showValue(): void {
    const entry = this.#entry;
    this.#isTyped = false;
    entry.invalid = false;
    entry.draft.assign(this.#text);
    entry.setRule('readOnly', this.readOnly);
    // The decimal keypad of an iPhone has no minus.
    entry.setRule('inputMode', (this.min ?? -1) < 0 ? 'text' : 'decimal');
    setRangeStates(this, this.value, this.min, this.max);
    this.refresh();
  }

  #onTyping(): void {
    this.#isTyped = true;
    // Half a number, such as "-", is not yet wrong.
    if (this.#typedValue !== null) this.#entry.invalid = false;
  }

  /** Returns whether the text was a number. */
  #finishTyping(): boolean {
    const value = this.#typedValue;
    if (value === null) this.#entry.invalid = true;
    else if (this.#isTyped) this.#changeTo(value);
    this.#edit.finish();
    return value !== null;
  }

  #changeTo(wanted: number): void {
    const value = this.#inRange(wanted);
    const changes = value !== this.value && Number.isFinite(value);
    if (changes) this.value = value;
    else this.#showValue();
    if (!changes) return;
    this.#edit.extend();
    this.notifyChange(value);
  }

  #stepBy(steps: number, { shift }: Modifiers): void {
    const from = this.#typedValue ?? this.value;
    const decimals = Math.max(decimalsOf(from), decimalsOf(this.step));
    const sum = from + steps * (shift ? LARGE_STEP : 1) * this.step;
    this.#changeTo(Number(sum.toFixed(decimals)) + 0);
  }

  #onKey(event: ShapeEvents['keydown']): void {
    if (!this.#isEditable) return;
    const { min, max } = this;
    const { modifiers } = event;
    runKey(event, {
      ArrowUp: () => this.#stepBy(1, modifiers),
      ArrowDown: () => this.#stepBy(-1, modifiers),
      PageUp: () => this.#stepBy(LARGE_STEP, modifiers),
      PageDown: () => this.#stepBy(-LARGE_STEP, modifiers),
      // While the user types or selects, these move the caret.
      ...(!this.#isTyped && !modifiers.shift && min !== null && { Home: () => this.#changeTo(min) }),
      ...(!this.#isTyped && !modifiers.shift && max !== null && { End: () => this.#changeTo(max) }),
      ...(this.#isTyped && { Escape: () => this.#showValue() }),
      ...(this.#scrub && { Escape: () => this.#endScrub(true) }),
    });
  }

  #listenToHandle(): void {
    const handle = this.#handle;
    handle.on('click', () => this.enabled && this.selectAll());
    handle.on('dragstart', (event) => {
      const [from, to] = [this.toLocal(event.start), this.toLocal(event.position)];
      // A finger that goes up or down means to scroll.
      const isScroll = event.pointerType === 'touch' && Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
      if (!this.#isEditable || event.button !== 'left' || isScroll) return;
      event.consume();
      stopTweens(this, 'value');
      this.#scrub = { start: this.value, x: from.x, rest: 0 };
    });
    handle.on('drag', (event) => {
      const scrub = this.#scrub;
      if (!scrub || !this.#isEditable || event.owner !== handle) return;
      event.consume();
      const { x } = this.toLocal(event.position);
      const pixels = scrub.rest + (isRtl(this) ? scrub.x - x : x - scrub.x);
      const steps = Math.trunc(pixels / PIXELS_A_STEP);
      Object.assign(scrub, { x, rest: pixels - steps * PIXELS_A_STEP });
      if (steps !== 0) this.#stepBy(steps, event.modifiers);
    });
    // Closing the window cancels the drag too, but the program may have closed it to take the value.
    handle.on(
      'dragend',
      ({ cancelled, owner }) => owner === handle && this.#endScrub(cancelled && !this.window?.closed),
    );
  }

  #endScrub(reverts: boolean): void {
    if (this.#scrub && reverts) this.#changeTo(this.#scrub.start);
    this.#scrub = null;
    this.#edit.finish();
  }
}
