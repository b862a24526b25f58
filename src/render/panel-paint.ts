import { box, encloses, hasArea, padded, PIXEL_NOISE, type Box } from '../geometry/box.js';
import { keepsAxes, transformBox } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import type { PanelPaint } from './painter.js';
import type { Placement } from './placement.js';

/** What a group's own look adds in `areas`. Away from its edges, that is the background alone. */
export function panelPaint(
  group: GroupNode,
  { matrix, outline }: Pick<Placement, 'matrix' | 'outline'>,
  areas: readonly Box[],
): PanelPaint | null {
  if (!outline) return null;
  const { background, radius } = group;
  const corner = typeof radius === 'number' ? radius : Math.max(...radius);
  const { maxX: width, maxY: height } = outline;
  // A rounded rectangle is solid in a cross of two bands.
  const solid = keepsAxes(matrix)
    ? [box(corner, 0, width - corner, height), box(0, corner, width, height - corner)]
        .filter(hasArea)
        .map((band) => padded(transformBox(matrix, band), outline.verbs ? -1 : PIXEL_NOISE))
    : [];
  const clips = !areas.every((area) => solid.some((band) => encloses(band, area)));
  const hidesShadow = !clips && background?.type === 'solid' && background.alpha === 1;
  return { outline, matrix, background, clips, shadow: hidesShadow ? null : group.shadow };
}
