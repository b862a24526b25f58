import { box, emptyBox, hasArea, includeBox, shifted, type Box } from '../../geometry/box.js';
import { moved, type Matrix } from '../../geometry/matrix.js';
import { createContext, type Context2D } from '../../paint/canvas-factory.js';
import type { Drawing, DrawTarget } from '../canvas/draw-target.js';
import type { Gpu } from './gpu.js';
import { Shelves } from './shelves.js';
import type { Slot } from './surfaces.js';

export const BLOCK_WIDTH = 512;
export const BLOCK_HEIGHT = 128;
const TALLEST = 48;
/**
 * Where the block lies on the canvas. Between a power of two and the next, 32-bit floats round alike at every whole
 * offset, so a picture comes out the same wherever in the block it is.
 */
const ON_CANVAS = box(BLOCK_WIDTH, BLOCK_HEIGHT, 2 * BLOCK_WIDTH, 2 * BLOCK_HEIGHT);

export function fitsInBlock(width: number, height: number): boolean {
  return width <= BLOCK_WIDTH && height <= TALLEST;
}

/** A canvas that mirrors one block of a texture. An upload costs more than a label takes to draw, so many share one. */
export class Staging {
  readonly #gpu: Gpu;
  #context: Context2D | undefined;
  #block: { slot: Slot; shelves: Shelves } | null = null;
  /** What has been drawn on since the last upload, and where in the block. */
  #target: DrawTarget | null = null;
  #changed = emptyBox();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  open(slot: Slot): void {
    this.close();
    this.#context?.clearRect(0, 0, ON_CANVAS.maxX, ON_CANVAS.maxY);
    this.#block = { slot, shelves: new Shelves(BLOCK_WIDTH, BLOCK_HEIGHT) };
  }

  close(): void {
    this.upload();
    this.#block = null;
  }

  /** Draws a picture whose corner `m` puts at the origin. Returns its area of the texture, or null if it has no room. */
  draw(drawing: Drawing, m: Matrix, width: number, height: number): Box | null {
    const room = this.#block?.shelves.take(width, height);
    if (!this.#block || !room) return null;
    this.#context ??= createContext(ON_CANVAS.maxX, ON_CANVAS.maxY);
    this.#target ??= { context: this.#context, frame: ON_CANVAS, wanted: ON_CANVAS };
    drawing(this.#target, moved(m, ON_CANVAS.minX + room.minX, ON_CANVAS.minY + room.minY));
    includeBox(this.#changed, room);
    const { minX, minY } = this.#block.slot.area;
    return shifted(room, minX, minY);
  }

  upload(): void {
    const changed = this.#changed;
    if (!this.#block || !this.#target || !hasArea(changed)) return;
    const { texture, area } = this.#block.slot;
    const [x, y] = [ON_CANVAS.minX + changed.minX, ON_CANVAS.minY + changed.minY];
    this.#gpu.uploadPart(texture, shifted(changed, area.minX, area.minY), this.#target.context.canvas, x, y);
    this.#target = null;
    this.#changed = emptyBox();
  }
}
