import { FlexDirection } from 'yoga-layout/load';
import { declareProperties, kinds, type Shape, type ShapeEvents, type Vector } from '../../index.js';
import { alike, clamp } from '../checks.js';
import { onTrusted, PendingEdit } from '../events.js';
import { setRangeStates } from '../field.js';
import { isRtl } from '../inheritance.js';
import { runKey } from '../keys.js';
import { Face, Frame, Ring } from '../parts.js';
import { Widget, type WidgetOptions } from '../widget.js';
import { checkChildren } from './box.js';
import { FlexNode } from './flex-node.js';
import { startFlow } from './flow.js';
import { isInFlow, runLayout } from './layout-pass.js';
import { lengthKind, type ItemStyle, type Length } from './style.js';

/** The properties that a {@link Splitter} adds to a widget's. */
export interface SplitterProperties {
  /** Whether the panes go side by side, as they do by default, or one below the other. */
  direction: 'row' | 'column';
  /**
   * The size of each pane: pixels, a share of the splitter such as `'30%'`, or null for its least size and an equal
   * part of what is left. A pane with none here has its own `width` or `height`. Pixels stay pixels when the user drags.
   */
  value: readonly (Length | null)[];
  /** The least size of each pane, in pixels. A pane's own `minWidth` or `minHeight` holds too, as does its greatest. */
  minSizes: readonly number[];
}

/** The options of a {@link Splitter}. */
export interface SplitterOptions extends WidgetOptions, Partial<SplitterProperties> {
  children?: readonly Shape[];
}

/** The breadth of a divider. */
const BREADTH = 9;
const GRIP_LENGTH = 28;
/** What an arrow key moves by, in pixels; with Shift, five times as far. */
const KEY_STEP = 10;

class Divider extends Widget {
  isUpright = true;
  isDragged = false;
  readonly #line = new Frame(0);
  readonly #grip = new Frame(0);
  readonly #ring = new Ring();
  readonly #face = new Face(this.#line, this.#grip, this.#ring);

  constructor() {
    super({ role: 'separator', focusable: true, focusRing: false });
    this.push(this.#face);
  }

  show(isUpright: boolean, isDragged: boolean): void {
    if (isUpright === this.isUpright && isDragged === this.isDragged) return;
    this.isUpright = isUpright;
    this.isDragged = isDragged;
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, isUpright } = this;
    const isLit = this.hovered || this.isDragged;
    this.#line.fill = isLit ? theme.accent : theme.divider;
    this.#grip.fill = isLit ? theme.accent : theme.border;
    this.cursor = this.enabled ? (isUpright ? 'col-resize' : 'row-resize') : null;
    this.setStates({ orientation: isUpright ? 'vertical' : 'horizontal' });
    for (const part of [this.#ring, this.#face]) part.follow(this);
  }

  protected override arrange(width: number, height: number): void {
    const centre = (part: Frame, breadth: number, length: number) => {
      const [x, y] = this.isUpright ? [breadth, length] : [length, breadth];
      part.fit(x, y, breadth / 2, Math.round((width - x) / 2), Math.round((height - y) / 2));
    };
    centre(this.#line, 1, this.isUpright ? height : width);
    centre(this.#grip, 3, GRIP_LENGTH);
    this.#ring.fit(width, height, BREADTH / 2);
  }
}

export interface Splitter extends SplitterProperties {}

/**
 * Panes with a divider between each two, which the user moves by a drag or by keys. Emits `'change'` for each move,
 * and `'commit'` when the divider or the key is let go.
 */
export class Splitter extends Widget {
  static {
    const changed = (splitter: Splitter) => splitter.refresh();
    declareProperties(this, {
      direction: { kind: kinds.oneOf('row', 'column'), default: 'row', changed },
      minSizes: { kind: kinds.listOf(kinds.nonNegative), default: Object.freeze([]), changed },
      children: {
        kind: kinds.listOf(kinds.shape),
        default: [],
        assigned: (splitter) => splitter.panes,
        verify: (splitter, batch) => checkChildren(splitter, batch.get('children', [])),
      },
      value: { kind: kinds.listOf(lengthKind), default: Object.freeze([]), changed },
    });
  }

  readonly #dividers: Divider[] = [];
  #styles = new Map<Shape, Partial<ItemStyle>>();
  /** During a drag: the divider, how far along it the pointer holds it, and the value to go back to. */
  #drag: { divider: Divider; offset: number; value: Splitter['value'] } | null = null;
  /** The size that each pane had before Enter collapsed it. */
  readonly #collapsedFrom = new WeakMap<Shape, number>();
  readonly #edit = new PendingEdit(() => this.notify('commit', { value: this.value }));

  constructor(options?: SplitterOptions) {
    super();
    const node = FlexNode.of(this);
    startFlow(this, (child) => this.#styles.get(child) ?? {});
    const { syncChildren } = node;
    node.autoShrink = 'always';
    node.minContent = null;
    node.syncChildren = (changed) => {
      node.yoga.setFlexDirection(this.#isRow ? FlexDirection.Row : FlexDirection.Column);
      this.#insertDividers();
      this.#styles = this.#stylesOfChildren();
      syncChildren?.(changed);
    };
    onTrusted(this, 'layout', () => this.#describeDividers());
    this.set(options);
  }

  /** The panes with the dividers between them. Assigning replaces the panes. */
  override get children(): readonly Shape[] {
    return super.children;
  }
  override set children(children: readonly Shape[]) {
    const old = this.panes;
    const wanted = new Set(children.filter((child) => !(child instanceof Divider)));
    if (alike([...wanted], old)) return;
    this.push(...wanted);
    for (const pane of old) if (!wanted.has(pane)) this.lift(pane);
    this.#insertDividers();
  }

  /** The children without the dividers. */
  get panes(): readonly Shape[] {
    return super.children.filter((child) => !(child instanceof Divider));
  }

  /** The size of each pane as it is laid out, in pixels. */
  get sizes(): readonly number[] {
    runLayout(this);
    return this.panes.map((pane) => Math.round(this.#sizeOf(pane)));
  }

  get #isRow(): boolean {
    return this.direction === 'row';
  }

  get #shownPanes(): Shape[] {
    return this.panes.filter(isInFlow);
  }

  #sizeOf(shape: Shape): number {
    const { yoga } = FlexNode.of(shape);
    if (shape !== this && !isInFlow(shape)) return 0;
    return (this.#isRow ? yoga.getComputedWidth() : yoga.getComputedHeight()) || 0;
  }

  /** The size that is asked for each pane. */
  get #lengths(): (Length | null)[] {
    return this.panes.map((pane, i) => {
      const { width, height } = FlexNode.of(pane).style;
      return i < this.value.length ? this.value[i] : this.#isRow ? width : height;
    });
  }

  #limitsOf(pane: Shape): { least: number; most: number } {
    const { minWidth, minHeight, maxWidth, maxHeight } = FlexNode.of(pane).style;
    const least = Math.max(this.minSizes[this.panes.indexOf(pane)] ?? 0, this.#isRow ? minWidth : minHeight);
    return { least, most: Math.max(least, (this.#isRow ? maxWidth : maxHeight) ?? Infinity) };
  }

  /** Puts a divider after each pane that is shown, but the last, so that Tab meets them in order. */
  #insertDividers(): void {
    const panes = this.#shownPanes;
    const count = Math.max(0, panes.length - 1);
    for (const divider of this.#dividers.splice(count)) this.lift(divider);
    for (let i = 0; i < count; i++) {
      const divider = (this.#dividers[i] ??= this.#createDivider());
      divider.show(this.#isRow, divider === this.#drag?.divider);
      if (super.children[super.children.indexOf(panes[i]) + 1] === divider) continue;
      this.insert(super.children.filter((child) => child !== divider).indexOf(panes[i]) + 1, divider);
    }
  }

  #stylesOfChildren(): Map<Shape, Partial<ItemStyle>> {
    const [side, minSide] = this.#isRow
      ? (['width', 'minWidth'] as const)
      : (['height', 'minHeight'] as const);
    const styles = new Map<Shape, Partial<ItemStyle>>(
      this.#dividers.map((divider) => [divider, { [side]: BREADTH }]),
    );
    const lengths = this.#lengths;
    const shown = this.#shownPanes;
    // If every pane has a size, the last takes what is left.
    const hasFiller = this.panes.some((pane, i) => lengths[i] === null && isInFlow(pane));
    this.panes.forEach((pane, i) => {
      const length = lengths[i];
      const fills = length === null || (!hasFiller && pane === shown.at(-1));
      const size = fills ? { basis: 0, grow: 1, [side]: null } : { basis: null, grow: 0, [side]: length };
      styles.set(pane, { ...size, shrink: 1, [minSide]: this.#limitsOf(pane).least });
    });
    return styles;
  }

  /** The panes at the two sides of a divider, and the sizes that the first can have. */
  #around(divider: Divider) {
    const index = this.#dividers.indexOf(divider);
    const [before, after] = this.#shownPanes.slice(index, index + 2);
    const size = this.#sizeOf(before);
    const both = size + this.#sizeOf(after);
    const [first, second] = [this.#limitsOf(before), this.#limitsOf(after)];
    const least = Math.max(first.least, both - second.most);
    return {
      before,
      after,
      size,
      both,
      least,
      most: Math.max(least, Math.min(first.most, both - second.least)),
    };
  }

  #describeDividers(): void {
    for (const divider of this.#dividers) {
      const { before, size, both, least, most } = this.#around(divider);
      const percent = (length: number) => Math.round((100 * length) / (both || 1));
      setRangeStates(divider, percent(size), percent(least), percent(most));
      divider.label = this.label || before.label;
      if (before.role) divider.states = { ...divider.states, controls: before };
    }
  }

  /** Gives the pane before a divider a size, at the cost of the one after it. No other pane moves. */
  #resize(divider: Divider, wanted: number): void {
    runLayout(this);
    const { before, after, size, both, least, most } = this.#around(divider);
    const next = clamp(Math.round(wanted), least, most);
    if (!this.enabled || Math.abs(next - size) < 0.5) return;
    const sizeOf = (pane: Shape) =>
      pane === before ? next : pane === after ? both - next : this.#sizeOf(pane);
    const lengths = this.#lengths;
    // Panes that fill share alike, so only one of them can go on doing so.
    const filler = this.panes.findLast((pane, i) => lengths[i] === null && isInFlow(pane));
    const value = this.panes.map((pane, i): Length | null => {
      if (!isInFlow(pane) || pane === filler) return lengths[i];
      if (typeof lengths[i] === 'number') return Math.round(sizeOf(pane));
      return `${Number(((100 * sizeOf(pane)) / this.#sizeOf(this)).toFixed(3))}%`;
    });
    this.#changeTo(value);
  }

  #changeTo(value: Splitter['value']): void {
    if (alike(value, this.value)) return;
    this.value = value;
    this.#edit.extend();
    this.notifyChange(this.value);
  }

  #createDivider(): Divider {
    const divider = new Divider();
    const along = (position: Vector) => {
      const { x, y } = this.toLocal(position);
      return this.#isRow ? (isRtl(this) ? -x : x) : y;
    };
    divider.on('pointerdown', (event) => {
      if (event.button !== 'left' || !this.enabled) return;
      event.consume();
      this.#drag = { divider, offset: along(event.position) - this.#around(divider).size, value: this.value };
      this.refresh();
    });
    divider.on('pointermove', ({ position }) => {
      if (this.#drag?.divider === divider) this.#resize(divider, along(position) - this.#drag.offset);
    });
    divider.on('pointerup', ({ button }) => button === 'left' && this.#endDrag(false));
    divider.on('pointercancel', () => this.#endDrag(!this.window?.closed));
    divider.on('keydown', (event) => this.#onKey(divider, event));
    this.#edit.finishWithKeys(divider, () => this.#drag !== null);
    return divider;
  }

  #endDrag(reverts: boolean): void {
    if (this.#drag && reverts) this.#changeTo(this.#drag.value);
    this.#drag = null;
    this.refresh();
    this.#edit.finish();
  }

  #onKey(divider: Divider, event: ShapeEvents['keydown']): void {
    runLayout(this);
    const { before, size, both, least } = this.#around(divider);
    const step = event.modifiers.shift ? 5 * KEY_STEP : KEY_STEP;
    const toggle = () => {
      const isCollapsed = size < least + 0.5;
      if (!isCollapsed) this.#collapsedFrom.set(before, size);
      this.#resize(divider, isCollapsed ? (this.#collapsedFrom.get(before) ?? both / 2) : least);
    };
    runKey(event, {
      [this.#isRow ? 'ArrowLeft' : 'ArrowUp']: () => this.#resize(divider, size - step),
      [this.#isRow ? 'ArrowRight' : 'ArrowDown']: () => this.#resize(divider, size + step),
      Home: () => this.#resize(divider, 0),
      End: () => this.#resize(divider, both),
      Enter: () => event.repeat || toggle(),
      ...(this.#drag && { Escape: () => this.#endDrag(true) }),
    });
  }
}
