import { ShapeEllipse, V, type ShapeEvents, type Vector } from 'nixie-ui';
import { Button, Dialog, Menu, Row, Slider, Widget } from 'nixie-ui/widgets';
import { formWindow, theme } from '../form.js';
import { show } from '../stage.js';
import { perform, redo, redoButton, undo, undoButton } from './circles/history.js';

const DIAMETER = 60;

const board = new Widget({
  role: 'group',
  label: 'Drawing',
  grow: 1,
  background: theme.background,
  radius: 8,
});
const menu = new Menu({ label: 'Circle', items: ['Adjust diameter…'] });
const slider = new Slider({ label: 'Diameter', min: 10, max: 300 });
const dialog = new Dialog({ content: slider, actions: [new Button({ label: 'Done', variant: 'primary' })] });
let selected: ShapeEllipse | undefined;

const resize = (circle: ShapeEllipse, diameter: number) =>
  circle.set({ radiusX: diameter / 2, radiusY: diameter / 2 });

/** Selects, of the circles around a position, the one whose centre is nearest. */
function selectAt(position: Vector): void {
  if (menu.isOpen || dialog.isOpen) return;
  const at = board.toLocal(position);
  const distance = ({ x, y }: ShapeEllipse) => Math.hypot(x - at.x, y - at.y);
  const near = board.search({ min: at, max: at }) as ShapeEllipse[];
  selected?.set({ fill: null });
  [selected] = near
    .filter((circle) => distance(circle) < circle.radiusX)
    .sort((a, b) => distance(a) - distance(b));
  selected?.set({ fill: '#8b93a766' });
}

function addCircle({ x, y }: Vector): void {
  const position = V(Math.round(x), Math.round(y));
  const circle = new ShapeEllipse({ position, thickness: 1.5, stroke: theme.text, focusable: true });
  circle.set({
    role: 'button',
    label: `circle at (${position.x}, ${position.y})`,
    states: { haspopup: 'menu' },
  });
  resize(circle, DIAMETER);
  perform({ apply: () => board.push(circle), revert: () => board.lift(circle) });
}

/** Enter on a focused circle is a click at its centre. */
function press({ position, button }: ShapeEvents['click' | 'auxclick']): void {
  selectAt(position);
  if (selected) return menu.open(board, position);
  if (button === 'left') addCircle(board.toLocal(position));
  selectAt(position);
}

/** The slider resizes the circle at once, but only closing the dialog makes a step to undo. */
async function adjust(circle: ShapeEllipse): Promise<void> {
  const before = (slider.value = 2 * circle.radiusX);
  const stop = slider.on('change', () => resize(circle, slider.value));
  dialog.label = `Adjust diameter of ${circle.label}`;
  await dialog.open(circle, 'beside');
  stop();
  const after = slider.value;
  if (after !== before) perform({ apply: () => resize(circle, after), revert: () => resize(circle, before) });
}

board.on('click', press);
board.on('auxclick', press);
menu.on('activate', () => selected && adjust(selected));

const tools = new Row({ gap: 8, justify: 'center', children: [undoButton, redoButton] });
const win = formWindow([tools, board], { grow: 1, height: '100%', padding: 16 });
win.on('pointermove', ({ position }) => selectAt(position));
win.keyboard.shortcut('Mod+Z', () => dialog.isOpen || undo());
win.keyboard.shortcut('Mod+Shift+Z', () => dialog.isOpen || redo());
await show(win);
