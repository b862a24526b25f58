import {
  ShapeGroup,
  ShapePath,
  ShapeRect,
  ShapeText,
  V,
  type Bounds,
  type TextAlign,
  type Vector,
} from '../../index.js';
import { clamp } from '../checks.js';
import { runLayout } from '../layout/layout-pass.js';
import { fontOf } from '../parts.js';
import type { Theme } from '../theme.js';
import type { Caret, Draft } from './draft.js';
import { Glyphs } from './glyphs.js';
import type { TextRange } from './segments.js';

export const PADDING = V(10, 6);
const CARET_WIDTH = 1;
const THUMB = { width: 3, margin: 4, least: 12 };

/** The inside of a field: the text, its selection and its caret, scrolled. */
export class TextView extends ShapeGroup {
  readonly glyphs = new Glyphs();
  readonly caret = new ShapeRect({ width: CARET_WIDTH, visible: false });
  /** The part that shows text. */
  readonly area = new ShapeGroup({ cache: false, interactive: false });
  /** Set it to have the next `fit` scroll to the caret, or back to the start. */
  target: 'caret' | 'start' | null = 'start';
  align: TextAlign = 'start';
  padding = PADDING;
  readonly #content = new ShapeGroup({ cache: false });
  readonly #placeholder = new ShapeText();
  readonly #highlight = new ShapePath({ opacity: 0.3 });
  readonly #underline = new ShapePath();
  readonly #thumb = new ShapeRect({ width: THUMB.width, radius: THUMB.width / 2, interactive: false });
  readonly #draft: Draft;
  #focused = false;
  /** The size of `area`, and how much larger the text is. */
  #room = V(0, 0);
  #excess = V(0, 0);

  constructor(draft: Draft) {
    super({ cache: false });
    this.#draft = draft;
    this.#content.push(this.#highlight, this.glyphs, this.#underline, this.caret);
    this.area.push(this.#placeholder, this.#content);
    this.push(this.area, this.#thumb);
  }

  get overflows(): boolean {
    return this.#excess.x > 0 || this.#excess.y > 0;
  }

  restyle(theme: Theme, focused: boolean): void {
    const { text, rules } = this.#draft;
    this.#focused = focused;
    this.glyphs.set({ ...fontOf(theme), fill: theme.text, align: rules.multiline ? this.align : 'start' });
    this.glyphs.show(text, rules.password);
    this.#placeholder.set({
      ...fontOf(theme),
      text: rules.placeholder,
      align: this.align,
      fill: theme.muted,
      visible: text === '' && rules.placeholder !== '',
      maxLines: rules.multiline ? null : 1,
    });
    this.#highlight.fill = theme.accent;
    this.#thumb.fill = theme.border;
    this.#underline.fill = theme.text;
    this.caret.fill = theme.text;
  }

  /** The text keeps `left` and `right` from the sides. */
  fit(width: number, height: number, left: number, right: number): void {
    const { glyphs } = this;
    const { multiline } = this.#draft.rules;
    const top = multiline ? this.padding.y : Math.max(0, Math.round((height - glyphs.pitch) / 2));
    const room = V(Math.max(0, width - left - right), Math.max(0, height - 2 * top));
    this.#room = room;
    const lineWidth = Math.max(0, room.x - CARET_WIDTH);
    this.set({ width, height });
    this.area.set({ x: left, y: top, width: room.x, height: room.y });
    glyphs.width = multiline ? lineWidth : null;
    this.#placeholder.width = lineWidth;
    const { max } = glyphs.bounds;
    this.#excess = multiline ? V(0, max.y - room.y) : V(Math.ceil(max.x) - lineWidth, 0);
    this.#placeCaret();
    this.#scrollTo(this.#wantedScroll());
    this.target = null;
  }

  /** The caret nearest to a position in the window. */
  caretAt(position: Vector): Caret {
    runLayout(this);
    return this.glyphs.caretAt(this.glyphs.toLocal(position));
  }

  /** Whether a position in the window is among the text that is in view. */
  shows(position: Vector): boolean {
    const { x, y } = this.area.toLocal(position);
    return this.#draft.rules.multiline ? y >= 0 && y <= this.#room.y : x >= 0 && x <= this.#room.x;
  }

  /** Returns whether there was any way to go. */
  scrollBy(delta: Vector): boolean {
    const { x, y } = this.#content;
    this.#scrollTo(V(delta.x - x, delta.y - y));
    return x !== this.#content.x || y !== this.#content.y;
  }

  #placeCaret(): void {
    const { x, y } = this.glyphs.placeOf(this.#draft.caret);
    this.caret.set({ x: Math.round(x), y: y + 1, height: Math.max(1, this.glyphs.pitch - 2) });
  }

  /** Shows the part of the selection that is in view, and the line under a composition. */
  #markRanges(): void {
    const { glyphs } = this;
    const { selection, composing } = this.#draft;
    const boxes = [];
    if (this.#focused && selection.start < selection.end) {
      const shown = glyphs.rangeBetween(-this.#content.y, this.#room.y - this.#content.y);
      const range = {
        start: Math.max(selection.start, shown.start),
        end: Math.min(selection.end, shown.end),
      };
      if (range.start < range.end) boxes.push(...glyphs.boundsOf(range), ...this.#newlinesIn(range));
    }
    outline(this.#highlight, boxes);
    const composed = composing ? glyphs.boundsOf(composing) : [];
    outline(
      this.#underline,
      composed.map(({ min, max }) => ({ min: V(min.x, max.y - 2), max: V(max.x, max.y - 1) })),
    );
  }

  /** Without these, a selected empty line would not show. */
  #newlinesIn({ start, end }: TextRange): Bounds[] {
    const { glyphs } = this;
    return Array.from(this.#draft.text.slice(start, end).matchAll(/\n/g), ({ index }) => {
      const offset = start + index;
      const { x, y } = glyphs.placeOf({ offset });
      const width = glyphs.pitch / 4;
      const left = glyphs.runsLeftAt(offset) ? x - width : x;
      return { min: V(left, y), max: V(left + width, y + glyphs.pitch) };
    });
  }

  #wantedScroll(): Vector {
    const { glyphs, caret, target } = this;
    const [x, y] = [-this.#content.x, -this.#content.y];
    if (target === 'start') return V(glyphs.runsLeftAt(0) ? Infinity : 0, 0);
    if (!target) return V(x, y);
    const top = caret.y - 1;
    return V(
      clamp(x, caret.x + CARET_WIDTH - this.#room.x, caret.x),
      clamp(y, top + glyphs.pitch - this.#room.y, top),
    );
  }

  /** The share of a short line's spare room that lies to its left. */
  get #shareBefore(): number {
    const { align } = this;
    if (align === 'center') return 0.5;
    if (align === 'left' || align === 'right') return Number(align === 'right');
    return Number((align === 'end') !== this.glyphs.runsLeftAt(0));
  }

  #scrollTo({ x, y }: Vector): void {
    const excess = this.#excess;
    const scroll = V(
      excess.x < 0 ? excess.x * this.#shareBefore : clamp(x, 0, excess.x),
      clamp(y, 0, excess.y),
    );
    this.#content.position = V(0 - Math.round(scroll.x), 0 - Math.round(scroll.y));
    this.#markRanges();

    this.#thumb.visible = excess.y > 0;
    if (excess.y <= 0) return;
    const track = this.#room.y;
    const height = Math.max(THUMB.least, (track * track) / (track + excess.y));
    const top = this.padding.y + ((track - height) * scroll.y) / excess.y;
    this.#thumb.set({ x: (this.width ?? 0) - THUMB.width - THUMB.margin, y: top, height });
  }
}

function outline(path: ShapePath, boxes: readonly Bounds[]): void {
  const rectangle = ({ min, max }: Bounds) =>
    `M${Math.round(min.x)} ${min.y}H${Math.round(max.x)}V${max.y}H${Math.round(min.x)}z`;
  path.visible = boxes.length > 0;
  if (path.visible) path.data = boxes.map(rectangle).join('');
}
