import { FlexDirection, Gutter, Wrap } from 'yoga-layout/load';
import { declareProperties, kinds, Window, type Shape } from '../../index.js';
import { alike, checkNotAround, fail, withDefaults } from '../checks.js';
import { Widget, type WidgetOptions } from '../widget.js';
import { FlexNode } from './flex-node.js';
import { startFlow } from './flow.js';
import {
  ALIGN,
  alignmentKind,
  eachSide,
  JUSTIFY,
  sidesKind,
  type Alignment,
  type Justification,
  type Sides,
} from './style.js';

/** The options of a {@link Row} or a {@link Column}. */
export interface BoxOptions extends WidgetOptions {
  children?: readonly Shape[];
  direction?: 'row' | 'column';
  gap?: number;
  padding?: Sides;
  align?: Alignment;
  justify?: Justification;
  wrap?: boolean;
}

type BoxStyle = Required<Pick<BoxOptions, 'direction' | 'gap' | 'padding' | 'align' | 'justify' | 'wrap'>>;

/** Throws if a box cannot take these children. */
export function checkChildren(box: Shape, children: readonly (Shape | null)[]): void {
  children.forEach((child, i) => {
    checkNotAround(`children[${i}]`, child, box);
    if (child instanceof Window) fail(`children[${i}]`, child, 'a shape that is not a window');
  });
}

/** A flexbox: it places its visible children, be they widgets or plain shapes. */
export abstract class Box extends Widget {
  static {
    declareProperties(this, {
      direction: { kind: kinds.oneOf('row', 'column'), default: 'column' },
      gap: { kind: kinds.nonNegative, default: 0 },
      padding: { kind: sidesKind, default: 0 },
      align: { kind: alignmentKind, default: 'stretch' },
      justify: { kind: kinds.oneOf(...Object.keys(JUSTIFY)), default: 'start' },
      wrap: { kind: kinds.boolean, default: false },
      children: {
        kind: kinds.listOf(kinds.shape),
        default: [],
        verify: (box, batch) => checkChildren(box, batch.get('children', [])),
      },
    });
  }

  #style: BoxStyle = {
    direction: 'column',
    gap: 0,
    padding: 0,
    align: 'stretch',
    justify: 'start',
    wrap: false,
  };

  constructor() {
    super();
    startFlow(this);
  }

  /** The shapes in this box, in order. Assigning replaces them. */
  override get children(): readonly Shape[] {
    return super.children;
  }
  override set children(children: readonly Shape[]) {
    const wanted = new Set(children);
    if (alike([...wanted], super.children)) return;
    this.push(...wanted);
    for (const child of super.children) if (!wanted.has(child)) this.lift(child);
  }

  /** Whether the children go side by side, or one below the other. */
  get direction(): 'row' | 'column' {
    return this.#style.direction;
  }
  set direction(direction: 'row' | 'column') {
    this.#setFlow({ direction });
  }

  /** The room between children, and between wrapped lines. */
  get gap(): number {
    return this.#style.gap;
  }
  set gap(gap: number) {
    this.#setFlow({ gap });
  }

  /** The room between the box's edges and its children. */
  get padding(): Sides {
    return this.#style.padding;
  }
  set padding(padding: Sides) {
    this.#setFlow({ padding });
  }

  /** Where children go across the direction. `'stretch'` by default. */
  get align(): Alignment {
    return this.#style.align;
  }
  set align(align: Alignment) {
    this.#setFlow({ align });
  }

  /** Where children go along the direction. `'start'` by default. */
  get justify(): Justification {
    return this.#style.justify;
  }
  set justify(justify: Justification) {
    this.#setFlow({ justify });
  }

  /** Whether children that do not fit start another line. */
  get wrap(): boolean {
    return this.#style.wrap;
  }
  set wrap(wrap: boolean) {
    this.#setFlow({ wrap });
  }

  #setFlow(change: Partial<BoxStyle>): void {
    const style = { ...this.#style, ...change };
    if (alike(style, this.#style)) return;
    this.#style = style;
    const { yoga } = FlexNode.of(this);
    yoga.setFlexDirection(style.direction === 'row' ? FlexDirection.Row : FlexDirection.Column);
    yoga.setGap(Gutter.All, style.gap);
    eachSide(style.padding, (edge, size) => yoga.setPadding(edge, size));
    yoga.setAlignItems(ALIGN[style.align]);
    yoga.setJustifyContent(JUSTIFY[style.justify]);
    yoga.setFlexWrap(style.wrap ? Wrap.Wrap : Wrap.NoWrap);
    this.requestLayout();
  }
}

/** A box whose children go from left to right. */
export class Row extends Box {
  static {
    declareProperties(this, withDefaults({ direction: 'row' }));
  }

  constructor(options?: BoxOptions) {
    super();
    this.direction = 'row';
    this.set(options);
  }
}

/** A box whose children go from top to bottom. */
export class Column extends Box {
  static {
    declareProperties(this, {});
  }

  constructor(options?: BoxOptions) {
    super();
    this.set(options);
  }
}

const CARD = { padding: 16, gap: 12 };

/** A padded column on the theme's surface colour. */
export class Card extends Box {
  static {
    declareProperties(this, withDefaults(CARD));
  }

  constructor(options?: BoxOptions) {
    super();
    this.set(CARD);
    this.set(options);
  }

  protected override restyle(): void {
    this.background = this.theme.surface;
    this.radius = this.theme.radius * 2;
  }
}
