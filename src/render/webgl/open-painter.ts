import { drawParts } from '../canvas/draw-parts.js';
import { extras } from '../canvas/extras.js';
import { includeFigures } from '../canvas/figure-shadow.js';
import { drawInCells } from '../canvas/long-outlines.js';
import type { PainterEvents } from '../painter.js';
import { WebglPainter } from './painter.js';

/** Browsers allow about 16, and the rest of the page may want some. */
const MOST_CONTEXTS = 12;

let contexts = 0;

// This painter's bundle has its own copy of the canvas painter's drawing, with which it rasterises.
includeFigures();
extras.drawParts = drawParts;
extras.drawInCells = drawInCells;

/** Null if one context more might make the browser take away the oldest, perhaps from another part of the page. */
export async function openWebglPainter(
  canvas: HTMLCanvasElement,
  events: PainterEvents,
): Promise<WebglPainter | null> {
  if (contexts >= MOST_CONTEXTS) return null;
  // Shapes are anti-aliased before they reach the canvas, and only what has changed is drawn on it.
  const gl = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    stencil: false,
    preserveDrawingBuffer: true,
  });
  if (!gl) throw new Error('this browser has no WebGL 2 context to give.');
  const painter = new WebglPainter(gl, events);
  contexts++;
  painter.disposal.addEventListener('abort', () => contexts--);
  await painter.start();
  return painter;
}
