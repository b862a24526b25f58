import { ShapeText, V, type Vector } from '../index.js';
import { boolean } from './checks.js';
import { FlexNode } from './layout/flex-node.js';
import { fontOf, textSize } from './parts.js';
import { STRENGTH } from './theme.js';
import { Widget, type WidgetOptions } from './widget.js';

/** The options of a control that has its label above it. */
export interface FieldOptions extends WidgetOptions {
  labelVisible?: boolean;
}

export const CAPTION_GAP = 6;

/** A control with its label above it, and maybe a figure across from the label. */
export abstract class Field extends Widget {
  #labelVisible = true;
  readonly #caption = new ShapeText({ maxLines: 1, interactive: false });
  readonly #figure = new ShapeText({ maxLines: 1, interactive: false });

  constructor() {
    super();
    FlexNode.of(this).supple = 'in-rows';
    this.push(this.#caption, this.#figure);
  }

  /** When false, only screen readers get the label. */
  get labelVisible(): boolean {
    return this.#labelVisible;
  }
  set labelVisible(visible: boolean) {
    if (boolean('labelVisible', visible) === this.#labelVisible) return;
    this.#labelVisible = visible;
    this.refresh();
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
    this.#figure.x = width - figure;
    this.#caption.width = Math.max(0, width - (figure && figure + CAPTION_GAP));
    const top = this.controlTop;
    this.arrangeControl(top, width, Math.max(0, height - top));
  }
}
