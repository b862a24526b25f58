import { ShapeGroup, ShapePath, type Paint } from '../../index.js';
import { Frame } from '../parts.js';

const SQUARE = 5;

/** A paint over a chequerboard, which shows how translucent it is. */
export class Swatch extends ShapeGroup {
  readonly #squares = new ShapePath({ fill: '#c4c8d0' });
  readonly #paint = new Frame(0);

  constructor() {
    super({ background: 'white', interactive: false });
    this.push(this.#squares, this.#paint);
  }

  set paint(paint: Paint) {
    this.#paint.fill = paint;
  }

  fit(width: number, height: number, radius: number, x: number, y: number): void {
    const hasResized = width !== this.width || height !== this.height;
    this.set({ x, y, width: Math.max(0, width), height: Math.max(0, height), radius: Math.max(0, radius) });
    this.#paint.fit(width, height, 0);
    if (!hasResized) return;
    let data = 'M0 0';
    for (let row = 0; row * SQUARE < height; row++) {
      for (let left = (row % 2) * SQUARE; left < width; left += 2 * SQUARE) {
        data += `M${left} ${row * SQUARE}h${SQUARE}v${SQUARE}h${-SQUARE}z`;
      }
    }
    this.#squares.data = data;
  }
}
