import { modifiersOf, timeOf, type Listen } from './dom-events.js';
import type { RecordSink } from './records.js';

/** The `keyCode` of a key that an IME took. Safari says so even after `compositionend`. */
const IME_KEY_CODE = 229;

const isEditable = (target: EventTarget | null) => (target as Element).matches(':read-write');

/** Turns the key and text events of an element, and of everything in it, into records. `blank` is to keep no text. */
export function listenToKeyboard(
  element: HTMLElement,
  blank: HTMLElement,
  listen: Listen,
  sink: RecordSink,
): void {
  let altGraphHeld = false;
  const commit = (text?: string | null) => text && sink({ type: 'text', text });

  const send = (type: 'keydown' | 'keyup', event: KeyboardEvent) => {
    const { key, repeat } = event;
    const modifiers = modifiersOf(event, altGraphHeld);
    // Phone keyboards have labels but no positions.
    if (sink({ type, time: timeOf(event), code: event.code || key, key, repeat, modifiers })) {
      event.preventDefault();
    }
    return modifiers;
  };

  listen(element, 'keydown', (event) => {
    // Chrome's autofill sends a keydown that is no KeyboardEvent.
    if (event.key === undefined || event.isComposing || event.keyCode === IME_KEY_CODE) return;
    if (event.key === 'AltGraph') {
      altGraphHeld = true;
      // Windows announces AltGr with a press of the left Control.
      sink({ type: 'keyup', code: 'ControlLeft', key: 'Control' });
    }
    const { ctrl, meta } = send('keydown', event);
    const types = [...event.key].length === 1 && !ctrl && !meta && !event.defaultPrevented;
    if (types && !isEditable(event.target)) commit(event.key);
  });
  listen(element, 'keyup', (event) => {
    if (event.key === undefined) return;
    if (event.key === 'AltGraph') altGraphHeld = false;
    send('keyup', event);
  });
  listen(element, 'focusout', () => (altGraphHeld = false));

  const commitInserted = ({ inputType, data, isComposing }: InputEvent) =>
    inputType === 'insertText' && !isComposing && commit(data);
  // An edit that went through would leave nodes on the page's undo stack. An IME's must go through.
  listen(blank, 'beforeinput', (event) => {
    if (!event.cancelable || /Composition/.test(event.inputType)) return;
    event.preventDefault();
    commitInserted(event);
  });
  listen(element, 'input', (event) => commitInserted(event as InputEvent));
  listen(element, 'paste', (event) =>
    commit(event.clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n')),
  );
  listen(element, 'compositionupdate', ({ data }) => sink({ type: 'composition', text: data }));
  listen(element, 'compositionend', ({ data }) => {
    sink({ type: 'composition', text: '' });
    commit(data);
  });
}
