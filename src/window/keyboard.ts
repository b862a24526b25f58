import type { Bounds } from '../geometry/vector.js';
import { usesKey } from '../input/control-keys.js';
import type { KeyDetail } from '../input/key-tracker.js';
import { isFunctionKey, type Key } from '../input/key.js';
import type { Modifiers } from '../input/records.js';
import { hasLabel, parseShortcut } from '../input/shortcut.js';
import { boolean, checkFunction, fail, finite, nonNegative } from '../properties/checks.js';
import type { ShapeEvents } from '../shapes/events.js';
import { guarded } from '../properties/guarded.js';
import type { Page } from './page/page.js';
import type { Poller } from './poller.js';
import type { InputRouter } from './router.js';

/** How a shortcut behaves. */
export interface ShortcutOptions {
  /** The least time between two firings, which tames a held key. 0 by default. */
  holdOff?: number;
  /** Whether it also fires while a modal dialog or a menu is open. False by default. */
  whileModal?: boolean;
}

interface Claim {
  shortcut: string;
  matches(key: KeyDetail): boolean;
  listener?: () => void;
  holdOff: number;
  whileModal: boolean;
  firedAt: number;
}

/** The keyboard, as of the last poll. A `Key` is a position; a label is what the user's layout puts there. */
export class Keyboard {
  readonly #claims = new Set<Claim>();
  readonly #poller: Poller;
  readonly #input: InputRouter;
  readonly #screen: { readonly page: Page | null };

  /** @internal */
  constructor(poller: Poller, input: InputRouter, screen: { readonly page: Page | null }) {
    this.#poller = poller;
    this.#input = input;
    this.#screen = screen;
    input.onKey = (event) => this.#fireShortcut(event);
  }

  /** The keys that are down, in the order of their presses. */
  get keys(): readonly Key[] {
    return this.#poller.state.keys.map(({ code }) => code);
  }

  /** The modifiers that are down. */
  get modifiers(): Modifiers {
    return this.#poller.state.modifiers;
  }

  /** The text that an IME is composing and has not committed. */
  get composition(): string {
    return this.#poller.state.composition;
  }

  /** How long a key has been down; 0 when it is up. */
  heldFor(key: Key): number {
    const { time, state } = this.#poller;
    return time - (state.keys.find(({ code }) => code === key)?.since ?? time);
  }

  /** Whether the key with a label, such as `'z'`, is down. */
  labelPressed(label: string): boolean {
    return this.#poller.state.keys.some((key) => hasLabel(key, label));
  }

  /** Whether the key with a label went down since the poll before. */
  labelJustPressed(label: string): boolean {
    return this.#poller.all('keydown').some((key) => !key.repeat && hasLabel(key, label));
  }

  /** Whether the key with a label went up since the poll before. */
  labelJustReleased(label: string): boolean {
    return this.#poller.all('keyup').some((key) => hasLabel(key, label));
  }

  /**
   * Claims a shortcut such as `'Mod+Shift+Z'` or `'Tab'` from the browser. `Mod` is Command on Apple's
   * systems and Ctrl elsewhere. The latest claim that matches wins, but a focused control keeps the keys that it
   * uses, and a modal dialog or a menu holds shortcuts back. Returns the function that gives it back.
   */
  shortcut(shortcut: string, listener?: () => void, options: ShortcutOptions = {}): () => void {
    const { holdOff = 0, whileModal = false } = options;
    const matches = typeof shortcut === 'string' && parseShortcut(shortcut);
    if (!matches) return fail('shortcut', shortcut, "modifiers and a key, such as 'Mod+Shift+Z'");
    if (listener !== undefined) checkFunction('listener', listener);
    nonNegative('holdOff', holdOff);
    boolean('whileModal', whileModal);
    const claim = { shortcut, matches, listener, holdOff, whileModal, firedAt: -Infinity };
    this.#claims.add(claim);
    return () => void this.#claims.delete(claim);
  }

  /** Whether a claimed shortcut, spelled as it was claimed, fired since the poll before. */
  triggered(shortcut: string): boolean {
    return this.#poller.all('shortcut').some((event) => event.shortcut === shortcut);
  }

  /** Asks for text: a phone shows its keyboard, and an IME puts its window by `caret`. Call again to move it. */
  startText(caret?: Bounds): void {
    if (caret) [caret.min.x, caret.min.y, caret.max.x, caret.max.y].forEach((edge) => finite('caret', edge));
    this.#screen.page?.textSink.start(caret);
  }

  /** Sends a phone's keyboard away. */
  stopText(): void {
    this.#screen.page?.textSink.stop();
  }

  #fireShortcut(event: ShapeEvents['keydown']): void {
    if (event.usedByHtml || usesKey(event.target.role, event)) return;
    const claims = [...this.#claims].filter(({ matches }) => matches(event));
    const isModal = claims.length > 0 && !!this.#input.modal?.();
    const claim = claims.findLast(({ whileModal }) => whileModal || !isModal);
    if (!claim) {
      // A command that is held back must not fall to the browser, which would save the page for Mod+S.
      const { ctrl, alt, meta } = event.modifiers;
      if (isModal && (ctrl || alt || meta || isFunctionKey(event.code))) event.consume();
      return;
    }
    event.consume();
    if (event.time - claim.firedAt < claim.holdOff) return;
    claim.firedAt = event.time;
    this.#input.fireAtFocus('shortcut', { shortcut: claim.shortcut });
    if (claim.listener) guarded(claim.listener);
  }
}
