import {
  LinearGradient,
  LineCap,
  P,
  RadialGradient,
  ShapeEllipse,
  ShapePath,
  ShapeRect,
  V,
  type Shape,
} from 'nixie-ui';
import { accents, palette } from '../../palette.js';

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
