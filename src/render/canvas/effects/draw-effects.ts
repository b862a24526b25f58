import { box, shifted } from '../../../geometry/box.js';
import type { Context2D } from '../../../paint/canvas-factory.js';
import { drawCopy } from '../draw-job.js';
import { moved, sameLinearPart, sameMatrix, UNMOVED, type Matrix } from '../../../geometry/matrix.js';
import { V } from '../../../geometry/vector.js';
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
  const target = job.target as CanvasSurface;
  const source = (job.steps[0] as CopyStep).surface as CanvasSurface;
  const { width, height } = target;
  if (!pass.colors) return resample(source, target, pass.matrix);
  // A canvas takes longer to move pixels by a fraction than the blur does to run, which can do so on its way.
  const { e, f } = pass.matrix;
  const shift =
    pass.blur && sameLinearPart(pass.matrix, UNMOVED) ? V(e - Math.floor(e), f - Math.floor(f)) : V(0, 0);
  const rest = moved(pass.matrix, -shift.x, -shift.y);
  const isSameArea = sameMatrix(rest, UNMOVED) && source.width === width && source.height === height;
  if (!isSameArea) resample(source, target, rest);
  const { context, top } = isSameArea ? source : target;
  const image = context.getImageData(0, top, width, height);
  filterPixels(image, pass, shift);
  target.context.putImageData(image, 0, target.top);
}

function resample(source: CanvasSurface, { context, top, width, height }: CanvasSurface, m: Matrix): void {
  const size = [source.width, source.height] as const;
  confined(context, box(0, top, width, top + height), () => {
    context.imageSmoothingEnabled = true;
    transformed(context, moved(m, 0, top), () =>
      context.drawImage(source.context.canvas, 0, source.top, ...size, 0, 0, ...size),
    );
  });
}
