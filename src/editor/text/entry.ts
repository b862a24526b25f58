import type { Shape, ShapeEvents } from '../../index.js';

/** A text and its selection, which runs from `anchor` to the caret at `focus`. */
export interface EntryState {
  readonly text: string;
  readonly anchor: number;
  readonly focus: number;
}

/** What takes the keys while a text is edited. */
export interface Entry {
  read(): EntryState;
  select(anchor: number, focus: number): void;
  /** Lays it over the text, so that an IME's window and a magnifier find the caret. */
  style(font: string): void;
}

/** In a page, an unseen `<textarea>` edits. So composition, a phone's keyboard, the clipboard and undo are the platform's. */
export function nativeEntry(holder: Shape, page: Document, text: string, changed: () => void): Entry {
  const element = Object.assign(page.createElement('textarea'), {
    value: text,
    spellcheck: false,
    dir: 'auto',
  });
  element.setAttribute('form', '');
  const hidden = {
    all: 'revert',
    position: 'absolute',
    inset: '0',
    width: '100%',
    height: '100%',
    margin: '0',
    padding: '0',
  };
  Object.assign(element.style, hidden, {
    border: '0',
    opacity: '0',
    overflow: 'hidden',
    pointerEvents: 'none',
  });
  // Safari lets nobody type in a control that inherits `none`.
  element.style.setProperty('-webkit-user-select', 'text');
  // Older browsers fire no `selectionchange` at a control.
  for (const type of ['input', 'selectionchange', 'select', 'keyup']) element.addEventListener(type, changed);
  holder.control = element;
  return {
    read() {
      const { value, selectionStart: start, selectionEnd: end, selectionDirection } = element;
      return selectionDirection === 'backward'
        ? { text: value, anchor: end, focus: start }
        : { text: value, anchor: start, focus: end };
    },
    select(anchor, focus) {
      element.setSelectionRange(
        Math.min(anchor, focus),
        Math.max(anchor, focus),
        focus < anchor ? 'backward' : 'forward',
      );
    },
    style: (font) => (element.style.font = font),
  };
}

/** Without a page, as in a headless window, the plainest keys edit. */
export function plainEntry(holder: Shape, text: string, changed: () => void): Entry {
  let state: EntryState = { text, anchor: 0, focus: 0 };
  const select = (anchor: number, focus: number) => void (state = { ...state, anchor, focus });
  const replace = (inserted: string) => {
    const [start, end] = [state.anchor, state.focus].sort((a, b) => a - b);
    const caret = start + inserted.length;
    state = {
      text: state.text.slice(0, start) + inserted + state.text.slice(end),
      anchor: caret,
      focus: caret,
    };
    changed();
  };
  const beside = (step: number) => {
    const { index = 0, segment = '' } =
      new Intl.Segmenter().segment(state.text).containing(state.focus + Math.min(0, step)) ?? {};
    return segment ? index + (step > 0 ? segment.length : 0) : state.focus;
  };
  const press = ({ key, modifiers }: ShapeEvents['keydown']): boolean => {
    const { anchor, focus } = state;
    const step = key === 'Backspace' || key === 'ArrowLeft' ? -1 : 1;
    if (key === 'Enter') replace('\n');
    else if (key === 'Backspace' || key === 'Delete') {
      if (anchor === focus) select(anchor, beside(step));
      replace('');
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const caret =
        anchor === focus || modifiers.shift ? beside(step) : Math[step > 0 ? 'max' : 'min'](anchor, focus);
      select(modifiers.shift ? anchor : caret, caret);
    } else if (key === 'a' && (modifiers.ctrl || modifiers.meta)) select(0, state.text.length);
    else return false;
    changed();
    return true;
  };
  holder.on('text', (event) => replace(event.text));
  holder.on('keydown', (event) => !event.consumed && press(event) && event.consume());
  return { read: () => state, select, style() {} };
}
