import type { KeyDetail } from './key-tracker.js';
import { Key } from './key.js';

const MODIFIERS = ['shift', 'ctrl', 'alt', 'meta'] as const;
const ALIASES: Record<string, string> = { control: 'ctrl', option: 'alt', cmd: 'meta', esc: 'escape' };

export const isApple = (): boolean => /^(Mac|iP)/.test(globalThis.navigator?.platform ?? '');

/**
 * Whether a key bears a label. The layout decides, so Z is where the keycap says. The position
 * stands in where the layout gives no Latin letter (Cyrillic, Option on a Mac) and for the digit row.
 */
export function hasLabel({ code, key }: { code: string; key: string }, label: string): boolean {
  const wanted = label.toLowerCase();
  const position = code.toLowerCase();
  return (
    key.toLowerCase() === wanted ||
    position === `digit${wanted}` ||
    (position === `key${wanted}` && !/^[ -~]$/.test(key))
  );
}

/** Compiles a shortcut such as `'Mod+Shift+Z'` into its test. Null when it is not one. */
export function parseShortcut(shortcut: string): ((key: KeyDetail) => boolean) | null {
  const names = shortcut
    .toLowerCase()
    .split(/\+(?!$)/)
    .map((name) => (name === 'mod' ? (isApple() ? 'meta' : 'ctrl') : (ALIASES[name] ?? name)));
  const name = names.pop() ?? '';
  const isCharacter = [...name].length === 1;
  const code = Object.entries(Key).find((entry) => entry.some((text) => text.toLowerCase() === name))?.[1];
  if (!(isCharacter || code) || names.some((other) => !MODIFIERS.includes(other as 'alt'))) return null;
  // Whether "?" or "+" takes Shift is the layout's business.
  const anyShift = isCharacter && !/[\p{L}\d]/u.test(name) && !names.includes('shift');

  return (pressed) => {
    const { modifiers, key } = pressed;
    // On Windows, Ctrl+Alt types what AltGr types.
    const types = modifiers.altGraph || (modifiers.ctrl && modifiers.alt && !modifiers.meta);
    const label = isCharacter ? name : (code ?? '');
    return (
      !modifiers.altGraph &&
      MODIFIERS.every((one) => modifiers[one] === names.includes(one) || (one === 'shift' && anyShift)) &&
      ((!isCharacter && pressed.code === code) ||
        (types ? key.toLowerCase() === label.toLowerCase() : hasLabel(pressed, label)))
    );
  };
}
