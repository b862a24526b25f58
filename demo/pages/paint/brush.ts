import { V, type ShapeRaster, type Vector } from 'nixie-ui';

/** Draws round strokes on a raster, and tells it the area of each. */
export class Brush {
  color = 'black';
  size = 8;
  readonly #paper: ShapeRaster;
  #tip: Vector | null = null;

  constructor(paper: ShapeRaster) {
    this.#paper = paper;
  }

  down(at: Vector): void {
    this.#tip = V(at.x - 0.01, at.y);
    this.move(at, 1);
  }

  move(to: Vector, pressure: number): void {
    const from = this.#tip;
    if (!from) return;
    this.#tip = to;
    const lineWidth = this.size * pressure;
    const reach = lineWidth / 2 + 1;
    const area = {
      min: V(Math.min(from.x, to.x) - reach, Math.min(from.y, to.y) - reach),
      max: V(Math.max(from.x, to.x) + reach, Math.max(from.y, to.y) + reach),
    };
    this.#paper.draw((context) => {
      Object.assign(context, { lineWidth, lineCap: 'round', strokeStyle: this.color });
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      context.stroke();
    }, area);
  }

  up(): void {
    this.#tip = null;
  }
}
