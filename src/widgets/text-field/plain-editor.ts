import type { Shape, ShapeEvents, Window } from '../../index.js';
import type { Draft, Editor } from './draft.js';
import { isByWord } from './navigation.js';
import { stepByGrapheme, stepByWord, type TextRange } from './segments.js';

type Snapshot = [text: string, anchor: number, caret: number];

/** Does what a native control would, in a window that has no page. */
export class PlainEditor implements Editor {
  #undos: Snapshot[] = [];
  #redos: Snapshot[] = [];
  /** The text after the last edit. Any other is the program's, and ends the history. */
  #known: string;
  /** Whether more typing belongs to the last step of the history. */
  #typing = false;
  /** The key that is down. If it was consumed, the copy or cut that it brings is not the field's. */
  #key: ShapeEvents['keydown'] | null = null;
  /** Whether the next text comes from a paste, and so is a step of its own in the history. */
  #pasting = false;
  readonly #stops: (() => void)[];
  readonly #draft: Draft;

  constructor(field: Shape, draft: Draft, win: Window) {
    this.#draft = draft;
    this.#known = draft.text;
    this.#stops = [
      // At the window, so that a listener on the way can consume the key first.
      win.on('keydown', (event) => event.target === field && !event.consumed && this.#press(event)),
      field.on('keydown', (event) => {
        this.#key = event;
        this.#pasting = false;
      }),
      field.on('keyup', () => (this.#key = null)),
      field.on('copy', (event) => this.#copy(event)),
      field.on('cut', (event) => this.#copy(event) && this.insert('')),
      field.on('paste', () => (this.#pasting = true)),
      field.on('text', ({ text }) => {
        if (this.#pasting) this.insert(text);
        else this.#type(text);
        this.#pasting = false;
      }),
      field.on('composition', ({ text }) => (text || draft.composing) && this.#type(text, true)),
    ];
  }

  read(): void {}

  write(): void {
    this.#typing = false;
    this.#draft.composing = null;
    if (this.#known === this.#draft.text) return;
    this.#known = this.#draft.text;
    this.#undos = [];
    this.#redos = [];
  }

  insert(text: string): void {
    this.#replace(this.#draft.selection, text);
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
  }

  get #snapshot(): Snapshot {
    const { text, anchor, caret } = this.#draft;
    return [text, anchor, caret.offset];
  }

  #press({ key, modifiers }: ShapeEvents['keydown']): void {
    const draft = this.#draft;
    if (key === 'Backspace' || key === 'Delete') return this.#erase(key === 'Delete', isByWord(modifiers));
    if (key === 'Enter') return this.#type('\n');
    if (!modifiers.ctrl && !modifiers.meta) return;
    switch (key.toLowerCase()) {
      case 'a':
        return draft.selectAll();
      case 'y':
        return this.#travel(this.#redos, this.#undos);
      case 'z':
        return modifiers.shift
          ? this.#travel(this.#redos, this.#undos)
          : this.#travel(this.#undos, this.#redos);
    }
  }

  #copy({ consumed, setData }: ShapeEvents['copy' | 'cut']): boolean {
    const { text, selection, rules } = this.#draft;
    const copies = selection.start < selection.end && !rules.password && !consumed && !this.#key?.consumed;
    if (copies) setData('text/plain', text.slice(selection.start, selection.end));
    return copies;
  }

  #erase(forward: boolean, byWord: boolean): void {
    const { text, selection } = this.#draft;
    const { start, end } = selection;
    const edge = start < end ? start : (byWord ? stepByWord : stepByGrapheme)(text, start, forward);
    this.#replace({ start: Math.min(start, edge), end: Math.max(end, edge) }, '');
  }

  #type(text: string, composing = false): void {
    const draft = this.#draft;
    this.#replace(draft.composing ?? draft.selection, text, true, composing);
  }

  #replace({ start, end }: TextRange, given: string, typing = false, composing = false): void {
    const draft = this.#draft;
    if (draft.rules.readOnly) return;
    const inserted = draft.fitting(given, { start, end });
    if (start === end && !inserted) return;
    if (!(typing && this.#typing)) this.#undos.push(this.#snapshot);
    this.#redos = [];
    this.#typing = typing;
    this.#known = draft.text.slice(0, start) + inserted + draft.text.slice(end);
    const caret = start + inserted.length;
    draft.report(this.#known, caret, caret, composing && inserted ? { start, end: caret } : null);
  }

  #travel(from: Snapshot[], to: Snapshot[]): void {
    const snapshot = !this.#draft.rules.readOnly && from.pop();
    if (!snapshot) return;
    to.push(this.#snapshot);
    this.#typing = false;
    [this.#known] = snapshot;
    this.#draft.report(...snapshot);
  }
}
