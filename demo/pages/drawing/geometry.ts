import {
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  V,
  type Shape,
  type ShapeOptions,
} from 'nixie-ui';
import { palette } from '../../palette.js';
import { hint, tiles } from './tiles.js';

const { amber, coral, lime, line, muted, sky, teal, text, violet } = palette;
const middle = { x: 40, y: 34 };

export function figures(): Shape[] {
  const round = { ...middle, radiusX: 30, radiusY: 30 };
  const dial = { ...round, startAngle: 0.75 * Math.PI, open: true, thickness: 7, lineCap: 'round' } as const;
  const slices = [sky, violet, teal].map((fill, i) => {
    const ends = [-1.57, 1.2, 3.3, 4.71];
    return new ShapeEllipse({
      ...round,
      innerRadius: 17,
      startAngle: ends[i] + 0.05,
      endAngle: ends[i + 1] - 0.05,
      fill,
    });
  });
  return tiles({
    arc: [
      new ShapeEllipse({ ...dial, endAngle: 2.25 * Math.PI, stroke: line }),
      new ShapeEllipse({ ...dial, endAngle: 1.8 * Math.PI, stroke: teal }),
    ],
    wedge: new ShapeEllipse({ ...round, startAngle: 0.6, endAngle: -0.6, fill: amber }),
    ring: slices,
    polygon: new ShapePolygon({ ...middle, sides: 6, radius: 32, fill: violet }),
    star: new ShapePolygon({ ...middle, y: 37, sides: 5, radius: 34, innerRadius: 15, fill: coral }),
    '16 tips': new ShapePolygon({ ...middle, sides: 16, radius: 32, innerRadius: 25, fill: lime }),
  });
}

export function transforms(): Shape[] {
  const flag = { data: 'M22 14h36v10H33v6h18v10H33v14H22z' };
  const pivot = V(middle.x, middle.y);
  const specimen = (fill: string, transform: ShapeOptions) => {
    const shape = new ShapePath({ ...flag, fill, pivot, ...transform });
    const pin = new ShapeEllipse({ position: shape.pivot, radiusX: 2.5, radiusY: 2.5, fill: text });
    return [new ShapePath({ ...flag, fill: line }), shape, ...(transform.matrix ? [] : [pin])];
  };
  return tiles({
    rotation: specimen(amber, { rotation: 0.6 }),
    pivot: specimen(coral, { rotation: 0.5, pivot: V(22, 54) }),
    scale: specimen(violet, { scaleX: -1.4, scaleY: 0.7 }),
    skewX: specimen(sky, { skewX: -0.5 }),
    skewY: specimen(teal, { skewY: -0.5 }),
    matrix: specimen(lime, { matrix: [0.87, 0.5, -0.87, 0.5, 32, 0] }),
  });
}

export function search(): Shape[] {
  const field = new ShapeGroup();
  const stars = Array.from({ length: 28 }, (_, i) => {
    const position = V(40 + 38 * (i % 7), 66 + 40 * Math.floor(i / 7));
    return new ShapePolygon({ position, sides: 5, radius: 17, innerRadius: 8, rotation: 0.3 * i });
  });
  field.push(...stars);
  const look = { fill: `${sky}18`, stroke: sky, thickness: 1.5, dash: [5, 4] };
  const frame = new ShapeRect({
    ...look,
    x: 88,
    y: 76,
    width: 136,
    height: 98,
    draggable: true,
    cursor: 'move',
  });
  const highlight = () => {
    const area = frame.boundsIn(field);
    const [inside, touched] = [field.search(area, 'inside'), field.search(area, 'touch')];
    for (const star of stars)
      star.fill = inside.includes(star) ? amber : touched.includes(star) ? muted : line;
  };
  // The frame stays within its card.
  frame.on('drag', () => {
    frame.position = V(Math.min(Math.max(frame.x, 4), 168), Math.min(Math.max(frame.y, 40), 112));
    highlight();
  });
  highlight();
  return [field, frame, hint('Drag the frame: what is inside, what it touches.')];
}
