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

  try {
    const { openWebglRenderer } = await import('./webgl/index.js');
    return await openWebglRenderer(Renderer, setup, canvas, fallBack);
  } catch (cause) {
    if (choice === 'webgl') {
      throw new Error(`renderer: 'webgl' cannot start: ${(cause as Error).message}`, { cause });
    }
    return new Renderer(stage, fallBack(), cacheBudget);
  }
}
