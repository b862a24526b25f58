import { Key, ShapePath, ShapeText, V, type Shape, type ShapeGroup, type Vector } from 'nixie-ui';
import type { Viewport, Window } from 'nixie-ui';
import { Connector, type Editor, type Transaction } from 'nixie-ui/editor';
import type { Button } from 'nixie-ui/widgets';
import { fontFamily } from '../../palette.js';
import { createBox, type Figure } from './box.js';
import { iconButton } from './controls.js';
import { icons } from './icons.js';
import { current, PAPER, tints } from './style.js';

/** A new shape as a click leaves it, and how a drag changes it. Points are the board's. */
interface Draft {
  shape: Shape;
  dragTo(point: Vector): void;
}

interface Tool {
  key: string;
  cursor?: string;
  start?(point: Vector, board: ShapeGroup): Draft;
}

/** In window pixels. */
const PEN_SPACING = 6;

export const PEN = {
  open: true,
  smooth: true,
  thickness: 3,
  lineCap: 'round',
  lineJoin: 'round',
  hitMargin: 5,
} as const;
export const ARROW = {
  route: 'curved',
  endArrow: 'triangle',
  fontFamily,
  fontSize: 13,
  labelBackground: PAPER,
} as const;

function startBox(figure: Figure, width: number, height: number): Tool['start'] {
  return (from) => {
    const tint = figure === 'Note' && current.tint === tints.Graphite ? tints.Yellow : current.tint;
    const shape = createBox(figure, tint, { x: from.x - width / 2, y: from.y - height / 2, width, height });
    const dragTo = (to: Vector) =>
      shape.set({
        position: V(Math.min(from.x, to.x), Math.min(from.y, to.y)),
        width: Math.max(8, Math.abs(to.x - from.x)),
        height: Math.max(8, Math.abs(to.y - from.y)),
      });
    return { shape, dragTo };
  };
}

function startText(position: Vector): Draft {
  const shape = new ShapeText({
    position,
    text: 'Text',
    fontFamily,
    fontSize: 20,
    fill: current.tint.stroke,
  });
  return { shape, dragTo: (to) => (shape.width = Math.max(40, to.x - position.x)) };
}

function startStroke(from: Vector, board: ShapeGroup): Draft {
  const shape = new ShapePath({
    ...PEN,
    stroke: current.tint.stroke,
    points: [from, V(from.x + 0.1, from.y)],
  });
  const kept = [from];
  // A smooth curve needs few points, and only a few can be edited. The last one follows the pointer.
  const dragTo = (to: Vector) => {
    const [last, next] = [board.toWindow(kept[kept.length - 1]), board.toWindow(to)];
    shape.points = [...kept, to];
    if (Math.hypot(next.x - last.x, next.y - last.y) >= PEN_SPACING) kept.push(to);
  };
  return { shape, dragTo };
}

function startConnector(point: Vector, board: ShapeGroup): Draft {
  const endAt = (at: Vector, other?: Shape | Vector) =>
    board
      .search({ min: at, max: at })
      .findLast(
        (shape) => shape !== other && !(shape instanceof Connector) && shape.contains(at).length > 0,
      ) ?? at;
  const from = endAt(point);
  const shape = new Connector({ ...ARROW, stroke: current.tint.stroke, from, to: V(point.x + 140, point.y) });
  return { shape, dragTo: (to) => (shape.to = endAt(to, from)) };
}

/** Joins each selected shape to the one that was selected after it. */
function connectSelection(editor: Editor): void {
  const ends = editor.selection.filter((shape) => !(shape instanceof Connector));
  const { stroke } = current.tint;
  editor.insert(ends.slice(1).map((to, i) => new Connector({ ...ARROW, stroke, from: ends[i], to })));
}

const TOOLS = {
  Select: { key: 'V' },
  Pan: { key: 'H', cursor: 'grab' },
  Note: { key: 'N', start: startBox('Note', 140, 130) },
  Rectangle: { key: 'R', start: startBox('Rectangle', 140, 68) },
  Ellipse: { key: 'O', start: startBox('Ellipse', 140, 84) },
  Diamond: { key: 'D', start: startBox('Diamond', 150, 110) },
  Text: { key: 'T', cursor: 'text', start: startText },
  Pen: { key: 'P', start: startStroke },
  Connector: { key: 'C', start: startConnector },
} satisfies Record<string, Tool>;

type ToolName = keyof typeof TOOLS;

/** A button and a key for each tool. While one that draws is chosen, the editor leaves the pointer to it. */
export function toolButtons(win: Window, view: Viewport, editor: Editor): Button[] {
  const board = editor.target;
  let chosen: ToolName = 'Select';
  let drag: { draft: Draft; transaction: Transaction } | null = null;
  let toolKeys: (() => void)[] = [];

  const buttons = (Object.keys(TOOLS) as ToolName[]).map((name) => {
    const { key } = TOOLS[name];
    const pick = () => {
      if (name === 'Connector' && editor.selection.length > 1) connectSelection(editor);
      else choose(name);
      editor.focus();
    };
    win.keyboard.shortcut(key, pick);
    return iconButton(name, icons[name], pick, `${name} (${key})`);
  });

  function choose(name: ToolName): void {
    const { cursor, start }: Tool = TOOLS[name];
    drag?.transaction.rollBack();
    drag = null;
    chosen = name;
    for (const button of buttons) button.toggled = button.label === name;
    editor.enabled = name === 'Select';
    if (start) editor.selection = [];
    view.cursor = cursor ?? (start ? 'crosshair' : null);
    for (const release of toolKeys) release();
    const keys = { Escape: () => choose('Select'), Enter: () => place(board.toWindow(view.center)) };
    toolKeys = editor.enabled
      ? []
      : Object.entries(keys).map(([key, run]) => win.keyboard.shortcut(key, run));
  }

  function begin(position: Vector): Draft | undefined {
    const draft = (TOOLS[chosen] as Tool).start?.(board.toLocal(position), board);
    if (draft) board.push(draft.shape);
    return draft;
  }

  /** The pen stays in the hand. Anything else is selected, and what is made for words is ready for them. */
  function finish({ shape }: Draft): void {
    const tool = chosen;
    editor.focus();
    if (tool === 'Pen') return;
    choose('Select');
    editor.selection = [shape];
    if (tool === 'Note' || tool === 'Text') editor.edit(shape);
  }

  function place(position: Vector): void {
    const draft = begin(position);
    if (draft) finish(draft);
  }

  view.on('click', ({ position }) => place(position));
  view.on('dragstart', (event) => {
    const pans = event.button !== 'left' || win.keyboard.keys.includes(Key.Space);
    if (drag || pans || !('start' in TOOLS[chosen])) return;
    event.consume();
    const transaction = editor.history.begin();
    drag = { transaction, draft: begin(event.start) as Draft };
  });
  view.on('drag', ({ position }) => drag?.draft.dragTo(board.toLocal(position)));
  view.on('dragend', ({ cancelled }) => {
    if (!drag) return;
    const { draft, transaction } = drag;
    drag = null;
    if (cancelled) return transaction.rollBack();
    transaction.commit();
    finish(draft);
  });

  choose('Select');
  return buttons;
}
