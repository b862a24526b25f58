// How a group has been placed since the last frame, which the renderer's cache policy reads. These are flags.

export const MOVED = 1;
/** Its scale or its angle has changed. */
export const RESHAPED = 2;
/** By the program, so that the next frame must be exact. */
export const ASSIGNED = 4;
/** By a wheel, a pinch, a drag or a tween, of which more steps are likely to follow. */
const GESTURE = 8;
/** By the last step of a tween. */
export const GESTURE_END = 16;

/** Whether a gesture alone has changed a scale or an angle, and is likely to go on. */
export function isGestureStep(motion: number): boolean {
  return (motion & ~MOVED) === (RESHAPED | GESTURE);
}

let cause = ASSIGNED;

/** What the change that is being made now counts as. */
export function currentCause(): number {
  return cause;
}

/** Makes changes as a step of a gesture or a tween, for which a frame may show a scaled earlier picture. */
export function asGestureStep(change: () => void, isLast = false): void {
  const outer = cause;
  cause = isLast ? GESTURE_END : GESTURE;
  try {
    change();
  } finally {
    cause = outer;
  }
}
