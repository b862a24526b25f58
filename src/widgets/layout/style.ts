import { Align, Edge, Justify, type Node } from 'yoga-layout/load';
import { kinds, type Kind } from '../../index.js';
import { check, fail } from '../checks.js';

/** Pixels, or a share of the parent's size. */
export type Length = number | `${number}%`;

/** As in CSS: all sides; vertical and horizontal; or top, right, bottom and left. */
export type Sides = number | readonly [number, number] | readonly [number, number, number, number];

/** Where children go across the direction of a box. */
export type Alignment = 'stretch' | 'start' | 'center' | 'end';

/** Where children go along the direction of a box. */
export type Justification = 'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';

export const ALIGN: Record<Alignment, Align> = {
  stretch: Align.Stretch,
  start: Align.FlexStart,
  center: Align.Center,
  end: Align.FlexEnd,
};

export const JUSTIFY: Record<Justification, Justify> = {
  start: Justify.FlexStart,
  center: Justify.Center,
  end: Justify.FlexEnd,
  'space-between': Justify.SpaceBetween,
  'space-around': Justify.SpaceAround,
  'space-evenly': Justify.SpaceEvenly,
};

/** What a widget asks of the box that it is in. */
export interface ItemStyle {
  width: Length | null;
  height: Length | null;
  minWidth: number;
  minHeight: number;
  maxWidth: number | null;
  maxHeight: number | null;
  grow: number;
  shrink: number | null;
  basis: Length | null;
  alignSelf: Alignment | null;
  margin: Sides;
  absolute: boolean;
}

export const NO_STYLE: Readonly<ItemStyle> = {
  width: null,
  height: null,
  minWidth: 0,
  minHeight: 0,
  maxWidth: null,
  maxHeight: null,
  grow: 0,
  shrink: null,
  basis: null,
  alignSelf: null,
  margin: 0,
  absolute: false,
};

export const lengthKind: Kind<Length | null> = kinds.orNull<Length>({
  name: 'length',
  check(name, value: Length) {
    if (typeof value !== 'string') return check(name, value, kinds.nonNegative);
    return /^\d+(\.\d+)?%$/.test(value)
      ? value
      : fail(name, value, "a number, a share such as '50%' or null");
  },
  blend: (from, to) => (typeof to === 'number' ? (kinds.nonNegative.blend?.(from, to) ?? null) : null),
});

const allSides = (value: Sides) =>
  [0, 1, 2, 3].map((i) => (typeof value === 'number' ? value : value[i % value.length]));

export const sidesKind: Kind<Sides> = {
  name: 'sides',
  check(name, value: Sides) {
    if (!Array.isArray(value)) return check(name, value, kinds.nonNegative);
    if (value.length !== 2 && value.length !== 4) fail(name, value, 'one number, two or four');
    return check(name, value, kinds.listOf(kinds.nonNegative)) as Sides;
  },
  blend(from: Sides, to: Sides) {
    const arePlain = typeof from === 'number' && typeof to === 'number';
    const kind = arePlain ? kinds.nonNegative : kinds.listOf(kinds.nonNegative);
    const [start, end] = arePlain ? [from, to] : [allSides(from), allSides(to)];
    return kind.blend?.(start as never, end as never) ?? null;
  },
};

export const alignmentKind = kinds.oneOf(...(Object.keys(ALIGN) as Alignment[]));

/** The room that some sides take at the left and the right together. */
export function horizontalSum(sides: Sides): number {
  const [, right, , left] = allSides(sides);
  return left + right;
}

export function eachSide(value: Sides, set: (edge: Edge, size: number) => void): void {
  const sizes = allSides(value);
  [Edge.Top, Edge.Right, Edge.Bottom, Edge.Left].forEach((edge, i) => set(edge, sizes[i]));
}

/** Yoga ignores a value that it already has. */
export function applyStyle(node: Node, style: ItemStyle): void {
  node.setWidth(style.width ?? 'auto');
  node.setHeight(style.height ?? 'auto');
  node.setMinWidth(style.minWidth || undefined);
  node.setMinHeight(style.minHeight || undefined);
  node.setMaxWidth(style.maxWidth ?? undefined);
  node.setMaxHeight(style.maxHeight ?? undefined);
  node.setFlexGrow(style.grow);
  node.setFlexShrink(style.shrink ?? 0);
  node.setFlexBasis(style.basis ?? 'auto');
  node.setAlignSelf(style.alignSelf ? ALIGN[style.alignSelf] : Align.Auto);
  eachSide(style.margin, (edge, size) => node.setMargin(edge, size));
}
