import { ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, type Shape } from 'nixie-ui';

function read<Source, Key extends keyof Source>(source: Source, ...keys: Key[]): Pick<Source, Key> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<Source, Key>;
}

/** A new shape with the same look, built from public properties alone. */
export function copyOf(shape: Shape): Shape {
  const placed = read(shape, 'name', 'position', 'rotation', 'scaleX', 'scaleY', 'opacity', 'visible');
  if (shape.kind === 'group') {
    const look = read(shape, 'width', 'height', 'background', 'radius', 'shadow', 'cache');
    const group = new ShapeGroup({ ...placed, ...look });
    for (const child of shape.children) group.push(copyOf(child));
    return group;
  }
  const styled = {
    ...placed,
    ...read(shape, 'fill', 'fillRule', 'stroke', 'thickness', 'open', 'shadow'),
    ...read(shape, 'lineCap', 'lineJoin', 'miterLimit', 'dash', 'dashOffset'),
  };
  if (shape instanceof ShapeRect)
    return new ShapeRect({ ...styled, ...read(shape, 'width', 'height', 'radius') });
  if (shape instanceof ShapeEllipse)
    return new ShapeEllipse({ ...styled, ...read(shape, 'radiusX', 'radiusY') });
  return new ShapePath({ ...styled, ...read(shape, shape.data ? 'data' : 'points') });
}
