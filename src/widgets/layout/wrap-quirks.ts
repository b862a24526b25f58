import { Align, Edge, FlexDirection, Wrap, type Node } from 'yoga-layout/load';
import { V, type Vector } from '../../index.js';

/** In a box that wraps, Yoga 3.2 forgets the margins of a child at the start or the centre of its line. */
export function forgottenMargin(box: Node, child: Node): Vector {
  if (box.getFlexWrap() === Wrap.NoWrap) return V(0, 0);
  const align = child.getAlignSelf() === Align.Auto ? box.getAlignItems() : child.getAlignSelf();
  const inRow = box.getFlexDirection() === FlexDirection.Row;
  const edges = inRow ? [Edge.Top, Edge.Bottom] : [Edge.Left, Edge.Right];
  const [before, after] = edges.map((edge) => child.getComputedMargin(edge));
  const shift = align === Align.FlexStart ? before : align === Align.Center ? (before - after) / 2 : 0;
  return inRow ? V(0, shift) : V(shift, 0);
}

/**
 * Yoga 3.2 ignores the size of an only child that both grows and shrinks, which then never wraps. Factors close
 * to 0 escape that shortcut, and shrink alike, as only their ratios count.
 */
export function shrinkScale(box: Node): number {
  return box.getFlexWrap() === Wrap.NoWrap ? 1 : 2 ** -24;
}
