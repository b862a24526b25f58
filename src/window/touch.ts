import type { Vector } from '../geometry/vector.js';
import type { Pinch, Swipe } from '../hit/details.js';
import type { Shape } from '../shapes/shape.js';
import type { Poller } from './poller.js';

/** A finger on the window. */
export interface Finger {
  readonly pointerId: number;
  readonly position: Vector;
  /** Where it came down. */
  readonly start: Vector;
  /** The chain where it came down. */
  readonly chain: readonly Shape[];
  readonly pressure: number;
}

/** The fingers and their gestures, as of the last poll. The first finger is also the left mouse button. */
export class Touch {
  readonly #poller: Poller;

  /** @internal */
  constructor(poller: Poller) {
    this.#poller = poller;
  }

  /** The fingers that are down, the earliest first. */
  get fingers(): readonly Finger[] {
    return this.#poller.state.holds.filter(({ pointerType }) => pointerType === 'touch');
  }

  /** For one poll: the chain that a lone finger tapped. */
  get tap(): readonly Shape[] {
    return this.#poller.all('tap')[0]?.chain ?? [];
  }

  /** For one poll: the chain on which a lone finger has rested for half a second. */
  get longPress(): readonly Shape[] {
    return this.#poller.all('longpress')[0]?.chain ?? [];
  }

  /** For one poll: the swipe that ended, or null. */
  get swipe(): Swipe | null {
    return this.#poller.all('swipe')[0] ?? null;
  }

  /** The pinch in progress, or null. */
  get pinch(): Pinch | null {
    return this.#poller.state.pinch;
  }
}
