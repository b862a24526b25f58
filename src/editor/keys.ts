import { V, type Shape, type Vector, type Window } from '../index.js';
import type { AlignEdge, Restacking } from './arranging.js';
import type { Session } from './session.js';
import { ANGLE_STEP } from './transforming.js';
import { Walk } from './walk.js';

/** The commands that keys stand for. */
interface Commands {
  selection: readonly Shape[];
  edit(shape: Shape): boolean;
  selectAll(): void;
  nudge(delta: Vector): void;
  resizeBy(delta: Vector): void;
  rotateBy(angle: number): void;
  flip(axis: 'x' | 'y'): void;
  delete(): void;
  duplicate(): void;
  group(): void;
  ungroup(): void;
  restack(where: Restacking): void;
  align(alignment: AlignEdge): void;
  distribute(axis: 'x' | 'y'): void;
  lock(): void;
}

const ARROWS = { ArrowLeft: V(-1, 0), ArrowRight: V(1, 0), ArrowUp: V(0, -1), ArrowDown: V(0, 1) };
const LARGE_STEP = 10;

/** Claims an editor's keys. Returns the functions that give them back. */
export function claimKeys(win: Window, editor: Commands, session: Session): (() => void)[] {
  const { settings, history, overlay } = session;
  const claim = (table: Record<string, () => unknown>) =>
    Object.entries(table).map(([keys, run]) => win.keyboard.shortcut(keys, run));
  let claims: (() => void)[] = [];
  const release = () => claims.splice(0).forEach((giveBack) => giveBack());
  const update = () => {
    if (!session.hasKeyboard) release();
    else if (claims.length === 0) claims = claim(shortcutsFor(editor, session));
  };
  const walk = new Walk(session);
  session.onEnabled = update;
  update();
  const undoKeys = {
    'Mod+Z': () => history.undo(),
    'Mod+Shift+Z': () => history.redo(),
    'Mod+Y': () => history.redo(),
  };
  return [
    // Undo holds for the whole window, as a panel beside the drawing changes it too.
    ...(settings.history ? claim(undoKeys) : []),
    win.on('focusin', update),
    win.on('focusout', update),
    overlay.focusHolder.on('keydown', (event) => {
      const { key, modifiers } = event;
      if (modifiers.ctrl || modifiers.alt || modifiers.meta) return;
      // Space pans, and must not scroll the page meanwhile.
      if (key === ' ') event.consume();
      if (!settings.enabled) return;
      if (key === ' ' && modifiers.shift && !event.repeat) walk.keep();
      if (key === 'Tab' && walk.step(modifiers.shift ? -1 : 1)) event.consume();
    }),
    () => {
      release();
      session.onEnabled = null;
    },
  ];
}

/** The shortcuts that hold while the drawing has the keyboard. docs/editor.md lists them. */
function shortcutsFor(editor: Commands, session: Session): Record<string, () => unknown> {
  const { move, resize, rotate } = session.settings;
  const inMode = (name: 'nudge' | 'delete' | 'enter', delta = V(0, 0)) =>
    session.mode()?.command?.(name, delta);
  const nudge = (delta: Vector) => inMode('nudge', delta) || (move && editor.nudge(delta));
  const remove = () => inMode('delete') || editor.delete();
  const escape = () => {
    const { scope, target } = session.selection;
    if (session.mode()) session.finishMode();
    else editor.selection = scope === target ? [] : [scope];
  };
  const arrows = Object.entries(ARROWS).flatMap(([key, small]) => {
    const large = V(small.x * LARGE_STEP, small.y * LARGE_STEP);
    return Object.entries({
      [key]: () => nudge(small),
      [`Shift+${key}`]: () => nudge(large),
      [`Alt+${key}`]: () => resize && editor.resizeBy(small),
      [`Alt+Shift+${key}`]: () => resize && editor.resizeBy(large),
    });
  });
  return {
    ...Object.fromEntries(arrows),
    'Mod+A': () => editor.selectAll(),
    Enter: () => inMode('enter') || (editor.selection.length === 1 && editor.edit(editor.selection[0])),
    'Shift+Enter': () => session.openEnds(),
    Escape: escape,
    Delete: remove,
    Backspace: remove,
    'Mod+D': () => editor.duplicate(),
    'Mod+G': () => editor.group(),
    'Mod+Shift+G': () => editor.ungroup(),
    'Mod+Shift+L': () => editor.lock(),
    'Mod+BracketRight': () => editor.restack('forward'),
    'Mod+BracketLeft': () => editor.restack('backward'),
    'Mod+Shift+BracketRight': () => editor.restack('front'),
    'Mod+Shift+BracketLeft': () => editor.restack('back'),
    Period: () => rotate && editor.rotateBy(ANGLE_STEP),
    Comma: () => rotate && editor.rotateBy(-ANGLE_STEP),
    'Shift+H': () => resize && editor.flip('x'),
    'Shift+V': () => resize && editor.flip('y'),
    'Alt+A': () => move && editor.align('left'),
    'Alt+H': () => move && editor.align('center'),
    'Alt+D': () => move && editor.align('right'),
    'Alt+W': () => move && editor.align('top'),
    'Alt+V': () => move && editor.align('middle'),
    'Alt+S': () => move && editor.align('bottom'),
    'Alt+Shift+H': () => move && editor.distribute('x'),
    'Alt+Shift+V': () => move && editor.distribute('y'),
  };
}
