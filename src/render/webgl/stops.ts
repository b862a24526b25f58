import { box } from '../../geometry/box.js';
import type { ResolvedGradient } from '../../paint/resolved-paint.js';
import type { DrawQueue } from './draw-queue.js';
import type { Gpu, Texture } from './gpu.js';
import { STOPS_PER_ROW } from './paint-shader.js';

/** Room for more stops than one gradient may have. */
const ROWS = 64;

/** The stops of gradients, two texels each: the colour, and the offset. The shader searches them. */
export class Stops {
  readonly #gpu: Gpu;
  readonly #queue: DrawQueue;
  #texture: Texture | null = null;
  #firsts = new WeakMap<ResolvedGradient, number>();
  #count = 0;

  constructor(gpu: Gpu, queue: DrawQueue) {
    this.#gpu = gpu;
    this.#queue = queue;
  }

  get texture(): Texture {
    const options = { format: 'rgba32float', scaleMode: 'nearest' } as const;
    return (this.#texture ??= this.#gpu.createTexture(2 * STOPS_PER_ROW, ROWS, options));
  }

  /** The index of the gradient's first stop. */
  firstOf(paint: ResolvedGradient): number {
    const known = this.#firsts.get(paint);
    if (known !== undefined) return known;
    if (this.#count + paint.stops.length > STOPS_PER_ROW * ROWS) {
      this.#queue.flush();
      this.#firsts = new WeakMap();
      this.#count = 0;
    }
    const first = this.#count;
    for (let done = 0; done < paint.stops.length; done = this.#count - first) {
      this.#append(paint.stops.slice(done, done + STOPS_PER_ROW - (this.#count % STOPS_PER_ROW)));
    }
    this.#firsts.set(paint, first);
    return first;
  }

  /** `stops` must fit in the rest of the row. */
  #append(stops: ResolvedGradient['stops']): void {
    const [x, y] = [2 * (this.#count % STOPS_PER_ROW), Math.floor(this.#count / STOPS_PER_ROW)];
    const texels = stops.flatMap(({ offset, color: { rgb, alpha } }) => [
      ...[16, 8, 0].map((shift) => ((rgb >> shift) & 255) / 255),
      ...[alpha, offset, 0, 0, 0],
    ]);
    this.#gpu.upload(this.texture, box(x, y, x + 2 * stops.length, y + 1), new Float32Array(texels));
    this.#count += stops.length;
  }
}
