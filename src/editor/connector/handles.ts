import { Shape, type Vector } from '../../index.js';
import type { Handle } from '../mode.js';
import type { Selection } from '../selection.js';
import { Connector, placeOfEnd } from './connector.js';

/** A handle on each end. Dragged onto a shape it attaches the end, and dragged away it leaves the end loose. */
export function connectorHandles(connector: Connector, selection: Selection): Handle[] {
  const { scope } = selection;
  const shapeAt = (position: Vector) => {
    const point = scope.toLocal(position);
    const isAttachable = (shape: Shape) => !(shape instanceof Connector) && shape.contains(point).length > 0;
    return scope.search({ min: point, max: point }).findLast(isAttachable);
  };
  return (['from', 'to'] as const).map((side) => ({
    position: connector.toWindow(placeOfEnd(connector, side)),
    look: connector[side] instanceof Shape ? 'active' : 'round',
    cursor: 'crosshair',
    grab: () => ({
      drag(position) {
        const shape = shapeAt(position);
        const other = connector[side === 'from' ? 'to' : 'from'];
        connector[side] = shape && shape !== other ? shape : connector.toLocal(position);
      },
    }),
  }));
}
