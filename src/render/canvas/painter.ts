import { box, shifted, unionOf } from '../../geometry/box.js';
import { createContext, IN_SOFTWARE, type Context2D } from '../../shapes/canvas-factory.js';
import type { Painter, PaintJob, Surface } from '../painter.js';
import { clear, copy, drawJob, type CanvasSurface } from './draw-job.js';
import { flush, withScratch } from './sheet.js';

const MOST_SPARES = 128;
const MOST_SPARE_PIXELS = 2 ** 21;

/** Paints with Canvas 2D. */
export class CanvasPainter implements Painter {
  readonly kind = 'canvas';
  readonly lost = false;
  screen: CanvasSurface;
  /** Released surfaces, the oldest first. A pan needs new ones of just the sizes that it lets go of. */
  readonly #spare: CanvasSurface[] = [];
  #sparePixels = 0;

  constructor(canvas: Pick<HTMLCanvasElement, 'getContext' | 'width' | 'height'>) {
    const context = canvas.getContext('2d', IN_SOFTWARE) as Context2D | null;
    if (!context) throw new Error('The canvas has no 2D context to give.');
    this.screen = { width: canvas.width, height: canvas.height, context };
  }

  resize(width: number, height: number): void {
    const { context } = this.screen;
    Object.assign(context.canvas, { width, height });
    this.screen = { width, height, context };
  }

  createSurface(width: number, height: number): CanvasSurface {
    const index = this.#spare.findLastIndex((spare) => spare.width === width && spare.height === height);
    if (index < 0) return { width, height, context: createContext(width, height) };
    const surface = this.#takeSpare(index);
    surface.context.clearRect(0, 0, width, height);
    return surface;
  }

  release(surface: Surface): void {
    this.#spare.push(surface as CanvasSurface);
    this.#sparePixels += surface.width * surface.height;
    while (this.#sparePixels > MOST_SPARE_PIXELS || this.#spare.length > MOST_SPARES)
      free(this.#takeSpare(0));
  }

  paint(jobs: readonly PaintJob[]): void {
    for (const job of jobs) {
      if (staysInItsAreas(job)) drawInPlace(job);
      else drawThroughScratch(job);
    }
  }

  present(): void {}

  dispose(): void {
    this.#spare.splice(0).forEach(free);
  }

  #takeSpare(index: number): CanvasSurface {
    const [surface] = this.#spare.splice(index, 1);
    this.#sparePixels -= surface.width * surface.height;
    return surface;
  }
}

/** The collector does not weigh a canvas by its pixels, so they are given back by hand. */
function free({ context }: CanvasSurface): void {
  Object.assign(context.canvas, { width: 1, height: 1 });
}

function staysInItsAreas({ panel, steps }: PaintJob): boolean {
  const plain = !panel || (!panel.clips && !panel.shadow && (panel.background?.type ?? 'solid') === 'solid');
  return plain && steps.every((step) => step.type === 'copy');
}

function drawInPlace(job: PaintJob): void {
  const { context, width, height } = job.target as CanvasSurface;
  const frame = box(0, 0, width, height);
  drawJob({ context, frame, wanted: frame }, job, job.x, job.y);
}

/** `clip()` changes the anti-aliasing of the shapes that it cuts, so they are drawn whole and the areas copied. */
function drawThroughScratch(job: PaintJob): void {
  const { minX: x, minY: y } = job.frame;
  const frame = shifted(job.frame, -x, -y);
  const target = (job.target as CanvasSurface).context;
  withScratch(frame.maxX, frame.maxY, (context) => {
    drawJob({ context, frame, wanted: shifted(unionOf(job.areas), -x, -y) }, job, x, y);
    for (const area of job.areas) {
      clear(target, shifted(area, -job.x, -job.y));
      copy(target, context, shifted(area, -x, -y), shifted(area, -job.x, -job.y));
    }
    flush(target);
  });
}
