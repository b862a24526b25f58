import {
  ConicGradient,
  LinearGradient,
  LineCap,
  P,
  RadialGradient,
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  ShapeText,
  V,
  Viewport,
  type Shape,
  type ShapeGroupOptions,
} from 'nixie-ui';

export const AREA = { min: V(0, 0), max: V(200, 150) };

export function groupOf(options: ShapeGroupOptions, ...shapes: Shape[]): ShapeGroup {
  const group = new ShapeGroup(options);
  group.push(...shapes);
  return group;
}

const stops = ['crimson', '#fd08', 'navy'];
const box = (options = {}) =>
  new ShapeRect({ x: 20, y: 20, width: 100, height: 80, fill: 'teal', ...options });
const disc = (options = {}) =>
  new ShapeEllipse({ x: 110, y: 80, radiusX: 60, radiusY: 50, fill: 'orange', ...options });
const words = (options = {}) =>
  new ShapeText({ x: 10, y: 10, fontFamily: 'DejaVu Sans', fontSize: 18, ...options });

/** A scene for each thing that SVG says in another way than a shape does. */
export const scenes: Record<string, () => Shape[]> = {
  figures: () => [
    box({ radius: [30, 0, 10, 50], skewX: 0.3, pivot: V(50, 40), rotation: 0.2 }),
    disc({ innerRadius: 25, startAngle: 1, endAngle: 5 }),
    new ShapePolygon({ x: 160, y: 40, sides: 5, radius: 35, innerRadius: 15, fill: 0x4400aa }),
  ],
  strokes: () => [
    box({ thickness: 12, strokeAlign: 'inside', stroke: '#0008' }),
    disc({ thickness: 10, strokeAlign: 'outside', dash: [20, 8], fill: null }),
    new ShapePath({
      points: [P(20, 130), P(90, 110), P(180, 135)],
      open: true,
      smooth: true,
      thickness: 6,
      endArrow: 'triangle',
      stroke: '#c00a',
    }),
    new ShapePath({
      points: [P(150, 10, undefined, LineCap.Round), P(185, 20), P(160, 50)],
      open: true,
      thickness: 12,
    }),
    new ShapePath({ data: 'M1 1V20', scaleX: 6, scaleY: 6, thickness: 4, strokeScales: false }),
  ],
  gradients: () => [
    box({ fill: new LinearGradient({ to: V(30, 10), stops, spread: 'reflect' }) }),
    disc({
      fill: new RadialGradient({ radius: 50, focus: V(10, 5), stops, matrix: [1, 0.3, 0, 0.6, 0, 0] }),
    }),
  ],
  'a conic gradient': () => [disc({ fill: new ConicGradient({ startAngle: 1, endAngle: 6, stops }) })],
  'colours per point': () => [
    new ShapePath({ points: [P(10, 10, 'red'), P(120, 20, 'lime'), P(90, 110, 'blue'), P(20, 90, 'gold')] }),
    new ShapePath({
      points: [P(20, 135, 'red'), P(150, 120, 'cyan'), P(180, 20, 'black')],
      open: true,
      thickness: 10,
    }),
  ],
  panels: () => [
    groupOf(
      {
        x: 15,
        y: 15,
        width: 120,
        height: 90,
        radius: 20,
        background: 'gold',
        shadow: { blur: 12, offset: V(8, 8) },
      },
      disc({ fill: 'red' }),
    ),
  ],
  'a camera': () => {
    const view = new Viewport({ x: 30, y: 20, width: 140, height: 100, zoom: 1.5, center: V(100, 60) });
    view.push(box(), disc({ opacity: 0.6 }));
    return [view];
  },
  'clips and masks': () => [
    box({ clip: groupOf({ x: -20 }, disc({ y: 30, clip: box({ x: -50, y: -30 }) })) }),
    disc({
      mask: box({ x: -40, y: -20, fill: new LinearGradient({ to: V(100, 0), stops: ['#000', '#0000'] }) }),
    }),
    box({
      y: 100,
      height: 45,
      fill: 'blue',
      maskMode: 'luminance',
      mask: words({ text: 'Mask', fontSize: 30, fill: 'white' }),
    }),
  ],
  'blending through a clip': () => [
    box(),
    groupOf({ width: 140, height: 150 }, disc({ blendMode: 'difference' }), box({ y: 90 })),
  ],
  filters: () => [
    box({ filter: 'sepia(0.8) contrast(1.5) blur(3px)', shadow: { color: 'red', offset: V(-8, 12) } }),
    groupOf(
      { filter: 'drop-shadow(9px 9px 2px blue) invert(0.9) hue-rotate(40deg) saturate(2) brightness(0.8)' },
      disc(),
    ),
  ],
  text: () => [
    words({ text: 'Wrapped <b> & centred\tin a box', width: 180, align: 'center' }),
    words({
      y: 60,
      spans: [
        { text: 'Big ', fontSize: 30, fill: 'red' },
        { text: 'and\nbold', fontWeight: 700, letterSpacing: 4 },
      ],
    }),
    words({ y: 124, text: 'cut off after one line', width: 130, maxLines: 1 }),
  ],
  'text on a path': () => [
    words({ text: 'Over the hill', fontSize: 24, align: 'center', path: 'M0 110C30 10 150 10 180 110' }),
  ],
};
