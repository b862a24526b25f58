import { seededRandom } from '../../random.js';

/** A cell's heat while it lives. A dead one cools to 0, which leaves a trail. */
export const ALIVE = 255;
const COOLING = 0.9;

const random = seededRandom(5);

/** Conway's Game of Life, on a board whose edges meet. */
export class Life {
  generation = 0;
  heat: Uint8Array;
  private next: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.heat = new Uint8Array(width * height);
    this.next = this.heat.slice();
  }

  get population(): number {
    return this.heat.reduce((count, heat) => count + Number(heat === ALIVE), 0);
  }

  revive(x: number, y: number): void {
    if (x >= 0 && x < this.width && y >= 0 && y < this.height)
      this.heat[Math.floor(y) * this.width + Math.floor(x)] = ALIVE;
  }

  /** Scatters some round colonies. */
  sow(): void {
    for (let colony = 0; colony < 14; colony++) {
      const [x, y, size] = [random() * this.width, random() * this.height, 10 + random() * 18];
      for (let i = 0; i < size * size * 1.4; i++) {
        const [angle, distance] = [random() * 2 * Math.PI, Math.sqrt(random()) * size];
        this.revive(x + Math.cos(angle) * distance, y + Math.sin(angle) * distance);
      }
    }
  }

  clear(): void {
    this.heat.fill(0);
    this.generation = 0;
  }

  step(): void {
    const { width, height, heat, next } = this;
    for (let y = 0; y < height; y++) {
      const [above, row, below] = [y + height - 1, y, y + 1].map((line) => (line % height) * width);
      const column = (x: number) =>
        Number(heat[above + x] === ALIVE) +
        Number(heat[row + x] === ALIVE) +
        Number(heat[below + x] === ALIVE);
      for (let x = 0; x < width; x++) {
        const block = column((x + width - 1) % width) + column(x) + column((x + 1) % width);
        const lives = block === 3 || (block === 4 && heat[row + x] === ALIVE);
        next[row + x] = lives ? ALIVE : heat[row + x] * COOLING;
      }
    }
    [this.heat, this.next] = [next, heat];
    this.generation++;
  }
}
