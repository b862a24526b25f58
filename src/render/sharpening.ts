import type { GroupNode } from '../scene/group-node.js';
import { ASSIGNED, GESTURE_END } from '../scene/motion.js';

/** A gesture has ended after a pause of this many milliseconds, or of this many frames on a clock that stands still. */
const PAUSE = { milliseconds: 60, frames: 8 };

interface Unsharp {
  /** When the last step of its gesture was drawn. Null once the gesture has ended. */
  steppedAt: number | null;
  stillFrames: number;
  /** Whether the present frame has left some of its painting for the next. */
  unfinished: boolean;
  /** How many steps of the gesture have been shown from an earlier picture. */
  previews: number;
}

/** Keeps the groups whose pixels on the screen are not yet exact, and has them painted again until they are. */
export class Sharpening {
  readonly #groups = new Map<GroupNode, Unsharp>();

  has(group: GroupNode): boolean {
    return this.#groups.has(group);
  }

  get(group: GroupNode): Unsharp | undefined {
    return this.#groups.get(group);
  }

  add(group: GroupNode): Unsharp {
    const state = this.get(group) ?? { steppedAt: null, stillFrames: 0, unfinished: false, previews: 0 };
    this.#groups.set(group, state);
    return state;
  }

  /** Notes a step of a gesture, after which the group waits for the next. */
  addStep(group: GroupNode): void {
    const state = this.add(group);
    state.steppedAt = performance.now();
    state.stillFrames = 0;
  }

  /** Damages the groups whose gesture has ended. */
  beginFrame(): void {
    for (const [group, state] of this.#groups) {
      state.unfinished = false;
      const hasPaused = state.steppedAt === null || performance.now() - state.steppedAt > PAUSE.milliseconds;
      if (hasPaused || ++state.stillFrames > PAUSE.frames || group.motion & (ASSIGNED | GESTURE_END)) {
        state.steppedAt = null;
        group.repaint();
      }
    }
  }

  /** Forgets the groups that are sharp and flags the others as dirty. Returns whether there are any. */
  endFrame(): boolean {
    for (const [group, { steppedAt, unfinished }] of this.#groups) {
      if (steppedAt === null && !unfinished) this.#groups.delete(group);
      else group.mark();
    }
    return this.#groups.size > 0;
  }
}
