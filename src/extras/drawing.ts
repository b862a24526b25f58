// The code that setters and gestures may need (effects, compound strokes, smooth curves, previews), and short cuts.
import { cropped } from '../geometry/crop.js';
import { smoothed } from '../geometry/smooth.js';
import { withFilter } from '../paint/filter-reach.js';
import { bypassSpentTiles } from '../render/canvas/bypass.js';
import { drawParts } from '../render/canvas/draw-parts.js';
import { drawComposited, drawFilterPass } from '../render/canvas/effects/draw-effects.js';
import { extras as canvas } from '../render/canvas/extras.js';
import { drawInCells } from '../render/canvas/long-outlines.js';
import { croppedScope, holdsOnlyPanels, onlyCrops } from '../render/cropping.js';
import { EffectCompositor } from '../render/effects/effect-compositor.js';
import { effectBox, spreadBox } from '../render/effects/reach.js';
import { extras as render } from '../render/extras.js';
import { addFace } from '../render/faces.js';
import { noteCostlyStrips } from '../render/paint-ahead.js';
import { snapCamera } from '../render/snap-camera.js';
import { Progressive } from '../render/progressive.js';
import { blendsThrough, noteBlending } from '../scene/blending.js';
import { flushEffects, passesClip, withClip, withEffects, withMask } from '../scene/effect-extents.js';
import { extras as scene } from '../scene/extras.js';
import { checkAdoption, checkNesting, setEffect } from '../scene/mask-root.js';
import { areasOfParts, partsCover } from '../scene/part-queries.js';
import { partsOf, strokeReach } from '../scene/path-parts.js';

/** Hands the scene and the renderer their share, and returns that of the shapes. */
export function install() {
  Object.assign(scene, {
    smoothed,
    cropped,
    partsOf,
    partsCover,
    areasOfParts,
    strokeReach,
    withFilter,
    withEffects,
    withMask,
    withClip,
    passesClip,
    flushEffects,
    spreadBox,
    effectBox,
    snapCamera,
    noteBlending,
    blendsThrough,
  } satisfies typeof scene);
  Object.assign(render, {
    EffectCompositor,
    Progressive,
    reviewJobs(queue) {
      noteCostlyStrips(queue);
      bypassSpentTiles(queue);
    },
    addFace,
    onlyCrops,
    croppedScope,
    holdsOnlyPanels,
  } satisfies typeof render);
  Object.assign(canvas, { drawParts, drawComposited, drawFilterPass, drawInCells } satisfies typeof canvas);
  return { checkAdoption, checkNesting, setEffect };
}
