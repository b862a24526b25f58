import { Key, type Modifiers, type Window } from '../index.js';
import type { VirtualClipboard } from './transfer.js';

/** What a key types without Shift and with it. */
const CHARACTERS: Record<string, string> = {
  ...Object.fromEntries(
    [...'abcdefghijklmnopqrstuvwxyz'].map((c) => [`Key${c.toUpperCase()}`, c + c.toUpperCase()]),
  ),
  ...Object.fromEntries([...')!@#$%^&*('].map((shifted, digit) => [`Digit${digit}`, digit + shifted])),
  Space: '  ',
  Backquote: '`~',
  Minus: '-_',
  Equal: '=+',
  BracketLeft: '[{',
  BracketRight: ']}',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
};

const KEYPAD: Record<string, string> = {
  Decimal: '.',
  Divide: '/',
  Multiply: '*',
  Subtract: '-',
  Add: '+',
  Equal: '=',
};

const ALIASES: Record<string, Key> = {
  shift: Key.LeftShift,
  ctrl: Key.LeftControl,
  control: Key.LeftControl,
  alt: Key.LeftAlt,
  option: Key.LeftAlt,
  meta: Key.LeftMeta,
  cmd: Key.LeftMeta,
  esc: Key.Escape,
};

/** The `KeyboardEvent.key` of a physical key. */
function labelOf(code: Key, shift: boolean): string {
  const pad = /^Numpad(.+)/.exec(code)?.[1];
  if (pad) return KEYPAD[pad] ?? pad;
  return CHARACTERS[code]?.[shift ? 1 : 0] ?? code.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$1');
}

/** The keys to hold, in order, to type a character; none if the keyboard lacks it. */
export function keysForCharacter(character: string): Key[] {
  const code = Object.keys(CHARACTERS).find((key) => [...CHARACTERS[key]].includes(character));
  if (!code) return [];
  return CHARACTERS[code][0] === character ? [code] : [Key.LeftShift, code];
}

/** The keys to hold, in order, for a chord such as `'Mod+Shift+Z'`. Letters name keys, so their case means nothing. */
export function keysForChord(chord: string): Key[] {
  const keys = chord.split(/\+(?!$)/).flatMap((part) => {
    const name = part.toLowerCase();
    if (name === 'mod')
      return /^(Mac|iP)/.test(globalThis.navigator?.platform ?? '') ? Key.LeftMeta : Key.LeftControl;
    if (Object.hasOwn(ALIASES, name)) return ALIASES[name];
    const named = Object.entries(Key).find((entry) => entry.some((text) => text.toLowerCase() === name));
    const found = named ? [named[1]] : keysForCharacter(part);
    if (found.length === 0) throw new TypeError(`"${part}" in "${chord}" is not a key of the US keyboard.`);
    return found;
  });
  return [...new Set(keys)];
}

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
