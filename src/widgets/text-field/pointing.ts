import { V, type Vector } from '../../index.js';
import type { Widget } from '../widget.js';
import type { Draft } from './draft.js';
import { paragraphAt, stepByGrapheme, wordAt, type TextRange } from './segments.js';
import type { TextView } from './text-view.js';

/** How often a selection grows while the pointer rests outside the field. */
const CREEP_MS = 50;

/** Selects with the mouse, and scrolls with the wheel or a finger. */
export class Pointing {
  /** What the press selected, which a drag extends by the same unit. */
  #held: { range: TextRange; clicks: number } | null = null;
  #stopCreeping?: () => void;

  constructor(
    private readonly field: Widget,
    private readonly view: TextView,
    private readonly draft: Draft,
    onLongPress: (position: Vector) => void,
  ) {
    view.on('pointerdown', ({ pointerType, button, position, clicks, modifiers }) => {
      if (pointerType === 'touch' || button !== 'left') return;
      // An IME commits when its control loses the focus, which the window hands straight back.
      if (draft.composing && field.control) field.window?.canvas.focus({ preventScroll: true });
      this.#press(position, clicks, modifiers.shift);
    });
    view.on('pointermove', ({ position }) => this.#extend(position));
    for (const type of ['pointerup', 'pointercancel'] as const) view.on(type, () => this.#release());
    view.on('tap', ({ position }) => this.#touch(position, 1));
    view.on('longpress', (event) => {
      if (event.pointerType !== 'touch' || !field.enabled) return;
      event.consume();
      field.focus();
      this.#touch(event.position, 2);
      onLongPress(event.position);
    });
    view.on('wheel', (event) => {
      if (event.modifiers.ctrl) return;
      if (view.scrollBy(event.delta) || event.owner === view) event.consume();
    });
    view.on('dragstart', (event) => {
      if (this.#held || (event.pointerType === 'touch' && this.#scrollsByFinger)) event.consume();
    });
    view.on('drag', (event) => {
      if (event.pointerType === 'touch' && this.#scrollsByFinger) {
        const [to, from] = [view.toLocal(V(0, 0)), view.toLocal(event.delta)];
        view.scrollBy(V(to.x - from.x, to.y - from.y));
      } else if (!this.#held) return;
      event.consume();
      // The field has moved under a resting pointer.
      if (!event.delta.x && !event.delta.y) this.#extend(event.position);
    });
  }

  /** A finger on any other field scrolls what lies around it. */
  get #scrollsByFinger(): boolean {
    return this.field.focused && this.view.overflows;
  }

  #touch(position: Vector, clicks: number): void {
    this.#press(position, clicks, false);
    this.#release();
  }

  #press(position: Vector, clicks: number, extending: boolean): void {
    if (!this.field.enabled) return;
    this.draft.editor?.read();
    const { anchor } = this.draft;
    const range = extending ? { start: anchor, end: anchor } : this.#unitAt(position, clicks);
    this.#held = { range, clicks };
    this.#extend(position);
  }

  #release(): void {
    this.#held = null;
    this.#stopCreeping?.();
  }

  #extend(position: Vector): void {
    this.#stopCreeping?.();
    if (!this.#held) return;
    const { field, view, draft } = this;
    const { range, clicks } = this.#held;
    const { start, end } = this.#unitAt(position, clicks);
    const { offset } = draft.caret;
    const backward = start < range.start;
    const anchor = Math.min(backward ? range.end : range.start, draft.text.length);
    if (clicks === 1) draft.select(view.caretAt(position), anchor);
    else if (backward) draft.select({ offset: start, affinity: 'after' }, anchor);
    else draft.select({ offset: end, affinity: 'before' }, anchor);
    if (offset === draft.caret.offset || !view.overflows || view.shows(position)) return;
    this.#stopCreeping = field.window?.clock.after(CREEP_MS, () => this.#extend(position));
  }

  /** The caret for one click, the word for two, and the paragraph for more. */
  #unitAt(position: Vector, clicks: number): TextRange {
    const { view } = this;
    const { text, rules } = this.draft;
    const { offset } = view.caretAt(position);
    if (clicks === 1) return { start: offset, end: offset };
    const paragraph = paragraphAt(text, offset);
    if (clicks > 2 || rules.password || paragraph.start === paragraph.end) return paragraph;
    // The nearest caret may be on either side of the character under the pointer.
    const before = Math.max(paragraph.start, stepByGrapheme(text, offset, false));
    const { x, y } = view.glyphs.toLocal(position);
    const isOnBefore = view.glyphs
      .boundsOf({ start: before, end: offset })
      .some(({ min, max }) => x >= min.x && x < max.x && y < max.y + view.glyphs.pitch / 2);
    return wordAt(text, isOnBefore || offset === paragraph.end ? before : offset);
  }
}
