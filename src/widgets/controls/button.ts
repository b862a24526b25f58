import { ShapeText, V, type Vector } from '../../index.js';
import { oneOf } from '../checks.js';
import { Face, fontOf, Frame, placeText, Ring, textSize, Tint } from '../parts.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** How much a {@link Button} stands out. */
export type ButtonVariant = 'default' | 'primary' | 'danger' | 'quiet';

/** The options of a {@link Button}. */
export interface ButtonOptions extends WidgetOptions {
  variant?: ButtonVariant;
}

const PADDING = 14;

/** Emits `'activate'` for a click, Enter or Space. */
export class Button extends Widget {
  #variant: ButtonVariant = 'default';
  readonly #frame = new Frame();
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ align: 'center', maxLines: 1, fontWeight: 600 });
  readonly #ring = new Ring();
  /** Parts the ring from a fill of the same colour. */
  readonly #ringGap = new Frame(2);
  readonly #face = new Face(this.#frame, this.#tint, this.#caption, this.#ringGap, this.#ring);

  constructor(options?: ButtonOptions) {
    super({ role: 'button', focusable: true, focusRing: false });
    this.push(this.#face);
    this.on('click', () => this.enabled && this.notifyActivate());
    this.set(options);
  }

  /** `'primary'` and `'danger'` are filled, and `'quiet'` has no outline. */
  get variant(): ButtonVariant {
    return this.#variant;
  }
  set variant(variant: ButtonVariant) {
    if (oneOf('variant', variant, ['default', 'primary', 'danger', 'quiet']) === this.#variant) return;
    this.#variant = variant;
    this.refresh();
  }

  protected override restyle(): void {
    const { theme, variant } = this;
    const filled = variant === 'primary' ? theme.accent : variant === 'danger' ? theme.danger : null;
    const plain = variant === 'quiet' ? theme.accent : theme.text;
    this.#frame.set({
      visible: variant !== 'quiet',
      fill: filled ?? theme.surface,
      stroke: filled ?? theme.border,
    });
    this.#caption.set({ ...fontOf(theme), text: this.label, fill: filled === null ? plain : theme.onAccent });
    this.#ringGap.set({ visible: this.focusVisible && filled !== null, stroke: theme.onAccent });
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override measure(maxWidth: number): Vector {
    const { x, y } = textSize(this.#caption);
    return V(Math.min(maxWidth, x + 2 * PADDING), Math.max(y, this.theme.controlHeight));
  }

  protected override arrange(width: number, height: number): void {
    const { radius } = this.theme;
    for (const part of [this.#frame, this.#tint, this.#ring]) part.fit(width, height, radius);
    this.#ringGap.fit(width - 4, height - 4, radius - 2, 2, 2);
    // A narrow button gives up its padding before its text.
    placeText(this.#caption, 4, 0, width - 8, height);
  }
}
