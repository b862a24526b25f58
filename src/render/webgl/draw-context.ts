import type { Box } from '../../geometry/box.js';
import type { Atlas } from './atlas.js';
import type { Batch } from './batch.js';
import type { Bitmaps } from './bitmaps.js';
import type { DrawQueue } from './draw-queue.js';
import type { Stops } from './stops.js';

/** What shapes are drawn with on one context. */
export interface Resources {
  readonly batch: Batch;
  readonly queue: DrawQueue;
  /** Texts, icons and shadows, which are kept for their next use. */
  readonly sprites: Atlas;
  /** What Canvas 2D draws for one use, apart so that it pushes no text out. */
  readonly transients: Atlas;
  readonly bitmaps: Bitmaps;
  readonly stops: Stops;
}

/** A job that is being drawn, in pixels from the corner of its frame. */
export interface DrawContext extends Resources {
  /** What is drawn may depend on this. */
  readonly frame: Box;
  /** The pixels that are asked for now. What is drawn in them must not depend on this. */
  readonly wanted: Box;
  /** Whether the leaves at hand may be approximate, as they will be painted again once the scene holds still. */
  draft: boolean;
}
