import {
  ShapeEllipse,
  ShapeGroup,
  ShapeImage,
  ShapePath,
  ShapeRaster,
  ShapeRect,
  ShapeText,
  type Shape,
} from 'nixie-ui';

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
  if (shape.kind === 'text') {
    const font = read(shape, 'fontFamily', 'fontSize', 'fontWeight', 'fontStyle', 'fill', 'underline');
    const layout = read(shape, 'text', 'width', 'align', 'lineHeight', 'maxLines', 'direction');
    return new ShapeText({ ...placed, ...font, ...layout });
  }
  if (shape.kind === 'image') {
    return new ShapeImage({
      ...placed,
      ...read(shape, 'source', 'width', 'height', 'fit', 'crop', 'smooth'),
    });
  }
  if (shape.kind === 'raster') {
    const raster = new ShapeRaster({ ...placed, ...read(shape, 'width', 'height', 'smooth') });
    if (shape.width * shape.height > 0) raster.upload(shape.read());
    return raster;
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
