// Blending reads what has been drawn so far, and painters can do that only within one job. So where a blend crosses
// the edge of a job, the steps so far are drawn again in the other one.
import { clipBoxes, overlaps, padded, shifted, unionOf } from '../../geometry/box.js';
import { moved, transformBox } from '../../geometry/matrix.js';
import type { GroupNode } from '../../scene/group-node.js';
import type { JobQueue } from '../job-queue.js';
import type { PanelPaint, Scope } from '../painter.js';
import { panelPaint } from '../panel-paint.js';
import { pixelBox, type Placement } from '../placement.js';
import { sameShare } from '../preview.js';
import { addInside, cutToClip, paintClip } from './clips.js';
import { addPicture, paintPicture, type Fill } from './pictures.js';

/** Fills an empty scope with what another holds so far, its panel's background included. */
export function addBackdrop({ panel, steps }: Scope, scope: Scope): void {
  const around = unionOf(scope.areas);
  scope.panel = panel && { ...panel, clips: false, shadow: null };
  for (const step of steps) {
    if (step.type === 'copy') {
      for (const to of clipBoxes(scope.areas, step.to)) {
        scope.steps.push({ ...step, to, from: sameShare(to, step.to, step.from) });
      }
    } else {
      const nodes = step.nodes.filter(
        (node) => step.bare || overlaps(padded(transformBox(step.matrix, node), node.bleed), around),
      );
      if (nodes.length > 0) scope.steps.push({ ...step, nodes });
    }
  }
}

/**
 * Draws a panel or a clipped group through which something blends. Its children are drawn over a copy of the backdrop,
 * and that takes the place of the backdrop wherever the group's edges let it.
 */
export function addOverBackdrop(
  queue: JobQueue,
  group: GroupNode,
  placement: Placement,
  scope: Scope,
  addChildren: Fill,
): void {
  const { x, y, outline } = placement;
  const matrix = moved(placement.matrix, x, y);
  const areas = clipBoxes(scope.areas, shifted(pixelBox(group, placement), x, y));
  if (areas.length === 0) return;
  const paintLook = (leftOut: Partial<PanelPaint>) =>
    paintPicture(queue, areas, (own) => {
      own.panel = { ...(panelPaint(group, { matrix, outline }, own.areas) as PanelPaint), ...leftOut };
    });
  const paintClipped = (fill: Fill) =>
    paintPicture(queue, areas, (own) => {
      fill(own);
      cutToClip(queue, group, matrix, own);
    });

  if (outline && group.shadow) {
    const shadow = paintLook({ background: null });
    addPicture(
      scope,
      paintClipped((own) => addPicture(own, shadow)),
    );
  }
  const background = outline && group.background && paintLook({ clips: false, shadow: null });
  const coverage = outline
    ? paintClipped((own) => addInside(outline, 'nonzero', matrix, own))
    : paintClip(queue, group, matrix, areas);
  const inside = paintPicture(queue, areas, (own) => {
    addBackdrop(scope, own);
    if (background) addPicture(own, background);
    addChildren(own);
    addPicture(own, coverage, 'destination-in');
  });
  addPicture(scope, coverage, 'destination-out');
  addPicture(scope, inside, 'lighter');
}
