import type { Key, Modifiers, Window } from '../index.js';
import type { VirtualClipboard } from './transfer.js';
import { labelOf } from './us-keyboard.js';

/** Sends a window the records that a browser makes for a US keyboard. */
export class VirtualKeyboard {
  private readonly held = new Set<Key>();

  constructor(
    private readonly win: Window,
    private readonly clipboard: VirtualClipboard,
  ) {}

  get modifiers(): Modifiers {
    const [shift, ctrl, alt, meta] = ['Shift', 'Control', 'Alt', 'Meta'].map(
      (name) => this.held.has(`${name}Left`) || this.held.has(`${name}Right`),
    );
    return { shift, ctrl, alt, meta, altGraph: false };
  }

  isHeld(code: Key): boolean {
    return this.held.has(code);
  }

  /** As in a browser, a key types its character unless the program consumes it or it is part of a command. */
  async down(code: Key): Promise<void> {
    const repeat = this.held.has(code);
    this.held.add(code);
    const { modifiers } = this;
    const key = labelOf(code, modifiers.shift);
    const consumed = this.win.inject({ type: 'keydown', code, key, repeat, modifiers });
    if ((modifiers.ctrl || modifiers.meta) && !modifiers.alt) {
      if (code === 'KeyV') await this.clipboard.paste(undefined, consumed);
      else if (key === 'c' || key === 'x') await this.clipboard.copy(key === 'c' ? 'copy' : 'cut');
    }
    if (consumed || key.length > 1 || modifiers.ctrl || modifiers.alt || modifiers.meta) return;
    this.win.inject({ type: 'text', text: key, modifiers });
  }

  up(code: Key): void {
    if (!this.held.delete(code)) return;
    const { modifiers } = this;
    this.win.inject({ type: 'keyup', code, key: labelOf(code, modifiers.shift), modifiers });
  }
}
