import { ImageTexture, ShapeRect, type Viewport } from 'nixie-ui';

export const ACCENT = '#5145e0';
export const PAPER = '#faf9f6';
export const INK = '#252a37';

/** A pale colour for areas, and a strong one for lines and letters. */
export interface Tint {
  fill: string;
  stroke: string;
}

export const tints = {
  Graphite: { fill: '#ffffff', stroke: '#3d4455' },
  Yellow: { fill: '#ffe98f', stroke: '#b97d00' },
  Coral: { fill: '#ffd3cc', stroke: '#d9483b' },
  Violet: { fill: '#e2dcff', stroke: '#6a55e0' },
  Blue: { fill: '#cfe8ff', stroke: '#2379cf' },
  Green: { fill: '#cdf2d8', stroke: '#23894e' },
} satisfies Record<string, Tint>;

/** What the next shape is drawn in. */
export const current: { tint: Tint } = { tint: tints.Graphite };

/** A grid of dots that moves with the camera. It is no part of the board, so it is neither saved nor exported. */
export function dottedPaper(view: Viewport): ShapeRect {
  const tile = new OffscreenCanvas(48, 48);
  const context = tile.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = '#d5d3cc';
  context.arc(24, 24, 2.4, 0, 2 * Math.PI);
  context.fill();
  const fill = new ImageTexture({ source: tile, repeat: true, matrix: [0.5, 0, 0, 0.5, 0, 0] });
  const paper = new ShapeRect({ x: -24e3, y: -24e3, width: 48e3, height: 48e3, fill, interactive: false });
  // From further away, the dots would shimmer.
  view.on('camera', ({ zoom }) => (paper.visible = zoom > 0.5));
  return paper;
}
