import { graphemeAt, type TextRange } from './segments.js';

/** An offset, and which character it is shown beside where a wrap or a change of direction gives it two places. */
export interface Caret {
  readonly offset: number;
  readonly affinity?: 'before' | 'after';
  /** The x that a run of Up and Down keys aims for. */
  readonly column?: number;
}

/** Which keyboard a phone shows for a {@link TextField}. */
export type InputMode = 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';

/** What a field allows, and tells the platform of itself. */
export interface Rules {
  placeholder: string;
  password: boolean;
  multiline: boolean;
  readOnly: boolean;
  maxLength: number | null;
  inputMode: InputMode;
  autocomplete: string;
}

/** Whatever turns the user's typing into edits of a draft. */
export interface Editor {
  /** Brings the draft up to date with the editor. */
  read(): void;
  /** Brings the editor up to date with the draft. */
  write(): void;
  /** Puts a text in place of the selection, as an edit that the user can undo. */
  insert(text: string): void;
  dispose(): void;
}

/** In UTF-16 code units. */
export const LONGEST_VALUE = 1_000_000;

/** The text of a field, with its selection. */
export class Draft {
  text = '';
  /** The end of the selection that stays. */
  anchor = 0;
  caret: Caret = { offset: 0 };
  /** What an IME has yet to commit. */
  composing: TextRange | null = null;
  editor: Editor | null = null;
  readonly rules: Rules = {
    placeholder: '',
    password: false,
    multiline: false,
    readOnly: false,
    maxLength: null,
    inputMode: 'text',
    autocomplete: 'off',
  };

  /** `onChange` is told whether the user changed the text. */
  constructor(private readonly onChange: (edited: boolean) => void) {}

  get selection(): TextRange {
    const { offset } = this.caret;
    return { start: Math.min(this.anchor, offset), end: Math.max(this.anchor, offset) };
  }

  /** With line ends as a native control keeps them. */
  normalize(text: string): string {
    return text.replace(/\r\n?|\n/g, this.rules.multiline ? '\n' : ' ');
  }

  /** As much of a text as there is room for in place of a range. */
  fitting(given: string, { start, end }: TextRange): string {
    const room = Math.max(0, (this.rules.maxLength ?? LONGEST_VALUE) - (this.text.length - (end - start)));
    const whole = this.normalize(given);
    return whole.slice(0, graphemeAt(whole, room).start);
  }

  /** For the program's own text. */
  assign(given: string): void {
    const text = this.normalize(given);
    if (text === this.text) return;
    this.text = text;
    this.composing = null;
    this.select({ offset: text.length });
  }

  select(caret: Caret, anchor = caret.offset): void {
    this.caret = caret;
    this.anchor = anchor;
    this.editor?.write();
    this.onChange(false);
  }

  selectAll(): void {
    this.select({ offset: this.text.length }, 0);
  }

  /** For the editor, to tell what the user has done. */
  report(text: string, anchor: number, offset: number, composing: TextRange | null = null): void {
    const edited = text !== this.text;
    const moved = edited || offset !== this.caret.offset || anchor !== this.anchor;
    if (!moved && composing?.start === this.composing?.start && composing?.end === this.composing?.end)
      return;
    if (moved) this.caret = { offset };
    Object.assign(this, { text, anchor, composing });
    this.onChange(edited);
  }
}
