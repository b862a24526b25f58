import { V, type Bounds } from 'nixie-ui';

export const [RED, LIME, BLUE, BLACK, WHITE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
  [255, 255, 255, 255],
];

export function area(x: number, y: number, width: number, height: number): Bounds {
  return { min: V(x, y), max: V(x + width, y + height) };
}

/** A canvas in four quarters: red and lime above, blue and black below. */
export function quarters(width = 40, height = 20): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  ['red', 'lime', 'blue', 'black'].forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect(((i % 2) * width) / 2, ((i >> 1) * height) / 2, width / 2, height / 2);
  });
  return canvas;
}

export function blobOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob!)));
}
