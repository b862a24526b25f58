import type { Box } from '../geometry/box.js';
import type { Stage } from '../scene/stage.js';
import { CanvasPainter } from './canvas/painter.js';
import { hasGpu } from './gpu-probe.js';
import type { Painter } from './painter.js';
import { Renderer } from './renderer.js';

export interface RendererSetup {
  stage: Stage;
  choice: 'auto' | 'webgl' | 'canvas';
  cacheBudget?: number;
  /** Makes a canvas to show. One that has had a WebGL context can have no other, so there may be a second. */
  createCanvas(): HTMLCanvasElement;
  /** That second canvas is to take the place of the first. */
  onCanvas(canvas: HTMLCanvasElement): void;
  /** The screen needs a frame, though the scene has not changed. */
  onStale(): void;
}

/** Starts a renderer on the painter of choice. `'auto'` takes WebGL where there is a GPU for it. */
export async function openRenderer(setup: RendererSetup): Promise<Renderer> {
  const { stage, choice, cacheBudget } = setup;
  const canvas = setup.createCanvas();
  const fallBack = (): Painter => {
    const other = setup.createCanvas();
    setup.onCanvas(other);
    return new CanvasPainter(other);
  };
  if (choice === 'canvas' || (choice === 'auto' && !(await hasGpu()))) {
    return new Renderer(stage, new CanvasPainter(canvas), cacheBudget);
  }

  let renderer: Renderer | undefined;
  const replacePainter = () => renderer?.replacePainter(fallBack());
  try {
    const { openWebglPainter } = await import('./webgl/index.js');
    const painter = await openWebglPainter(canvas, {
      onRestored() {
        renderer?.forget();
        setup.onStale();
      },
      onLostForGood() {
        replacePainter();
        setup.onStale();
      },
    });
    /** If WebGL fails in a frame, the canvas painter paints that frame again, so no wrong picture is shown. */
    class GuardedRenderer extends Renderer {
      override frame(): readonly Box[] {
        const areas = super.frame();
        if (!painter.failed || this.kind !== 'webgl') return areas;
        replacePainter();
        return super.frame();
      }
    }
    return (renderer = new GuardedRenderer(stage, painter, cacheBudget));
  } catch (cause) {
    if (choice === 'webgl' && !isOutOfContexts(cause)) {
      throw new Error(`renderer: 'webgl' cannot start: ${(cause as Error).message}`, { cause });
    }
    return new Renderer(stage, fallBack(), cacheBudget);
  }
}

/** One context more would make the browser take away the oldest, perhaps from another part of the page. */
function isOutOfContexts(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'QuotaExceededError';
}
