import { intersection, roundedOut } from '../../geometry/box.js';
import { matrix, transformBox } from '../../geometry/matrix.js';
import type { PixelStore } from './pixel-store.js';

/** The next level of a mipmap. It is brought up to date when it is asked for, and only where it has to be. */
export class Halved {
  readonly #full: PixelStore;
  readonly #half: PixelStore;
  #version = -Infinity;

  constructor(full: PixelStore, blank: PixelStore) {
    this.#full = full;
    this.#half = blank;
    blank.reduction = 2 * full.reduction;
    blank.resize(Math.ceil(full.width / 2), Math.ceil(full.height / 2));
  }

  get current(): PixelStore {
    const [full, half] = [this.#full, this.#half];
    const { source, version } = full;
    if (version === this.#version || !source) return half;
    const changed = transformBox(matrix(0.5, 0, 0, 0.5), full.changedSince(this.#version));
    const area = intersection(roundedOut(changed), half.whole);
    this.#version = version;
    half.edit(area, true, (context) => {
      for (const x of bands(area.minX, area.maxX, full.width)) {
        for (const y of bands(area.minY, area.maxY, full.height)) {
          const to = [x.start, y.start, x.size, y.size] as const;
          context.clearRect(...to);
          context.drawImage(source, 2 * x.start, 2 * y.start, x.fullSize, y.fullSize, ...to);
        }
      }
    });
    return half;
  }
}

/** At exactly a half, smoothing takes the mean of each pair. So the last pixel of an odd length goes apart. */
function bands(start: number, end: number, fullLength: number) {
  const pairs = Math.min(end, Math.floor(fullLength / 2)) - start;
  return [
    { start, size: pairs, fullSize: 2 * pairs },
    { start: start + pairs, size: end - start - pairs, fullSize: 1 },
  ].filter(({ size }) => size > 0);
}
