import { V, type ShapeEvents, type Vector, type Window } from '../../index.js';
import { boolean, fail, oneOf, orNull, positive, record, text, whole } from '../checks.js';
import { Field, type FieldOptions } from '../field.js';
import { Face, Frame, Ring } from '../parts.js';
import { Blink } from './blink.js';
import { Draft, LONGEST_VALUE, type InputMode, type Rules } from './draft.js';
import { NativeEditor } from './native-editor.js';
import { navigate } from './navigation.js';
import { PlainEditor } from './plain-editor.js';
import { Pointing } from './pointing.js';
import { graphemeAt, type TextRange } from './segments.js';
import { PADDING, TextView } from './text-view.js';
import { WARNING_SIZE, warningSign } from './warning.js';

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
}

const INPUT_MODES: InputMode[] = ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'];
const NATURAL_WIDTH_IN_EMS = 14;

/** Text to edit. Emits `'change'` for each edit, and `'activate'` for Enter: with several lines, for Mod+Enter. */
export class TextField extends Field {
  #rows = 4;
  #invalid = false;
  readonly #draft = new Draft((edited) => this.#onDraft(edited));
  readonly #view = new TextView(this.#draft);
  readonly #blink = new Blink(this.#view.caret);
  readonly #frame = new Frame();
  readonly #ring = new Ring();
  readonly #warning = warningSign();
  readonly #face = new Face(this.#frame, this.#view, this.#warning, this.#ring);

  constructor(options?: TextFieldOptions) {
    super();
    this.set({ role: 'textbox', focusable: true, focusRing: false });
    this.#face.interactive = true;
    this.push(this.#face);
    new Pointing(this, this.#view, this.#draft);
    let unplug: (() => void) | undefined;
    this.on('attach', () => (unplug = this.window?.use((win) => this.#plugInto(win))));
    this.on('detach', () => unplug?.());
    this.on('keydown', (event) => this.#onKey(event));
    this.on('focusin', ({ tabbed }) => this.#onFocus(tabbed));
    this.set(options);
  }

  /** The text, with what an IME is composing. Assigning another puts the caret at its end and forgets the undo steps. */
  get value(): string {
    return this.#draft.text;
  }
  set value(value: string) {
    if (text('value', value).length > LONGEST_VALUE)
      fail('value', value, `at most ${LONGEST_VALUE} characters`);
    this.#draft.assign(value);
  }

  /** The selected part of `value`; where it is empty, the caret. An offset inside a grapheme moves to its start. */
  get selection(): TextRange {
    this.#draft.editor?.read();
    return this.#draft.selection;
  }
  set selection(range: TextRange) {
    record('selection', range);
    const [start, end] = (['start', 'end'] as const).map(
      (edge) => graphemeAt(this.value, whole(`selection.${edge}`, range[edge])).start,
    );
    this.#draft.select({ offset: end }, start);
  }

  /** A hint that shows while the field is empty. */
  get placeholder(): string {
    return this.#draft.rules.placeholder;
  }
  set placeholder(hint: string) {
    this.#setRule('placeholder', text('placeholder', hint));
  }

  /** Whether the text wraps and Enter starts a line. Without it, a newline becomes a space. */
  get multiline(): boolean {
    return this.#draft.rules.multiline;
  }
  set multiline(multiline: boolean) {
    if (boolean('multiline', multiline) && this.password)
      fail('multiline', multiline, 'false for a password');
    if (multiline === this.multiline) return;
    this.#setRule('multiline', multiline);
    this.#draft.assign(this.value);
    if (this.#draft.editor) this.#openEditor(this.window);
  }

  /** How many lines high a `multiline` field naturally is. 4 by default. */
  get rows(): number {
    return this.#rows;
  }
  set rows(rows: number) {
    if (whole('rows', positive('rows', rows)) === this.#rows) return;
    this.#rows = rows;
    this.refresh();
  }

  /** Whether the text is shown as dots and cannot be copied. */
  get password(): boolean {
    return this.#draft.rules.password;
  }
  set password(password: boolean) {
    if (boolean('password', password) && this.multiline) fail('password', password, 'false while multiline');
    this.#setRule('password', password);
  }

  /** Whether the user can select and copy the text, but not change it. */
  get readOnly(): boolean {
    return this.#draft.rules.readOnly;
  }
  set readOnly(readOnly: boolean) {
    this.#setRule('readOnly', boolean('readOnly', readOnly));
  }

  /** Whether the field is marked, and told to screen readers, as having a wrong value. */
  get invalid(): boolean {
    return this.#invalid;
  }
  set invalid(invalid: boolean) {
    if (boolean('invalid', invalid) === this.#invalid) return;
    this.#invalid = invalid;
    this.setStates({ invalid: invalid || undefined });
    this.refresh();
  }

  /** The longest text that the user can enter, in UTF-16 code units. */
  get maxLength(): number | null {
    return this.#draft.rules.maxLength;
  }
  set maxLength(length: number | null) {
    this.#setRule('maxLength', orNull('maxLength', length, whole));
  }

  /** Which keyboard a phone shows. `'text'` by default. */
  get inputMode(): InputMode {
    return this.#draft.rules.inputMode;
  }
  set inputMode(mode: InputMode) {
    this.#setRule('inputMode', oneOf('inputMode', mode, INPUT_MODES));
  }

  /** What the browser may fill in, as in HTML: `'email'`, for instance. `'off'` by default. */
  get autocomplete(): string {
    return this.#draft.rules.autocomplete;
  }
  set autocomplete(tokens: string) {
    this.#setRule('autocomplete', text('autocomplete', tokens));
  }

  /** Selects all of the text. */
  selectAll(): void {
    this.#draft.selectAll();
  }

  protected override restyle(): void {
    super.restyle();
    const { theme, focused, invalid, readOnly, enabled } = this;
    const border = invalid ? theme.danger : this.hovered && !readOnly ? theme.muted : theme.border;
    this.#frame.set({ fill: readOnly ? theme.background : theme.surface, stroke: border });
    this.#ring.set({
      visible: focused || invalid,
      stroke: focused && !invalid ? theme.accent : theme.danger,
    });
    this.#ring.thickness = focused ? 2 : 1;
    this.#warning.set({ visible: invalid, stroke: theme.danger });
    this.#face.follow(this);
    this.#view.cursor = enabled ? 'text' : null;
    this.#view.restyle(theme, focused);
    this.#native?.configure(enabled);
  }

  protected override measureControl(): Vector {
    const { fontSize, controlHeight } = this.theme;
    const lines = this.multiline ? this.#rows : 1;
    const height = Math.round(lines * this.#view.glyphs.pitch) + (this.multiline ? 2 * PADDING.y : 0);
    return V(NATURAL_WIDTH_IN_EMS * fontSize, Math.max(controlHeight, height));
  }

  protected override arrangeControl(top: number, width: number, height: number): void {
    this.#face.y = top;
    for (const part of [this.#frame, this.#ring]) part.fit(width, height, this.theme.radius);
    const firstRow = this.multiline ? Math.min(height, this.theme.controlHeight) : height;
    this.#warning.position = V(width - PADDING.x - WARNING_SIZE / 2, Math.round(firstRow / 2));
    this.#view.fit(width, height, this.invalid ? WARNING_SIZE + PADDING.x / 2 : 0);
    this.#native?.cover(this.#view, this.#face.position);
  }

  get #native(): NativeEditor | null {
    const { editor } = this.#draft;
    return editor instanceof NativeEditor ? editor : null;
  }

  #setRule<Name extends keyof Rules>(name: Name, value: Rules[Name]): void {
    if (this.#draft.rules[name] === value) return;
    this.#draft.rules[name] = value;
    this.#native?.configure(this.enabled);
    this.refresh();
  }

  #plugInto(win: Window): () => void {
    this.#openEditor(win);
    if (this.focused) this.#restartBlink();
    return () => this.#openEditor(null);
  }

  #openEditor(win: Window | null): void {
    const draft = this.#draft;
    const document = win?.element?.ownerDocument;
    draft.editor?.dispose();
    draft.composing = null;
    draft.editor = document ? new NativeEditor(document, draft) : win && new PlainEditor(this, draft, win);
    this.control = this.#native?.element ?? null;
    this.refresh();
  }

  #onKey(event: ShapeEvents['keydown']): void {
    const { key, repeat, modifiers } = event;
    this.#draft.editor?.read();
    void this.bounds;
    if (key === 'Enter' && (!this.multiline || modifiers.ctrl || modifiers.meta)) {
      event.consume();
      if (!repeat) this.notifyActivate();
    } else if (navigate(this.#draft, this.#view, event)) event.consume();
  }

  #onDraft(edited: boolean): void {
    this.#view.target = this.focused ? 'caret' : 'start';
    this.#restartBlink();
    this.refresh();
    if (edited) this.notifyChange(this.value);
  }

  #onFocus(tabbed: boolean): void {
    const win = this.window;
    if (!win || !this.focused) return;
    if (tabbed && !this.multiline) this.selectAll();
    // A press is about to place the caret in the text as it is seen now.
    if (win.focusVisible) this.#view.target = 'caret';
    this.#restartBlink();
    const stops = [
      win.on('focus', () => this.#restartBlink()),
      win.on('blur', () => this.#restartBlink()),
      this.on('blur', () => {
        for (const stop of stops) stop();
        if (!this.multiline) this.#view.target = 'start';
        this.#restartBlink();
      }),
    ];
  }

  #restartBlink(): void {
    const { start, end } = this.#draft.selection;
    const win = this.window;
    this.#blink.restart(this.focused && win?.focused && start === end ? win.clock : null);
  }
}
