import { Window, type Shape, type WindowOptions } from 'nixie-ui';
import { expect, onTestFinished } from 'vitest';
import { freshPixels, level, pixelAt, pixelsOf, worstDifference } from './pixels.js';

export { drawn, freshPixels, onScreen, pixelAt, pixelsOf } from './pixels.js';

export const painters = ['canvas', 'webgl'] as const;

/** Opens a window of 200 by 150 pixels around some shapes. It closes when the test ends. */
export async function openWindow(options: WindowOptions, ...shapes: Shape[]): Promise<Window> {
  const win = new Window({ width: 200, height: 150, pixelRatio: 1, ...options });
  onTestFinished(() => win.close());
  win.push(...shapes);
  await win.open();
  if (options.renderer && options.renderer !== 'auto') expect(win.renderer).toBe(options.renderer);
  return win;
}

export function expectColor(image: ImageData, x: number, y: number, color: number[], within = 2): void {
  const found = pixelAt(image, x, y);
  const off = Math.max(...color.map((channel, i) => Math.abs(channel - found[i])));
  expect(off, `[${found}] at ${x}, ${y} should be [${color}]`).toBeLessThanOrEqual(within);
}

/** Expects no channel of any pixel to differ by more than `within`. */
export function expectSame(actual: ImageData, expected: ImageData, within = 2, what = 'the pictures'): void {
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  const { levels, place } = worstDifference(actual, expected);
  expect(levels, `${what} at ${place}`).toBeLessThanOrEqual(within);
}

/** The pixels of `actual` that lie outside the range of the same pixel and its neighbours in `expected`. */
function strays(actual: ImageData, expected: ImageData, within = 3): [x: number, y: number][] {
  const { width, height } = expected;
  const found: [number, number][] = [];
  for (let i = 0; i < actual.data.length; i++) {
    if (actual.data[i] === expected.data[i]) continue;
    const [x, y] = [(i >> 2) % width, Math.floor(i / 4 / width)];
    let [least, most] = [255, 0];
    for (let v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
      for (let u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) {
        const value = level(expected, 4 * (v * width + u) + (i % 4));
        [least, most] = [Math.min(least, value), Math.max(most, value)];
      }
    }
    // An edge pixel may also be off by a share of the edge's contrast: thin tips never reach full colour.
    const slack = within + (most - least) * 0.75;
    const value = level(actual, i);
    if (value < least - slack || value > most + slack) {
      found.push([x, y]);
      i |= 3;
    }
  }
  return found;
}

/**
 * How far the edges of `actual` lie from those of `expected`, in pixels and on average: outwards or inwards, which
 * changes the total coverage, and along each axis, which moves the centre. Anti-aliasing cancels out in these sums.
 */
function edgeDrift(
  actual: ImageData,
  expected: ImageData,
  within: number,
): { coverage: number; centre: number } {
  const { width, height } = expected;
  // A few pixels' worth of edge to begin with, so that a speck does not decide.
  const least = 4 * 255;
  const sums = { added: 0, edges: least, alongX: 0, slopesX: least * 255, alongY: 0, slopesY: least * 255 };
  for (let y = 1; y < height - 1; y++) {
    for (let i = 4 * (y * width + 1); i < 4 * ((y + 1) * width - 1); i++) {
      const slopeX = (level(expected, i + 4) - level(expected, i - 4)) / 2;
      const slopeY = (level(expected, i + 4 * width) - level(expected, i - 4 * width)) / 2;
      const off = level(actual, i) - level(expected, i);
      sums.edges += Math.abs(slopeX) + Math.abs(slopeY);
      sums.slopesX += slopeX * slopeX;
      sums.slopesY += slopeY * slopeY;
      if (Math.abs(off) <= within) continue;
      sums.added += off;
      sums.alongX += off * slopeX;
      sums.alongY += off * slopeY;
    }
  }
  return {
    coverage: Math.abs(sums.added) / sums.edges,
    centre: Math.hypot(sums.alongX / sums.slopesX, sums.alongY / sums.slopesY),
  };
}

/** Expects the pictures to be equal but for the anti-aliasing of edges. */
export function expectSameUpToEdges(actual: ImageData, expected: ImageData, within = 3): void {
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  // A sliver of coverage may show in one picture only, beside an edge that the other has.
  const unexplained = new Set(strays(expected, actual, within).map(String));
  const both = strays(actual, expected, within).filter((at) => unexplained.has(String(at)));
  expect(both.slice(0, 8)).toEqual([]);
  const gross = [...strays(actual, expected, 72), ...strays(expected, actual, 72)];
  expect(gross.slice(0, 8)).toEqual([]);
  const { coverage, centre } = edgeDrift(actual, expected, within);
  expect(coverage, 'the total coverage, in pixels along each edge').toBeLessThan(0.35);
  expect(centre, 'the shift of the centre, in pixels').toBeLessThan(0.45);
}

/** The invariant: after any changes, the pixels equal those of a fresh window. */
export async function expectFresh(win: Window, what?: string): Promise<void> {
  expectSame(pixelsOf(win), await freshPixels(win), 2, what);
}
