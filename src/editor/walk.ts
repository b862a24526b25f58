import { V, type Shape } from '../index.js';
import type { Session } from './session.js';

/** Selects by keys: goes from shape to shape, and keeps those that it is told to. */
export class Walk {
  readonly #session: Session;
  /** Holds for as long as the selection is `shapes`, the one that this walk made. */
  #state: { shapes: readonly Shape[]; kept: Set<Shape>; current?: Shape } | null = null;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Goes to the next shape or point. Returns false past either end, where Tab leaves the drawing. */
  step(by: 1 | -1): boolean {
    const session = this.#session;
    const { selection, settings } = session;
    if (!session.mode()?.command?.('step', V(by, 0))) {
      const { kept, current } = this.#resume();
      const { children } = selection.scope;
      let index = current ? selection.scope.indexOf(current) + by : Math.min(0, by);
      while (children[index] && !selection.isSelectable(children[index])) index += by;
      const next = children[index];
      if (!next) return false;
      selection.select([...kept, next]);
      this.#state = { shapes: selection.shapes, kept, current: next };
      if (selection.shapes.length > 1)
        session.announce(`${settings.describe([next])}. ${settings.describe(selection.shapes)}`);
      session.reveal(next);
    }
    session.refresh();
    return true;
  }

  /** Has the present shape stay selected when the walk goes on or, if it would, no longer. */
  keep(): void {
    const { kept, current } = this.#resume();
    if (current && !kept.delete(current)) kept.add(current);
  }

  #resume() {
    const { shapes } = this.#session.selection;
    if (this.#state?.shapes !== shapes) this.#state = { shapes, kept: new Set(), current: shapes.at(-1) };
    return this.#state;
  }
}
