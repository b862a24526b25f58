import type { KeyDetail } from './key-tracker.js';
import { isNavigationKey } from './key.js';
import { hasLabel, isApple } from './shortcut.js';

type Stroke = Pick<KeyDetail, 'code' | 'key' | 'modifiers'>;

/** The roles that a key clicks, as it does their counterparts in HTML. */
const CLICKED_BY = new Map([
  [' ', /^(button|checkbox|switch|radio|tab|option|menuitem.*)$/],
  ['Enter', /^(button|link|tab|option|menuitem.*)$/],
]);

export const isTextRole = (role: string | null): boolean =>
  /^(textbox|searchbox|spinbutton)$/.test(role ?? '');

/** Whether a key clicks a focused control of some role. */
export function clicks(role: string | null, { key, modifiers: { ctrl, alt, meta } }: Stroke): boolean {
  return !ctrl && !alt && !meta && !!CLICKED_BY.get(key)?.test(role ?? '');
}

/** Whether a focused control of some role uses a key, which is then not a shortcut. */
export function usesKey(role: string | null, stroke: Stroke): boolean {
  return isTextRole(role) ? editsText(stroke) : clicks(role, stroke) && !stroke.modifiers.shift;
}

/** Whether a key makes the browser copy, cut or paste. With Shift, it pastes plain text. */
export function isClipboardKey(stroke: Stroke): boolean {
  const { ctrl, meta, alt, shift } = stroke.modifiers;
  return (
    (isApple() ? meta : ctrl) && !alt && [...(shift ? 'v' : 'cxv')].some((label) => hasLabel(stroke, label))
  );
}

/** The keys that type, erase, move the caret, select all, undo, redo and use the clipboard. */
function editsText(stroke: Stroke): boolean {
  const { key, modifiers } = stroke;
  // Option types characters and moves by words. Elsewhere, Alt is for commands.
  if (modifiers.alt && !isApple()) return false;
  if (isNavigationKey(key) || /^(Backspace|Delete)$/.test(key)) return true;
  if (!modifiers.ctrl && !modifiers.meta) return /^(.|Enter|Dead|Insert)$/u.test(key);
  return !modifiers.alt && [...'acvxyz'].some((label) => hasLabel(stroke, label));
}
