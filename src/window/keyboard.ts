import type { Bounds } from '../geometry/vector.js';
import type { KeyDetail } from '../input/key-tracker.js';
import type { Key } from '../input/key.js';
import type { Modifiers } from '../input/records.js';
import { hasLabel, parseShortcut } from '../input/shortcut.js';
import { fail, finite, nonNegative } from '../properties/checks.js';
import type { ShapeEvents } from '../shapes/events.js';
import { checkFunction, guarded } from '../shapes/listeners.js';
import type { Page } from './page/page.js';
import type { Poller } from './poller.js';
import type { InputRouter } from './router.js';

/** How a shortcut behaves. */
export interface ShortcutOptions {
  /** The least time between two firings, which tames a held key. 0 by default. */
  holdOff?: number;
}

interface Claim {
  shortcut: string;
  matches(key: KeyDetail): boolean;
  listener?: () => void;
  holdOff: number;
  firedAt: number;
}

/** Whether a focused text field needs a key: to type, to erase, or for selection, the clipboard and undo. */
function editsText({ target, key, modifiers: { ctrl, alt, meta } }: ShapeEvents['keydown']): boolean {
  const needed = ctrl || meta ? /^([acvxyz]|Backspace|Delete)$/i : /^(.|Backspace|Delete|Enter)$/u;
  return target.role === 'textbox' && !alt && needed.test(key);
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
   * systems and Ctrl elsewhere. The latest claim that matches wins, but a focused text field keeps the keys that
   * edit. Returns the function that gives it back.
   */
  shortcut(shortcut: string, listener?: () => void, { holdOff = 0 }: ShortcutOptions = {}): () => void {
    const matches = typeof shortcut === 'string' && parseShortcut(shortcut);
    if (!matches) return fail('shortcut', shortcut, "modifiers and a key, such as 'Mod+Shift+Z'");
    if (listener !== undefined) checkFunction('listener', listener);
    nonNegative('holdOff', holdOff);
    const claim = { shortcut, matches, listener, holdOff, firedAt: -Infinity };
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
    const claim = [...this.#claims].findLast(({ matches }) => matches(event));
    if (!claim || editsText(event)) return;
    event.consume();
    if (event.time - claim.firedAt < claim.holdOff) return;
    claim.firedAt = event.time;
    this.#input.fireAtFocus('shortcut', { shortcut: claim.shortcut });
    if (claim.listener) guarded(claim.listener);
  }
}
