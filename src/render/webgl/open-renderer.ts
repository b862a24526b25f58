import type { Box } from '../../geometry/box.js';
import type { Stage } from '../../scene/stage.js';
import type { Painter } from '../painter.js';
import type { Renderer } from '../renderer.js';
import { openWebglPainter } from './open-painter.js';

/**
 * A renderer on WebGL that goes over to the painter from `fallBack` when it must.
 * It is given the core's class, which this bundle would otherwise copy.
 */
export async function openWebglRenderer(
  Base: typeof Renderer,
  { stage, cacheBudget, onStale }: { stage: Stage; cacheBudget?: number; onStale(): void },
  canvas: HTMLCanvasElement,
  fallBack: () => Painter,
): Promise<Renderer> {
  let renderer: Renderer | undefined = undefined;
  const replacePainter = () => renderer?.replacePainter(fallBack());
  const painter = await openWebglPainter(canvas, {
    onRestored() {
      renderer?.forget();
      onStale();
    },
    onLostForGood() {
      replacePainter();
      onStale();
    },
  });
  if (!painter) return new Base(stage, fallBack(), cacheBudget);
  /** If WebGL fails in a frame, the canvas painter paints that frame again, so no wrong picture is shown. */
  class GuardedRenderer extends Base {
    override frame(): readonly Box[] {
      const areas = super.frame();
      if (!painter?.failed || this.kind !== 'webgl') return areas;
      replacePainter();
      return super.frame();
    }
  }
  return (renderer = new GuardedRenderer(stage, painter, cacheBudget));
}
