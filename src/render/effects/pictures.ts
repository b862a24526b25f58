import { box, clipBoxes, heightOf, shifted, unionOf, widthOf, type Box } from '../../geometry/box.js';
import { moved, multiply, matrix } from '../../geometry/matrix.js';
import type { JobQueue } from '../job-queue.js';
import { framesIn } from '../layer.js';
import type { CompositeMode, CopyStep, Scope, Surface } from '../painter.js';
import type { FilterPass } from './filter-pass.js';

/** A temporary surface, which lasts until the queue has run. It may be larger than a tile. */
export interface Picture {
  readonly surface: Surface;
  readonly covered: Box;
}

/** Adds to an empty scope what is to be drawn in its areas. */
export type Fill = (scope: Scope) => void;

export function blankPicture(queue: JobQueue, covered: Box): Picture {
  const surface = queue.painter.createSurface(widthOf(covered), heightOf(covered));
  queue.releaseLater(surface);
  return { surface, covered };
}

/** Queues the painting of some areas, of which there must be at least one. */
export function paintPicture(
  queue: JobQueue,
  areas: readonly Box[],
  fill: Fill,
  view: Box | null = null,
): Picture {
  const picture = blankPicture(queue, unionOf(areas));
  const { surface: target, covered } = picture;
  for (const frame of framesIn(covered, null)) {
    const scope: Scope = { areas: clipBoxes(areas, frame), view, steps: [], panel: null };
    if (scope.areas.length === 0) continue;
    fill(scope);
    queue.add({ ...scope, target, x: covered.minX, y: covered.minY, frame });
  }
  return picture;
}

/** Queues a stage of a filter. Its matrix leads from the space of the source's box to that of `covered`. */
export function filterPicture(queue: JobQueue, source: Picture, covered: Box, pass: FilterPass): Picture {
  const picture = blankPicture(queue, covered);
  const fromSource = multiply(pass.matrix, matrix(1, 0, 0, 1, source.covered.minX, source.covered.minY));
  const frame = box(0, 0, widthOf(covered), heightOf(covered));
  queue.add({
    target: picture.surface,
    x: 0,
    y: 0,
    frame,
    areas: [frame],
    panel: null,
    steps: [copyStep(source, source.covered)],
    filter: { ...pass, matrix: moved(fromSource, -covered.minX, -covered.minY) },
  });
  return picture;
}

/** Draws as much of a picture as lies in the scope's areas. */
export function addPicture(scope: Scope, picture: Picture, mode?: CompositeMode, opacity?: number): void {
  for (const area of clipBoxes(scope.areas, picture.covered))
    scope.steps.push(copyStep(picture, area, mode, opacity));
}

function copyStep({ surface, covered }: Picture, to: Box, mode?: CompositeMode, opacity = 1): CopyStep {
  return { type: 'copy', surface, from: shifted(to, -covered.minX, -covered.minY), to, opacity, mode };
}
