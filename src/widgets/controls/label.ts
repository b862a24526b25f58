import { declareProperties, kinds, ShapeText, type Kind, type TextAlign, type Vector } from '../../index.js';
import { countKind, fail } from '../checks.js';
import { isRtl } from '../inheritance.js';
import { FlexNode } from '../layout/flex-node.js';
import { alignFor, fontOf, longestWord, placeText, textSize } from '../parts.js';
import { STRENGTH } from '../theme.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** The theme's colour that a {@link Label} is written in. */
export type Tone = 'text' | 'muted' | 'accent' | 'danger';

/** The options of a {@link Label}. */
export interface LabelOptions extends WidgetOptions {
  tone?: Tone;
  heading?: 1 | 2 | 3 | null;
  align?: TextAlign;
  maxLines?: number | null;
}

const HEADING_SCALES = { 1: 12 / 7, 2: 9 / 7, 3: 15 / 14 };
/** In ems: room for a letter or two and an ellipsis. */
const SHORTEST_LINE = 2.5;

const headingKind: Kind<number> = {
  check: (name, level: number) => ([1, 2, 3].includes(level) ? level : fail(name, level, '1, 2, 3 or null')),
};

/** Text that wraps to its box. */
export class Label extends Widget {
  static {
    declareProperties(this, {
      role: { default: 'text' },
      tone: { kind: kinds.oneOf('text', 'muted', 'accent', 'danger'), default: 'text' },
      heading: { kind: kinds.orNull(headingKind), default: null },
      align: { kind: kinds.oneOf('start', 'end', 'left', 'center', 'right', 'justify'), default: 'start' },
      maxLines: { kind: kinds.orNull(countKind), default: null },
    });
  }

  #tone: Tone = 'text';
  #heading: 1 | 2 | 3 | null = null;
  #align: TextAlign = 'start';
  #maxLines: number | null = null;
  #longestWord: number | undefined;
  readonly #text = new ShapeText({ interactive: false });

  constructor(options?: LabelOptions) {
    super();
    FlexNode.of(this).autoShrink = 'in-rows';
    FlexNode.of(this).minContent = () => this.#leastWidth;
    this.role = 'text';
    this.push(this.#text);
    this.set(options);
  }

  /** `'text'` by default. */
  get tone(): Tone {
    return this.#tone;
  }
  set tone(tone: Tone) {
    if (tone === this.#tone) return;
    this.#tone = tone;
    this.refresh();
  }

  /** Makes it a heading, 1 being the largest. */
  get heading(): 1 | 2 | 3 | null {
    return this.#heading;
  }
  set heading(level: 1 | 2 | 3 | null) {
    if (level === this.#heading) return;
    this.#heading = level;
    if (this.role === 'text' || this.role === 'heading') this.role = level ? 'heading' : 'text';
    this.setStates({ level: level ?? undefined });
    this.refresh();
  }

  /** Where the lines go in the label's width. */
  get align(): TextAlign {
    return this.#align;
  }
  set align(align: TextAlign) {
    if (align === this.#align) return;
    this.#align = align;
    this.refresh();
  }

  /** Text past this many lines is cut off with an ellipsis. */
  get maxLines(): number | null {
    return this.#maxLines;
  }
  set maxLines(lines: number | null) {
    if (lines === this.maxLines) return;
    this.#maxLines = lines;
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, heading } = this;
    this.#longestWord = undefined;
    this.#text.set({
      align: alignFor(this.#align, isRtl(this)),
      maxLines: this.#maxLines,
      ...fontOf(theme, heading ? HEADING_SCALES[heading] : 1),
      text: this.label,
      fontWeight: heading ? 600 : 400,
      fill: theme[this.#tone],
      opacity: this.enabled ? 1 : STRENGTH.disabled,
    });
  }

  protected override measure(maxWidth: number): Vector {
    const { maxLines } = this.#text;
    const size = this.#fitText(maxWidth);
    this.#text.maxLines = maxLines;
    return size;
  }

  protected override arrange(width: number, height: number): void {
    this.#fitText(width);
    placeText(this.#text, 0, 0, width, height);
  }

  /** Its longest word; or less, if it may end in an ellipsis. */
  get #leastWidth(): number {
    this.#longestWord ??= longestWord(this.#text);
    return Math.min(
      this.#longestWord,
      this.#maxLines === null ? Infinity : SHORTEST_LINE * this.#text.fontSize,
    );
  }

  /** A width that would leave a letter or two on each line gets one line with an ellipsis, which says more. */
  #fitText(width: number): Vector {
    const isSqueezed = width < SHORTEST_LINE * this.#text.fontSize && width < this.#leastWidth;
    this.#text.maxLines = isSqueezed ? 1 : this.#maxLines;
    return textSize(this.#text, width);
  }
}
