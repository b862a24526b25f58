import type { EffectCompositor } from './effects/effect-compositor.js';
import type { Progressive } from './progressive.js';

/** What the renderer does for effects and for gestures. */
interface RenderExtras {
  EffectCompositor: typeof EffectCompositor;
  /** Without it, each step of a gesture is painted exactly. */
  Progressive?: typeof Progressive;
}

/** Filled in by `src/extras`, before any node has a property that leads here. */
export const extras = {} as RenderExtras;
