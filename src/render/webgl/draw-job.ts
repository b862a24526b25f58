import { heightOf, shifted, unionOf, widthOf, type Box } from '../../geometry/box.js';
import { matrix, moved, multiply, type Matrix } from '../../geometry/matrix.js';
import type { CopyStep, LeavesStep, PaintJob } from '../painter.js';
import type { Batch } from './batch.js';
import { drawBackground, drawPanelShadow, sealOutside } from './draw-panel.js';
import { drawPath } from './draw-path.js';
import { drawPicture, stretch } from './draw-picture.js';
import { drawText } from './draw-sprites.js';
import type { DrawContext, Resources } from './draw-context.js';
import { Kind } from './paint-shader.js';
import { DEEPEST } from './shaders.js';
import type { GpuSurface } from './surfaces.js';

/** Leaves room for all the depths that one shape, or the look of one panel, takes. */
const LAST_SAFE_DEPTH = DEEPEST - 16;

const ofParent = matrix();
const ofLeaf = matrix();

/** Adds a job to the batch, whose origin is the corner of the job's frame. `composite` draws a step that has a `mode`. */
export function drawJob(resources: Resources, job: PaintJob, composite: (step: CopyStep) => void): void {
  const { batch } = resources;
  const { panel, frame } = job;
  const [x, y] = [-frame.minX, -frame.minY];
  const areas = job.areas.map((area) => shifted(area, x, y));
  const context: DrawContext = {
    ...resources,
    frame: shifted(frame, x, y),
    wanted: unionOf(areas),
    draft: false,
  };
  const toFrame = panel && moved(panel.matrix, x, y);
  const clip = () => toFrame && panel.clips && sealOutside(context, panel.outline, toFrame);
  const makeRoom = () => {
    batch.clearDepth();
    clip();
  };

  if (batch.depth > LAST_SAFE_DEPTH) batch.clearDepth();
  if (toFrame && panel.shadow) drawPanelShadow(context, panel, panel.shadow, toFrame);
  clip();
  if (toFrame && panel.background) drawBackground(context, panel.background, panel.outline, toFrame, areas);
  const toCorner = matrix(1, 0, 0, 1, x, y);
  const { steps } = job;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (batch.depth > LAST_SAFE_DEPTH) makeRoom();
    if (step.type === 'leaves') drawLeaves(context, step, toCorner, makeRoom);
    else if (step.mode) {
      batch.needsSamples = true;
      resources.queue.add(() => composite(step));
    } else drawCopy(batch, step, frame);
  }
}

/** Apart from `drawJob`, which an engine compiles late and throws away often, as it runs a few times a frame. */
function drawLeaves(context: DrawContext, step: LeavesStep, toCorner: Matrix, makeRoom: () => void): void {
  const { nodes, bare } = step;
  context.draft = !!step.draft;
  multiply(toCorner, step.matrix, ofParent);
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    if (context.batch.depth > LAST_SAFE_DEPTH) makeRoom();
    const placed = bare ? ofParent : node.placeIn(ofParent, ofLeaf);
    const opacity = bare ? 1 : node.pose.opacity;
    if (node.kind === 'path') drawPath(context, node, placed, opacity);
    else if (node.kind === 'text') drawText(context, node, placed, opacity);
    else drawPicture(context, node, placed, opacity);
  }
}

export function drawCopy(batch: Batch, { surface, from, to, opacity }: CopyStep, frame: Box): void {
  const { slot } = surface as GpuSurface;
  if (!slot) return;
  const { texture, area } = slot;
  const place = shifted(to, -frame.minX, -frame.minY);
  const kind = widthOf(from) === widthOf(to) && heightOf(from) === heightOf(to) ? Kind.Texel : Kind.Smooth;
  batch.depth++;
  batch.usePaint(kind, texture, stretch(place, shifted(from, area.minX, area.minY)), area, opacity);
  batch.addPixels(place);
}
