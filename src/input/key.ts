type Characters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;
type Letter = Characters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>;
type Digit = Characters<'0123456789'>;
type FunctionNumber = Exclude<Digit, '0'> | `1${Digit}` | `2${Characters<'012345'>}`;

function numbers<Text extends string>(first: number, last: number): Text[] {
  return Array.from({ length: last - first + 1 }, (_, i) => `${first + i}` as Text);
}

/** Keys whose names and codes differ only in their endings. */
function series<Name extends string, Code extends string, Ending extends string>(
  name: Name,
  code: Code,
  endings: Ending[],
) {
  const entries = endings.map((ending) => [name + ending, code + ending]);
  return Object.fromEntries(entries) as { readonly [One in Ending as `${Name}${One}`]: `${Code}${One}` };
}

/** Physical keys, named after the US layout. Each is a `KeyboardEvent.code`, and any other code works as well. */
export const Key = {
  ...series('', 'Key', [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'] as Letter[]),
  ...series('Digit', 'Digit', numbers<Digit>(0, 9)),
  ...series('F', 'F', numbers<FunctionNumber>(1, 25)),
  ...series('', '', ['Space', 'Enter', 'Escape', 'Tab', 'Backspace', 'Insert', 'Delete']),
  ...series('', '', ['Home', 'End', 'PageUp', 'PageDown']),
  ...series('', 'Arrow', ['Left', 'Right', 'Up', 'Down']),
  ...series('', '', ['Backquote', 'Minus', 'Equal', 'Backslash', 'Semicolon']),
  ...series('', '', ['Quote', 'Comma', 'Period', 'Slash', 'IntlBackslash']),
  LeftBracket: 'BracketLeft',
  RightBracket: 'BracketRight',
  ...series('', '', ['CapsLock', 'NumLock', 'ScrollLock', 'PrintScreen', 'Pause']),
  Menu: 'ContextMenu',
  ...series('KP', 'Numpad', numbers<Digit>(0, 9)),
  ...series('KP', 'Numpad', ['Decimal', 'Divide', 'Multiply', 'Subtract', 'Add', 'Enter', 'Equal']),
  LeftShift: 'ShiftLeft',
  RightShift: 'ShiftRight',
  LeftControl: 'ControlLeft',
  RightControl: 'ControlRight',
  LeftAlt: 'AltLeft',
  RightAlt: 'AltRight',
  LeftMeta: 'MetaLeft',
  RightMeta: 'MetaRight',
} as const;

/** A physical key: a member of `Key`, or any other `KeyboardEvent.code`. */
export type Key = (typeof Key)[keyof typeof Key] | (string & {});

/** True for Shift, Control, Alt and Meta, left or right. */
export function isModifierKey(key: Key): boolean {
  return /^(Shift|Control|Alt|Meta)(Left|Right)$/.test(key);
}

/** True for F1 and up. */
export function isFunctionKey(key: Key): boolean {
  return /^F\d+$/.test(key);
}

/** True for the arrows, Home, End, Page Up and Page Down. */
export function isNavigationKey(key: Key): boolean {
  return /^(Arrow(Left|Right|Up|Down)|Home|End|Page(Up|Down))$/.test(key);
}

/** True for letters and digits, the keypad's included. */
export function isAlphanumericKey(key: Key): boolean {
  return /^(Key[A-Z]|(Digit|Numpad)\d)$/.test(key);
}
