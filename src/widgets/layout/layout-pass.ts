import type { Shape, ShapeGroup } from '../../index.js';
import { onTrusted } from '../events.js';
import { FlexNode } from './flex-node.js';

/** Whether a box decides where a shape goes. */
export function isInFlow(shape: Shape): boolean {
  const { parent } = shape;
  return !!parent && FlexNode.isBox(parent) && shape.visible && !FlexNode.of(shape).style.absolute;
}

/** Runs the layout that is due in a shape's tree, as any query of its geometry does. */
export function runLayout(shape: Shape): void {
  void shape.bounds;
}

/** The steps of a pass that are the widget's own. */
interface LayoutSteps {
  /** The widget has another parent. */
  inherit(): void;
  restyle(): void;
  arrange(width: number, height: number): void;
}

/** What a widget does when its turn in a layout comes: restyle, measure and, at the root of a flow, solve. */
export class LayoutPass {
  mustRestyle = true;
  mustArrange = true;
  #parent: ShapeGroup | null = null;
  #followed: ShapeGroup | null = null;
  #unfollow?: () => void;
  readonly #node: FlexNode;

  constructor(
    private readonly widget: ShapeGroup,
    private readonly steps: LayoutSteps,
  ) {
    this.#node = FlexNode.of(widget);
    onTrusted(widget, 'layout', ({ changed }) => this.#run(changed));
  }

  arrangeIfDue(width: number, height: number): void {
    if (!this.mustArrange) return;
    this.mustArrange = false;
    try {
      this.steps.arrange(width, height);
    } catch (error) {
      // The rest of the flow has yet to be placed.
      (globalThis.reportError ?? console.error)(error);
    }
  }

  #run(changed: readonly Shape[]): void {
    const { widget } = this;
    const node = this.#node;
    if (widget.parent !== this.#parent) {
      this.#parent = widget.parent;
      this.steps.inherit();
    }
    if (this.mustRestyle) {
      this.mustRestyle = false;
      this.mustArrange = true;
      this.steps.restyle();
      node.remeasure();
    }
    node.syncChildren?.(changed);
    if (isInFlow(widget)) this.#follow(null);
    else this.#solve();
    // Otherwise it is arranged when its size is known.
    if (node.sized && !node.yoga.isDirty()) this.arrangeIfDue(widget.width ?? 0, widget.height ?? 0);
  }

  #solve(): void {
    const node = this.#node;
    const { parent } = this.widget;
    const [wide, high] = [node.style.width, node.style.height].map((size) => typeof size === 'string');
    this.#follow(wide || high ? parent : null);
    node.leave();
    node.impose({});
    node.solve((wide && parent?.width) || undefined, (high && parent?.height) || undefined);
  }

  /** A share of the parent's size changes with that. */
  #follow(parent: ShapeGroup | null): void {
    if (parent === this.#followed) return;
    this.#unfollow?.();
    this.#unfollow = undefined;
    this.#followed = parent;
    const size = () => `${parent?.width} ${parent?.height}`;
    let known = size();
    if (!parent) return;
    this.#unfollow = onTrusted(parent, 'layout', () => {
      if (this.widget.parent !== parent) return this.#follow(null);
      if (known === size()) return;
      known = size();
      this.widget.requestLayout();
    });
  }
}
