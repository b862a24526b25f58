import { Window, type WindowOptions } from 'nixie-ui';
import { copyOf } from './copy.js';

/** What `draw` paints on a white Canvas 2D: the oracle. */
export function drawn(
  { width, height }: { width: number; height: number },
  draw: (context: CanvasRenderingContext2D) => void,
  background: string | null = 'white',
): ImageData {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = background ?? 'transparent';
  context.fillRect(0, 0, width, height);
  context.fillStyle = 'black';
  draw(context);
  return context.getImageData(0, 0, width, height);
}

/** What is on the window's canvas now, without drawing a frame. */
export function onScreen({ canvas }: Window): ImageData {
  return drawn(canvas, (context) => context.drawImage(canvas, 0, 0), null);
}

/** Draws a frame, and reads the window's canvas. */
export function pixelsOf(win: Window): ImageData {
  win.poll();
  return onScreen(win);
}

export function pixelAt({ data, width }: ImageData, x: number, y: number): number[] {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

/** A channel as it is blended, since the colour of a faint pixel is read back coarsely. */
export function level({ data }: ImageData, i: number): number {
  return i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255;
}

/** The largest difference in any channel of two pictures of one size, and where it is. */
export function worstDifference(actual: ImageData, expected: ImageData): { levels: number; place: string } {
  let [worst, at] = [0, 0];
  for (let i = 0; i < actual.data.length; i++) {
    if (actual.data[i] === expected.data[i]) continue;
    const off = Math.abs(level(actual, i) - level(expected, i));
    if (off > worst) [worst, at] = [off, i >> 2];
  }
  const [x, y] = [at % actual.width, Math.floor(at / actual.width)];
  return {
    levels: Math.round(worst),
    place: `${x}, ${y}: [${pixelAt(actual, x, y)}] against [${pixelAt(expected, x, y)}]`,
  };
}

/** Draws frames until what a gesture has left unsharp is exact. */
export function sharpen(win: Window): void {
  do win.poll();
  while (win.dirty);
}

/** The picture of a new window that is given a copy of the scene. */
export async function freshPixels(win: Window, options: WindowOptions = {}): Promise<ImageData> {
  const { width, height, pixelRatio, renderer, background } = win;
  const fresh = new Window({ width, height, pixelRatio, renderer, background, autofocus: false, ...options });
  try {
    for (const child of win.children) fresh.push(copyOf(child));
    await fresh.open();
    sharpen(fresh);
    return onScreen(fresh);
  } finally {
    fresh.close();
  }
}
