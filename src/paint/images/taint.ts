import { createContext, type Context2D } from '../canvas-factory.js';

// A canvas that has drawn an image of another origin can never be read or uploaded again, and passes that on.

export const FOREIGN = 'it comes from another origin, without CORS';

let probe: Context2D | null = null;

export function isTainted(context: Context2D): boolean {
  try {
    context.getImageData(0, 0, 1, 1);
    return false;
  } catch (error) {
    if ((error as Error).name === 'SecurityError') return true;
    throw error;
  }
}

/** Whether drawing an image would taint a canvas. */
export function taints(image: CanvasImageSource): boolean {
  probe ??= createContext(1, 1);
  probe.drawImage(image, 0, 0, 1, 1, 0, 0, 1, 1);
  if (!isTainted(probe)) return false;
  probe = null;
  return true;
}
