import type { ColorMatrix } from '../../effects/color-matrix.js';
import type { FilterPass } from '../../effects/filter-pass.js';

// Filters are worked out here, and not by the canvas's own `filter`, which Safari lacks.

/** The channels of a picture of up to 256 by 256 pixels go in one array, which is kept for the next. */
const MOST_KEPT = 2 ** 18;
let kept: Float32Array | undefined;

/** Blurs and recolours an image in place. */
export function filterPixels(
  { data, width, height }: ImageData,
  { blur, colors, alphaOnly }: FilterPass,
): void {
  const pixels =
    data.length <= MOST_KEPT
      ? (kept ??= new Float32Array(MOST_KEPT)).subarray(0, data.length)
      : new Float32Array(data.length);
  for (let i = 0; i < data.length; i += 4) {
    const opacity = (pixels[i + 3] = data[i + 3]) / 255;
    pixels[i] = data[i] * opacity;
    pixels[i + 1] = data[i + 1] * opacity;
    pixels[i + 2] = data[i + 2] * opacity;
  }
  for (let channel = alphaOnly ? 3 : 0; blur && channel < 4; channel++) {
    blurLines(pixels.subarray(channel), height, 4 * width, width, 4, blur.x);
    blurLines(pixels.subarray(channel), width, 4, height, 4 * width, blur.y);
  }
  for (const matrix of colors ?? []) recolor(pixels, matrix);
  for (let i = 0; i < data.length; i += 4) {
    const gain = (data[i + 3] = pixels[i + 3]) > 0 ? 255 / pixels[i + 3] : 0;
    data[i] = pixels[i] * gain;
    data[i + 1] = pixels[i + 1] * gain;
    data[i + 2] = pixels[i + 2] * gain;
  }
}

/**
 * Blurs `count` lines of `length` values. Three box blurs in a row come within a few levels of a Gaussian, at a cost
 * that does not grow with its width. The two values just past a box count in part, which gives any variance exactly.
 */
function blurLines(
  values: Float32Array,
  count: number,
  lineStep: number,
  length: number,
  step: number,
  deviation: number,
): void {
  const variance = varianceOfBoxes(deviation) / 3;
  const radius = Math.floor(Math.sqrt(3 * variance + 0.25) - 0.5);
  const side = 2 * radius + 1;
  const part = (side * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) ** 2 - variance));
  const weight = 1 / (side + 2 * part);
  const margin = radius + 1;
  const first = new Float64Array(length + 2 * margin);
  const second = first.slice();
  for (let start = 0; start < count * lineStep; start += lineStep) {
    for (let i = 0; i < length; i++) first[margin + i] = values[start + i * step];
    blurWithBox(first, second, margin, part, weight);
    blurWithBox(second, first, margin, part, weight);
    blurWithBox(first, second, margin, part, weight);
    for (let i = 0; i < length; i++) values[start + i * step] = second[margin + i];
  }
}

/** Both lines have `margin` zeros at each end, which is one more than the box reaches. */
function blurWithBox(
  from: Float64Array,
  to: Float64Array,
  margin: number,
  part: number,
  weight: number,
): void {
  let sum = 0;
  for (let i = margin; i < 2 * margin; i++) sum += from[i];
  for (let i = margin; i < from.length - margin; i++) {
    const next = from[i + margin];
    to[i] = (sum + part * (from[i - margin] + next)) * weight;
    sum += next - from[i - margin + 1];
  }
}

/**
 * The variance with which three boxes come closest to a Gaussian that is sampled at whole pixels. Wide ones have a
 * flatter top than it, and match with less, as in the SVG specification. A narrow one has only three samples.
 */
function varianceOfBoxes(deviation: number): number {
  if (deviation > 1) return deviation * (0.88 * deviation + 0.12);
  return Math.min(deviation ** 2, 2 * Math.exp(-0.5 / deviation ** 2));
}

function recolor(pixels: Float32Array, m: ColorMatrix): void {
  for (let i = 0; i < pixels.length; i += 4) {
    const red = pixels[i];
    const green = pixels[i + 1];
    const blue = pixels[i + 2];
    const alpha = pixels[i + 3];
    // Alpha comes first, as it is the most that the other channels may be.
    for (let row = 3, most = 255; alpha > 0 && row >= 0; most = pixels[i + 3], row--) {
      const value =
        m[4 * row] * red + m[4 * row + 1] * green + m[4 * row + 2] * blue + m[4 * row + 3] * alpha;
      pixels[i + row] = value > most ? most : value > 0 ? value : 0;
    }
  }
}
