import type { Vector } from '../../../geometry/vector.js';
import type { ColorMatrix } from '../../effects/color-matrix.js';
import type { FilterPass } from '../../effects/filter-pass.js';

// Filters are worked out here, and not by the canvas's own `filter`, which Safari lacks.

/** The channels of a picture of up to 256 by 256 pixels go in one array, which is kept for the next. */
const MOST_KEPT = 2 ** 18;
let kept: Float32Array | undefined;

/** Blurs and recolours an image in place. The blur also moves it by `shift`, which is less than a pixel each way. */
export function filterPixels(image: ImageData, pass: FilterPass, shift: Vector): void {
  const { data, width, height } = image;
  const { blur, colors = [], alphaOnly } = pass;
  const channels = alphaOnly ? 1 : 4;
  const length = width * height * channels;
  const values =
    length <= MOST_KEPT
      ? (kept ??= new Float32Array(MOST_KEPT)).subarray(0, length)
      : new Float32Array(length);
  if (alphaOnly) readAlpha(data, values);
  else readPremultiplied(data, values);
  for (let channel = 0; blur && channel < channels; channel++) {
    const lines = values.subarray(channel);
    blurLines(lines, height, channels * width, width, channels, blur.x, shift.x);
    blurLines(lines, width, channels, height, channels * width, blur.y, shift.y);
  }
  if (alphaOnly) return writeTinted(values, colors[0], data);
  for (const matrix of colors) recolor(values, matrix);
  writePremultiplied(values, data);
}

function readAlpha(data: Uint8ClampedArray, alphas: Float32Array): void {
  for (let i = 0; i < alphas.length; i++) alphas[i] = data[4 * i + 3];
}

function readPremultiplied(data: Uint8ClampedArray, pixels: Float32Array): void {
  for (let i = 0; i < data.length; i += 4) {
    const opacity = (pixels[i + 3] = data[i + 3]) / 255;
    pixels[i] = data[i] * opacity;
    pixels[i + 1] = data[i + 1] * opacity;
    pixels[i + 2] = data[i + 2] * opacity;
  }
}

/** Gives each alpha the colour in the last column of a matrix. */
function writeTinted(alphas: Float32Array, m: ColorMatrix, data: Uint8ClampedArray): void {
  const opacity = m[15];
  const [red, green, blue] = [m[3], m[7], m[11]].map((share) => Math.round((255 * share) / opacity) || 0);
  for (let i = 0; i < alphas.length; i++) {
    data[4 * i] = red;
    data[4 * i + 1] = green;
    data[4 * i + 2] = blue;
    data[4 * i + 3] = alphas[i] * opacity;
  }
}

function writePremultiplied(pixels: Float32Array, data: Uint8ClampedArray): void {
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
  shift: number,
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
    for (let i = 0, before = 0; i < length; i++) {
      const value = values[start + i * step];
      first[margin + i] = value + (before - value) * shift;
      before = value;
    }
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
