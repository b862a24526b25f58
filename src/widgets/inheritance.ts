import { Window, type Shape, type ShapeGroup } from '../index.js';
import { shape as checkShape } from './checks.js';
import { checkTheme, lightTheme, type Theme } from './theme.js';

const themes = new WeakMap<Shape, Theme>();

/** For each widget, the function that has it look again at what it inherits. */
export const heirs = new WeakMap<Shape, () => void>();

/** For each open popup, the shape that it belongs to, though its parent is the window. */
export const anchors = new WeakMap<Shape, Shape>();

/** A shape and all that it inherits from, the nearest first. */
export function lineage(shape: Shape | null): Shape[] {
  return shape ? [shape, ...lineage(anchors.get(shape) ?? shape.parent)] : [];
}

export function isShown(shape: Shape): boolean {
  return lineage(shape).every(({ visible }) => visible);
}

export function themeOf(shape: Shape | null): Theme {
  return shape ? (themes.get(shape) ?? themeOf(anchors.get(shape) ?? shape.parent)) : lightTheme;
}

/** The theme that a shape was given, as opposed to one that it inherits. */
export function ownTheme(shape: Shape): Theme | null {
  return themes.get(shape) ?? null;
}

export function passDown(shape: Shape): void {
  heirs.get(shape)?.();
  if (shape.kind === 'group') shape.children.forEach(passDown);
}

/**
 * Gives a theme to all widgets in a group, now and later; null takes it away. A window also takes the theme's
 * background, unless it is transparent, and its colour for the focus ring.
 */
export function setTheme(group: ShapeGroup, theme: Theme | null): void {
  checkShape('group', group);
  if (theme === null) themes.delete(group);
  else themes.set(group, checkTheme(theme));
  if (group instanceof Window) {
    const { background, accent } = themeOf(group);
    if (!group.transparent) group.background = background;
    group.focusColor = accent;
  }
  passDown(group);
}
