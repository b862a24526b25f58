import type { Painter, PainterEvents } from '../painter.js';

export function openWebglPainter(canvas: HTMLCanvasElement, events: PainterEvents): Promise<Painter> {
  return Promise.reject(new Error(`no WebGL painter for ${canvas} and ${events}`));
}
