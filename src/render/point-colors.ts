import type { PathNode } from '../scene/path-node.js';
import { BLACK, premultiplied } from '../paint/color.js';

/**
 * The premultiplied colour at a tag of the path's lines: at a point, or at a fraction of the way to the next.
 * A point without a colour has the path's, if that is a plain one.
 */
export function colorAtTag(path: PathNode): (tag: number) => number[] {
  const colors = path.blend ?? [];
  const paint = path.strokePaint ?? path.fillPaint;
  const at = (index: number) =>
    premultiplied(colors[index % colors.length] ?? (paint?.type === 'solid' ? paint : BLACK));
  // A smooth curve has more points than it has colours.
  const ends = path.style.open ? 1 : 0;
  const spacing = (path.outline.coords.length / 2 - ends) / (colors.length - ends);
  return (point) => {
    const tag = point / spacing;
    const index = Math.floor(tag);
    if (index === tag) return at(index);
    const to = at(index + 1);
    return at(index).map((from, k) => from + (to[k] - from) * (tag - index));
  };
}

/** The premultiplied colours of all points, four numbers each. */
export function pointColors(path: PathNode): number[] {
  const at = colorAtTag(path);
  return Array.from({ length: path.outline.coords.length / 2 }, (_, i) => at(i)).flat();
}

/** Undoes premultiplying, and brings a blend that overshot back into range. */
export function straight([red, green, blue, alpha]: readonly number[]): number[] {
  const channel = (value: number) => (alpha > 0 ? Math.max(0, Math.min(255, value / alpha)) : 0);
  return [channel(red), channel(green), channel(blue), Math.max(0, Math.min(1, alpha))];
}
