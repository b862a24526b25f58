import {
  Align,
  Edge,
  ExperimentalFeature,
  FlexDirection,
  MeasureMode,
  Wrap,
  type Config,
  type MeasureFunction,
  type Node,
} from 'yoga-layout/load';
import { V, type Shape, type Vector } from '../../index.js';
import { alike } from '../checks.js';
import { applyStyle, NO_STYLE, type ItemStyle } from './style.js';
import { Yoga } from './yoga.js';

/** More widths than Yoga remembers a measurement for. */
const MOST_MEASUREMENTS = 16;

const nodes = new WeakMap<Shape, FlexNode>();
let shared: { config: Config; finalizer: FinalizationRegistry<Node> } | undefined;

/** A Yoga node lives in WebAssembly memory, so it is freed when its owner is collected. */
function createNode(owner: FlexNode): Node {
  if (!shared) {
    shared = { config: Yoga.Config.create(), finalizer: new FinalizationRegistry((node) => node.free()) };
    // Yoga rounds in place, so that a layout would depend on the ones before it. We round on reading.
    shared.config.setPointScaleFactor(0);
    // Otherwise a `basis` keeps what it came to in the first layout, though its box has another size by now.
    shared.config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
  }
  const node = Yoga.Node.create(shared.config);
  shared.finalizer.register(owner, node);
  return node;
}

/** Yoga keeps this function for as long as the node, so it must not keep the owner. */
function weakMeasure(owner: WeakRef<FlexNode>): MeasureFunction {
  return (width, mode) => {
    const size = owner.deref()?.measure(mode === MeasureMode.Undefined ? Infinity : Math.max(0, width));
    return { width: size?.x ?? 0, height: size?.y ?? 0 };
  };
}

/** Yoga's sums are not exact, and two edges that meet halfway into a pixel must round the same way. */
const round = (edge: number) => Math.round(edge + 1e-3);

/** The whole pixels that a span covers, so that neighbours meet without a gap. */
function pixels(start: number, size: number): number {
  return Number.isInteger(size) ? size : Math.max(0, round(start + size) - round(start));
}

/** In a box that wraps, Yoga 3.2 forgets the margins of a child at the start or the centre of its line. */
function forgottenMargin(box: Node, child: Node): Vector {
  if (box.getFlexWrap() === Wrap.NoWrap) return V(0, 0);
  const align = child.getAlignSelf() === Align.Auto ? box.getAlignItems() : child.getAlignSelf();
  const inRow = box.getFlexDirection() === FlexDirection.Row;
  const edges = inRow ? [Edge.Top, Edge.Bottom] : [Edge.Left, Edge.Right];
  const [before, after] = edges.map((edge) => child.getComputedMargin(edge));
  const shift = align === Align.FlexStart ? before : align === Align.Center ? (before - after) / 2 : 0;
  return inRow ? V(0, shift) : V(shift, 0);
}

/** A shape's place in the tree of Yoga nodes. */
export class FlexNode {
  readonly yoga = createNode(this);
  style: Readonly<ItemStyle> = NO_STYLE;
  /** Where it shrinks in a crowded box, while its `shrink` is null. */
  autoShrink: 'never' | 'in-rows' | 'always' = 'never';
  /** Whether its children run from right to left. */
  mirrored = false;
  /** Set by what holds text: the least width that cuts no word. */
  minContent: (() => number) | null = null;
  /** From the corner of its slot to the shape's origin. */
  offset = V(0, 0);
  parent: FlexNode | null = null;
  /** Whether it has ever been laid out. */
  sized = false;
  /** Set by a box: brings the node's children up to date. */
  syncChildren: ((changed: readonly Shape[]) => void) | null = null;
  /** Set by a widget: takes the size that it is given. */
  resize: ((width: number, height: number) => void) | null = null;
  /** Called when its shape has left a box. */
  onLeave: (() => void) | null = null;
  /** What its box decides for it, over its own style. */
  #imposed: Partial<ItemStyle> = {};
  #width = 0;
  #children: FlexNode[] = [];
  #measure: ((maxWidth: number) => Vector) | null = null;
  readonly #measurements = new Map<number, Vector>();
  #solvedFor: unknown = null;
  /** What rounding took off its position. Its children add it back, so that they end where it does. */
  #residue = V(0, 0);

  private constructor(readonly shape: Shape) {}

  static of(shape: Shape): FlexNode {
    if (!nodes.has(shape)) nodes.set(shape, new FlexNode(shape));
    return nodes.get(shape) as FlexNode;
  }

  static isBox(shape: Shape): boolean {
    return !!nodes.get(shape)?.syncChildren;
  }

  get children(): readonly FlexNode[] {
    return this.#children;
  }

  /** Returns whether anything changed. */
  setStyle(change: Partial<ItemStyle>): boolean {
    const style = { ...this.style, ...change };
    if (alike(style, this.style)) return false;
    this.style = style;
    applyStyle(this.yoga, { ...style, ...this.#imposed });
    return true;
  }

  /** For its box, to overrule parts of its style. */
  impose(imposed: Partial<ItemStyle>): void {
    if (alike(imposed, this.#imposed)) return;
    this.#imposed = imposed;
    applyStyle(this.yoga, { ...this.style, ...imposed });
  }

  measureWith(measure: ((maxWidth: number) => Vector) | null): void {
    this.#measure = measure;
    this.yoga.setMeasureFunc(measure && weakMeasure(new WeakRef(this)));
  }

  measure(maxWidth: number): Vector {
    let size = V(0, 0);
    try {
      const { x, y } = this.#measure?.(maxWidth) ?? size;
      if (!Number.isFinite(x + y)) throw new RangeError(`measure must give a finite size, not (${x}, ${y}).`);
      size = V(Math.ceil(x), Math.ceil(y));
    } catch (error) {
      // An error must not unwind through WebAssembly, whose stack would never be given back.
      (globalThis.reportError ?? console.error)(error);
    }
    if (this.#measurements.size <= MOST_MEASUREMENTS) this.#measurements.set(maxWidth, size);
    return size;
  }

  /** Has the node laid out again only if it would now measure differently. */
  remeasure(): void {
    const before = [...this.#measurements];
    if (!this.#measure || before.length === 0) return;
    if (
      before.length <= MOST_MEASUREMENTS &&
      before.every(([width, size]) => alike(size, this.measure(width)))
    )
      return;
    this.#measurements.clear();
    this.yoga.markDirty();
  }

  /** Leaves alone the children that stay at the start and at the end, so that Yoga keeps their layouts. */
  setChildren(children: FlexNode[]): void {
    const old = this.#children;
    const most = Math.min(old.length, children.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === children[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === children.at(-1 - tail)) tail++;
    for (const child of old.slice(head, old.length - tail)) this.#release(child);
    children.slice(head, children.length - tail).forEach((child, i) => {
      child.leave();
      this.yoga.insertChild(child.yoga, head + i);
      child.parent = this;
    });
    this.#children = children;
  }

  leave(): void {
    const { parent } = this;
    if (!parent) return;
    parent.#children.splice(parent.#children.indexOf(this), 1);
    parent.#release(this);
  }

  /** Lays out a tree from this root. The sizes are what shares refer to. */
  solve(width?: number, height?: number): void {
    if (!this.yoga.isDirty() && alike(this.#solvedFor, [width, height])) return;
    this.#solvedFor = [width, height];
    this.yoga.calculateLayout(width, height);
    this.#apply();
  }

  /** Moves the shape to its slot. */
  place(): void {
    const { x, y } = this.#corner;
    const { parent, offset } = this;
    const left = parent?.mirrored
      ? parent.#width - round(x) - pixels(x, this.yoga.getComputedWidth())
      : round(x);
    this.shape.position = V(left + offset.x, round(y) + offset.y);
  }

  get #corner(): Vector {
    const { parent, yoga } = this;
    if (!parent) return V(0, 0);
    const { x, y } = parent.#residue;
    const margin = this.style.margin === 0 ? V(0, 0) : forgottenMargin(parent.yoga, yoga);
    return V(x + margin.x + yoga.getComputedLeft(), y + margin.y + yoga.getComputedTop());
  }

  #release(child: FlexNode): void {
    this.yoga.removeChild(child.yoga);
    child.parent = null;
    child.#solvedFor = null;
    if (child.shape.parent !== this.shape) child.onLeave?.();
  }

  #apply(): void {
    const { x, y } = this.#corner;
    const residue = V(x - round(x), y - round(y));
    const width = pixels(x, this.yoga.getComputedWidth());
    const hasShifted = !alike(residue, this.#residue) || (this.mirrored && width !== this.#width);
    this.#width = width;
    this.#residue = residue;
    this.yoga.markLayoutSeen();
    this.sized = true;
    this.resize?.(width, pixels(y, this.yoga.getComputedHeight()));
    for (const child of this.#children) {
      if (!hasShifted && !child.yoga.hasNewLayout()) continue;
      child.place();
      child.#apply();
    }
  }
}
