import { Edge, FlexDirection, Wrap, type Node } from 'yoga-layout/load';
import { assignedValue, V, Viewport, Window, type Shape, type ShapeGroup } from '../../index.js';
import { FlexNode } from './flex-node.js';
import { isInFlow } from './layout-pass.js';
import { horizontalSum, type ItemStyle } from './style.js';

/** In pixels. A word longer than this, such as a URL, is broken before it may widen the boxes around it. */
const WIDEST_WORD_FOR_BOXES = 240;

/** Sizes the node of a plain shape by its bounds, as they lie in its parent. */
function fitToBounds(node: FlexNode): Partial<ItemStyle> {
  const { bounds, matrix, position } = node.shape;
  const [a, b, c, d, e, f] = matrix;
  const corners = [bounds.min.x, bounds.max.x].flatMap((x) =>
    [bounds.min.y, bounds.max.y].map((y) => V(x, y)),
  );
  // A pivot moves the shape from its position. Rounded, or each move would give another size.
  const shift = V(Math.round((e - position.x) * 1e6) / 1e6, Math.round((f - position.y) * 1e6) / 1e6);
  const xs = corners.map(({ x, y }) => a * x + c * y);
  const ys = corners.map(({ x, y }) => b * x + d * y);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  node.offset = V(0 - left - shift.x, 0 - top - shift.y);
  return { width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

/** A viewport fills the room that is left, on each side that it was given no size for. */
function fitViewport(node: FlexNode, viewport: Viewport, inRow: boolean): Partial<ItemStyle> {
  const [width, height] = ['width', 'height'].map((side) => assignedValue(viewport, side) as number | null);
  if (!node.resize) {
    // In a box that has no size of its own, it is as large as its window.
    node.measureWith(() => {
      const { root } = viewport;
      return root instanceof Window ? V(root.width, root.height) : V(0, 0);
    });
    node.resize = (x, y) => viewport.offerSize(V(x, y));
    node.onLeave = () => viewport.offerSize(null);
  }
  node.remeasure();
  if (width !== null && height !== null) return fitToBounds(node);
  node.offset = V(0, 0);
  const flexes = (inRow ? width : height) === null;
  return flexes ? { width, height, grow: 1, shrink: 1, basis: 0 } : { width, height };
}

/**
 * Yoga 3.2 ignores the size of an only child that both grows and shrinks, which then never wraps. Factors close
 * to 0 escape that shortcut, and shrink alike, as only their ratios count.
 */
function shrinkScale(box: Node): number {
  return box.getFlexWrap() === Wrap.NoWrap ? 1 : 2 ** -24;
}

/** The parts of a widget's style whose defaults depend on its box. */
function flexDefaults({ style, autoShrink, minContent }: FlexNode, inRow: boolean): Partial<ItemStyle> {
  const isFixed = typeof (inRow ? style.width : style.height) === 'number';
  const shrinksByItself = !isFixed && (autoShrink === 'always' || (autoShrink === 'in-rows' && inRow));
  const shrink = style.shrink ?? Number(style.grow > 0 || shrinksByItself);
  // Yoga adds a minimum to a smaller basis before it shares out room, so only natural sizes get one.
  const isNatural = style.width === null && style.basis === null && style.minWidth === 0;
  if (!inRow || !isNatural || shrink === 0 || !minContent) return { shrink };
  return { shrink, minWidth: Math.min(minContent(), style.maxWidth ?? Infinity) };
}

function styleIn(node: FlexNode, inRow: boolean): Partial<ItemStyle> {
  if (node.shape instanceof Viewport) return fitViewport(node, node.shape, inRow);
  return node.resize ? flexDefaults(node, inRow) : fitToBounds(node);
}

/** The least width of a box that cuts no word within it. */
function minContentOf({ yoga, children }: FlexNode): number {
  const widths = children.map(({ minContent, style }) => {
    const least = style.width === null ? Math.min(minContent?.() ?? 0, WIDEST_WORD_FOR_BOXES) : 0;
    return least && least + horizontalSum(style.margin);
  });
  const isOneLine = yoga.getFlexDirection() === FlexDirection.Row && yoga.getFlexWrap() === Wrap.NoWrap;
  const content = widths.reduce((all, one) => (isOneLine ? all + one : Math.max(all, one)), 0);
  const padding = (yoga.getPadding(Edge.Left).value || 0) + (yoga.getPadding(Edge.Right).value || 0);
  return content && content + padding;
}

/** For a plain shape that decorates a box, and takes no room in it. */
export function outOfFlow<Part extends Shape>(part: Part): Part {
  FlexNode.of(part).setStyle({ absolute: true });
  return part;
}

/**
 * Makes a group a flexbox, and keeps the Yoga nodes below it in step with its children. A box that decides its
 * children's sizes, as a splitter does, gives `styleOf`.
 */
export function startFlow(box: ShapeGroup, styleOf?: (child: Shape) => Partial<ItemStyle>): void {
  const node = FlexNode.of(box);
  let known: readonly Shape[] = [];
  let knownMode = '';
  let minContent: number | undefined;
  node.measureWith(null);
  node.autoShrink = 'in-rows';
  node.minContent = () => (minContent ??= minContentOf(node));
  node.syncChildren = (changed) => {
    const isRow = node.yoga.getFlexDirection() === FlexDirection.Row;
    const { children } = box;
    const scale = shrinkScale(node.yoga);
    const mode = `${isRow} ${scale} ${node.mirrored}`;
    const touched =
      mode === knownMode && !styleOf ? changed.filter((child) => child.parent === box) : children;
    const hasMoved = (child: Shape) => isInFlow(child) !== (FlexNode.of(child).parent === node);
    if (children !== known || touched.some(hasMoved))
      node.setChildren(children.filter(isInFlow).map(FlexNode.of));
    known = children;
    knownMode = mode;

    const flowing = touched.filter(isInFlow).map(FlexNode.of);
    for (const child of flowing) {
      const style = styleIn(child, isRow);
      child.impose({ ...style, shrink: (style.shrink ?? 0) * scale, ...styleOf?.(child.shape) });
    }
    if (node.yoga.isDirty()) minContent = undefined;
    // With nothing to solve, a child may still have been moved by hand, or have another origin.
    else for (const child of flowing) child.place();
  };
}
