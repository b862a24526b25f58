import { V, type Bounds, type Shape, type Vector } from '../../index.js';
import { clamp } from '../checks.js';

/** Where a popup goes: under or over its anchor, beside it, at a corner of it, or in the middle of the window. */
export type Side = 'below' | 'above' | 'beside' | 'corner' | 'middle';

export const SIDES: readonly Side[] = ['below', 'above', 'beside', 'corner', 'middle'];

/** The room that popups leave at the window's edges, and between themselves and their anchor. */
const MARGIN = 4;
const DIALOG_MARGIN = 16;

/** The box around a part of a shape, in its window. */
export function boxInWindow(shape: Shape, { min, max }: Bounds): Bounds {
  const corners = [min, V(min.x, max.y), max, V(max.x, min.y)].map((at) =>
    shape.root.toLocal(shape.toWindow(at)),
  );
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { min: V(Math.min(...xs), Math.min(...ys)), max: V(Math.max(...xs), Math.max(...ys)) };
}

/** The largest that a popup can be in a window of this size. */
export function roomFor(side: Side, anchor: Bounds, window: Vector): Vector {
  const margins = 2 * (side === 'middle' ? DIALOG_MARGIN : MARGIN);
  const [width, height] = [Math.max(0, window.x - margins), Math.max(0, window.y - margins)];
  if (side !== 'below') return V(width, height);
  const clear = Math.max(anchor.min.y, window.y - anchor.max.y) - margins;
  // In a low window it is better to cover the anchor than to show next to nothing.
  return V(width, clear < height / 3 ? height : Math.min(height, Math.floor(clear)));
}

/** The first start at which a length fits in the window; else the first, pushed inside. */
function fit(length: number, limit: number, ...starts: number[]): number {
  const inside = (start: number) => clamp(Math.round(start), MARGIN, Math.floor(limit - MARGIN - length));
  return inside(starts.find((start) => inside(start) === Math.round(start)) ?? starts[0]);
}

/** The position of a popup that is no larger than {@link roomFor} allows. */
export function place(side: Side, anchor: Bounds, size: Vector, window: Vector, rtl: boolean): Vector {
  const { min, max } = anchor;
  if (rtl) {
    const mirrored = { min: V(window.x - max.x, min.y), max: V(window.x - min.x, max.y) };
    const { x, y } = place(side, mirrored, size, window, false);
    return V(Math.round(window.x) - x - size.x, y);
  }
  const across = (...starts: number[]) => fit(size.x, window.x, ...starts);
  const down = (...starts: number[]) => fit(size.y, window.y, ...starts);
  const [under, over] = [max.y + MARGIN, min.y - MARGIN - size.y];
  switch (side) {
    case 'below':
      return V(across(min.x), down(under, over));
    case 'above':
      return V(across((min.x + max.x - size.x) / 2), down(over, under));
    case 'beside':
      return V(across(max.x, min.x - size.x), down(min.y - MARGIN));
    case 'corner':
      return V(across(max.x + 1, min.x - size.x), down(max.y + 1, min.y - size.y));
    case 'middle':
      return V(across((window.x - size.x) / 2), down((window.y - size.y) / 2));
  }
}
