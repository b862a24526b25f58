import { isClipboardKey, usesKey } from './control-keys.js';
import { modifiersOf, timeOf, type InputSurface, type Listen } from './dom-events.js';
import { listenToClipboard } from './dom-transfer.js';
import type { RecordSink } from './records.js';

/** The `keyCode` of a key that an IME took. Safari says so even after `compositionend`. */
const IME_KEY_CODE = 229;
/** The HTML controls that use only Space and Enter. Any other is given the keys of a text field. */
const BUTTONS = 'a, button, summary, [type=button], [type=submit], [type=checkbox], [role=button]';

const isEditable = (target: EventTarget | null) => (target as Element).matches(':read-write');

/** Turns the key, text and clipboard events of a window's elements into records. */
export function listenToKeyboard(surface: InputSurface, listen: Listen, sink: RecordSink): void {
  const { element } = surface;
  let altGraphHeld = false;
  /** Whether the latest key went down in HTML that lies over the window. */
  let isForeign = false;
  /** Whether the program consumed the key behind the coming copy, cut or paste. */
  let clipboardKeyConsumed = false;
  const commit = (text?: string | null) => text && sink({ type: 'text', text });

  const send = (type: 'keydown' | 'keyup', event: KeyboardEvent) => {
    const { key, repeat } = event;
    // Phone keyboards have labels but no positions.
    const stroke = { code: event.code || key, key, modifiers: modifiersOf(event, altGraphHeld) };
    const role = (event.composedPath()[0] as Element).matches(BUTTONS) ? 'button' : 'textbox';
    const usedByHtml =
      type === 'keydown' && isForeign && (event.defaultPrevented || key === 'Tab' || usesKey(role, stroke));
    const consumed = sink({
      type,
      time: timeOf(event),
      ...stroke,
      repeat,
      ...(usedByHtml && { usedByHtml }),
    });
    // To prevent this key would be to lose the clipboard's event, so that event is prevented in its place.
    clipboardKeyConsumed = consumed && type === 'keydown' && isClipboardKey(stroke);
    if (consumed && !usedByHtml && !clipboardKeyConsumed) event.preventDefault();
    return stroke.modifiers;
  };

  const onKeyDown = (event: KeyboardEvent) => {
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
  };
  // HTML over the window gets its keys first, so those are heard on their way back up.
  listen(element, 'keydown', (event) => {
    isForeign = surface.isForeign(event.target);
    if (!isForeign) onKeyDown(event);
  });
  listen(element, 'keydown', (event) => isForeign && onKeyDown(event), false);
  listen(element, 'keyup', (event) => {
    if (event.key === undefined) return;
    if (event.key === 'AltGraph') altGraphHeld = false;
    send('keyup', event);
  });
  listen(element, 'focusout', () => (altGraphHeld = false));

  const commitInserted = ({ inputType, data, isComposing }: InputEvent) =>
    inputType === 'insertText' && !isComposing && commit(data);
  // An edit that went through would leave nodes on the page's undo stack. An IME's must go through.
  listen(surface.sink, 'beforeinput', (event) => {
    if (!event.cancelable || /Composition/.test(event.inputType)) return;
    event.preventDefault();
    commitInserted(event);
  });
  listen(element, 'input', (event) => commitInserted(event as InputEvent));
  listen(element, 'compositionupdate', ({ data }) => sink({ type: 'composition', text: data }));
  listen(element, 'compositionend', ({ data }) => {
    sink({ type: 'composition', text: '' });
    commit(data);
  });
  listenToClipboard(surface, listen, sink, () => clipboardKeyConsumed);
}
