// Properties whose code a bundle may have yet to fetch. Their values wait here, and take effect when it arrives.
import { Part } from '../loading/part.js';
import { guarded } from '../properties/guarded.js';
import type { Property } from '../properties/property.js';
import { NO_BATCH } from '../properties/table.js';
import type { SceneNode } from '../scene/node.js';

interface Owner {
  readonly _node: SceneNode;
}

export const drawingExtras = new Part(() =>
  import('../extras/drawing.js').then((extras) => extras.install()),
);

let hasWaited = false;

/** Whether some shape is about to change, as soon as the extras are here. */
export function awaitsExtras(): boolean {
  return hasWaited && drawingExtras.isArriving;
}

/** `shown` turns what the row stores into what the program reads. */
export function deferred<Shape extends Owner, Value>(
  row: Property<Shape, Value>,
  shown: (value: Value) => unknown = (value) => value,
): Property<Shape, Value> & { get(shape: Shape): unknown } {
  const waiting = new Map<Shape, Value>();
  function storeWaiting(): void {
    for (const [shape, value] of waiting) {
      guarded(() => {
        row.verify?.(shape, { get: () => value as never }, '');
        row.set?.(shape, value, NO_BATCH);
      });
    }
    waiting.clear();
  }
  return {
    ...row,
    get: (shape) => shown((waiting.has(shape) ? waiting.get(shape) : row.get?.(shape)) as Value),
    set(shape, value, batch) {
      if (drawingExtras.module) return row.set?.(shape, value, batch);
      if (value === row.default) return void waiting.delete(shape);
      waiting.set(shape, value);
      hasWaited = true;
      drawingExtras.request(storeWaiting);
      shape._node.mark();
    },
  };
}
