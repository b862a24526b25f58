import {
  LinearGradient,
  P,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  ShapeText,
  V,
  type Shape,
} from 'nixie-ui';

/** One group of many kinds of shape. Gradients and clips are not shared, so a document's lists grow with it. */
export function largeDrawing(count: number): ShapeGroup {
  const kinds: ((i: number) => Shape)[] = [
    () => new ShapeRect({ width: 8, height: 5, fill: 'teal' }),
    () => new ShapeEllipse({ radiusX: 4, fill: new LinearGradient({ to: V(4, 0), stops: ['red', 'blue'] }) }),
    (i) => new ShapePath({ points: [P(0, 0), P(9, i % 7), P(0, 9)], thickness: 1 }),
    () => new ShapePath({ data: 'M0 0C5 0 9 9 0 9z', clip: new ShapeRect({ width: 5, height: 5 }) }),
    (i) => new ShapeText({ text: String(i) }),
  ];
  const drawing = new ShapeGroup();
  for (let i = 0; i < count; i++)
    drawing.push(kinds[i % kinds.length](i).set({ id: i, x: i % 1000, y: Math.floor(i / 1000) }));
  return drawing;
}
