import { ShapeEllipse, ShapePolygon, ShapeRect, type Shape } from '../index.js';
import { Connector } from './connector/connector.js';

const LONGEST_QUOTE = 80;

/** What a screen reader is told of a selection, in English. */
export function describeSelection(shapes: readonly Shape[]): string {
  if (shapes.length !== 1) return shapes.length > 0 ? `${shapes.length} shapes selected` : 'Nothing selected';
  const [shape] = shapes;
  const text = shape.kind === 'text' ? shape : textIn(shape);
  const title = shape.label || shape.name || text?.text.slice(0, LONGEST_QUOTE);
  const place = `${(shape.parent?.indexOf(shape) ?? 0) + 1} of ${shape.parent?.childCount}`;
  return `${nounFor(shape)}${title ? ` ${title}` : ''} selected, ${place}`;
}

/** The one text among a group's own children. */
export function textIn(shape: Shape) {
  const texts =
    shape.kind === 'group' && shape.childCount < 16
      ? shape.children.filter((child) => child.kind === 'text')
      : [];
  return texts.length === 1 ? texts[0] : undefined;
}

function nounFor(shape: Shape): string {
  if (shape instanceof ShapeRect) return 'Rectangle';
  if (shape instanceof ShapeEllipse) return 'Ellipse';
  if (shape instanceof ShapePolygon) return shape.innerRadius ? 'Star' : 'Polygon';
  if (shape instanceof Connector) return 'Connector';
  return { group: 'Group', path: 'Path', text: 'Text', image: 'Image', raster: 'Image' }[shape.kind];
}
