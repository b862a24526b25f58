import { ShapeGroup, V, type ShapeGroupOptions, type Vector } from '../../index.js';
import { alike, boolean, nonNegative, orNull } from '../checks.js';
import { FlexNode } from './flex-node.js';
import { LayoutPass } from './layout-pass.js';
import {
  alignment,
  applyStyle,
  length,
  sides,
  type Alignment,
  type ItemStyle,
  type Length,
  type Sides,
} from './style.js';

/** The options that size a widget, and place it in a row or a column. */
export interface FlexItemOptions extends Omit<ShapeGroupOptions, 'width' | 'height'> {
  width?: Length | null;
  height?: Length | null;
  minWidth?: number;
  minHeight?: number;
  maxWidth?: number | null;
  maxHeight?: number | null;
  grow?: number;
  shrink?: number | null;
  basis?: Length | null;
  alignSelf?: Alignment | null;
  margin?: Sides;
  absolute?: boolean;
}

/** The half of a {@link Widget} that is laid out. */
export abstract class FlexItem extends ShapeGroup {
  readonly #node = FlexNode.of(this);
  readonly #pass = new LayoutPass(
    this,
    () => this.restyle(),
    (width, height) => this.arrange(width, height),
  );

  constructor() {
    super();
    const node = this.#node;
    node.measureWith((maxWidth) => this.measure(maxWidth));
    node.resize = (width, height) => {
      if (width !== super.width || height !== super.height) this.#pass.mustArrange = true;
      super.width = width;
      super.height = height;
      this.#pass.arrangeIfDue(width, height);
    };
  }

  /** The width as laid out. Assign pixels, a share of the parent such as `'50%'`, or null for the natural one. */
  override get width(): number {
    return this.#settled(() => super.width);
  }
  override set width(width: Length | null) {
    this.#ask('width', length('width', width));
  }

  /** The height as laid out. It is assigned as `width` is. */
  override get height(): number {
    return this.#settled(() => super.height);
  }
  override set height(height: Length | null) {
    this.#ask('height', length('height', height));
  }

  /** It is never narrower than this. */
  get minWidth(): number {
    return this.#node.style.minWidth;
  }
  set minWidth(width: number) {
    this.#ask('minWidth', nonNegative('minWidth', width));
  }

  /** It is never lower than this. */
  get minHeight(): number {
    return this.#node.style.minHeight;
  }
  set minHeight(height: number) {
    this.#ask('minHeight', nonNegative('minHeight', height));
  }

  /** It is never wider than this. */
  get maxWidth(): number | null {
    return this.#node.style.maxWidth;
  }
  set maxWidth(width: number | null) {
    this.#ask('maxWidth', orNull('maxWidth', width, nonNegative));
  }

  /** It is never higher than this. */
  get maxHeight(): number | null {
    return this.#node.style.maxHeight;
  }
  set maxHeight(height: number | null) {
    this.#ask('maxHeight', orNull('maxHeight', height, nonNegative));
  }

  /** Its share of the room that is left over in its box. 0 by default. */
  get grow(): number {
    return this.#node.style.grow;
  }
  set grow(grow: number) {
    this.#ask('grow', nonNegative('grow', grow));
  }

  /** Its share of the room that its box lacks. With null, 1 for what grows, scrolls or can wrap, and else 0. */
  get shrink(): number | null {
    return this.#node.style.shrink;
  }
  set shrink(shrink: number | null) {
    this.#ask('shrink', orNull('shrink', shrink, nonNegative));
  }

  /** Its size along its box before it grows or shrinks. With null, its width or height. */
  get basis(): Length | null {
    return this.#node.style.basis;
  }
  set basis(basis: Length | null) {
    this.#ask('basis', length('basis', basis));
  }

  /** Overrules the `align` of its box. */
  get alignSelf(): Alignment | null {
    return this.#node.style.alignSelf;
  }
  set alignSelf(align: Alignment | null) {
    this.#ask('alignSelf', orNull('alignSelf', align, alignment));
  }

  /** The room that its box keeps free around it. */
  get margin(): Sides {
    return this.#node.style.margin;
  }
  set margin(margin: Sides) {
    this.#ask('margin', sides('margin', margin));
  }

  /** Whether it keeps its own `x` and `y` in a box, and takes no room there. */
  get absolute(): boolean {
    return this.#node.style.absolute;
  }
  set absolute(absolute: boolean) {
    this.#ask('absolute', boolean('absolute', absolute));
  }

  /** Has `restyle`, `measure` and `arrange` called, once, before the widget is next measured or drawn. */
  protected refresh(): void {
    this.#pass.mustRestyle = true;
    this.requestLayout();
  }

  /** Override it to give the parts the text and the colours that the widget's state and theme call for. */
  protected restyle(): void {}

  /** Override it to tell the natural size. `maxWidth` may be infinite. It must change nothing. */
  protected measure(maxWidth: number): Vector;
  protected measure(): Vector {
    return V(0, 0);
  }

  /** Override it to place the parts in the size that the widget was given. */
  protected arrange(width: number, height: number): void;
  protected arrange(): void {}

  /** Reading `bounds` runs the layout that is due. */
  #settled(read: () => number | null): number {
    void this.bounds;
    return read() ?? 0;
  }

  #ask<Key extends keyof ItemStyle>(key: Key, value: ItemStyle[Key]): void {
    const node = this.#node;
    if (alike(node.style[key], value)) return;
    node.style = { ...node.style, [key]: value };
    applyStyle(node.yoga, node.style);
    this.requestLayout();
  }
}
