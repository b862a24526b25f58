import {
  declareProperties,
  kinds,
  ShapeText,
  V,
  Window,
  type InputRecord,
  type Shape,
  type Vector,
} from '../../index.js';
import { withDefaults } from '../checks.js';
import { onTrusted } from '../events.js';
import { isShown } from '../inheritance.js';
import { fontOf, placeText, textSize } from '../parts.js';
import type { WidgetOptions } from '../widget.js';
import { Popup } from './popup.js';

/** The options of a {@link Tooltip}. */
export interface TooltipOptions extends WidgetOptions {
  target?: Shape | null;
}

const PADDING = V(10, 6);
const SHOW_DELAY_MS = 500;
/** Long enough to move the pointer from the target onto the tooltip. */
const HIDE_DELAY_MS = 150;
const DEFAULTS = { role: 'tooltip', maxWidth: 280, shadow: null };

/** Shows its `label` while the pointer rests on its target or the keyboard is there. It is not pushed. */
export class Tooltip extends Popup {
  static {
    declareProperties(this, {
      ...withDefaults(DEFAULTS),
      target: { kind: kinds.orNull(kinds.shape), default: null },
    });
  }

  #target: Shape | null = null;
  #stopListening: (() => void)[] = [];
  #cancelDelay?: () => void;
  readonly #text = new ShapeText({ interactive: false });

  constructor(options?: TooltipOptions) {
    super();
    this.set(DEFAULTS);
    this.push(this.#text);
    this.on('pointerenter', () => this.#cancelDelay?.());
    this.on('pointerleave', () => this.#leave());
    this.set(options);
  }

  /** The shape that it describes. */
  get target(): Shape | null {
    return this.#target;
  }
  set target(target: Shape | null) {
    if (target === this.#target) return;
    this.close();
    for (const stop of this.#stopListening) stop();
    this.#target = target;
    this.#stopListening = target ? this.#listenTo(target) : [];
  }

  override close(): void {
    this.#cancelDelay?.();
    super.close();
  }

  /** A tooltip may be what says why its target is disabled. */
  protected override canStayWith(target: Shape): boolean {
    return target.root === this.root && isShown(target);
  }

  protected override restyle(): void {
    const { theme } = this;
    this.background = theme.text;
    this.radius = theme.radius;
    this.#text.set({ ...fontOf(theme, 13 / 14), text: this.label, fill: theme.surface });
  }

  protected override measure(maxWidth: number): Vector {
    const { x, y } = textSize(this.#text, maxWidth - 2 * PADDING.x);
    return V(x + 2 * PADDING.x, y + 2 * PADDING.y);
  }

  protected override arrange(width: number, height: number): void {
    placeText(this.#text, PADDING.x, 0, width - 2 * PADDING.x, height);
  }

  get #targetWindow(): Window | null {
    const root = this.#target?.root;
    return root instanceof Window ? root : null;
  }

  #listenTo(target: Shape): (() => void)[] {
    return [
      target.on(
        'pointerenter',
        ({ pointerType }) => pointerType !== 'touch' && this.#after(SHOW_DELAY_MS, () => this.#open()),
      ),
      target.on('pointerleave', () => this.#leave()),
      onTrusted(target, 'focusin', () => this.#targetWindow?.focusVisible && this.#open()),
      ...(['focusout', 'pointerdown', 'click'] as const).map((type) => target.on(type, () => this.close())),
    ];
  }

  #after(delay: number, action: () => void): void {
    this.#cancelDelay?.();
    this.#cancelDelay = this.#targetWindow?.clock.after(delay, action);
  }

  #leave(): void {
    this.#cancelDelay?.();
    const heldByKeyboard = this.#target?.focused && this.#targetWindow?.focusVisible;
    if (this.isOpen && !heldByKeyboard) this.#after(HIDE_DELAY_MS, () => this.close());
  }

  #open(): void {
    const target = this.#target;
    if (!target || !this.#targetWindow || this.isOpen || this.disabled || !this.label || !isShown(target))
      return;
    const win = this.show(target, 'above');
    this.lendStates(target, { describedby: this });
    // A filter, as Escape must reach the tooltip wherever the focus is, and must not also close a dialog.
    const filter = (record: InputRecord) => {
      if (record.type !== 'keydown' || record.code !== 'Escape') return record;
      this.close();
      return null;
    };
    this.whileOpen(win.filter(filter));
  }
}
