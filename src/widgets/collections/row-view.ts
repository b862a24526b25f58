import { ShapeGroup, ShapeText, type Shape, type States } from '../../index.js';
import { Row } from '../layout/box.js';
import { Face, fontOf, Frame, mirror, placeText, Ring, Tint } from '../parts.js';
import type { Theme } from '../theme.js';

/** All that decides how a row is drawn. */
export interface RowLook {
  readonly theme: Theme;
  readonly enabled: boolean;
  readonly rtl: boolean;
  readonly width: number;
  readonly height: number;
  readonly selected: boolean;
  /** Whether it shows that the keyboard is on it. */
  readonly ringed: boolean;
}

export const ROW_PADDING = 12;
const MARK = { width: 3, share: 0.5 };
const HIGHLIGHT_OPACITY = 0.16;

export function isSameLook<Look extends object>(look: Look, before: Look | null): boolean {
  for (const key in look) if (look[key] !== before?.[key]) return false;
  return true;
}

/** A row of a list, a tree or a table. It is a plain group, as a widget would cost more to make than to draw. */
export abstract class RowView<Look extends RowLook = RowLook> extends ShapeGroup {
  /** What is dimmed while the row is disabled. */
  protected readonly face: Face;
  protected readonly ring = new Ring();
  readonly #highlight = new Frame(0);
  /** Tells a selected row by more than its colour. */
  readonly #mark = new Frame(0);
  readonly #tint = new Tint();
  #look: Look | null = null;
  #hovered = false;
  #isStale = true;

  /** `margin` is the room between the highlight and the row's sides. */
  constructor(
    public index: number,
    role: string,
    label: string,
    states: States,
    private readonly margin = 3,
  ) {
    super();
    this.role = role;
    this.label = label;
    this.states = states;
    this.face = new Face(this.#highlight, this.#mark, this.#tint, this.ring);
    this.push(this.face);
    this.on('pointerenter', () => this.#hover(true));
    this.on('pointerleave', () => this.#hover(false));
  }

  show(look: Look): void {
    const hasChanged = !isSameLook(look, this.#look);
    this.#look = look;
    if (hasChanged) this.#showState(look);
    if (hasChanged || this.#isStale) this.showContent(look);
    this.#isStale = false;
  }

  /** Makes it the row at another index. Its content is shown anew. */
  protected moveTo(index: number, states: States): void {
    this.index = index;
    this.states = { ...this.states, ...states };
    this.#isStale = true;
  }

  protected abstract showContent(look: Look): void;

  #showState(look: Look): void {
    const { theme, enabled, width, height, selected, ringed } = look;
    const { margin } = this;
    this.set({ width, height, states: { ...this.states, selected, disabled: enabled ? undefined : true } });
    this.#highlight.set({ visible: selected, fill: theme.accent, opacity: HIGHLIGHT_OPACITY });
    this.#mark.set({ visible: selected, fill: theme.accent });
    this.ring.follow({ theme, focusVisible: ringed });
    this.face.follow(look);
    const [radius, gap] = margin > 0 ? [theme.radius - 2, 1] : [0, 0];
    for (const part of [this.#highlight, this.#tint, this.ring]) {
      part.fit(width - 2 * margin, height - 2 * gap, radius, margin, gap);
    }
    const markHeight = Math.round(height * MARK.share);
    this.#mark.fit(MARK.width, markHeight, MARK.width / 2, margin, Math.round((height - markHeight) / 2));
    mirror(this, width, this.#mark);
    this.#hover(this.#hovered);
  }

  #hover(hovered: boolean): void {
    this.#hovered = hovered;
    if (!this.#look) return;
    this.#tint.follow({ theme: this.#look.theme, hovered: hovered && this.#look.enabled, pressed: false });
  }
}

/** Lays a shape of the program's out in a row or a cell, halfway down it. */
export function holderOf(content: Shape): Row {
  return new Row({ cache: false, align: 'center', children: [content] });
}

/** A row that shows its label, or a shape in place of that. Screen readers get the label either way. */
export class LabelRow<Look extends RowLook = RowLook> extends RowView<Look> {
  protected readonly caption: ShapeText | Row;

  constructor(index: number, role: string, label: string, states: States, content: Shape | null) {
    super(index, role, label, states);
    this.caption = content ? holderOf(content) : new ShapeText({ text: label, maxLines: 1 });
    (content ? this : this.face).push(this.caption);
  }

  /** The caption begins at `start`. */
  protected showContent({ theme, width, height }: Look, start = ROW_PADDING): void {
    const { caption } = this;
    if (caption instanceof Row) {
      caption.set({ width, height, padding: [0, ROW_PADDING, 0, start] });
      return;
    }
    caption.set({ ...fontOf(theme), fill: theme.text });
    placeText(caption, start, 0, width - start - ROW_PADDING, height);
    mirror(this, width, caption);
  }
}
