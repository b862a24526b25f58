import {
  declareProperties,
  kinds,
  ShapeText,
  V,
  type Shape,
  type ShapeEvents,
  type Vector,
} from '../../index.js';
import { withDefaults } from '../checks.js';
import type { ListenOptions, ValueEvent } from '../events.js';
import { FlexNode } from '../layout/flex-node.js';
import { Face, fontOf, Frame, longestWord, mirror, placeText, Ring, textSize, Tint } from '../parts.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** The options of a {@link Switch}. */
export interface CheckControlOptions extends WidgetOptions {
  value?: boolean;
}

/** The room around the indicator, for the focus ring. */
const RING_ROOM = 3;
const GAP = 6;
const DEFAULTS = { focusable: true, focusRing: false };

/** An indicator that is on or off, with a label beside it that wraps. */
export abstract class CheckControl extends Widget {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      value: { kind: kinds.boolean, default: false },
    });
  }

  #value = false;
  readonly #frame = new Frame();
  readonly #tint = new Tint();
  readonly #ring = new Ring();
  readonly #caption = new ShapeText();
  /** Its origin is the middle of the indicator. */
  readonly #marks: Face;
  readonly #face: Face;

  constructor(role: string, ...marks: Shape[]) {
    super({ ...DEFAULTS, role, states: { checked: false } });
    FlexNode.of(this).autoShrink = 'in-rows';
    FlexNode.of(this).minContent = () => this.#room.x + (this.label ? GAP + longestWord(this.#caption) : 0);
    this.#marks = new Face(...marks);
    this.#face = new Face(this.#frame, this.#tint, this.#marks, this.#ring, this.#caption);
    this.push(this.#face);
    this.on('click', () => this.enabled && this.toggle());
  }

  /** Whether it is on. */
  get value(): boolean {
    return this.#value;
  }
  set value(value: boolean) {
    if (value === this.#value) return;
    this.#value = value;
    this.setStates({ checked: this.states.checked === 'mixed' ? 'mixed' : value });
    this.refresh();
  }

  /** Listens for edits. `value` has this widget's type. */
  override on(
    type: 'change' | 'commit',
    listener: (event: ValueEvent<this>) => void,
    options?: ListenOptions,
  ): () => void;
  /** Listens for an event at this widget or a descendant. Returns the function that stops listening. */
  override on<Type extends keyof ShapeEvents>(
    type: Type,
    listener: (event: ShapeEvents[Type]) => void,
    options?: ListenOptions,
  ): () => void;
  override on(
    type: keyof ShapeEvents,
    listener: (event: never) => void,
    options?: ListenOptions,
  ): () => void {
    return super.on(type, listener as () => void, options);
  }

  /** The size and the corner radius of the indicator, which is a circle unless this is overridden. */
  protected get indicator(): { readonly size: Vector; readonly radius: number } {
    const side = 2 * Math.round((this.theme.fontSize * 9) / 14);
    return { size: V(side, side), radius: side / 2 };
  }

  /** What a click does. */
  protected toggle(): void {
    this.value = !this.value;
    this.notifyChange(this.value);
    this.notify('commit', { value: this.value });
  }

  protected override restyle(): void {
    const { theme, label } = this;
    const isOn = this.states.checked !== false;
    this.#frame.set({
      fill: isOn ? theme.accent : theme.surface,
      stroke: isOn ? theme.accent : theme.border,
    });
    this.#caption.set({ ...fontOf(theme), visible: label !== '', text: label, fill: theme.text });
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override measure(maxWidth: number): Vector {
    const { x, y } = this.#room;
    if (this.label === '') return V(x, y);
    const text = textSize(this.#caption, maxWidth - x - GAP);
    return V(x + GAP + text.x, Math.max(y, text.y + y - this.#lineHeight));
  }

  protected override arrange(width: number, height: number): void {
    const { size, radius } = this.indicator;
    const room = this.#room;
    const natural = this.measure(width).y;
    // The indicator stays level with the first line.
    const top = Math.max(0, Math.round((height - natural) / 2));
    for (const part of [this.#frame, this.#tint])
      part.fit(size.x, size.y, radius, RING_ROOM, top + RING_ROOM);
    this.#ring.fit(room.x, room.y, radius + RING_ROOM, 0, top);
    this.#marks.position = V(room.x / 2, top + room.y / 2);
    placeText(this.#caption, room.x + GAP, top, width - room.x - GAP, natural);
    mirror(this, width, ...this.#face.children);
  }

  get #room(): Vector {
    const { x, y } = this.indicator.size;
    return V(x + 2 * RING_ROOM, y + 2 * RING_ROOM);
  }

  get #lineHeight(): number {
    return Math.min(this.#room.y, Math.round(this.#caption.fontSize * this.#caption.lineHeight));
  }
}
