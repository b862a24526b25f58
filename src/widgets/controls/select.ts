import { declareProperties, kinds, ShapeText, V, type ShapeEvents, type Vector } from '../../index.js';
import { clamp, withDefaults } from '../checks.js';
import { checkChosen, Choices, optionsKind, type Choice } from '../choices.js';
import { onTrusted } from '../events.js';
import { Field, type FieldOptions } from '../field.js';
import { runKey, Typeahead } from '../keys.js';
import { Face, fontOf, Frame, icon, mirror, placeText, Ring, textSize, Tint } from '../parts.js';
import { longest } from '../popups/entry-list.js';
import { Listbox } from '../popups/listbox.js';

/** The options of a {@link Select}. */
export interface SelectOptions extends FieldOptions {
  options?: readonly (string | Choice)[];
  value?: string | null;
  placeholder?: string;
}

const PADDING = 10;
const ARROW_ROOM = 30;
const PAGE = 10;
const DEFAULTS = { role: 'combobox', focusable: true, focusRing: false };

/** One choice from a list that drops down. The keys are those of WAI-ARIA's select-only combobox. */
export class Select extends Field {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      placeholder: { kind: kinds.text, default: '' },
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

  #placeholder = '';
  /** The texts that decide the natural width. */
  #rulers: ShapeText[] = [];
  readonly #choices = new Choices<string | Choice>();
  readonly #typeahead = new Typeahead();
  readonly #listbox = new Listbox(this, (index) => this.#choose(index));
  readonly #frame = new Frame();
  readonly #tint = new Tint();
  readonly #text = new ShapeText({ maxLines: 1, role: 'text' });
  readonly #arrow = icon('down');
  readonly #ring = new Ring();
  readonly #face = new Face(this.#frame, this.#tint, this.#text, this.#arrow, this.#ring);

  constructor(options?: SelectOptions) {
    super();
    this.set({ ...DEFAULTS, states: { expanded: false, haspopup: 'listbox' } });
    this.push(this.#face);
    this.on('click', () => (this.isOpen ? this.#listbox.close() : this.#open()));
    onTrusted(this, 'blur', () => this.#listbox.close());
    this.on('keydown', (event) => this.#onKey(event));
    this.set(options);
  }

  /** What there is to choose from. */
  get options(): readonly (string | Choice)[] {
    return this.#choices.given;
  }
  set options(options: readonly (string | Choice)[]) {
    if (!this.#choices.replace(options)) return;
    this.#listbox.close();
    this.#makeRulers();
  }

  /** The value of the chosen option. Until there is one: null with a `placeholder`, and else the first. */
  get value(): string | null {
    return this.#choices.valueAt(this.#index);
  }
  set value(value: string | null) {
    const before = this.#index;
    this.#choices.choose(value);
    if (this.#index === before) return;
    if (this.isOpen) this.#fillList();
    this.refresh();
  }

  /** What it shows while nothing is chosen. */
  get placeholder(): string {
    return this.#placeholder;
  }
  set placeholder(placeholder: string) {
    if (placeholder === this.#placeholder) return;
    this.#placeholder = placeholder;
    this.#makeRulers();
  }

  /** Whether the list is showing. */
  get isOpen(): boolean {
    return this.#listbox.isOpen;
  }

  protected override restyle(): void {
    super.restyle();
    const { theme } = this;
    const chosen = this.#choices.all[this.#index];
    const label = chosen?.label ?? this.#placeholder;
    for (const part of [this.#text, ...this.#rulers]) part.set(fontOf(theme));
    this.#text.set({ text: label, label, fill: chosen ? theme.text : theme.muted });
    this.#frame.set({ fill: theme.surface, stroke: this.isOpen ? theme.accent : theme.border });
    this.#arrow.stroke = theme.muted;
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override measureControl(): Vector {
    const widest = Math.max(0, ...this.#rulers.map((ruler) => textSize(ruler).x));
    return V(PADDING + widest + ARROW_ROOM, Math.max(textSize(this.#text).y, this.theme.controlHeight));
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    for (const part of [this.#frame, this.#tint, this.#ring])
      part.fit(width, height, this.theme.radius, 0, top);
    placeText(this.#text, PADDING, top, width - PADDING - ARROW_ROOM, height);
    this.#arrow.position = V(width - ARROW_ROOM / 2, top + height / 2);
    mirror(this, width, this.#text, this.#arrow);
  }

  get #index(): number {
    return this.#placeholder ? this.#choices.index : this.#choices.indexOrFirst;
  }

  #makeRulers(): void {
    const labels = longest([this.#placeholder, ...this.#choices.all.map(({ label }) => label)], String);
    this.#rulers = labels.map((label) => new ShapeText({ text: label, maxLines: 1 }));
    this.refresh();
  }

  #fillList(): void {
    const [{ all }, chosen] = [this.#choices, this.#index];
    this.#listbox.list.entries = all.map(({ label, disabled }, i) => {
      const states = { selected: i === chosen, posinset: i + 1, setsize: all.length };
      return { role: 'option', label, disabled, states, ticked: i === chosen };
    });
  }

  #open(index = this.#choices.entry): void {
    if (!this.enabled || this.#choices.all.length === 0) return;
    this.#fillList();
    this.#listbox.list.activate(index, 'centred');
    this.focus();
    const area = () => ({ min: V(0, this.controlTop), max: this.bounds.max });
    this.#listbox.open(area, () => this.refresh());
    this.refresh();
  }

  #choose(index: number): void {
    this.#listbox.close();
    if (index < 0 || index === this.#index) return;
    this.value = this.#choices.valueAt(index);
    this.notifyChange(this.value);
    this.notify('commit', { value: this.value });
  }

  #onKey(event: ShapeEvents['keydown']): void {
    const [choices, { list }] = [this.#choices, this.#listbox];
    const goTo = (index: number) => (this.isOpen ? list.activate(index) : this.#open(index));
    const open = () => this.#open();
    const accept = () => this.#choose(list.active);
    const press = () => event.repeat || (this.isOpen ? accept() : open());
    const move = (by: number) => () => list.activate(this.#enabledNear(list.active, by));

    if (this.#typeahead.take(event)) {
      const labels = choices.all.map(({ label, disabled }) => (disabled ? null : label));
      const found = this.#typeahead.find(labels, this.isOpen ? list.active : this.#index);
      return goTo(labels[found] ? found : choices.entry);
    }
    if (event.modifiers.alt && event.key === (this.isOpen ? 'ArrowUp' : 'ArrowDown')) {
      event.consume();
      return void press();
    }
    if (event.key === 'Tab' && this.isOpen) return accept();
    runKey(event, {
      Enter: press,
      ' ': press,
      Home: () => goTo(choices.next(-1, 1)),
      End: () => goTo(choices.next(0, -1)),
      ArrowDown: this.isOpen ? move(1) : open,
      ArrowUp: this.isOpen ? move(-1) : open,
      ...(this.isOpen && { PageDown: move(PAGE), PageUp: move(-PAGE), Escape: () => this.#listbox.close() }),
    });
  }

  /** The enabled option some way off, or the last one before the list ends. */
  #enabledNear(from: number, by: number): number {
    const choices = this.#choices;
    const [first, last] = [choices.next(-1, 1), choices.next(0, -1)];
    const index = clamp(from + by, first, last);
    return choices.all[index]?.disabled ? choices.next(index, by > 0 ? 1 : -1) : index;
  }
}
