import type { Bounds } from '../../geometry/vector.js';
import type { Listen } from '../../input/dom-events.js';
import { create, px, setStyle } from './elements.js';

/** The unseen text control that holds the window's focus: dead keys and IMEs work only in one. */
export class TextSink {
  readonly element: HTMLTextAreaElement;
  #wanted = false;
  #byTouch: boolean;
  readonly #zoom: () => number;

  constructor(container: HTMLElement, listen: Listen, zoom: () => number) {
    this.#zoom = zoom;
    const element = (this.element = create(container.ownerDocument, 'textarea', {
      position: 'absolute',
      left: '0',
      top: '0',
      width: '1px',
      height: '1px',
      opacity: '0',
      overflow: 'hidden',
      resize: 'none',
      'pointer-events': 'none',
      'white-space': 'pre',
      // Safari on iOS zooms the page to a control with smaller text.
      'font-size': '16px',
    }));
    for (const name of ['autocomplete', 'autocapitalize', 'autocorrect']) element.setAttribute(name, 'off');
    element.spellcheck = false;
    container.append(element);
    this.#byTouch = matchMedia('(pointer: coarse)').matches;
    this.#updateMode();

    listen(container, 'pointerdown', ({ pointerType }) => {
      this.#byTouch = pointerType !== 'mouse';
      this.#updateMode();
    });
    listen(element, 'input', (event) => (event as InputEvent).isComposing || (element.value = ''));
    listen(element, 'compositionend', () => (element.value = ''));
  }

  focus(): void {
    this.element.focus({ preventScroll: true });
  }

  start(caret?: Bounds): void {
    this.#wanted = true;
    this.#updateMode();
    if (caret) {
      const { min, max } = caret;
      const zoom = this.#zoom();
      const height = px(Math.max(1, (max.y - min.y) * zoom));
      setStyle(this.element, {
        left: px(min.x * zoom),
        top: px(min.y * zoom),
        height,
        'line-height': height,
      });
    }
    this.focus();
  }

  stop(): void {
    this.#wanted = false;
    this.#updateMode();
  }

  /** `none` keeps a phone's keyboard away, but on some desktops it turns the IME off too. */
  #updateMode(): void {
    this.element.inputMode = this.#byTouch && !this.#wanted ? 'none' : 'text';
  }
}
