import { shifted } from '../../../geometry/box.js';
import type { Context2D } from '../../../paint/canvas-factory.js';
import { drawCopy } from '../draw-job.js';
import { moved } from '../../../geometry/matrix.js';
import type { FilterPass } from '../../effects/filter-pass.js';
import type { CopyStep, PaintJob } from '../../painter.js';
import { confined, transformed } from '../draw-target.js';
import type { CanvasSurface } from '../surfaces.js';
import { filterPixels } from './filter-pixels.js';

/** Draws a copy that has a `mode`. Some modes would erase all that lies around it. */
export function drawComposited(context: Context2D, step: CopyStep, x: number, y: number): void {
  confined(context, shifted(step.to, -x, -y), () => {
    context.globalCompositeOperation = step.mode ?? 'source-over';
    drawCopy(context, step, x, y);
  });
}

/** Fills the job's target, which is new, from the surface of its one step. */
export function drawFilterPass(job: PaintJob, pass: FilterPass): void {
  const { context, top, width, height } = job.target as CanvasSurface;
  const source = (job.steps[0] as CopyStep).surface as CanvasSurface;
  const size = [source.width, source.height] as const;
  confined(context, { minX: 0, minY: top, maxX: width, maxY: top + height }, () => {
    context.imageSmoothingEnabled = true;
    transformed(context, moved(pass.matrix, 0, top), () =>
      context.drawImage(source.context.canvas, 0, source.top, ...size, 0, 0, ...size),
    );
  });
  if (!pass.colors) return;
  const image = context.getImageData(0, top, width, height);
  filterPixels(image, pass);
  context.putImageData(image, 0, top);
}
