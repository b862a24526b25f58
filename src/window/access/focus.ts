import { clicks } from '../../input/control-keys.js';
import { isModifierKey } from '../../input/key.js';
import { fail } from '../../properties/checks.js';
import type { EventDetails, ShapeEvent } from '../../shapes/events.js';
import { chainOf, emit } from '../../shapes/listeners.js';
import { solid } from '../../paint/color.js';
import { Shape } from '../../shapes/shape.js';
import type { InputRouter } from '../router.js';
import type { WindowSignals } from '../signals.js';
import { isShownIn, isWithin, precedes, tabStops } from './tree.js';

export const FOCUS_COLOR = '#2563eb';

interface Trap {
  scope: Shape;
  /** Where the focus goes back to. */
  opener: Shape | null;
}

/** The browser's side of the focus, while the window is in a page. */
export interface PageFocus {
  /** Whether the keyboard is in HTML that the program has laid over the window. */
  readonly isForeign?: boolean;
  /** Focuses the element of the focused shape; unless `steal`, only if the window has the keyboard. */
  follow(steal: boolean): void;
  /** Scrolls the page to the focused shape, as the browser's own Tab would. */
  reveal?(): void;
  /** Goes to the first or last tab stop, from where the browser's own Tab leads out of the window. */
  leave?(edge: Shape | undefined): void;
  showRing?(): void;
  dispose(): void;
}

/** Decides which shape has the keyboard. It needs no DOM; in a page, `DomFocus` keeps the browser in step. */
export class Focus {
  /** Whether the user is at the keyboard, and so needs a ring. */
  visible = true;
  color = solid('focusColor', FOCUS_COLOR);
  dom: PageFocus | null = null;
  #focused: Shape | null = null;
  /** The shape that got the last `focus` event, and no `blur` since. */
  #notified: Shape | null = null;
  /** Where Tab goes on from. It outlasts the focus of a shape that was disabled or hidden. */
  #start: Shape | null = null;
  /** Whether the press in hand has given the focus to a shape, be it the one that had it. */
  #movedInPress = false;
  readonly #traps: Trap[] = [];
  readonly #root: Shape;
  readonly #input: InputRouter;

  constructor(root: Shape, input: InputRouter, signals: WindowSignals) {
    this.#root = root;
    this.#input = input;
    input.keyTarget = () => {
      this.review();
      return this.#focused;
    };
    input.modal = () => this.#modal;
    input.before.add((event) => this.#before(event));
    input.after.add((event) => {
      if (!event.consumed) this.#after(event);
    });
    signals.drawn.add(() => this.review());
    signals.closing.add(() => {
      this.dom?.dispose();
      this.dom = null;
    });
  }

  get shape(): Shape | null {
    return this.#focused && this.accepts(this.#focused) ? this.#focused : null;
  }

  /** The group that Tab cannot leave. */
  get scope(): Shape | undefined {
    return this.#traps.findLast(({ scope }) => isShownIn(this.#root, scope))?.scope;
  }

  accepts(shape: Shape): boolean {
    const { scope } = this;
    return shape.focusable && isShownIn(this.#root, shape) && !(scope && precedes(shape, scope));
  }

  /** Gives a shape the focus, if it can have it. With `steal` false, the rest of the page keeps the keyboard. */
  move(shape: Shape | null, steal = !!shape, tabbed = false): void {
    if (shape !== null && !(shape instanceof Shape)) fail('focusedShape', shape, 'a shape or null');
    if (shape && !this.accepts(shape)) return;
    this.#focused = this.#start = shape;
    this.#movedInPress = true;
    this.dom?.follow(steal);
    // A listener may move the focus on, which runs this anew; each shape still hears focus and blur in turns.
    const previous = this.#notified;
    if (previous && previous !== this.#focused) {
      this.#notified = null;
      this.#notify(previous, 'blur', 'focusout', { related: shape });
    }
    if (shape && shape === this.#focused && !this.#notified) {
      this.#notified = shape;
      this.#notify(shape, 'focus', 'focusin', { related: previous, tabbed });
    }
  }

  trap(scope: Shape): () => void {
    if (!(scope instanceof Shape && isShownIn(this.#root, scope))) {
      fail('The argument of trapFocus', scope, 'a visible shape in this window');
    }
    const trap: Trap = { scope, opener: this.#focused };
    this.#traps.push(trap);
    this.move(isWithin(scope, this.shape) ? this.shape : this.#firstIn(scope), true);
    return () => this.#release(trap);
  }

  /** Lets go of what has been hidden, removed or disabled. */
  review(): void {
    for (const trap of this.#traps.slice().reverse())
      if (!isShownIn(this.#root, trap.scope)) this.#release(trap);
    const lost = this.#focused;
    if (!lost || this.accepts(lost)) return;
    this.move(null);
    this.#start ??= lost;
  }

  /** For a key or a screen reader. */
  click(shape: Shape): void {
    if (!shape.states.disabled && chainOf(shape).every((link) => link.interactive)) this.#input.click(shape);
  }

  /** The menu or the open list that the focus is in, or else the group that traps it. */
  get #modal(): Shape | undefined {
    const { shape, scope } = this;
    const isPopup = ({ role, states }: Shape) =>
      role === 'menu' || (states.expanded === true && (role === 'combobox' || !!states.haspopup));
    return (shape && chainOf(shape).findLast(isPopup)) ?? scope;
  }

  #release(trap: Trap): void {
    const index = this.#traps.indexOf(trap);
    if (index < 0) return;
    this.#traps.splice(index, 1);
    const above = this.#traps[index];
    if (above && isWithin(trap.scope, above.opener)) above.opener = trap.opener;
    const { scope, shape } = this;
    const wanted = above || (shape && !isWithin(trap.scope, shape)) ? shape : trap.opener;
    this.move(wanted && this.accepts(wanted) ? wanted : scope ? this.#firstIn(scope) : null, false);
  }

  #firstIn(scope: Shape): Shape | null {
    return tabStops(scope._node)[0] ?? (scope.focusable ? scope : null);
  }

  #notify(
    shape: Shape,
    type: 'focus' | 'blur',
    bubbling: 'focusin' | 'focusout',
    detail: EventDetails[typeof bubbling],
  ): void {
    emit(shape, type);
    const input = this.#input;
    if (input.active && shape.root === this.#root) input.fire(bubbling, chainOf(shape), detail);
    else emit(shape, bubbling, detail);
  }

  #before(event: ShapeEvent): void {
    if (event.type === 'keydown' && !isModifierKey(event.code)) this.#setVisible(true);
    if (event.type !== 'pointerdown' && event.type !== 'tap') return;
    this.#setVisible(false);
    this.#movedInPress = false;
    const pressed = event.chain.findLast((shape) => shape.focusable);
    // A finger that comes down on a text field may only mean to scroll, and must not raise a phone's keyboard.
    const waitsForTap = !!pressed?.control && event.pointerType === 'touch';
    if (pressed && waitsForTap === (event.type === 'tap')) this.move(pressed);
  }

  #after(event: ShapeEvent): void {
    if (event.type === 'pointerdown' && !this.scope && !event.chain.some((shape) => shape.focusable)) {
      if (!this.#movedInPress) this.move(null);
    }
    if (event.type !== 'keydown' || this.dom?.isForeign) return;
    const { key, repeat, target, modifiers } = event;
    if (modifiers.ctrl || modifiers.alt || modifiers.meta) return;
    if (key === 'Tab') {
      if (this.#tab(modifiers.shift)) event.consume();
    } else if (!target.control && clicks(target.role, event)) {
      event.consume();
      if (!repeat) this.click(target);
    }
  }

  /** Returns false at either end, where the browser takes the focus out of the window. */
  #tab(backwards: boolean): boolean {
    const { scope } = this;
    const from = this.#start?.root === this.#root ? this.#start : null;
    const stops = tabStops((scope ?? this.#root)._node);
    if (backwards) stops.reverse();
    const next = stops.find((stop) => !from || (backwards ? precedes(stop, from) : precedes(from, stop)));
    if (next || scope) {
      this.move(next ?? stops[0] ?? this.shape, true, true);
      this.dom?.reveal?.();
      return true;
    }
    if (this.dom) this.dom.leave?.(stops.at(-1));
    else this.move(null);
    return false;
  }

  #setVisible(visible: boolean): void {
    if (this.visible === visible) return;
    this.visible = visible;
    this.dom?.showRing?.();
  }
}
