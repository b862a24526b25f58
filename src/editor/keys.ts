import { V, type Vector } from '../index.js';
import type { AlignEdge, Restacking } from './arranging.js';
import { ANGLE_STEP } from './transforming.js';

/** The commands that keys stand for. */
export interface Commands {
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
  enter(): void;
  escape(): void;
}

const ARROWS = { ArrowLeft: V(-1, 0), ArrowRight: V(1, 0), ArrowUp: V(0, -1), ArrowDown: V(0, 1) };
const LARGE_STEP = 10;

/** The shortcuts that hold while the drawing has the keyboard. docs/editor.md lists them. */
export function shortcutsFor(editor: Commands): Record<string, () => void> {
  const arrows = Object.entries(ARROWS).flatMap(([key, small]) => {
    const large = V(small.x * LARGE_STEP, small.y * LARGE_STEP);
    return Object.entries({
      [key]: () => editor.nudge(small),
      [`Shift+${key}`]: () => editor.nudge(large),
      [`Alt+${key}`]: () => editor.resizeBy(small),
      [`Alt+Shift+${key}`]: () => editor.resizeBy(large),
    });
  });
  return {
    ...Object.fromEntries(arrows),
    'Mod+A': () => editor.selectAll(),
    Enter: () => editor.enter(),
    Escape: () => editor.escape(),
    Delete: () => editor.delete(),
    Backspace: () => editor.delete(),
    'Mod+D': () => editor.duplicate(),
    'Mod+G': () => editor.group(),
    'Mod+Shift+G': () => editor.ungroup(),
    'Mod+Shift+L': () => editor.lock(),
    'Mod+BracketRight': () => editor.restack('forward'),
    'Mod+BracketLeft': () => editor.restack('backward'),
    'Mod+Shift+BracketRight': () => editor.restack('front'),
    'Mod+Shift+BracketLeft': () => editor.restack('back'),
    Period: () => editor.rotateBy(ANGLE_STEP),
    Comma: () => editor.rotateBy(-ANGLE_STEP),
    'Shift+H': () => editor.flip('x'),
    'Shift+V': () => editor.flip('y'),
    'Alt+A': () => editor.align('left'),
    'Alt+H': () => editor.align('center'),
    'Alt+D': () => editor.align('right'),
    'Alt+W': () => editor.align('top'),
    'Alt+V': () => editor.align('middle'),
    'Alt+S': () => editor.align('bottom'),
    'Alt+Shift+H': () => editor.distribute('x'),
    'Alt+Shift+V': () => editor.distribute('y'),
  };
}
