import { Shape, type Vector } from '../../index.js';
import { middleOf, subtract } from '../affine.js';
import type { Marks, Mode, ModeHost } from '../mode.js';
import type { Selection } from '../selection.js';
import { Connector, placeOfEnd } from './connector.js';
import { connectorHandles } from './handles.js';

/** How much more it counts against a shape to lie beside the way of an arrow key than along it. */
const SIDEWAYS_WEIGHT = 2;

/** Attaches and loosens the ends of a connector by keys. */
export class EndMode implements Mode {
  readonly #connector: Connector;
  readonly #selection: Selection;
  readonly #host: ModeHost;
  #side: 'from' | 'to' = 'to';

  constructor(connector: Connector, selection: Selection, host: ModeHost) {
    this.#connector = connector;
    this.#selection = selection;
    this.#host = host;
    host.announce(
      'Editing the end. Arrows take it to another shape, Delete loosens it and Tab chooses the start.',
    );
  }

  marks(): Marks {
    const active = this.#side === 'from' ? 0 : 1;
    const handles = connectorHandles(this.#connector, this.#selection);
    return { handles: handles.map((handle, i) => ({ ...handle, look: i === active ? 'active' : 'round' })) };
  }

  command(name: 'nudge' | 'delete' | 'step' | 'enter', delta: Vector): boolean {
    if (name === 'enter') return false;
    const connector = this.#connector;
    const side = this.#side;
    if (name === 'step') {
      this.#side = side === 'to' ? 'from' : 'to';
      this.#host.announce(side === 'to' ? 'Start' : 'End');
      return true;
    }
    const end = name === 'delete' ? placeOfEnd(connector, side) : this.#nextShape(delta);
    if (end) this.#host.transact(() => (connector[side] = end));
    this.#host.announce(end ? this.#host.describe([connector]) : 'No shape lies that way.');
    return true;
  }

  finish(): void {}

  /** The nearest shape that lies in a direction from the end. */
  #nextShape(direction: Vector): Shape | undefined {
    const connector = this.#connector;
    const { scope } = this.#selection;
    const end = connector[this.#side];
    const start =
      end instanceof Shape && end.root === scope.root
        ? middleOf(end.boundsIn(scope))
        : scope.toLocal(connector.toWindow(placeOfEnd(connector, this.#side)));
    let nearest: Shape | undefined;
    let least = Infinity;
    for (const shape of scope.children) {
      const isEnd = shape === connector.from || shape === connector.to;
      if (isEnd || shape instanceof Connector || !this.#selection.isSelectable(shape)) continue;
      const { x, y } = subtract(middleOf(shape.boundsIn(scope)), start);
      const along = x * direction.x + y * direction.y;
      const cost = along + SIDEWAYS_WEIGHT * Math.abs(x * direction.y - y * direction.x);
      if (along > 0 && cost < least) [nearest, least] = [shape, cost];
    }
    return nearest;
  }
}
