import { box, shifted, unionOf } from '../../geometry/box.js';
import { createContextForText, IN_SOFTWARE, type Context2D } from '../../paint/canvas-factory.js';
import { GUARD, hasNoEdges, TILE, type Painter, type PaintJob, type Step, type Surface } from '../painter.js';
import { clear, drawJob } from './draw-job.js';
import { copy, flush } from './draw-target.js';
import { extras } from './extras.js';
import { Surfaces, type CanvasSurface } from './surfaces.js';

/**
 * A frame and its guard lie between 1024 and 2048 in the scratch, where 32-bit floats are evenly spaced. A shape is then
 * rounded, and so anti-aliased, alike wherever in the frame it is.
 */
const FRAME_AT = 1024 + GUARD;
const SCRATCH_SIDE = FRAME_AT + TILE + GUARD;
/** Rows that are a power of two apart would crowd each other out of the processor's cache. */
const STAGGER = 16;
let scratch: Context2D | undefined;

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
        if (job.filter) extras.drawFilterPass(job, job.filter);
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

  present(): void {
    this.#surfaces.endFrame();
  }

  dispose(): void {
    this.#surfaces.trim(0);
  }
}

function copiesFrom({ steps }: PaintJob, surface: Surface | null): boolean {
  return steps.some((step) => step.type === 'copy' && step.surface === surface);
}

function erases(step: Step): boolean {
  return step.type === 'copy' && !!step.mode;
}

function drawInPlace(job: PaintJob): void {
  const { context, top, width, height } = job.target as CanvasSurface;
  const frame = box(0, top, width, top + height);
  drawJob({ context, frame, wanted: frame }, job, job.x, job.y - top);
}

/** `clip()` changes the anti-aliasing of the shapes that it cuts, so they are drawn whole and the areas copied. */
function drawThroughScratch(job: PaintJob): void {
  const x = job.frame.minX - FRAME_AT;
  const y = job.frame.minY - FRAME_AT;
  const frame = shifted(job.frame, -x, -y);
  const { context: target, top } = job.target as CanvasSurface;
  const { background, clips } = job.panel ?? {};
  const isOpaque =
    background?.type === 'solid' && background.alpha === 1 && !clips && !job.steps.some(erases);
  const context = scratch ?? createContextForText(SCRATCH_SIDE + STAGGER, SCRATCH_SIDE);
  // One that an error has left in an unknown state is not used again.
  scratch = undefined;
  drawJob({ context, frame, wanted: shifted(unionOf(job.areas), -x, -y) }, job, x, y);
  for (const area of job.areas) {
    const to = shifted(area, -job.x, top - job.y);
    if (!isOpaque && !job.over) clear(target, to);
    copy(target, context, shifted(area, -x, -y), to);
  }
  scratch = context;
}
