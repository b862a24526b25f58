import { ShapeGroup, Shape } from 'nixie-ui';
import { tableAt, tableOf } from '../../src/properties/table.js';

/** The assigned value of every declared property that has one of its own. */
export function assignedValues(shape: object, { rows } = tableOf(shape)): Record<string, unknown> {
  const own = [...rows.values()].filter((row) => row.default !== undefined);
  return Object.fromEntries(own.map((row) => [row.name, row.assigned(shape)]));
}

/** A new shape with the same look, built from the property tables alone. A widget becomes a plain panel. */
export function copyOf(shape: Shape): Shape {
  const isWidget = shape instanceof ShapeGroup && 'theme' in shape;
  let type = (isWidget ? ShapeGroup : shape.constructor) as new (options: object) => Shape;
  while (!tableAt(type.prototype).declared) type = Object.getPrototypeOf(type);
  const values = assignedValues(shape, tableAt(type.prototype));
  for (const name of ['clip', 'mask']) if (values[name] instanceof Shape) values[name] = copyOf(values[name]);
  const copy = new type({ ...values, states: {}, control: null, role: null, focusable: false });
  if (shape.kind === 'group') for (const child of shape.children) (copy as ShapeGroup).push(copyOf(child));
  if (shape.kind === 'raster' && copy.kind === 'raster' && shape.width * shape.height > 0)
    copy.upload(shape.read());
  return copy;
}
