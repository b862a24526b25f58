import {
  ShapeGroup,
  V,
  type Modifiers,
  type Shape,
  type ShapeEvents,
  type ShapeText,
  type TextSpan,
  type Vector,
  type Window,
} from '../../index.js';
import { boundsAround, cornersOf, lineData } from '../affine.js';
import type { Gesture, Marks, Mode } from '../mode.js';
import { nativeEntry, plainEntry, type Entry } from './entry.js';

/** What editing a text needs of its editor. */
interface TextHost {
  readonly win: Window;
  /** Where the shape that takes the keys goes. */
  readonly overlay: ShapeGroup;
  /** The text or the note around it, which is outlined meanwhile. */
  readonly owner: Shape | null;
  /** Shows the text that has been typed. */
  write(text: string): void;
  refresh(): void;
  /** The user is done: by Escape, or by moving the focus. */
  leave(): void;
  finished(): void;
}

/** Safari on iOS zooms the page to a control with smaller text. */
const LEAST_CONTROL_FONT = 16;
/** Rounds a caret on an edge of the box into it. */
const NUDGE = 1e-3;

/** Edits a text in place. The shape itself shows what is typed, so nothing jumps, at any angle or zoom. */
export class TextMode implements Mode {
  readonly #shape: ShapeText;
  readonly #host: TextHost;
  readonly #holder = new ShapeGroup({
    role: 'textbox',
    focusable: true,
    focusRing: false,
    interactive: false,
  });
  readonly #entry: Entry;
  #written: string;
  /** The x that Up and Down keep to, across lines that are shorter. */
  #column: number | null = null;

  constructor(shape: ShapeText, host: TextHost) {
    this.#shape = shape;
    this.#host = host;
    this.#written = shape.text;
    const holder = this.#holder.set({
      label: shape.label || shape.name || 'Text',
      states: { multiline: true },
    });
    holder.on('keydown', (event) => this.#onKey(event));
    holder.on('focusout', ({ related }) => related && host.leave());
    const page = host.win.element?.ownerDocument;
    const changed = () => this.#onEdit();
    this.#entry = page
      ? nativeEntry(holder, page, shape.text, changed)
      : plainEntry(holder, shape.text, changed);
    host.overlay.push(holder);
    this.marks();
    holder.focus();
    this.#entry.select(0, shape.text.length);
  }

  marks(): Marks {
    const shape = this.#shape;
    const { anchor, focus } = this.#entry.read();
    const inWindow = (points: readonly Vector[]) => points.map((point) => shape.toWindow(point));
    const corners = inWindow(cornersOf(shape.bounds));
    const { min, max } = boundsAround(corners);
    this.#holder.set({
      position: min,
      width: Math.max(1, max.x - min.x),
      height: Math.max(1, max.y - min.y),
    });
    this.#entry.style(
      `${Math.max(LEAST_CONTROL_FONT, shape.fontSize)}px/${shape.lineHeight} ${shape.fontFamily}`,
    );
    const top = shape.positionAt(focus);
    const caret =
      anchor === focus ? lineData(inWindow([top, V(top.x, top.y + this.#lineHeightAt(focus))])) : '';
    const areas = shape.rangeBounds(anchor, focus).map((range) => lineData(inWindow(cornersOf(range)), true));
    const { owner } = this.#host;
    const outline = owner ? cornersOf(owner.bounds).map((corner) => owner.toWindow(corner)) : [];
    return { lines: caret + lineData(outline, !!owner), areas: areas.join('') };
  }

  press(position: Vector, { shift }: Modifiers, clicks: number): Gesture | null {
    const shape = this.#shape;
    const { x, y } = shape.toLocal(position);
    const { min, max } = shape.bounds;
    if (x < min.x || x > max.x || y < min.y || y > max.y) return null;
    const offsetAt = (point: Vector) => shape.offsetAt(shape.toLocal(point));
    const offset = offsetAt(position);
    const word = new Intl.Segmenter(undefined, { granularity: 'word' })
      .segment(shape.text)
      .containing(offset);
    const anchor = shift ? this.#entry.read().anchor : offset;
    this.#holder.focus();
    if (clicks > 2) this.#select(0, shape.text.length);
    else if (clicks === 2 && word) this.#select(word.index, word.index + word.segment.length);
    else this.#select(anchor, offset);
    return { drag: (point) => this.#select(anchor, offsetAt(point)) };
  }

  finish(): void {
    this.#holder.parent?.lift(this.#holder);
    this.#host.finished();
  }

  #select(anchor: number, focus: number): void {
    this.#entry.select(anchor, focus);
    this.#host.refresh();
  }

  #onEdit(): void {
    const { text } = this.#entry.read();
    if (!this.#holder.parent) return;
    if (text !== this.#written) this.#host.write((this.#written = text));
    this.#host.refresh();
  }

  /** The keys that depend on where the lines break are ours, as the control breaks its own elsewhere. */
  #onKey(event: ShapeEvents['keydown']): void {
    const { key, modifiers } = event;
    const hasCommand = modifiers.ctrl || modifiers.meta;
    const column = this.#column;
    this.#column = null;
    if (key === 'Escape' || (key === 'Enter' && hasCommand)) {
      event.consume();
      return this.#host.leave();
    }
    if (hasCommand || modifiers.alt || !['ArrowUp', 'ArrowDown', 'Home', 'End'].includes(key)) return;
    event.consume();
    const shape = this.#shape;
    const { anchor, focus } = this.#entry.read();
    const { x, y } = shape.positionAt(focus);
    let caret: number;
    if (key === 'Home' || key === 'End') {
      const ranges = shape.lineRanges;
      const line = ranges.findLastIndex(({ start }) => start <= focus);
      // The blank at a wrap belongs to the line, but a caret after it would show on the next.
      const wraps =
        ranges[line + 1]?.start === ranges[line].end && /\s/.test(shape.text[ranges[line].end - 1]);
      caret = key === 'Home' ? ranges[line].start : ranges[line].end - Number(wraps);
    } else {
      this.#column = column ?? x;
      caret = shape.offsetAt(
        V(this.#column, key === 'ArrowUp' ? y - NUDGE : y + this.#lineHeightAt(focus) + NUDGE),
      );
    }
    this.#select(modifiers.shift ? anchor : caret, caret);
  }

  #lineHeightAt(offset: number): number {
    const shape = this.#shape;
    const top = shape.positionAt(offset).y;
    const beside = shape
      .rangeBounds(Math.max(0, offset - 1), offset + 1)
      .find(({ min }) => Math.abs(min.y - top) < NUDGE);
    return beside ? beside.max.y - top : shape.fontSize * shape.lineHeight;
  }
}

/** Gives a text other words. What is typed takes the style of the span before it, and the other spans stay. */
export function rewrite(shape: ShapeText, text: string): void {
  const { spans, text: old } = shape;
  if (!spans?.length) return void (shape.text = text);
  let [start, tail] = [0, 0];
  while (start < Math.min(old.length, text.length) && old[start] === text[start]) start++;
  while (start + tail < Math.min(old.length, text.length) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  let inserted: string | null = text.slice(start, text.length - tail);
  let offset = 0;
  const edited = spans.map((span): TextSpan => {
    const [from, to] = [Math.max(0, start - offset), Math.max(0, old.length - tail - offset)];
    offset += span.text.length;
    const middle = inserted !== null && offset >= start ? inserted : '';
    if (offset >= start) inserted = null;
    return { ...span, text: span.text.slice(0, from) + middle + span.text.slice(to) };
  });
  const kept = edited.filter((span) => span.text);
  shape.spans = kept.length > 0 ? kept : edited.slice(0, 1);
}
