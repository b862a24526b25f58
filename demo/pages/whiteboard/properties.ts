import { ShapeEllipse, V, type Shape } from 'nixie-ui';
import { Connector, type Editor } from 'nixie-ui/editor';
import { ColorField, Column, Label, NumberField, Row, ScrollView, Select, Toolbar } from 'nixie-ui/widgets';
import { Box } from './box.js';
import { iconButton } from './controls.js';
import { current, tints, type Tint } from './style.js';

const SHARE = { grow: 1, basis: 0 };
const DEGREE = Math.PI / 180;

/** The shapes that hold the paints and the letters of a shape. */
function partsOf(shape: Shape): Shape[] {
  if (shape instanceof Box) return [shape.outline];
  return shape.kind === 'group' && !(shape instanceof Connector) ? shape.children.flatMap(partsOf) : [shape];
}
const lettersOf = (shape: Shape) => (shape instanceof Box ? [shape.caption] : [shape]);
const isLine = (shape: Shape) => shape instanceof Connector || (shape.kind === 'path' && shape.open);
const areasOf = (shape: Shape) => partsOf(shape).filter((part) => !isLine(part));

function sizeOf({ bounds: { min, max }, scaleX, scaleY }: Shape) {
  return V((max.x - min.x) * Math.abs(scaleX), (max.y - min.y) * Math.abs(scaleY));
}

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
      Object.assign(field, { disabled: !first, value: typeof value === typeof blank ? value : blank });
    });
    return field;
  }

  /** A measure of a single shape, which the editor changes as its handles would. */
  function measure(
    label: string,
    unit: string,
    read: (shape: Shape) => number,
    changeBy: (by: number) => void,
  ) {
    const field = new NumberField({ ...SHARE, label, unit, decimals: 0, min: unit ? null : 1 });
    field.on('change', () => changeBy(field.value - read(editor.selection[0])));
    updates.push(() => {
      const [shape] = editable();
      const isSingle = editor.selection.length === 1 && shape && !(shape instanceof Connector);
      field.set({ disabled: !isSingle, value: isSingle ? read(shape) : 0 });
    });
    return field;
  }

  const swatches = Object.entries(tints).map(([name, tint]) => {
    const dot = new ShapeEllipse({ radiusX: 8, radiusY: 8, thickness: 1.5, ...tint });
    return iconButton(name, dot, () => {
      current.tint = tint;
      for (const part of editable().flatMap(partsOf)) applyTint(part, tint);
    });
  });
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
    measure(
      'Width',
      '',
      (shape) => sizeOf(shape).x,
      (by) => editor.resizeBy(V(by, 0)),
    ),
    measure(
      'Height',
      '',
      (shape) => sizeOf(shape).y,
      (by) => editor.resizeBy(V(0, by)),
    ),
    measure(
      'Angle',
      '°',
      (shape) => shape.rotation / DEGREE,
      (by) => editor.rotateBy(by * DEGREE),
    ),
  ];
  const rows = [
    [bind(color('Fill'), 'fill', areasOf), bind(color('Line'), 'stroke')],
    [
      bind(number('Thickness', 0, 64, 0.5), 'thickness'),
      bind(number('Text size', 6, 400), 'fontSize', lettersOf),
      bind(number('Opacity', 0, 1, 0.05), 'opacity', (shape) => [shape]),
    ],
    size,
    [bind(route, 'route')],
  ].map((children) => new Row({ gap: 8, children }));

  const heading = new Label({ tone: 'muted' });
  function update(): void {
    const count = editor.selection.length;
    heading.label = count > 0 ? `${count} selected` : 'Colour for what you draw next';
    for (const each of updates) each();
    // A connector has a route in place of a size.
    rows[2].visible = route.disabled;
    rows[3].visible = !route.disabled;
  }
  editor.on('select', update);
  editor.history.on('change', update);
  update();

  const palette = new Toolbar({ label: 'Colours', padding: 0, gap: 8, children: swatches });
  const content = new Column({ padding: 12, gap: 8, children: [heading, palette, ...rows] });
  return new ScrollView({ label: 'Properties', outlined: false, content });
}
