import { declareProperties, kinds, ShapeEllipse, type ShapeEvents } from '../../index.js';
import { checkChosen, Choices, optionsKind, type Choice } from '../choices.js';
import type { ListenOptions, ValueEvent } from '../events.js';
import { CAPTION_GAP } from '../field.js';
import { onKeys } from '../keys.js';
import { Column } from '../layout/box.js';
import { startFlow } from '../layout/flow.js';
import { Widget, type WidgetOptions } from '../widget.js';
import { CheckControl } from './check-control.js';
import { Label } from './label.js';

/** The options of a {@link RadioGroup}. */
export interface RadioGroupOptions extends WidgetOptions {
  options?: readonly (string | Choice)[];
  value?: string | null;
  direction?: 'row' | 'column';
}

const GAPS = { row: 12, column: 4 };

class Radio extends CheckControl {
  readonly #dot: ShapeEllipse;
  readonly #pick: () => void;

  constructor({ label, disabled }: Choice, pick: () => void) {
    const dot = new ShapeEllipse();
    super('radio', dot);
    this.#dot = dot;
    this.#pick = pick;
    this.set({ label, disabled });
  }

  protected override toggle(): void {
    this.#pick();
  }

  protected override restyle(): void {
    super.restyle();
    const radius = this.indicator.size.x / 5;
    this.#dot.set({ visible: this.value, radiusX: radius, radiusY: radius, fill: this.theme.onAccent });
  }
}

/** One choice among a few. It is a single tab stop, in which the arrow keys choose. */
export class RadioGroup extends Widget {
  static {
    declareProperties(this, {
      role: { default: 'radiogroup' },
      direction: { kind: kinds.oneOf('row', 'column'), default: 'column' },
      options: { kind: optionsKind, default: [] },
      value: {
        kind: kinds.orNull(kinds.text),
        default: null,
        assigned: (widget) => widget.#choices.value,
        verify: (widget, batch) =>
          checkChosen(batch.get('value', null), batch.get('options', widget.options)),
      },
    });
  }

  readonly #choices = new Choices<string | Choice>();
  readonly #caption = new Label({ role: null, visible: false, margin: [0, 0, CAPTION_GAP, 0] });
  readonly #list = new Column({ gap: GAPS.column });
  #radios: Radio[] = [];

  constructor(options?: RadioGroupOptions) {
    super({ role: 'radiogroup' });
    startFlow(this);
    this.push(this.#caption, this.#list);
    const step = (by: 1 | -1) => () => this.#pick(this.#choices.next(this.#focusedIndex, by));
    onKeys(this, { ArrowDown: step(1), ArrowRight: step(1), ArrowUp: step(-1), ArrowLeft: step(-1) });
    this.set(options);
  }

  /** What there is to choose from. */
  get options(): readonly (string | Choice)[] {
    return this.#choices.given;
  }
  set options(options: readonly (string | Choice)[]) {
    const choices = this.#choices;
    if (!choices.replace(options)) return;
    const hadFocus = this.#focusedIndex >= 0;
    this.#radios = choices.all.map((choice, i) => new Radio(choice, () => this.#pick(i)));
    this.#list.children = this.#radios;
    this.#showChoice();
    if (hadFocus) this.#radios.find(({ tabStop }) => tabStop)?.focus();
  }

  /** The value of the chosen option, or null. */
  get value(): string | null {
    return this.#choices.value;
  }
  set value(value: string | null) {
    this.#choices.choose(value);
    this.#showChoice();
  }

  /** `'column'` by default. A row wraps. */
  get direction(): 'row' | 'column' {
    return this.#list.direction;
  }
  set direction(direction: 'row' | 'column') {
    this.#list.set({ direction, gap: GAPS[direction], wrap: direction === 'row' });
  }

  /** Listens for edits. `value` has this widget's type. */
  override on(
    type: 'change' | 'commit',
    listener: (event: ValueEvent<this>) => void,
    options?: ListenOptions,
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
    return super.on(type, listener as () => void, options);
  }

  protected override restyle(): void {
    this.#caption.set({ label: this.label, visible: this.label !== '' });
  }

  get #focusedIndex(): number {
    return this.#radios.findIndex(({ focused }) => focused);
  }

  #pick(index: number): void {
    if (index < 0) return;
    this.#radios[index].focus();
    if (index === this.#choices.index) return;
    this.value = this.#choices.valueAt(index);
    this.notifyChange(this.value);
    this.notify('commit', { value: this.value });
  }

  #showChoice(): void {
    const { index, entry } = this.#choices;
    this.#radios.forEach((radio, i) => radio.set({ value: i === index, tabStop: i === entry }));
  }
}
