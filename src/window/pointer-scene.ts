import { V } from '../geometry/vector.js';
import { pick } from '../hit/pick.js';
import type { PointerScene } from '../hit/press.js';
import type { SceneNode } from '../scene/node.js';
import { releaseProperties } from '../shapes/property-claims.js';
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
      return pick<SceneNode>(root._node, position, leaveOut?._node).map((node) => node.owner as Shape);
    },
    isDraggable: (shape) => shape.draggable,
    parentOf: (shape) => shape.parent,
    pin(shape, position) {
      // In the shape's own coordinates, so that the point survives a change of parent or of zoom.
      const point = shape.toLocal(position);
      return () => (Number.isFinite(point.x + point.y) ? shape.toWindow(point) : position);
    },
    carry(shape, fromPosition, toPosition) {
      const { parent } = shape;
      if (!parent || !shape.draggable || shape.root !== root) return;
      releaseProperties(shape, 'x', 'y', 'position');
      const [from, to] = [parent.toLocal(fromPosition), parent.toLocal(toPosition)];
      const moved = V(shape.x + to.x - from.x, shape.y + to.y - from.y);
      if (Number.isFinite(moved.x + moved.y)) shape.position = moved;
    },
  };
}
