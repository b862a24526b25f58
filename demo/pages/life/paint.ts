import { ALIVE, type Life } from './life.js';

/** Four bytes for each heat: amber while alive, then an ember that goes from rose to violet as it fades. */
const bytes = Uint8ClampedArray.from(
  Array.from({ length: ALIVE + 1 }, (_, heat) =>
    heat === ALIVE ? [255, 214, 140, 255] : [110 + heat * 0.6, 80, 255 - heat * 0.6, heat * 0.65],
  ).flat(),
);
const colors = new Uint32Array(bytes.buffer);

export function paintCells({ heat }: Life, image: ImageData): void {
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < heat.length; i++) pixels[i] = colors[heat[i]];
}
