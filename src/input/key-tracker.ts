import { isModifierKey } from './key.js';
import type { KeyRecord, Modifiers } from './records.js';

/** What a key event tells. */
export interface KeyDetail {
  /** The physical position: compare it with `Key`. */
  readonly code: string;
  /** The layout's label, as `KeyboardEvent.key`. */
  readonly key: string;
  readonly repeat: boolean;
  readonly modifiers: Modifiers;
  /** True when HTML that lies over the window has the focus and uses this key. Consuming it does not stop that. */
  readonly usedByHtml?: boolean;
}

/** The keyboard events by name. They go to the focused shape, or else the window. */
export interface KeyboardDetails {
  /** Consume it to stop the browser's own response, typing included. */
  keydown: KeyDetail;
  keyup: KeyDetail;
  /** Text was committed: typed, composed or pasted. */
  text: { readonly text: string };
  /** The text that an IME is composing changed; it is empty at the end. */
  composition: { readonly text: string };
  /** A shortcut claimed with `keyboard.shortcut` was pressed. */
  shortcut: { readonly shortcut: string };
}

export interface HeldKey {
  readonly code: string;
  readonly key: string;
  readonly since: number;
}

/** Keeps presses and releases in pairs, whatever the browser leaves out. */
export class KeyTracker {
  /** Replaced, never changed, so that a queued event can keep it. */
  held: readonly HeldKey[] = [];
  readonly #fire: (type: KeyRecord['type'], detail: KeyDetail) => void;

  constructor(fire: (type: KeyRecord['type'], detail: KeyDetail) => void) {
    this.#fire = fire;
  }

  press({ code, key, repeat, usedByHtml }: KeyRecord, modifiers: Modifiers, time: number): void {
    // Browsers on macOS send no keyup while Meta is down, so a second press is the first sign of a release.
    if (!repeat) this.release((held) => held.code === code, modifiers);
    const repeats = this.held.some((held) => held.code === code);
    if (!repeats) this.held = [...this.held, { code, key, since: time }];
    this.#fire('keydown', { code, key, repeat: repeats, modifiers, usedByHtml });
  }

  lift({ code }: KeyRecord, modifiers: Modifiers): void {
    if (code.startsWith('Meta')) this.release((held) => !isModifierKey(held.code), modifiers);
    this.release((held) => held.code === code, modifiers);
  }

  release(which: (held: HeldKey) => boolean, modifiers: Modifiers): void {
    for (const gone of this.held.filter(which)) {
      this.held = this.held.filter((held) => held !== gone);
      this.#fire('keyup', { code: gone.code, key: gone.key, repeat: false, modifiers });
    }
  }
}
