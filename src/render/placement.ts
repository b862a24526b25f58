// Where a group's pixels lie. The damage pass, the compositor and the sweep must agree on this to the last bit.
import { emptyBox, includeBox, padded, roundedOut, type Box } from '../geometry/box.js';
import { rectangle } from '../geometry/figures.js';
import { keepsAxes, matrix, multiply, transformBox, type Matrix } from '../geometry/matrix.js';
import type { Outline } from '../geometry/outline.js';
import { V } from '../geometry/vector.js';
import { withShadow } from '../paint/shadow.js';
import { effectBleed } from '../scene/effects.js';
import type { GroupNode } from '../scene/group-node.js';
import { extras } from '../scene/extras.js';

/** Origins lie on a grid this fine, so that a move by whole pixels leaves their fraction as it was, despite rounding. */
const STEPS_PER_PIXEL = 4096;
/** So few that each is worth a look of its own. */
export const FEW_CHILDREN = 8;

/** A group's layer is the plane of device pixels in which it is drawn. Its origin lies at (x, y) of the parent's. */
export interface Placement {
  /** Whole numbers. */
  readonly x: number;
  readonly y: number;
  /** From the group's coordinates to its layer. It moves by less than a pixel, and not at all if the group snaps. */
  readonly matrix: Matrix;
  /** The rectangle of a panel, which may have been fitted to the pixels. Null for a loose group. */
  readonly outline: Outline | null;
}

export const onGrid = (length: number) => Math.round(length * STEPS_PER_PIXEL) / STEPS_PER_PIXEL;

/** `parent` leads from the coordinates of the group's parent to a layer. */
export function place(group: GroupNode, parent: Matrix): Placement {
  const { a, b, c, d } = parent;
  const trueX = parent.e + onGrid(a * group.x + c * group.y);
  const trueY = parent.f + onGrid(b * group.x + d * group.y);
  const toLayer = matrix(a, b, c, d);
  if (group.pose.linear) multiply(toLayer, group.pose.linear, toLayer);

  if (!group.snaps) {
    const x = Math.floor(trueX);
    const y = Math.floor(trueY);
    toLayer.e = trueX - x;
    toLayer.f = trueY - y;
    return { x, y, matrix: toLayer, outline: group.panel };
  }
  const { x, y } = group.progressive
    ? extras.snapCamera(group, parent, trueX, trueY)
    : V(Math.round(trueX), Math.round(trueY));
  const outline = group.panel && snappedOutline(group, group.panel, toLayer, trueX, trueY);
  return { x, y, matrix: toLayer, outline };
}

/** Puts the far edges of an upright panel on pixels too, so that panels which touch leave no seam. */
function snappedOutline(group: GroupNode, panel: Outline, m: Matrix, x: number, y: number): Outline {
  if (!keepsAxes(m)) return panel;
  const snapped = (length: number, scale: number, start: number) => {
    const pixels = onGrid(length * scale);
    if (!Number.isFinite(pixels) || Number.isInteger(pixels)) return length;
    // With `pixelSnap`, any move is to be a copy, so the size must not depend on the place.
    const whole = group.pixelSnap
      ? Math.ceil(Math.abs(pixels))
      : Math.round(start + pixels) - Math.round(start);
    return Math.max(1, Math.abs(whole)) / Math.abs(scale);
  };
  const width = snapped(panel.maxX, m.a + m.b, m.a ? x : y);
  const height = snapped(panel.maxY, m.c + m.d, m.d ? y : x);
  return width === panel.maxX && height === panel.maxY ? panel : rectangle(width, height, group.radius);
}

export type InLayer = Pick<Placement, 'matrix' | 'outline'>;

/** The pixels of its layer that a group may paint. A quick answer, in which every child bleeds as far as any. */
export function pixelBox(group: GroupNode, placement: InLayer): Box {
  const content = contentPixelBox(group, placement);
  return group.pose.effects ? extras.effectBox(group, placement.matrix, content) : content;
}

/** As `pixelBox`, before the group's own effects. */
export function contentPixelBox(group: GroupNode, { matrix, outline }: InLayer): Box {
  const extent = outline ? withShadow(outline, group.shadow) : group.roughExtent();
  const bleed = outline ? (group.shadow ? 1 : 0) : group.childBleed;
  return roundedOut(padded(transformBox(matrix, extent), bleed));
}

/** As `pixelBox`, but exact for a flushed group of a few children, in which a margin would be much of the cache. */
export function tightPixelBox(group: GroupNode, placement: InLayer): Box {
  if (group.panel || group.pose.effects || group.children.count > FEW_CHILDREN)
    return pixelBox(group, placement);
  const around = emptyBox();
  group.children.items.forEach((child) =>
    includeBox(around, padded(transformBox(placement.matrix, child), child.bleed + effectBleed(child))),
  );
  return roundedOut(around);
}
