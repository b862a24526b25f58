import type { Vector } from '../../index.js';
import { LONGEST_VALUE, type Draft, type Editor } from './draft.js';
import type { TextRange } from './segments.js';
import type { TextView } from './text-view.js';

/** Safari on iOS zooms the page to a control with smaller text, so the control has this size and is scaled. */
const FONT_SIZE = 16;

const STYLE = {
  // First, to undo what the page's style sheet says about its own controls.
  all: 'revert',
  position: 'absolute',
  margin: '0',
  padding: '0',
  border: '0',
  opacity: '0',
  overflow: 'hidden',
  resize: 'none',
  // The page's hit test finds the control, but the scene gets its pointer events.
  cursor: 'inherit',
  'touch-action': 'none',
  '-webkit-touch-callout': 'none',
  'transform-origin': '0 0',
  // Safari lets nobody type in a control that inherits `none`.
  '-webkit-user-select': 'text',
};

/** Leaves editing to an unseen `<input>` or `<textarea>`, and so to the platform. */
export class NativeEditor implements Editor {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  #composition: { start: number; text: string } | null = null;
  readonly #lifetime = new AbortController();
  readonly #draft: Draft;

  constructor(document: Document, draft: Draft) {
    this.#draft = draft;
    const element = (this.element = document.createElement(draft.rules.multiline ? 'textarea' : 'input'));
    this.#setStyle(STYLE);
    element.dir = 'auto';
    element.spellcheck = false;
    // A form of the page around the window must not reset or validate it.
    element.setAttribute('form', '');

    const listen = (type: string, listener: (event: CompositionEvent) => void) =>
      element.addEventListener(type, listener as EventListener, { signal: this.#lifetime.signal });
    listen('compositionstart', () => (this.#composition = { start: element.selectionStart ?? 0, text: '' }));
    listen('compositionupdate', ({ data }) => this.#composition && (this.#composition.text = data));
    for (const type of ['compositionend', 'blur']) listen(type, () => (this.#composition = null));
    // Older browsers fire no `selectionchange` at a control.
    for (const type of ['input', 'compositionend', 'blur', 'selectionchange', 'select', 'keyup']) {
      listen(type, () => this.read());
    }
    this.write();
  }

  read(): void {
    const { value, selectionStart, selectionEnd, selectionDirection } = this.element;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    const draft = this.#draft;
    const { selection } = draft;
    // On macOS a selection may have no direction.
    const isKnown = selectionDirection === 'none' && start === selection.start && end === selection.end;
    const backward = isKnown ? draft.anchor > start : selectionDirection === 'backward';
    draft.report(value, backward ? end : start, backward ? start : end, this.#composing(value, end));
  }

  write(): void {
    const { element } = this;
    const { text, selection, anchor } = this.#draft;
    if (element.value !== text) {
      this.#composition = null;
      element.value = text;
    }
    element.setSelectionRange(
      selection.start,
      selection.end,
      anchor > selection.start ? 'backward' : 'forward',
    );
  }

  insert(text: string): void {
    const { element } = this;
    const hasFocus = (element.getRootNode() as Document | ShadowRoot).activeElement === element;
    // Only this old command adds to the control's own undo steps.
    if (!hasFocus || !element.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)) {
      const { start, end } = this.#draft.selection;
      element.setRangeText(this.#draft.fitting(text, { start, end }), start, end, 'end');
    }
    this.read();
  }

  configure(enabled: boolean): void {
    const { element } = this;
    const { placeholder, password, multiline, readOnly, maxLength, inputMode, autocomplete } =
      this.#draft.rules;
    // A disabled control would swallow the pointer's events.
    this.#setStyle({ 'pointer-events': enabled ? 'inherit' : 'none' });
    const attributes = {
      type: multiline ? null : password ? 'password' : 'text',
      placeholder: placeholder || null,
      readonly: readOnly ? '' : null,
      disabled: enabled ? null : '',
      maxlength: `${Math.min(maxLength ?? Infinity, LONGEST_VALUE)}`,
      inputmode: inputMode,
      autocomplete,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }

  /** Lays the control's text over ours, so that an IME's window and a magnifier find the caret. */
  cover({ area, glyphs, align }: TextView, origin: Vector): void {
    const scale = glyphs.fontSize / FONT_SIZE;
    this.#setStyle({
      left: `${origin.x + area.x}px`,
      top: `${origin.y + area.y}px`,
      width: `${(area.width ?? 0) / scale}px`,
      height: `${(area.height ?? 0) / scale}px`,
      font: `${FONT_SIZE}px/${glyphs.lineHeight} ${glyphs.fontFamily}`,
      scale: `${scale}`,
      'text-align': align,
    });
  }

  dispose(): void {
    this.#lifetime.abort();
  }

  /** A phone's keyboard may take up a word that is already there, and then it starts before the caret did. */
  #composing(value: string, caret: number): TextRange | null {
    if (!this.#composition?.text) return null;
    const { start: began, text } = this.#composition;
    const start = value.startsWith(text, began) ? began : value.indexOf(text, caret - text.length);
    return start < 0 ? null : { start, end: start + text.length };
  }

  /** Through the CSSOM, which a content security policy allows. */
  #setStyle(style: Record<string, string>): void {
    for (const [name, value] of Object.entries(style)) this.element.style.setProperty(name, value);
  }
}
