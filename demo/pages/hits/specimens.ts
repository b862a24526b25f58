import { LineCap, P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, type Shape } from 'nixie-ui';
import { palette } from '../../palette.js';

function group(options: ConstructorParameters<typeof ShapeGroup>[0], ...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup(options);
  made.push(...children);
  return made;
}

const disc = (name: string, x: number, y: number, radius: number, fill: string) =>
  new ShapeEllipse({ name, x, y, radiusX: radius, radiusY: radius, fill });

/** Four panels of shapes whose boxes say little about where they are. */
export function specimens(): ShapeGroup[] {
  const panel = { width: 325, height: 248, radius: 12, background: palette.panel };

  const ring = new ShapeEllipse({
    name: 'ring',
    x: 95,
    y: 124,
    radiusX: 58,
    radiusY: 58,
    thickness: 22,
    stroke: palette.teal,
  });
  const cup = new ShapePath({ name: 'open U', x: 204, y: 68, thickness: 20, open: true });
  cup.push(
    P(0, 0, palette.sky, LineCap.Round),
    P(0, 114, palette.violet, LineCap.Round),
    P(84, 114, palette.violet, LineCap.Round),
    P(84, 0, palette.coral, LineCap.Round),
  );

  const corners = [0, 2, 4, 1, 3].map((i) => (i * Math.PI * 2) / 5);
  const points = corners.map((angle) => P(Math.sin(angle) * 104, -Math.cos(angle) * 104));
  const star = new ShapePath({
    name: 'even-odd star',
    x: 162,
    y: 134,
    points,
    fillRule: 'evenodd',
    fill: palette.amber,
  });

  const tile = new ShapeRect({
    name: 'tile',
    x: 16,
    y: 20,
    width: 44,
    height: 44,
    radius: 8,
    fill: palette.lime,
  });
  const inner = group(
    {
      name: 'inner panel',
      x: 30,
      y: 36,
      width: 130,
      height: 84,
      radius: 10,
      rotation: -0.14,
      background: '#465069',
    },
    tile,
    disc('clipped disc', 122, 70, 44, palette.coral),
  );

  return [
    group(
      { ...panel, name: 'outlines', x: 20, y: 20 },
      ring,
      disc('island', 95, 124, 18, palette.amber),
      cup,
    ),
    group({ ...panel, name: 'fill rule', x: 361, y: 20 }, disc('disc behind', 162, 134, 62, '#465069'), star),
    group(
      { ...panel, name: 'nesting', x: 20, y: 284 },
      group(
        {
          name: 'turned panel',
          x: 80,
          y: 28,
          width: 200,
          height: 150,
          radius: 12,
          rotation: 0.2,
          background: palette.line,
        },
        inner,
      ),
    ),
    group(
      { ...panel, name: 'stacking', x: 361, y: 284 },
      group(
        { name: 'loose group', x: 162, y: 128 },
        disc('bottom disc', -46, 24, 62, palette.violet),
        disc('middle disc', 46, 24, 62, palette.sky),
        disc('top disc', 0, -38, 62, palette.coral),
      ),
    ),
  ];
}
