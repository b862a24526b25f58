import {
  ConicGradient,
  LinearGradient,
  LineCap,
  P,
  RadialGradient,
  ShapeEllipse,
  ShapePath,
  ShapePolygon,
  ShapeRect,
  V,
  type Paint,
  type Shape,
} from 'nixie-ui';
import { accents, palette } from '../../palette.js';
import { tiles } from './tiles.js';

export function curves(): Shape[] {
  const petal = (i: number) => {
    const at = (turn: number) =>
      `${96 * Math.sin((i + turn) * 0.8976)} ${-96 * Math.cos((i + turn) * 0.8976)}`;
    return `M0 0C${at(-0.7)} ${at(0.7)} 0 0`;
  };
  const flower = [0, 1, 2, 3, 4, 5, 6].map(petal).join('');
  const heart = 'M0 38C-64-2-30-54 0-22C30-54 64-2 0 38Z';
  const hole = 'M-12 0a12 12 0 1 0 24 0a12 12 0 1 0-24 0';
  const wave = 'M0 0q16.75-36 33.5 0t33.5 0 33.5 0 33.5 0 33.5 0 33.5 0 33.5 0 33.5 0';
  return [
    new ShapePath({ x: 90, y: 112, data: flower, fillRule: 'evenodd', fill: palette.teal }),
    new ShapePath({ x: 224, y: 108, data: heart + hole, fill: palette.coral, scaleX: 1.4, scaleY: 1.4 }),
    new ShapePath({ x: 20, y: 205, data: wave, thickness: 4, stroke: palette.amber, lineCap: 'round' }),
  ];
}

export function strokes(): Shape[] {
  const corners = (['miter', 'round', 'bevel'] as const).map((lineJoin, i) => {
    const lineCap = (['butt', 'round', 'square'] as const)[i];
    const style = { thickness: 14, stroke: accents[i], lineJoin, lineCap };
    return new ShapePath({ ...style, x: 32 + i * 94, y: 66, data: 'M0 40L28 0L56 40' });
  });
  const dashes = [
    [14, 8],
    [0, 10],
  ].map((dash, i) => {
    const style = { thickness: 4, stroke: palette.muted, lineCap: 'round', dash } as const;
    return new ShapePath({ ...style, x: 24, y: 140 + i * 20, data: 'M0 0h261' });
  });
  const points = accents.map((color, i) => P(i * 51, (i % 2) * 26, color, LineCap.Round));
  return [...corners, ...dashes, new ShapePath({ x: 27, y: 190, points, thickness: 12, open: true })];
}

export function arrows(): Shape[] {
  const heads = (['open', 'triangle', 'circle', 'diamond', 'bar'] as const).map((endArrow, i) => {
    const style = { thickness: 3, stroke: accents[i], endArrow };
    return new ShapePath({ ...style, x: 24 + i * 54, y: 56, data: 'M0 50Q4 14 38 0' });
  });
  const points = [P(26, 206), P(84, 146), P(150, 208), P(216, 146), P(286, 186)];
  const style = { thickness: 3, stroke: palette.muted, startArrow: 'circle', endArrow: 'triangle' } as const;
  const road = new ShapePath({ ...style, points, open: true, smooth: true });
  const markers = accents.map((fill, i) => {
    const { x, y, angle } = road.pointAt((road.length * (i + 1)) / (accents.length + 1));
    return new ShapePath({ x, y, rotation: angle, data: 'M11 0L-9 9L-4 0L-9-9Z', fill });
  });
  return [...heads, road, ...markers];
}

export function strokeWidths(): Shape[] {
  const fill = palette.line;
  const aligned = (strokeAlign: 'inside' | 'center' | 'outside') => {
    const hexagon = { x: 40, y: 34, sides: 6, radius: 24 };
    return [
      new ShapePolygon({ ...hexagon, fill, stroke: palette.violet, thickness: 8, strokeAlign }),
      new ShapePolygon({ ...hexagon, stroke: palette.text, thickness: 1 }),
    ];
  };
  const stretched = {
    x: 40,
    y: 34,
    radiusX: 8,
    radiusY: 26,
    scaleX: 4,
    fill,
    stroke: palette.teal,
    thickness: 3,
  };
  const rings = [8, 15, 22, 29].map((radius) => {
    const style = { stroke: palette.amber, thickness: 1, strokeScales: false };
    return new ShapeEllipse({ ...style, x: 40, y: 34, radiusX: radius, radiusY: radius });
  });
  return tiles({
    inside: aligned('inside'),
    center: aligned('center'),
    outside: aligned('outside'),
    scales: new ShapeEllipse(stretched),
    'does not': new ShapeEllipse({ ...stretched, strokeScales: false }),
    'at any zoom': rings,
  });
}

export function moreGradients(): Shape[] {
  const { amber, coral, lime, night, sky, teal, violet } = palette;
  const swatch = (fill: Paint) => new ShapeRect({ width: 80, height: 68, radius: 10, fill });
  const ramp = (spread: 'pad' | 'repeat' | 'reflect') =>
    swatch(new LinearGradient({ from: V(30, 0), to: V(50, 0), stops: [amber, violet], spread }));
  const center = V(40, 34);
  return tiles({
    conic: swatch(new ConicGradient({ center, stops: [coral, amber, lime, teal, sky, violet, coral] })),
    rays: swatch(
      new ConicGradient({ center, endAngle: Math.PI / 8, stops: [coral, amber], spread: 'reflect' }),
    ),
    matrix: swatch(
      new RadialGradient({
        radius: 7,
        stops: [teal, night],
        spread: 'reflect',
        matrix: [1.6, -0.7, 0.4, 0.8, 40, 34],
      }),
    ),
    pad: ramp('pad'),
    repeat: ramp('repeat'),
    reflect: ramp('reflect'),
  });
}

export function gradients(): Shape[] {
  const { amber, coral, violet, sky, teal } = palette;
  const dusk = new LinearGradient({ to: V(120, 120), stops: [amber, coral, violet] });
  const glow = new RadialGradient({ radius: 58, focus: V(-20, -24), stops: ['white', sky, '#1b3a8f'] });
  const spectrum = new LinearGradient({
    to: V(260, 0),
    stops: [`${teal}00`, teal, sky, violet, coral, amber],
  });
  const shadow = { color: '#000c', blur: 18, offset: V(4, 10) };
  return [
    new ShapeRect({ x: 24, y: 54, width: 116, height: 116, radius: [40, 8, 40, 8], fill: dusk, shadow }),
    new ShapeEllipse({
      x: 224,
      y: 112,
      radiusX: 58,
      radiusY: 58,
      fill: glow,
      shadow: { color: sky, blur: 24 },
    }),
    new ShapeRect({ x: 24, y: 198, width: 260, height: 24, radius: 12, thickness: 4, stroke: spectrum }),
  ];
}
