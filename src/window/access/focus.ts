import { isModifierKey } from '../../input/key.js';
import { fail } from '../../properties/checks.js';
import type { EventDetails, ShapeEvent } from '../../shapes/events.js';
import { chainOf, emit } from '../../shapes/listeners.js';
import { solid } from '../../paint/color.js';
import { Shape } from '../../shapes/shape.js';
import type { Window } from '../window.js';
import { DomFocus } from './dom-focus.js';
import { isShownIn, isWithin, precedes, tabStops } from './tree.js';

/** The roles that a key clicks, as it does their native kin. */
const CLICKED_BY: Record<string, RegExp | undefined> = {
  ' ': /^(button|checkbox|switch|radio|tab|option|menuitem.*)$/,
  Enter: /^(button|link|tab|option|menuitem.*)$/,
};

interface Trap {
  scope: Shape;
  /** Where the focus goes back to. */
  opener: Shape | null;
}

/** Decides which shape has the keyboard. It needs no DOM; in a page, `DomFocus` keeps the browser in step. */
export class Focus {
  /** Whether the user is at the keyboard, and so needs a ring. */
  visible = true;
  color = solid('focusColor', '#2563eb');
  #held: Shape | null = null;
  /** The shape that was last told that it has the focus. */
  #told: Shape | null = null;
  /** Where Tab goes on from. It outlasts the focus of a shape that was disabled or hidden. */
  #start: Shape | null = null;
  /** What had the focus when a press began, to tell whether a listener has moved it since. */
  #heldAtPress: Shape | null = null;
  readonly #traps: Trap[] = [];
  #dom: DomFocus | null = null;
  readonly #win: Window;

  constructor(win: Window) {
    this.#win = win;
    win._input.keyTarget = () => {
      this.review();
      return this.#held;
    };
    win._input.before = (event) => this.#before(event);
    win._input.after = (event) => event.consumed || this.#after(event);
    win.on('draw', () => this.review());
    win.use(() => {
      const dom = (this.#dom = win._page && new DomFocus(win, win._page, this));
      return () => {
        this.#dom = null;
        dom?.dispose();
      };
    });
  }

  get shape(): Shape | null {
    return this.#held && this.accepts(this.#held) ? this.#held : null;
  }

  /** The group that Tab cannot leave. */
  get scope(): Shape | undefined {
    return this.#traps.findLast(({ scope }) => isShownIn(this.#win, scope))?.scope;
  }

  accepts(shape: Shape): boolean {
    const { scope } = this;
    return shape.focusable && isShownIn(this.#win, shape) && !(scope && precedes(shape, scope));
  }

  /** Gives a shape the focus, if it can have it. With `steal` false, the rest of the page keeps the keyboard. */
  move(shape: Shape | null, steal = !!shape, tabbed = false): void {
    if (shape !== null && !(shape instanceof Shape)) fail('focusedShape', shape, 'a shape or null');
    if (shape && !this.accepts(shape)) return;
    this.#held = this.#start = shape;
    this.#dom?.follow(steal);
    // A listener may move the focus on, which runs this anew; each shape still hears focus and blur in turns.
    const previous = this.#told;
    if (previous && previous !== this.#held) {
      this.#told = null;
      this.#tell(previous, 'blur', 'focusout', { related: shape });
    }
    if (shape && shape === this.#held && !this.#told)
      this.#tell((this.#told = shape), 'focus', 'focusin', { related: previous, tabbed });
  }

  trap(scope: Shape): () => void {
    if (!(scope instanceof Shape && isShownIn(this.#win, scope))) {
      fail('The argument of trapFocus', scope, 'a visible shape in this window');
    }
    const trap = { scope, opener: this.#held };
    this.#traps.push(trap);
    this.move(isWithin(scope, this.shape) ? this.shape : this.#firstIn(scope), true);
    return () => this.#release(trap);
  }

  /** Lets go of what has been hidden, removed or disabled. */
  review(): void {
    for (const trap of this.#traps.slice().reverse())
      if (!isShownIn(this.#win, trap.scope)) this.#release(trap);
    const lost = this.#held;
    if (!lost || this.accepts(lost)) return;
    this.move(null);
    this.#start ??= lost;
  }

  /** For a key or a screen reader. */
  click(shape: Shape): void {
    if (!shape.states.disabled && chainOf(shape).every((link) => link.interactive))
      this.#win._input.click(shape);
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

  #tell(
    shape: Shape,
    type: 'focus' | 'blur',
    bubbling: 'focusin' | 'focusout',
    detail: EventDetails[typeof bubbling],
  ): void {
    emit(shape, type);
    const input = this.#win._input;
    if (input.active && shape.root === this.#win) input.fire(bubbling, chainOf(shape), detail);
    else emit(shape, bubbling, detail);
  }

  #before(event: ShapeEvent): void {
    if (event.type === 'keydown' && !isModifierKey(event.code)) this.#setVisible(true);
    if (event.type !== 'pointerdown' && event.type !== 'tap') return;
    this.#setVisible(false);
    this.#heldAtPress = this.#held;
    const pressed = event.chain.findLast((shape) => shape.focusable);
    // A finger that comes down on a text field may only mean to scroll, and must not raise a phone's keyboard.
    const waitsForTap = !!pressed?.control && event.pointerType === 'touch';
    if (pressed && waitsForTap === (event.type === 'tap')) this.move(pressed);
  }

  #after(event: ShapeEvent): void {
    if (event.type === 'pointerdown' && !this.scope && !event.chain.some((shape) => shape.focusable)) {
      if (this.#held === this.#heldAtPress) this.move(null);
    }
    if (event.type !== 'keydown' || this.#dom?.isForeign) return;
    const { key, repeat, target, modifiers } = event;
    if (modifiers.ctrl || modifiers.alt || modifiers.meta) return;
    if (key === 'Tab') {
      if (this.#tab(modifiers.shift)) event.consume();
    } else if (!target.control && CLICKED_BY[key]?.test?.(target.role ?? '')) {
      event.consume();
      if (!repeat) this.click(target);
    }
  }

  /** Returns false at either end, where the browser takes the focus out of the window. */
  #tab(backwards: boolean): boolean {
    const { scope } = this;
    const from = this.#start?.root === this.#win ? this.#start : null;
    const stops = tabStops((scope ?? this.#win)._node);
    if (backwards) stops.reverse();
    const next = stops.find((stop) => !from || (backwards ? precedes(stop, from) : precedes(from, stop)));
    if (next || scope) {
      this.move(next ?? stops[0] ?? this.shape, true, true);
      this.#dom?.reveal();
      return true;
    }
    if (this.#dom) this.#dom.leave(stops.at(-1));
    else this.move(null);
    return false;
  }

  #setVisible(visible: boolean): void {
    if (this.visible === visible) return;
    this.visible = visible;
    this.#dom?.showRing();
  }
}
