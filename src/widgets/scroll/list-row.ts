import { ShapeText, type Shape } from '../../index.js';
import { Row } from '../layout/box.js';
import { Face, fontOf, Frame, placeText, Tint } from '../parts.js';
import { Widget } from '../widget.js';

const PADDING = 12;
/** Between the highlight and the row's sides. */
const MARGIN = 3;
const MARK = { width: 3, share: 0.5 };
const HIGHLIGHT_OPACITY = 0.16;

/** One option of a list. It keeps its own pixels, so that scrolling only moves it. */
export class ListRow extends Widget {
  readonly #highlight = new Frame(0);
  /** Tells the selected row by more than its colour. */
  readonly #mark = new Frame(0);
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ maxLines: 1 });
  readonly #face = new Face(this.#highlight, this.#mark, this.#tint, this.#caption);

  /** `content` takes the place of the label, which screen readers still get. */
  constructor(label: string, content: Shape | null, index: number, count: number) {
    super({ role: 'option', label, states: { posinset: index + 1, setsize: count, selected: false } });
    this.push(this.#face);
    this.#caption.visible = !content;
    if (!content) return;
    const fill = { width: '100%', height: '100%', cache: false } as const;
    this.push(new Row({ ...fill, padding: [0, PADDING], align: 'center', children: [content] }));
  }

  get selected(): boolean {
    return this.states.selected === true;
  }
  set selected(selected: boolean) {
    if (selected === this.selected) return;
    this.setStates({ selected });
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, selected } = this;
    this.#highlight.set({ visible: selected, fill: theme.accent, opacity: HIGHLIGHT_OPACITY });
    this.#mark.set({ visible: selected, fill: theme.accent });
    this.#caption.set({ ...fontOf(theme), text: this.label, fill: theme.text });
    this.#tint.follow(this);
    this.#face.follow(this);
  }

  protected override arrange(width: number, height: number): void {
    const radius = this.theme.radius - 2;
    for (const part of [this.#highlight, this.#tint])
      part.fit(width - 2 * MARGIN, height - 2, radius, MARGIN, 1);
    const markHeight = Math.round(height * MARK.share);
    this.#mark.fit(MARK.width, markHeight, MARK.width / 2, MARGIN, Math.round((height - markHeight) / 2));
    placeText(this.#caption, PADDING, 0, width - 2 * PADDING, height);
  }
}
