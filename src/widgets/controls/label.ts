import { ShapeText, type Vector } from '../../index.js';
import { oneOf } from '../checks.js';
import { FlexNode } from '../layout/flex-node.js';
import { fontOf, placeText, textSize } from '../parts.js';
import { STRENGTH } from '../theme.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** The theme's colour that a {@link Label} is written in. */
export type Tone = 'text' | 'muted' | 'accent' | 'danger';

/** The options of a {@link Label}. */
export interface LabelOptions extends WidgetOptions {
  tone?: Tone;
  heading?: 1 | 2 | 3 | null;
  align?: ShapeText['align'];
  maxLines?: number | null;
}

const HEADING_SCALES = { 1: 12 / 7, 2: 9 / 7, 3: 15 / 14 };

/** Text that wraps to its box. */
export class Label extends Widget {
  #tone: Tone = 'text';
  #heading: 1 | 2 | 3 | null = null;
  readonly #text = new ShapeText({ interactive: false });

  constructor(options?: LabelOptions) {
    super();
    FlexNode.of(this).supple = 'in-rows';
    this.role = 'text';
    this.push(this.#text);
    this.set(options);
  }

  /** `'text'` by default. */
  get tone(): Tone {
    return this.#tone;
  }
  set tone(tone: Tone) {
    if (oneOf('tone', tone, ['text', 'muted', 'accent', 'danger']) === this.#tone) return;
    this.#tone = tone;
    this.refresh();
  }

  /** Makes it a heading, 1 being the largest. */
  get heading(): 1 | 2 | 3 | null {
    return this.#heading;
  }
  set heading(level: 1 | 2 | 3 | null) {
    if (oneOf('heading', level, [1, 2, 3, null]) === this.#heading) return;
    this.#heading = level;
    this.role = level ? 'heading' : 'text';
    this.setStates({ level: level ?? undefined });
    this.refresh();
  }

  /** Where the lines go in the label's width. */
  get align(): ShapeText['align'] {
    return this.#text.align;
  }
  set align(align: ShapeText['align']) {
    this.#text.align = align;
  }

  /** Text past this many lines is cut off with an ellipsis. */
  get maxLines(): number | null {
    return this.#text.maxLines;
  }
  set maxLines(lines: number | null) {
    if (lines === this.maxLines) return;
    this.#text.maxLines = lines;
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, heading } = this;
    this.#text.set({
      ...fontOf(theme, heading ? HEADING_SCALES[heading] : 1),
      text: this.label,
      fontWeight: heading ? 600 : 400,
      fill: theme[this.#tone],
      opacity: this.enabled ? 1 : STRENGTH.disabled,
    });
  }

  protected override measure(maxWidth: number): Vector {
    return textSize(this.#text, maxWidth);
  }

  protected override arrange(width: number, height: number): void {
    placeText(this.#text, 0, 0, width, height);
  }
}
