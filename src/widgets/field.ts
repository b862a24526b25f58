import { declareProperties, kinds, ShapeText, V, type ShapeEvents, type Vector } from '../index.js';
import type { ListenOptions, ValueEvent } from './events.js';
import { FlexNode } from './layout/flex-node.js';
import { fontOf, mirror, textSize } from './parts.js';
import { STRENGTH } from './theme.js';
import { Widget, type WidgetOptions } from './widget.js';

/** The options of a control that has its label above it. */
export interface FieldOptions extends WidgetOptions {
  labelVisible?: boolean;
}

/** The options of a control that shows a number. */
export interface GaugeOptions extends FieldOptions {
  /** Makes the figure that is shown and read out. */
  format?: ((value: number) => string) | null;
}

/** A control that shows a number in a range, with its figure across from the label. */
export interface Gauge extends Field {
  /** Words the value, for the eye and for screen readers. */
  format: ((value: number) => string) | null;
}

export const CAPTION_GAP = 6;

/** Tells screen readers of a number in a range. Returns whether that is news. */
export function setRangeStates(
  widget: Widget,
  value: number | null,
  min: number | null,
  max: number | null,
): boolean {
  const before = widget.states;
  widget.states = {
    ...before,
    valuemin: min ?? undefined,
    valuemax: max ?? undefined,
    valuenow: value ?? undefined,
  };
  return widget.states !== before;
}

/** A control with its label above it, and maybe a figure across from the label. */
export abstract class Field extends Widget {
  static {
    declareProperties(this, {
      labelVisible: { kind: kinds.boolean, default: true },
    });
  }

  #labelVisible = true;
  readonly #caption = new ShapeText({ maxLines: 1, interactive: false });
  readonly #figure = new ShapeText({ maxLines: 1, interactive: false });

  constructor() {
    super();
    FlexNode.of(this).autoShrink = 'in-rows';
    this.push(this.#caption, this.#figure);
  }

  /** When false, only screen readers get the label. */
  get labelVisible(): boolean {
    return this.#labelVisible;
  }
  set labelVisible(visible: boolean) {
    if (visible === this.#labelVisible) return;
    this.#labelVisible = visible;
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

  /** Where the control begins, below the label. */
  protected get controlTop(): number {
    return this.#caption.visible ? textSize(this.#caption).y + CAPTION_GAP : 0;
  }

  /** The text across from the label. */
  protected figure(): string {
    return '';
  }

  /** The natural size of the control alone. */
  protected abstract measureControl(maxWidth: number): Vector;

  /** Places the control's parts in the room below the label. */
  protected abstract arrangeControl(top: number, width: number, height: number): void;

  protected override restyle(): void {
    const { theme, label } = this;
    const visible = this.#labelVisible && label !== '';
    const style = { ...fontOf(theme), opacity: this.enabled ? 1 : STRENGTH.disabled };
    const figure = this.figure();
    this.#caption.set({ ...style, visible, text: label, fill: theme.text });
    this.#figure.set({ ...style, visible: visible && figure !== '', text: figure, fill: theme.muted });
  }

  protected override measure(maxWidth: number): Vector {
    const control = this.measureControl(maxWidth);
    const caption = this.#caption.visible ? textSize(this.#caption).x : 0;
    return V(Math.min(maxWidth, Math.max(control.x, caption)), this.controlTop + control.y);
  }

  protected override arrange(width: number, height: number): void {
    const figure = this.#figure.visible ? textSize(this.#figure).x : 0;
    this.#figure.set({ x: width - figure, width: figure });
    this.#caption.set({ x: 0, width: Math.max(0, width - (figure && figure + CAPTION_GAP)) });
    mirror(this, width, this.#caption, this.#figure);
    const top = this.controlTop;
    this.arrangeControl(top, width, Math.max(0, height - top));
  }
}
