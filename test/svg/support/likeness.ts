/** Two pictures are alike if under this share of their pixels differ. */
export const MOST_STRAYS = 0.005;
const TOLERANCE = 32;

type Picture = Pick<ImageData, 'data' | 'width' | 'height'>;

/** Calls `visit` with the offsets of a pixel and its neighbours, until it returns true. */
function someNeighbour(
  { width, height }: Picture,
  x: number,
  y: number,
  visit: (at: number) => boolean,
): boolean {
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
      if (visit(4 * (row * width + column))) return true;
    }
  }
  return false;
}

/** The picture on white, each pixel the mean of itself and those within 1 px. */
function blurred({ data, width, height }: Picture): Float32Array {
  let levels = new Float32Array(data.length);
  for (let i = 0; i < data.length; i++) levels[i] = 255 - ((255 - data[i]) * data[i | 3]) / 255;
  for (const [step, count] of [
    [4, width],
    [4 * width, height],
  ]) {
    const source = levels;
    levels = new Float32Array(data.length);
    for (let i = 0; i < data.length; i++) {
      const place = Math.floor(i / step) % count;
      levels[i] =
        (source[place > 0 ? i - step : i] + source[i] + source[place < count - 1 ? i + step : i]) / 3;
    }
  }
  return levels;
}

/**
 * The share of pixels which, after a 1 px blur, have no neighbour in the other picture that is within 32 levels in
 * every channel. It looks both ways, and forgives anti-aliasing but not a missing hairline.
 */
export function strayShare(first: Picture, second: Picture): number {
  if (first.width !== second.width || first.height !== second.height) return 1;
  const [a, b] = [blurred(first), blurred(second)];
  const near = (i: number, j: number) =>
    Math.max(Math.abs(a[i] - b[j]), Math.abs(a[i + 1] - b[j + 1]), Math.abs(a[i + 2] - b[j + 2])) <=
    TOLERANCE;
  let strays = 0;
  for (let at = 0; at < a.length; at += 4) {
    if (near(at, at)) continue;
    const [x, y] = [(at / 4) % first.width, Math.floor(at / 4 / first.width)];
    const matched =
      someNeighbour(first, x, y, (other) => near(at, other)) &&
      someNeighbour(first, x, y, (other) => near(other, at));
    if (!matched) strays++;
  }
  return strays / (first.width * first.height);
}
