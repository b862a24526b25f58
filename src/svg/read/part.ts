import { ShapeGroup, ShapeRect, type Shape } from '../../index.js';
import { IDENTITY, multiply, transformRect, union, type Matrix, type Rect } from '../geometry.js';

/** A shape that has been made but not yet put in its place. */
export interface Part {
  readonly shape: Shape;
  /** From the shape's own coordinates to user space. */
  readonly toUser: Matrix;
  /** SVG's bounding box in user space: without strokes, markers, clips and filters. */
  readonly box: () => Rect | null;
}

export function lazy<Value>(compute: () => Value): () => Value {
  let known: [Value] | undefined;
  return () => (known ??= [compute()])[0];
}

/** Gives the shape its transform. */
export function place({ shape, toUser }: Pick<Part, 'shape' | 'toUser'>): Shape {
  if (toUser !== IDENTITY) shape.matrix = toUser;
  return shape;
}

/** The part as seen from outside a transform. */
export function transformed(part: Part, matrix: Matrix): Part {
  if (matrix === IDENTITY) return part;
  const box = () => {
    const inner = part.box();
    return inner && transformRect(matrix, inner);
  };
  return { shape: part.shape, toUser: multiply(matrix, part.toUser), box };
}

export function group(parts: readonly Part[]): Part & { shape: ShapeGroup } {
  // A group that snapped to pixels would shift against the rest of the drawing.
  const shape = new ShapeGroup({ pixelSnap: false });
  for (const part of parts) shape.push(place(part));
  const box = lazy(() => parts.reduce<Rect | null>((all, part) => union(all, part.box()), null));
  return { shape, toUser: IDENTITY, box };
}

/** One part for several, with no group around a single one. */
export function merge(parts: readonly Part[]): Part {
  return parts.length === 1 ? parts[0] : group(parts);
}

export function rectangle(rect: Rect): Part & { shape: ShapeRect } {
  const shape = new ShapeRect({ width: rect.width, height: rect.height });
  return { shape, toUser: [1, 0, 0, 1, rect.x, rect.y], box: () => rect };
}
