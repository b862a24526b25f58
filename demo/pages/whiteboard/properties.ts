import { ShapeEllipse, V, type Shape } from 'nixie-ui';
import { Connector, type Editor } from 'nixie-ui/editor';
import { ColorField, Column, Label, NumberField, Row, ScrollView, Select, Toolbar } from 'nixie-ui/widgets';
import type { NumberFieldOptions } from 'nixie-ui/widgets';
import { Box } from './box.js';
import { iconButton } from './controls.js';
import { current, tints, type Tint } from './style.js';

const SHARE = { grow: 1, basis: 0 };
const DEGREE = Math.PI / 180;
const HINTS = [
  'Choose a tool, then click or drag on the board, or press Enter.',
  'To connect shapes, drag from one to the other with the connector, or select them and press C.',
  'Paste or drop images, SVG and text.',
];

/** The shapes that hold the paints and the letters of a shape. */
function partsOf(shape: Shape): Shape[] {
  if (shape instanceof Box) return [shape.outline];
  return shape.kind === 'group' && !(shape instanceof Connector) ? shape.children.flatMap(partsOf) : [shape];
}
const lettersOf = (shape: Shape) =>
  partsOf(shape).map((part) => (part.parent instanceof Box ? part.parent.caption : part));
const isLine = (shape: Shape) => shape instanceof Connector || (shape.kind === 'path' && shape.open);
const areasOf = (shape: Shape) => partsOf(shape).filter((part) => !isLine(part));

const widthOf = ({ bounds: { min, max }, scaleX }: Shape) => (max.x - min.x) * Math.abs(scaleX);
const heightOf = ({ bounds: { min, max }, scaleY }: Shape) => (max.y - min.y) * Math.abs(scaleY);
const angleOf = ({ rotation }: Shape) => rotation / DEGREE;

function applyTint(part: Shape, { fill, stroke }: Tint): void {
  if (part.kind === 'text') part.fill = stroke;
  else if (isLine(part)) Object.assign(part, { stroke });
  else if (part.kind === 'path') part.set({ fill, stroke });
}

/** Fields for the selection. They only assign to shapes: undo and saving follow by themselves. */
export function propertyPanel(editor: Editor): ScrollView {
  const editable = () => editor.selection.filter((shape) => shape.interactive);
  const updates: (() => void)[] = [];

  /** Shows a property of the first shape that has it, and assigns it to all that do. */
  function bind<Field extends ColorField | NumberField | Select>(
    field: Field,
    name: string,
    among = partsOf,
  ): Field {
    const owners = () =>
      editable()
        .flatMap(among)
        .filter((shape) => name in shape);
    const blank = field.value;
    field.on('change', () => owners().forEach((shape) => Reflect.set(shape, name, field.value)));
    updates.push(() => {
      const [first] = owners();
      const value = first && Reflect.get(first, name);
      // A gradient, or no paint at all, is nothing that a field can show.
      Object.assign(field, { visible: !!first, value: typeof value === typeof blank ? value : blank });
    });
    return field;
  }

  /** A measure of a single shape, which the editor changes as its handles would. */
  function measure(
    options: NumberFieldOptions,
    read: (shape: Shape) => number,
    change: (by: number) => void,
  ) {
    const field = new NumberField({ ...SHARE, decimals: 0, ...options });
    field.on('change', () => change(field.value - read(editor.selection[0])));
    updates.push(() => {
      const [shape] = editable();
      field.visible = editor.selection.length === 1 && !!shape && !(shape instanceof Connector);
      if (field.visible) field.value = read(shape);
    });
    return field;
  }

  const swatches = Object.entries(tints).map(([name, tint]) => {
    const dot = new ShapeEllipse({ radiusX: 8, radiusY: 8, thickness: 1.5, ...tint });
    return iconButton(name, dot, () => {
      current.tint = tint;
      showTint();
      for (const part of editable().flatMap(partsOf)) applyTint(part, tint);
    });
  });
  function showTint(): void {
    const isChosen = (tint: Tint) => editor.selection.length === 0 && tint === current.tint;
    Object.values(tints).forEach((tint, i) => (swatches[i].toggled = isChosen(tint)));
  }
  const color = (label: string) => new ColorField({ ...SHARE, label, value: 'transparent' });
  const number = (label: string, min: number, max: number, step = 1) =>
    new NumberField({ ...SHARE, label, min, max, step });
  const route = new Select({
    ...SHARE,
    label: 'Route',
    options: ['curved', 'elbow', 'straight'],
    value: 'curved',
  });
  const size = [
    measure({ label: 'Width', min: 1 }, widthOf, (by) => editor.resizeBy(V(by, 0))),
    measure({ label: 'Height', min: 1 }, heightOf, (by) => editor.resizeBy(V(0, by))),
    measure({ label: 'Angle', unit: '°' }, angleOf, (by) => editor.rotateBy(by * DEGREE)),
  ];
  const rows = [
    [bind(color('Fill'), 'fill', areasOf), bind(color('Line'), 'stroke')],
    [
      bind(number('Thickness', 0, 64, 0.5), 'thickness'),
      bind(number('Text size', 6, 400), 'fontSize', lettersOf),
      bind(number('Opacity', 0, 1, 0.05), 'opacity', (shape) => [shape]),
    ],
    [...size, bind(route, 'route', (shape) => [shape])],
  ].map((children) => new Row({ gap: 8, children }));

  const heading = new Label({ tone: 'muted' });
  const hints = new Label({ label: HINTS.join('\n\n'), tone: 'muted', margin: [6, 0] });
  function update(): void {
    const count = editor.selection.length;
    heading.label = count > 0 ? `${count} selected` : 'Colour for what you draw next';
    for (const each of updates) each();
    for (const row of rows) row.visible = row.children.some((field) => field.visible);
    hints.visible = count === 0;
    showTint();
  }
  editor.on('select', update);
  editor.history.on('change', update);
  update();

  const palette = new Toolbar({ label: 'Colours', padding: 0, gap: 8, children: swatches });
  const content = new Column({ padding: 12, gap: 8, children: [heading, palette, hints, ...rows] });
  return new ScrollView({ label: 'Properties', outlined: false, content });
}
