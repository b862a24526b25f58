import { MeasureMode, type Config, type MeasureFunction, type Node } from 'yoga-layout/load';
import { V, type Shape, type Vector } from '../../index.js';
import { alike } from '../checks.js';
import { forgottenMargin } from './wrap-quirks.js';
import { NO_STYLE, type ItemStyle } from './style.js';
import { Yoga } from './yoga.js';

/** More widths than Yoga remembers a measurement for. */
const MOST_ANSWERS = 16;

const nodes = new WeakMap<Shape, FlexNode>();
let shared: { config: Config; graveyard: FinalizationRegistry<Node> } | undefined;

/** A Yoga node lives in WebAssembly memory, so it is freed when its owner is collected. */
function createNode(owner: FlexNode): Node {
  if (!shared) {
    shared = { config: Yoga.Config.create(), graveyard: new FinalizationRegistry((node) => node.free()) };
    // Yoga rounds in place, so that a layout would depend on the ones before it. We round on reading.
    shared.config.setPointScaleFactor(0);
  }
  const node = Yoga.Node.create(shared.config);
  shared.graveyard.register(owner, node);
  return node;
}

/** Yoga keeps this function for as long as the node, so it must not keep the owner. */
function weakMeasure(owner: WeakRef<FlexNode>): MeasureFunction {
  return (width, mode) => {
    const size = owner.deref()?.answer(mode === MeasureMode.Undefined ? Infinity : Math.max(0, width));
    return { width: size?.x ?? 0, height: size?.y ?? 0 };
  };
}

/** Yoga's sums are not exact, and two edges that meet halfway into a pixel must round the same way. */
const round = (edge: number) => Math.round(edge + 1e-3);

/** The whole pixels that a span covers, so that neighbours meet without a gap. */
function pixels(start: number, size: number): number {
  return Number.isInteger(size) ? size : Math.max(0, round(start + size) - round(start));
}

/** A shape's place in the tree of Yoga nodes. */
export class FlexNode {
  readonly yoga = createNode(this);
  style: Readonly<ItemStyle> = NO_STYLE;
  /** The directions in which it gives way in a crowded box, unless told otherwise. */
  supple: 'never' | 'in-rows' | 'always' = 'never';
  /** From the corner of its slot to the shape's origin. */
  offset = V(0, 0);
  parent: FlexNode | null = null;
  /** Whether it has ever been laid out. */
  sized = false;
  /** Set by a box: brings the node's children up to date. */
  gather: ((changed: readonly Shape[]) => void) | null = null;
  /** Set by a widget: takes the size that it is given. */
  resize: ((width: number, height: number) => void) | null = null;
  #children: FlexNode[] = [];
  #measure: ((maxWidth: number) => Vector) | null = null;
  readonly #answers = new Map<number, Vector>();
  #solvedFor: unknown = null;
  /** What rounding took off its position. Its children add it back, so that they end where it does. */
  #residue = V(0, 0);

  private constructor(readonly shape: Shape) {}

  static of(shape: Shape): FlexNode {
    if (!nodes.has(shape)) nodes.set(shape, new FlexNode(shape));
    return nodes.get(shape) as FlexNode;
  }

  static isBox(shape: Shape): boolean {
    return !!nodes.get(shape)?.gather;
  }

  measureWith(measure: ((maxWidth: number) => Vector) | null): void {
    this.#measure = measure;
    this.yoga.setMeasureFunc(measure && weakMeasure(new WeakRef(this)));
  }

  answer(maxWidth: number): Vector {
    let size = V(0, 0);
    try {
      const { x, y } = this.#measure?.(maxWidth) ?? size;
      if (!Number.isFinite(x + y)) throw new RangeError(`measure must give a finite size, not (${x}, ${y}).`);
      size = V(Math.ceil(x), Math.ceil(y));
    } catch (error) {
      // An error must not unwind through WebAssembly, whose stack would never be given back.
      (globalThis.reportError ?? console.error)(error);
    }
    if (this.#answers.size <= MOST_ANSWERS) this.#answers.set(maxWidth, size);
    return size;
  }

  /** Has the node laid out again only if it would now measure differently. */
  remeasure(): void {
    const before = [...this.#answers];
    if (!this.#measure || before.length === 0) return;
    if (before.length <= MOST_ANSWERS && before.every(([width, size]) => alike(size, this.answer(width))))
      return;
    this.#answers.clear();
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
    this.shape.position = V(round(x) + this.offset.x, round(y) + this.offset.y);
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
    child.parent = child.#solvedFor = null;
  }

  #apply(): void {
    const { x, y } = this.#corner;
    const residue = V(x - round(x), y - round(y));
    const hasShifted = !alike(residue, this.#residue);
    this.#residue = residue;
    this.yoga.markLayoutSeen();
    this.sized = true;
    this.resize?.(pixels(x, this.yoga.getComputedWidth()), pixels(y, this.yoga.getComputedHeight()));
    for (const child of this.#children) {
      if (!hasShifted && !child.yoga.hasNewLayout()) continue;
      child.place();
      child.#apply();
    }
  }
}
