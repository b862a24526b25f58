import { box, includeBox, unionOf, wasteOf, type Box } from '../geometry/box.js';

const MAX_BOXES = 256;
const NONE: readonly Box[] = [];

/** The parts of a group that need painting, in its own coordinates. Past a few hundred, their union. */
export class DamageList {
  /** How many device pixels past the boxes the damage may reach. For the -0, see `GroupNode`. */
  bleed = -0;
  #boxes: Box[] | null = null;
  #merged = false;

  add({ minX, minY, maxX, maxY }: Box, bleed: number): void {
    if (!(minX <= maxX && minY <= maxY)) return;
    this.bleed = Math.max(this.bleed, bleed);
    const boxes = this.#boxes;
    const last = boxes?.[boxes.length - 1];
    if (last && minX >= last.minX && minY >= last.minY && maxX <= last.maxX && maxY <= last.maxY) return;
    const added = box(minX, minY, maxX, maxY);
    if (!last) this.#boxes = [added];
    // The boxes before and after a small move become one.
    else if (this.#merged || wasteOf(last, added) < 0) includeBox(last, added);
    else if (boxes.push(added) > MAX_BOXES) {
      this.#boxes = [unionOf(boxes)];
      this.#merged = true;
    }
  }

  take(): readonly Box[] {
    const boxes = this.#boxes ?? NONE;
    this.#boxes = null;
    this.#merged = false;
    this.bleed = 0;
    return boxes;
  }
}
