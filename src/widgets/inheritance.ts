import { kinds, Window, type Shape, type ShapeGroup } from '../index.js';
import { check } from './checks.js';
import { onPreferences, preferences, resolveTheme } from './system.js';
import { themeKind, type Theme } from './theme.js';

// Widgets inherit their theme, their direction and being disabled, also through plain groups.

/** The themes that were assigned to shapes. */
export const themes = new WeakMap<Shape, Theme>();

/** The directions that were assigned to widgets. */
export const directions = new WeakMap<Shape, 'ltr' | 'rtl'>();

/** For each widget, the function that has it look again at what it inherits. */
export const inheritors = new WeakMap<Shape, () => void>();

/** For each open popup, the shape that it belongs to, though its parent is the window. */
export const anchors = new WeakMap<Shape, Shape>();

/** A shape and all that it inherits from, the nearest first. */
export function ancestry(shape: Shape | null): Shape[] {
  return shape ? [shape, ...ancestry(anchors.get(shape) ?? shape.parent)] : [];
}

function nearest<Value>(values: WeakMap<Shape, Value>, shape: Shape | null): Value | undefined {
  return shape ? (values.get(shape) ?? nearest(values, anchors.get(shape) ?? shape.parent)) : undefined;
}

export function isShown(shape: Shape): boolean {
  return ancestry(shape).every(({ visible }) => visible);
}

export function themeOf(shape: Shape): Theme {
  return resolveTheme(nearest(themes, shape));
}

export function isRtl(shape: Shape): boolean {
  return nearest(directions, shape) === 'rtl';
}

/** Has every widget in a branch look again at what it inherits. */
export function updateInherited(shape: Shape): void {
  inheritors.get(shape)?.();
  if (shape.kind === 'group') shape.children.forEach(updateInherited);
}

/**
 * Gives a theme to all widgets in a group, now and later; null takes it away. A window also takes the theme's
 * background, unless it is transparent, and its colour for the focus ring.
 */
export function setTheme(group: ShapeGroup, theme: Theme | null): void {
  check('group', group, kinds.shape);
  const checked = check('theme', theme, kinds.orNull(themeKind));
  if (checked) themes.set(group, checked);
  else themes.delete(group);
  if (group instanceof Window) {
    colorsBeforeForcing.delete(group);
    colorWindow(group);
    followPreferences(group);
  }
  updateInherited(group);
}

function colorWindow(win: Window): void {
  const { background, accent } = themeOf(win);
  if (!win.transparent) win.background = background;
  win.focusColor = accent;
}

const following = new WeakSet<Window>();
const colorsBeforeForcing = new WeakMap<Window, Pick<Window, 'background' | 'focusColor'>>();
/** The windows that have had a widget with no theme. */
const unthemed = new WeakSet<Window>();

/** Keeps a window and its widgets in step with the user's preferences, whenever it is open. */
function followPreferences(win: Window): void {
  if (following.has(win)) return;
  following.add(win);
  let applied = preferences().theme;
  const update = () => {
    if (applied === preferences().theme) return;
    applied = preferences().theme;
    const own = themes.get(win);
    if (!own) forceWindowColors(win);
    else if (resolveTheme(own) !== own) colorWindow(win);
    updateInherited(win);
  };
  win.use(() => {
    update();
    return onPreferences(update);
  });
}

/** Widgets with no theme take forced colours, and their text can only be read on the forced background. */
function forceWindowColors(win: Window): void {
  const before = colorsBeforeForcing.get(win);
  if (preferences().forcedColors && unthemed.has(win)) {
    colorsBeforeForcing.set(win, before ?? { background: win.background, focusColor: win.focusColor });
    colorWindow(win);
  } else if (before) {
    colorsBeforeForcing.delete(win);
    Object.assign(win, before);
  }
}

/** Called when a widget enters a window. */
export function joinWindow(widget: Shape, win: Window): void {
  followPreferences(win);
  if (unthemed.has(win) || nearest(themes, widget)) return;
  unthemed.add(win);
  forceWindowColors(win);
}
