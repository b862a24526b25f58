import { box, heightOf, shifted, unionOf, widthOf } from '../../geometry/box.js';
import { createContext, IN_SOFTWARE, type Context2D } from '../../shapes/canvas-factory.js';
import type { Painter, PaintJob, Surface } from '../painter.js';
import { clear, drawJob, type CanvasSurface } from './draw-job.js';
import { withScratch } from './sheet.js';

/** Paints with Canvas 2D. */
export class CanvasPainter implements Painter {
  readonly kind = 'canvas';
  readonly lost = false;
  screen: CanvasSurface;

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
    return { width, height, context: createContext(width, height) };
  }

  /** The collector does not weigh a canvas by its pixels, so they are given back here. */
  release(surface: Surface): void {
    Object.assign((surface as CanvasSurface).context.canvas, { width: 1, height: 1 });
  }

  paint(jobs: readonly PaintJob[]): void {
    for (const job of jobs) {
      if (staysInItsAreas(job)) drawInPlace(job);
      else drawThroughScratch(job);
    }
  }

  present(): void {}

  dispose(): void {}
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
      const to = shifted(area, -job.x, -job.y);
      const [width, height] = [widthOf(area), heightOf(area)];
      clear(target, to);
      target.drawImage(
        context.canvas,
        area.minX - x,
        area.minY - y,
        width,
        height,
        to.minX,
        to.minY,
        width,
        height,
      );
    }
  });
}
