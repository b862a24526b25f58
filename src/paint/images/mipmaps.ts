import { areaOf, heightOf, intersection, roundedOut, widthOf, type Box } from '../../geometry/box.js';
import { matrix, transformBox } from '../../geometry/matrix.js';
import type { PixelStore } from './pixel-store.js';

interface Half {
  readonly store: PixelStore;
  /** The version of the full bitmap that it shows. */
  version: number;
}

/**
 * Copies of a bitmap at half its size. A crop has a copy of its own, as in a shared one its edge would be blended with
 * its neighbours. A copy is brought up to date when it is asked for, and only where it has to be.
 */
export class Mipmaps {
  readonly #full: PixelStore;
  readonly #createStore: () => PixelStore;
  readonly #byPart = new Map<string, Half>();
  /** The area of all the parts. */
  #covered = 0;

  constructor(full: PixelStore, createStore: () => PixelStore) {
    this.#full = full;
    this.#createStore = createStore;
  }

  /** `part` is in whole pixels. */
  halved(part: Box): PixelStore {
    const key = `${part.minX} ${part.minY} ${part.maxX} ${part.maxY}`;
    const half = this.#byPart.get(key) ?? this.#add(key, part);
    const { store } = half;
    const { source, version } = this.#full;
    if (version === half.version || !source) return store;
    const toHalf = matrix(0.5, 0, 0, 0.5, -part.minX / 2, -part.minY / 2);
    const area = intersection(
      roundedOut(transformBox(toHalf, this.#full.changedSince(half.version))),
      store.whole,
    );
    half.version = version;
    store.edit(area, true, (context) => {
      for (const x of bands(area.minX, area.maxX, widthOf(part))) {
        for (const y of bands(area.minY, area.maxY, heightOf(part))) {
          const to = [x.start, y.start, x.size, y.size] as const;
          context.clearRect(...to);
          context.drawImage(
            source,
            part.minX + 2 * x.start,
            part.minY + 2 * y.start,
            x.fullSize,
            y.fullSize,
            ...to,
          );
        }
      }
    });
    return store;
  }

  /** A crop that moves leaves a trail of copies. They go once they would outweigh the bitmap. */
  #add(key: string, part: Box): Half {
    this.#covered += areaOf(part);
    if (this.#covered > 4 * areaOf(this.#full.whole)) {
      this.#byPart.clear();
      this.#covered = areaOf(part);
    }
    const half = { store: this.#createStore(), version: -Infinity };
    half.store.resize(Math.ceil(widthOf(part) / 2), Math.ceil(heightOf(part) / 2));
    this.#byPart.set(key, half);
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
