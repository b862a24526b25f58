import { ShapeEllipse, ShapeGroup, V } from 'nixie-ui';
import { palette } from '../../palette.js';

interface Choice {
  name: string;
  fill: string;
  radius: number;
  choose(): void;
}

const RING = 23;

/** Round buttons in two columns, with a ring on the chosen one: at first, the first. */
export function choices(y: number, options: Choice[]): ShapeGroup {
  const group = new ShapeGroup({ x: 36, y });
  const ring = new ShapeEllipse({ radiusX: RING, radiusY: RING, thickness: 2, stroke: palette.text });
  group.push(ring);
  options.forEach(({ name, fill, radius, choose }, i) => {
    const position = V((i % 2) * 52, Math.floor(i / 2) * 52);
    const button = new ShapeEllipse({ name, position, radiusX: radius, radiusY: radius, fill });
    button.set({ hitMargin: RING - radius, cursor: 'pointer', role: 'button', label: name });
    button.on('click', () => {
      ring.position = position;
      choose();
    });
    group.push(button);
  });
  options[0].choose();
  return group;
}
