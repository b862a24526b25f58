import { Shape, ShapeEllipse, ShapeGroup, ShapePolygon, ShapeRect } from '../index.js';
import { Connector } from './connector/connector.js';

const LONGEST_QUOTE = 80;

/** What a screen reader is told of a selection, in English. */
export function describeSelection(shapes: readonly Shape[]): string {
  if (shapes.length !== 1) return shapes.length > 0 ? `${shapes.length} shapes selected` : 'Nothing selected';
  const [shape] = shapes;
  const place = `${(shape.parent?.indexOf(shape) ?? 0) + 1} of ${shape.parent?.childCount}`;
  const ends = (['from', 'to'] as const).map((side) => {
    const end = shape instanceof Connector && shape[side];
    return end instanceof Shape && end.root === shape.root ? ` ${side} ${titleOf(end) || nounFor(end)}` : '';
  });
  const name = `${nounFor(shape)} ${titleOf(shape)}`.trimEnd();
  return `${name}${ends.join('')} selected, ${place}${shape.interactive ? '' : ', locked'}`;
}

/** A plain group is entered. A panel or a class of its own with one text, such as a note, stands for that text. */
export function editableText(shape: Shape) {
  if (shape.kind !== 'group') return shape.kind === 'text' ? shape : undefined;
  return shape.constructor !== ShapeGroup || shape.width !== null ? textIn(shape) : undefined;
}

function titleOf(shape: Shape): string {
  const text = shape.kind === 'text' ? shape : textIn(shape);
  return shape.label || shape.name || (text?.text.slice(0, LONGEST_QUOTE) ?? '');
}

/** The one text among a group's own children. */
function textIn(shape: Shape) {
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
  if (shape.kind === 'group' && editableText(shape)) return 'Box';
  return { group: 'Group', path: 'Path', text: 'Text', image: 'Image', raster: 'Image' }[shape.kind];
}
