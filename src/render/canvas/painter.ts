import { box, shifted, unionOf } from '../../geometry/box.js';
import { IN_SOFTWARE, type Context2D } from '../../paint/canvas-factory.js';
import { GUARD, hasNoEdges, TILE, type Painter, type PaintJob, type Surface } from '../painter.js';
import { clear, copy, drawJob } from './draw-job.js';
import { flush, withScratch } from './draw-target.js';
import { drawFilterPass } from './effects/draw-effects.js';
import { Surfaces, type CanvasSurface } from './surfaces.js';

/** Paints with Canvas 2D. */
export class CanvasPainter implements Painter {
  readonly kind = 'canvas';
  readonly lost = false;
  screen: CanvasSurface;
  readonly #surfaces = new Surfaces();

  constructor(canvas: Pick<HTMLCanvasElement, 'getContext' | 'width' | 'height'>) {
    const context = canvas.getContext('2d', IN_SOFTWARE) as Context2D | null;
    if (!context) throw new Error('The canvas has no 2D context to give.');
    this.screen = { width: canvas.width, height: canvas.height, context, top: 0 };
  }

  resize(width: number, height: number): void {
    Object.assign(this.screen.context.canvas, { width, height });
    this.screen = { ...this.screen, width, height };
  }

  createSurface(width: number, height: number): Surface {
    return this.#surfaces.take(width, height);
  }

  release(surface: Surface): void {
    this.#surfaces.giveBack(surface);
  }

  paint(jobs: readonly PaintJob[]): void {
    // The last target that was given pixels from a scratch, until something has drawn from it and so flushed it.
    let unflushed: CanvasSurface | null = null;
    for (const job of jobs) {
      if (hasNoEdges(job)) {
        if (job.filter) drawFilterPass(job, job.filter);
        else drawInPlace(job);
        if (copiesFrom(job, unflushed)) unflushed = null;
        continue;
      }
      if (unflushed) flush(unflushed.context);
      drawThroughScratch(job);
      unflushed = job.target as CanvasSurface;
    }
    if (unflushed) flush(unflushed.context);
  }

  present(): void {}

  dispose(): void {
    this.#surfaces.trim(0);
  }
}

function copiesFrom({ steps }: PaintJob, surface: Surface | null): boolean {
  return steps.some((step) => step.type === 'copy' && step.surface === surface);
}

function drawInPlace(job: PaintJob): void {
  const { context, top, width, height } = job.target as CanvasSurface;
  const frame = box(0, top, width, top + height);
  drawJob({ context, frame, wanted: frame }, job, job.x, job.y - top);
}

/** `clip()` changes the anti-aliasing of the shapes that it cuts, so they are drawn whole and the areas copied. */
function drawThroughScratch(job: PaintJob): void {
  const x = job.frame.minX - GUARD;
  const y = job.frame.minY - GUARD;
  const frame = shifted(job.frame, -x, -y);
  const { context: target, top } = job.target as CanvasSurface;
  withScratch(TILE + 2 * GUARD, TILE + 2 * GUARD, (context) => {
    drawJob({ context, frame, wanted: shifted(unionOf(job.areas), -x, -y) }, job, x, y);
    for (const area of job.areas) {
      const to = shifted(area, -job.x, top - job.y);
      clear(target, to);
      copy(target, context, shifted(area, -x, -y), to);
    }
  });
}
