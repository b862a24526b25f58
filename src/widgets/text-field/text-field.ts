import {
  declareProperties,
  kinds,
  V,
  type Batch,
  type Kind,
  type TextAlign,
  type Vector,
} from '../../index.js';
import { check, countKind, fail, record, withDefaults } from '../checks.js';
import { PendingEdit } from '../events.js';
import { Field, type FieldOptions } from '../field.js';
import { LONGEST_VALUE, type InputMode } from './draft.js';
import { editMenuKind, type EditMenuLabels } from './edit-menu.js';
import { graphemeAt, type TextRange } from './segments.js';
import { TextEntry } from './text-entry.js';

/** The options of a {@link TextField}. */
export interface TextFieldOptions extends FieldOptions {
  value?: string;
  placeholder?: string;
  multiline?: boolean;
  rows?: number;
  password?: boolean;
  readOnly?: boolean;
  invalid?: boolean;
  maxLength?: number | null;
  inputMode?: InputMode;
  autocomplete?: string;
  selection?: TextRange;
  align?: Exclude<TextAlign, 'justify'>;
  borderless?: boolean;
  editMenu?: boolean | EditMenuLabels;
}

const INPUT_MODES: InputMode[] = ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'];
const NATURAL_WIDTH_IN_EMS = 14;
const DEFAULTS = { role: 'textbox', focusable: true, focusRing: false };

const valueKind: Kind<string> = {
  name: 'text',
  check(name, value: string) {
    const isShort = check(name, value, kinds.text).length <= LONGEST_VALUE;
    return isShort ? value : fail(name, value, `at most ${LONGEST_VALUE} characters`);
  },
};

const rangeKind: Kind<TextRange> = {
  check: (name, range: TextRange) => ({
    start: check(`${name}.start`, record(name, range).start, kinds.whole),
    end: check(`${name}.end`, range.end, kinds.whole),
  }),
};

function verifyPassword(field: TextField, batch: Batch): void {
  if (!batch.get('password', field.password) || !batch.get('multiline', field.multiline)) return;
  if (field.password) fail('multiline', true, 'false for a password');
  fail('password', true, 'false while multiline');
}

export interface TextField {
  /** Where the text sits in the field's width. `'start'` by default. */
  align: Exclude<TextAlign, 'justify'>;
  /** Leaves out the box, its padding and its focus ring, for editing a text in place. */
  borderless: boolean;
  /** The context menu of Cut, Copy, Paste and Select all. Assign false for none, or other labels for it. */
  editMenu: boolean | EditMenuLabels;
}

/**
 * Text to edit. Emits `'change'` for each edit, and `'activate'` for Enter: with several lines, for Mod+Enter. After
 * an edit, that key or leaving the field emits `'commit'`.
 */
export class TextField extends Field {
  static {
    const style = <Name extends 'align' | 'borderless' | 'editMenu'>(
      name: Name,
      kind: Kind<TextEntry[Name]>,
      initial: TextEntry[Name],
    ) => ({
      kind,
      default: initial,
      yields: true,
      get: (field: TextField) => field.#entry[name],
      set(field: TextField, value: TextEntry[Name]) {
        field.#entry[name] = value;
        field.refresh();
      },
    });
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      placeholder: { kind: kinds.text, default: '' },
      multiline: { kind: kinds.boolean, default: false, verify: verifyPassword, affects: ['value'] },
      rows: { kind: countKind, default: 4 },
      password: { kind: kinds.boolean, default: false, verify: verifyPassword },
      readOnly: { kind: kinds.boolean, default: false },
      invalid: { kind: kinds.boolean, default: false },
      maxLength: { kind: kinds.orNull(kinds.whole), default: null },
      inputMode: { kind: kinds.oneOf(...INPUT_MODES), default: 'text' },
      autocomplete: { kind: kinds.text, default: 'off' },
      align: style('align', kinds.oneOf('start', 'end', 'left', 'center', 'right'), 'start'),
      borderless: style('borderless', kinds.boolean, false),
      editMenu: style('editMenu', editMenuKind, true),
      value: { kind: valueKind, default: '' },
      selection: { kind: rangeKind, default: { start: 0, end: 0 } },
    });
  }

  #rows = 4;
  readonly #edit = new PendingEdit(() => this.notify('commit', { value: this.value }));
  readonly #entry: TextEntry = new TextEntry(this, {
    refresh: () => this.refresh(),
    edit: () => {
      this.#edit.extend();
      this.notifyChange(this.value);
    },
    enter: () => {
      this.#edit.finish();
      this.notifyActivate();
    },
    leave: () => this.#edit.finish(),
  });
  readonly #draft = this.#entry.draft;

  constructor(options?: TextFieldOptions) {
    super();
    this.set(DEFAULTS);
    this.push(this.#entry);
    this.set(options);
  }

  /** The text, with what an IME is composing. Assigning another puts the caret at its end and forgets the undo steps. */
  get value(): string {
    return this.#draft.text;
  }
  set value(value: string) {
    this.#draft.assign(value);
  }

  /** The selected part of `value`; where it is empty, the caret. An offset inside a grapheme moves to its start. */
  get selection(): TextRange {
    this.#draft.editor?.read();
    return this.#draft.selection;
  }
  set selection(range: TextRange) {
    const [start, end] = [range.start, range.end].map((offset) => graphemeAt(this.value, offset).start);
    this.#draft.select({ offset: end }, start);
  }

  /** A hint that shows while the field is empty. */
  get placeholder(): string {
    return this.#draft.rules.placeholder;
  }
  set placeholder(hint: string) {
    this.#entry.setRule('placeholder', hint);
  }

  /** Whether the text wraps and Enter starts a line. Without it, a newline becomes a space. */
  get multiline(): boolean {
    return this.#draft.rules.multiline;
  }
  set multiline(multiline: boolean) {
    this.#entry.setRule('multiline', multiline);
  }

  /** How many lines high a `multiline` field naturally is. 4 by default. */
  get rows(): number {
    return this.#rows;
  }
  set rows(rows: number) {
    if (rows === this.#rows) return;
    this.#rows = rows;
    this.refresh();
  }

  /** Whether the text is shown as dots and cannot be copied. */
  get password(): boolean {
    return this.#draft.rules.password;
  }
  set password(password: boolean) {
    this.#entry.setRule('password', password);
  }

  /** Whether the user can select and copy the text, but not change it. */
  get readOnly(): boolean {
    return this.#draft.rules.readOnly;
  }
  set readOnly(readOnly: boolean) {
    this.#entry.setRule('readOnly', readOnly);
  }

  /** Whether the field is marked, and told to screen readers, as having a wrong value. */
  get invalid(): boolean {
    return this.#entry.invalid;
  }
  set invalid(invalid: boolean) {
    this.#entry.invalid = invalid;
  }

  /** The longest text that the user can enter, in UTF-16 code units. */
  get maxLength(): number | null {
    return this.#draft.rules.maxLength;
  }
  set maxLength(length: number | null) {
    this.#entry.setRule('maxLength', length);
  }

  /** Which keyboard a phone shows. `'text'` by default. */
  get inputMode(): InputMode {
    return this.#draft.rules.inputMode;
  }
  set inputMode(mode: InputMode) {
    this.#entry.setRule('inputMode', mode);
  }

  /** What the browser may fill in, as in HTML: `'email'`, for instance. `'off'` by default. */
  get autocomplete(): string {
    return this.#draft.rules.autocomplete;
  }
  set autocomplete(tokens: string) {
    this.#entry.setRule('autocomplete', tokens);
  }

  /** Selects all of the text. */
  selectAll(): void {
    this.#draft.selectAll();
  }

  protected override restyle(): void {
    super.restyle();
    this.#entry.restyle();
  }

  protected override measureControl(): Vector {
    return V(
      NATURAL_WIDTH_IN_EMS * this.theme.fontSize,
      this.#entry.heightFor(this.multiline ? this.#rows : 1),
    );
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    this.#entry.arrange(top, width, height);
  }
}
