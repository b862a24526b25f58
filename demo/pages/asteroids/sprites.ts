import { LineCap, P, ShapeEllipse, ShapeGroup, ShapePath } from 'nixie-ui';
import { palette } from '../../palette.js';
import { seededRandom } from '../../random.js';
import { FIELD, polar } from './body.js';

const random = seededRandom(21);
const outline = { thickness: 2, lineJoin: 'round', fill: palette.panel } as const;

/** Painted once: the game above it only ever copies from this group's cache. */
export function stars(): ShapeGroup {
  const sky = new ShapeGroup(FIELD);
  for (let i = 0; i < 220; i++) {
    const [x, y, size] = [random() * FIELD.width, random() * FIELD.height, 0.5 + random() ** 4];
    sky.push(
      new ShapeEllipse({ x, y, radiusX: size, radiusY: size, fill: palette.muted, opacity: size / 1.6 }),
    );
  }
  return sky;
}

export function ship(): { body: ShapeGroup; flame: ShapePath } {
  const points = [P(-8, -5, palette.amber), P(-30, 0, 'transparent'), P(-8, 5, palette.amber)];
  const flame = new ShapePath({ points, visible: false });
  const body = new ShapeGroup({ name: 'ship', cache: false });
  body.push(flame, new ShapePath({ ...outline, data: 'M17 0L-12 11L-7 0L-12 -11Z', stroke: palette.teal }));
  return { body, flame };
}

export function rock(radius: number): ShapePath {
  const corners = Array.from({ length: 11 }, (_, i) =>
    polar((i * 2 * Math.PI) / 11, radius * (0.78 + random() * 0.34)),
  );
  const stroke = radius > 40 ? palette.violet : radius > 20 ? palette.sky : palette.coral;
  return new ShapePath({ ...outline, name: 'rock', points: corners, stroke });
}

export function streak(color: string): ShapePath {
  const points = [P(-14, 0, 'transparent'), P(0, 0, color, LineCap.Round)];
  return new ShapePath({ points, thickness: 3, open: true });
}
