import { ShapeGroup, ShapeRect, V, type Vector } from 'nixie-ui';
import { Label, ScrollView, TextField } from 'nixie-ui/widgets';
import { formWindow, theme } from '../form.js';
import { show } from '../stage.js';
import { COLUMNS, nameOf, placeOf, ROWS } from './cells/address.js';
import { example } from './cells/example.js';
import { CELL, cellAt, grid, showValue, SIZE, withHeadings } from './cells/grid.js';
import { Sheet } from './cells/sheet.js';

const STEPS: Record<string, Vector | undefined> = {
  ArrowLeft: V(-1, 0),
  ArrowRight: V(1, 0),
  ArrowUp: V(0, -1),
  ArrowDown: V(0, 1),
  PageUp: V(0, -10),
  PageDown: V(0, 10),
  Home: V(-COLUMNS.length, 0),
  End: V(COLUMNS.length, 0),
};

const sheet = new Sheet();
let active = V(0, 0);

const cursor = new ShapeGroup({ ...CELL, interactive: false });
cursor.push(new ShapeRect({ ...CELL, thickness: 4, stroke: theme.accent }));
const editor = new TextField({ ...CELL, width: 2 * CELL.width, labelVisible: false, maxLength: 200 });
editor.set({ visible: false, theme: { ...theme, radius: 2, fontSize: 13 } });
const content = new ShapeGroup({ ...SIZE, cache: false });
content.push(grid, cursor, editor);
const view = new ScrollView({ content, axes: 'both', outlined: true, grow: 1, tabStop: false });
const formulaBar = new Label({ maxLines: 1, margin: [0, 4] });

function enter(place: Vector, source: string): void {
  for (const name of sheet.enter(nameOf(place), source))
    showValue(cellAt(placeOf(name) as Vector), sheet.value(name));
  showSource();
}

function showSource(): void {
  formulaBar.label = `${nameOf(active)}   ${sheet.source(nameOf(active))}`;
}

function goTo({ x, y }: Vector): void {
  finishEditing();
  cellAt(active).tabStop = false;
  active = V(Math.max(0, Math.min(x, COLUMNS.length - 1)), Math.max(0, Math.min(y, ROWS.length - 1)));
  const cell = cellAt(active).set({ tabStop: true });
  cursor.position = cell.position;
  showSource();
  cell.focus();
}
const goBy = ({ x, y }: Vector) => goTo(V(active.x + x, active.y + y));

function edit(value = sheet.source(nameOf(active))): void {
  const position = V(Math.min(cursor.x, SIZE.width - editor.width), cursor.y);
  editor.set({ value, position, label: `Formula of ${nameOf(active)}`, visible: true });
  editor.focus();
}

function finishEditing(): void {
  if (editor.visible) enter(active, editor.value);
  editor.visible = false;
}

grid.on('click', ({ position }) => {
  const { x, y } = grid.toLocal(position);
  goTo(V(Math.floor(x / CELL.width), Math.floor(y / CELL.height)));
});
grid.on('dblclick', () => edit());
grid.on('keydown', (event) => {
  const { key, modifiers } = event;
  if (STEPS[key]) goBy(STEPS[key]);
  else if (key === 'Enter' || key === 'F2') edit();
  else if (key === 'Delete' || key === 'Backspace') enter(active, '');
  else if (key.length === 1 && !modifiers.ctrl && !modifiers.meta) edit(key);
  else return;
  event.consume();
});

editor.on('activate', () => goBy(V(0, 1)));
editor.on('blur', finishEditing);
editor.on('keydown', (event) => {
  if (event.key === 'Escape') editor.visible = false;
  else if (event.key !== 'Tab') return;
  goBy(V(event.key === 'Escape' ? 0 : event.modifiers.shift ? -1 : 1, 0));
  event.consume();
});

example.forEach((row, y) => row.forEach((source, x) => enter(V(x, y), source)));
const win = formWindow([formulaBar, withHeadings(view)], { grow: 1, height: '100%', padding: 12, gap: 4 });
goTo(V(3, 7));
await show(win);
