import { V } from '../geometry/vector.js';
import { pick } from '../hit/pick.js';
import type { PointerScene } from '../hit/press.js';
import type { SceneNode } from '../scene/node.js';
import type { Shape } from '../shapes/shape.js';
import type { Clock } from './clock.js';

/** A tree of shapes, as pointer tracking sees it. */
export function pointerScene(
  root: Shape,
  clock: Clock,
  fire: PointerScene<Shape>['fire'],
): PointerScene<Shape> {
  return {
    fire,
    after: (milliseconds, callback) => clock.after(milliseconds, callback),
    pick(position, leaveOut) {
      root._placed().flush();
      return pick<SceneNode>(root._node, position, leaveOut?._node).map((node) => node.shape);
    },
    isDraggable: (shape) => shape.draggable,
    grab(shape, start) {
      // In the shape's own coordinates, so that the grip survives a change of parent or of zoom.
      const grip = shape.toLocal(start);
      return (position) => {
        const { parent } = shape;
        if (!parent || !shape.draggable || shape.root !== root) return;
        const [from, to] = [parent.toLocal(shape.toWindow(grip)), parent.toLocal(position)];
        const moved = V(shape.x + to.x - from.x, shape.y + to.y - from.y);
        if (Number.isFinite(moved.x + moved.y)) shape.position = moved;
      };
    },
  };
}
