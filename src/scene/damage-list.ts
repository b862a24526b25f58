import { box, encloses, includeBox, isEmpty, unionOf, type Box } from '../geometry/box.js';

const MAX_BOXES = 256;
const NONE: readonly Box[] = [];

/** The parts of a group that need painting, in its own coordinates. Past a few hundred, their union. */
export class DamageList {
  /** How many device pixels past the boxes the damage may reach. */
  bleed = 0;
  #boxes: Box[] | null = null;
  #merged = false;

  add(damaged: Box, bleed: number): void {
    if (isEmpty(damaged)) return;
    this.bleed = Math.max(this.bleed, bleed);
    const boxes = (this.#boxes ??= []);
    if (this.#merged) includeBox(boxes[0], damaged);
    else if (boxes.length > 0 && encloses(boxes[0], damaged)) return;
    else if (boxes.push(box(damaged.minX, damaged.minY, damaged.maxX, damaged.maxY)) > MAX_BOXES) {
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
