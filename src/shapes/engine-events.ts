import type { ShapeEvents } from './events.js';
import type { Shape } from './shape.js';

/** Listens for the engine's own events of a type, and not for those that a program sends under that name. */
export function listenToEngine<Type extends keyof ShapeEvents>(
  shape: Shape,
  type: Type,
  listener: (event: ShapeEvents[Type]) => void,
): () => void {
  return shape.on(type, (event) => {
    if (event.isTrusted) listener(event);
  });
}
