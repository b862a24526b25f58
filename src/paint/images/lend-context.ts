import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import type { Context2D } from '../canvas-factory.js';
import { sourceName } from './source-name.js';
import { FOREIGN, taints } from './taint.js';

/** A miter limit that nobody sets. It marks our place on the stack of saved states. */
const BOOKMARK = 1234.5;
const DEFAULT_MITER_LIMIT = 10;
const MOST_UNRESTORED = 1000;

/** Lets a program draw within `area`. Whatever state it leaves behind is undone, an unmatched `save` too. */
export function lendContext(context: Context2D, area: Box, draw: (context: Context2D) => void): void {
  refuseForeignImages(context);
  context.save();
  context.miterLimit = BOOKMARK;
  context.save();
  context.miterLimit = DEFAULT_MITER_LIMIT;
  context.beginPath();
  context.rect(area.minX, area.minY, widthOf(area), heightOf(area));
  context.clip();
  context.beginPath();
  try {
    draw(context);
  } finally {
    for (let i = 0; context.miterLimit !== BOOKMARK && i < MOST_UNRESTORED; i++) context.restore();
    context.restore();
  }
}

/** Once such an image is drawn, the pixels that were there cannot be saved. */
function refuseForeignImages(context: Context2D): void {
  if (Object.hasOwn(context, 'drawImage')) return;
  const drawImage = context.drawImage.bind(context) as (...args: unknown[]) => void;
  context.drawImage = (image: CanvasImageSource, ...place: number[]) => {
    if (taints(image)) throw new Error(`A raster cannot draw the image ${sourceName(image)}: ${FOREIGN}.`);
    drawImage(image, ...place);
  };
}
