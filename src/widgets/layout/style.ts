import { Align, Edge, Justify, type Node } from 'yoga-layout/load';
import { fail, listOf, nonNegative, oneOf, orNull } from '../checks.js';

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

export function length(name: string, value: Length | null): Length | null {
  if (typeof value !== 'string') return orNull(name, value, nonNegative);
  return /^\d+(\.\d+)?%$/.test(value) ? value : fail(name, value, "a number, a share such as '50%' or null");
}

export function sides(name: string, value: Sides): Sides {
  if (!Array.isArray(value)) return nonNegative(name, value as number);
  if (value.length !== 2 && value.length !== 4) fail(name, value, 'one number, two or four');
  return listOf(name, value, nonNegative) as Sides;
}

export function alignment(name: string, value: Alignment): Alignment {
  return oneOf(name, value, Object.keys(ALIGN) as Alignment[]);
}

export function eachSide(value: Sides, set: (edge: Edge, size: number) => void): void {
  const sizes = typeof value === 'number' ? [value] : value;
  [Edge.Top, Edge.Right, Edge.Bottom, Edge.Left].forEach((edge, i) => set(edge, sizes[i % sizes.length]));
}

/** All but `shrink`, whose default depends on the box. Yoga ignores a value that it already has. */
export function applyStyle(node: Node, style: ItemStyle): void {
  node.setWidth(style.width ?? 'auto');
  node.setHeight(style.height ?? 'auto');
  node.setMinWidth(style.minWidth || undefined);
  node.setMinHeight(style.minHeight || undefined);
  node.setMaxWidth(style.maxWidth ?? undefined);
  node.setMaxHeight(style.maxHeight ?? undefined);
  node.setFlexGrow(style.grow);
  node.setFlexBasis(style.basis ?? 'auto');
  node.setAlignSelf(style.alignSelf ? ALIGN[style.alignSelf] : Align.Auto);
  eachSide(style.margin, (edge, size) => node.setMargin(edge, size));
}
