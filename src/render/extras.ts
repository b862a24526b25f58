import type { Matrix } from '../geometry/matrix.js';
import type { GroupNode } from '../scene/group-node.js';
import type { EffectCompositor } from './effects/effect-compositor.js';
import type { JobQueue } from './job-queue.js';
import type { Scope } from './painter.js';
import type { Placement } from './placement.js';
import type { Progressive } from './progressive.js';

/** What the renderer does for effects, gestures, viewports and layouts. */
interface RenderExtras {
  EffectCompositor: typeof EffectCompositor;
  /** Without it, each step of a gesture is painted exactly. */
  Progressive?: typeof Progressive;
  /** Given a frame's last jobs. Without it, a group that zooms takes one more copy, and no tile is painted ahead. */
  reviewJobs?(queue: JobQueue): void;
  /** Without it, each panel that zooms or turns takes a surface. */
  addFace?(queue: JobQueue, panel: GroupNode, placement: Placement, scope: Scope): boolean;
  /** Without these two, such groups go through a surface, which gives the same picture for one more copy. */
  onlyCrops?(panel: GroupNode, toLayer: Matrix): boolean;
  holdsOnlyPanels?(group: GroupNode): boolean;
  croppedScope(panel: GroupNode, placement: Placement, scope: Scope): Scope;
}

/** Filled in by `src/extras`, before any node has a property that leads here. */
export const extras = {} as RenderExtras;
