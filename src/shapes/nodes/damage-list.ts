import { box, encloses, includeBox, isEmpty, unionOf, type Box } from '../../geometry/box.js';

const MAX_BOXES = 256;

/** The parts of a group that need painting, in its own coordinates. Past a few hundred, their union. */
export class DamageList {
  #boxes: Box[] = [];
  #merged = false;

  add(damaged: Box): void {
    if (isEmpty(damaged)) return;
    if (this.#merged) includeBox(this.#boxes[0], damaged);
    else if (this.#boxes.length > 0 && encloses(this.#boxes[0], damaged)) return;
    else if (this.#boxes.push(box(damaged.minX, damaged.minY, damaged.maxX, damaged.maxY)) > MAX_BOXES) {
      this.#boxes = [unionOf(this.#boxes)];
      this.#merged = true;
    }
  }

  take(): Box[] {
    this.#merged = false;
    return this.#boxes.splice(0);
  }
}
