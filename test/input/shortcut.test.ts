import { expect, test } from 'vitest';
import {
  isAlphanumericKey,
  isFunctionKey,
  isModifierKey,
  isNavigationKey,
  Key,
} from '../../src/input/key.js';
import { NO_MODIFIERS } from '../../src/input/records.js';
import { isApple, parseShortcut } from '../../src/input/shortcut.js';

test.each([
  ['Ctrl+Z', 'KeyZ', 'z', 'ctrl', true],
  ['Mod+Shift+Z', 'KeyZ', 'Z', isApple() ? 'meta shift' : 'ctrl shift', true],
  ['Ctrl+Z', 'KeyZ', 'Z', 'ctrl shift', false],
  ['Ctrl+Z', 'KeyW', 'z', 'ctrl', true],
  ['Ctrl+W', 'KeyW', 'z', 'ctrl', false],
  ['Ctrl+M', 'KeyM', ',', 'ctrl', false],
  ['Ctrl+Z', 'KeyZ', 'я', 'ctrl', true],
  ['Alt+Z', 'KeyZ', 'Ω', 'alt', true],
  ['Ctrl+1', 'Digit1', '&', 'ctrl', true],
  ['Ctrl+Shift+1', 'Digit1', '!', 'ctrl shift', true],
  ['Ctrl+Alt+E', 'KeyE', '€', 'ctrl alt', false],
  ['Ctrl+Alt+T', 'KeyT', 't', 'ctrl alt', true],
  ['@', 'KeyQ', '@', 'altGraph', false],
  ['?', 'Slash', '?', 'shift', true],
  ['Ctrl++', 'Equal', '+', 'ctrl shift', true],
  ['Space', 'Space', ' ', '', true],
  ['Shift+Left', 'ArrowLeft', 'ArrowLeft', 'shift', true],
  ['Enter', 'NumpadEnter', 'Enter', '', true],
  ['esc', 'Escape', 'Escape', '', true],
])('%s on the key %s labelled %s with [%s]: %s', (shortcut, code, key, held, matches) => {
  const modifiers = { ...NO_MODIFIERS, ...Object.fromEntries(held.split(' ').map((name) => [name, true])) };
  expect(parseShortcut(shortcut)!({ code, key, repeat: false, modifiers })).toBe(matches);
});

test.each(['', 'Ctrl+', 'Crtl+Z', 'Ctrl+Zed', 'A+B'])('"%s" is no shortcut', (shortcut) => {
  expect(parseShortcut(shortcut)).toBeNull();
});

test('the classifiers divide the keys', () => {
  const classifiers = [isModifierKey, isFunctionKey, isNavigationKey, isAlphanumericKey];
  expect(classifiers.map((test) => Object.values(Key).filter(test).length)).toEqual([8, 25, 8, 46]);
});
