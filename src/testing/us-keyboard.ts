import { Key } from '../index.js';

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
export function labelOf(code: Key, shift: boolean): string {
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
