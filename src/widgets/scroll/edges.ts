import { ShapeGroup } from '../../index.js';
import { Face, Frame, Ring } from '../parts.js';
import type { Widget } from '../widget.js';

/** The breadth of the focus ring. */
const RING = 2;

/** One side of a view's border and focus ring. */
class Edge extends ShapeGroup {
  readonly frame = new Frame();
  readonly ring = new Ring();

  constructor() {
    // Snapped, it would not meet its neighbours at a fractional pixel ratio.
    super({ pixelSnap: false });
    this.push(this.frame, this.ring);
  }
}

/**
 * The border and the focus ring of a view, cut into four narrow panels. As one shape they would lie over all of the
 * view, and be painted again at each step of a scroll.
 */
export class Edges extends Face {
  #size = '';
  readonly #edges = [new Edge(), new Edge(), new Edge(), new Edge()];

  constructor() {
    super();
    this.push(...this.#edges);
  }

  restyle(view: Widget, outlined: boolean): void {
    this.visible = outlined || view.focusVisible;
    this.follow(view);
    for (const { frame, ring } of this.#edges) {
      frame.set({ visible: outlined, stroke: view.theme.border });
      ring.follow(view);
    }
  }

  fit(width: number, height: number, radius: number): void {
    const size = `${width} ${height} ${radius}`;
    if (size === this.#size) return;
    this.#size = size;
    const corner = Math.min(Math.ceil(radius) + RING, height / 2);
    const side = Math.min(RING + 1, width / 2);
    const boxes = [
      [0, 0, width, corner],
      [0, height - corner, width, corner],
      [0, corner, side, height - 2 * corner],
      [width - side, corner, side, height - 2 * corner],
    ];
    this.#edges.forEach((edge, i) => {
      const [x, y, edgeWidth, edgeHeight] = boxes[i];
      edge.set({ x, y, width: edgeWidth, height: edgeHeight });
      for (const part of [edge.frame, edge.ring]) part.fit(width, height, radius, -x, -y);
    });
  }
}
