import { FlexDirection } from 'yoga-layout/load';
import { V, type Shape, type ShapeGroup } from '../../index.js';
import { FlexNode } from './flex-node.js';
import { isInFlow } from './layout-pass.js';
import { NO_STYLE } from './style.js';
import { shrinkScale } from './wrap-quirks.js';

/** Gives the node of a plain shape the size of its bounds, as scaled and turned. */
function fitToBounds(node: FlexNode): void {
  const { bounds, scaleX, scaleY, rotation } = node.shape;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const corners = [bounds.min.x, bounds.max.x].flatMap((x) =>
    [bounds.min.y, bounds.max.y].map((y) => V(x * scaleX, y * scaleY)),
  );
  const xs = corners.map(({ x, y }) => x * cos - y * sin);
  const ys = corners.map(({ x, y }) => x * sin + y * cos);
  node.offset = V(0 - Math.min(...xs), 0 - Math.min(...ys));
  node.yoga.setWidth(Math.max(...xs) + node.offset.x);
  node.yoga.setHeight(Math.max(...ys) + node.offset.y);
}

function shrinkOf({ style, supple }: FlexNode, inRow: boolean): number {
  const isFixed = typeof (inRow ? style.width : style.height) === 'number';
  const givesWay = !isFixed && (supple === 'always' || (supple === 'in-rows' && inRow));
  return style.shrink ?? Number(style.grow > 0 || givesWay);
}

/** For a plain shape that decorates a box, and takes no room in it. */
export function outOfFlow<Part extends Shape>(part: Part): Part {
  FlexNode.of(part).style = { ...NO_STYLE, absolute: true };
  return part;
}

/** Keeps the Yoga nodes below a box in step with its children. */
export function startFlow(box: ShapeGroup): void {
  const node = FlexNode.of(box);
  let known: readonly Shape[] = [];
  let wasRow = false;
  let lastScale = 1;
  node.measureWith(null);
  node.supple = 'in-rows';
  node.gather = (changed) => {
    const isRow = node.yoga.getFlexDirection() === FlexDirection.Row;
    const { children } = box;
    const scale = shrinkScale(node.yoga);
    const isAsBefore = isRow === wasRow && scale === lastScale;
    const touched = isAsBefore ? changed.filter((child) => child.parent === box) : children;
    if (
      children !== known ||
      touched.some((child) => isInFlow(child) !== (FlexNode.of(child).parent === node))
    ) {
      node.setChildren(children.filter(isInFlow).map(FlexNode.of));
    }
    [known, wasRow, lastScale] = [children, isRow, scale];
    const flowing = touched.filter(isInFlow).map(FlexNode.of);
    for (const child of flowing) {
      if (child.resize) child.yoga.setFlexShrink(shrinkOf(child, isRow) * scale);
      else fitToBounds(child);
    }
    // With nothing to solve, a child may still have been moved by hand, or have another origin.
    if (!node.yoga.isDirty()) for (const child of flowing) child.place();
  };
}
