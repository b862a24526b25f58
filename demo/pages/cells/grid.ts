import { ShapeGroup, ShapeRect, ShapeText, V, type Vector } from 'nixie-ui';
import { Column, Row, Widget, type ScrollView } from 'nixie-ui/widgets';
import { theme } from '../../form.js';
import { COLUMNS, nameOf, ROWS } from './address.js';
import type { Value } from './formula.js';

export const CELL = { width: 104, height: 28 };
export const SIZE = { width: COLUMNS.length * CELL.width, height: ROWS.length * CELL.height };
const GUTTER = 32;
const font = { fontFamily: theme.fontFamily, fontSize: 13, lineHeight: CELL.height / 13, maxLines: 1 };

export const grid = new ShapeGroup({ ...SIZE, role: 'grid', label: 'Cells', cursor: 'cell', cache: false });
grid.states = { colcount: COLUMNS.length, rowcount: ROWS.length };
const line = { fill: theme.divider, width: 1, height: 1, interactive: false };
grid.push(...COLUMNS.map((_, x) => new ShapeRect({ ...line, x: (x + 1) * CELL.width, height: SIZE.height })));
grid.push(...ROWS.map((_, y) => new ShapeRect({ ...line, y: (y + 1) * CELL.height, width: SIZE.width })));
const rows = ROWS.map(() => new ShapeGroup({ cache: false, interactive: false }));
grid.push(...rows);

/** A cell's shape is made when it is first filled or visited. */
export function cellAt(place: Vector): ShapeGroup {
  const [row, name, x] = [rows[place.y], nameOf(place), place.x * CELL.width];
  const known = row.children.find((cell) => cell.name === name);
  if (known) return known as ShapeGroup;
  const cell = new ShapeGroup({
    ...CELL,
    name,
    x,
    y: place.y * CELL.height,
    focusable: true,
    tabStop: false,
  });
  cell.set({ role: 'gridcell', label: name, states: { colindex: place.x + 1 }, focusRing: false });
  cell.push(new ShapeText({ ...font, x: 8, width: CELL.width - 16 }));
  row.set({ role: 'row', states: { rowindex: place.y + 1 } });
  row.insert(row.children.filter((other) => other.x < x).length, cell);
  return cell;
}

export function showValue(cell: ShapeGroup, value: Value): void {
  const caption = cell.children[0] as ShapeText;
  if (value instanceof Error) caption.set({ text: value.message, fill: theme.danger, align: 'center' });
  else if (typeof value === 'string') caption.set({ text: value, fill: theme.text, align: 'left' });
  else caption.set({ text: `${Number(value.toPrecision(10))}`, fill: theme.text, align: 'right' });
  cell.label = `${cell.name} ${caption.text}`;
}

/** Puts the letters above a view of the grid and the numbers beside it, where they follow its scrolling. */
export function withHeadings(view: ScrollView): Column {
  const heading = { ...font, fill: theme.muted, fontWeight: 600, align: 'center' } as const;
  const [letters, numbers] = [new ShapeGroup(), new ShapeGroup()];
  letters.push(
    ...COLUMNS.map((text, i) => new ShapeText({ ...heading, text, x: i * CELL.width, width: CELL.width })),
  );
  numbers.push(
    ...ROWS.map((text, i) => new ShapeText({ ...heading, text, y: i * CELL.height, width: GUTTER })),
  );
  view.on(
    'scroll',
    ({ offset }) => ([letters.position, numbers.position] = [V(-offset.x, 0), V(0, -offset.y)]),
  );
  const top = new Widget({ height: CELL.height, margin: [0, 0, 0, GUTTER] });
  const side = new Widget({ width: GUTTER });
  top.push(letters);
  side.push(numbers);
  return new Column({ grow: 1, children: [top, new Row({ grow: 1, children: [side, view] })] });
}
