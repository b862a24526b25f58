import { hearAttachment } from './attachment.js';
import { boolean, fail, orNull, text } from '../properties/checks.js';
import type { SceneNode } from '../scene/node.js';
import type { Shape } from './shape.js';
import { checkStates, NO_TRAITS, type States, type Traits } from './traits.js';

/** What a shape sees of its window, if it is in one. */
interface FocusOwner {
  focusedShape?: Accessible | null;
}

/** The members of every shape that concern the keyboard and screen readers. */
export abstract class Accessible {
  /** @internal */
  abstract readonly _node: SceneNode;
  /** @internal */
  abstract _peekTraits: Traits | null;

  /** The outermost group around this shape. */
  abstract get root(): Shape;

  /** Whether Tab, a press or `focus` gives this shape the keyboard. */
  get focusable(): boolean {
    return (this._peekTraits ?? NO_TRAITS).focusable;
  }
  set focusable(focusable: boolean) {
    if (boolean('focusable', focusable)) hearAttachment(this._node);
    this._setTrait('focusable', focusable);
  }

  /** When false, Tab passes over this shape, though it is `focusable`. */
  get tabStop(): boolean {
    return (this._peekTraits ?? NO_TRAITS).tabStop;
  }
  set tabStop(tabStop: boolean) {
    this._setTrait('tabStop', boolean('tabStop', tabStop));
  }

  /** When false, the window draws no focus ring for this shape, which should then show its focus itself. */
  get focusRing(): boolean {
    return (this._peekTraits ?? NO_TRAITS).focusRing;
  }
  set focusRing(focusRing: boolean) {
    this._setTrait('focusRing', boolean('focusRing', focusRing));
  }

  /** An ARIA role, such as `'button'`, that makes this shape known to screen readers; `'text'` for plain text. */
  get role(): string | null {
    return (this._peekTraits ?? NO_TRAITS).role;
  }
  set role(role: string | null) {
    this._setTrait('role', orNull(text, 'role', role));
    if (role) hearAttachment(this._node);
  }

  /** What a screen reader calls this shape. */
  get label(): string {
    return (this._peekTraits ?? NO_TRAITS).label;
  }
  set label(label: string) {
    this._setTrait('label', text('label', label));
  }

  /** What else a screen reader tells of this shape. */
  get states(): States {
    return (this._peekTraits ?? NO_TRAITS).states;
  }
  set states(states: States) {
    this._setTrait('states', checkStates(states, this.states));
  }

  /**
   * A native element, such as an `<input>`, that takes this shape's focus, role, label and states. The window
   * keeps it inside an element that covers the shape's bounds.
   */
  get control(): HTMLElement | null {
    return (this._peekTraits ?? NO_TRAITS).control;
  }
  set control(control: HTMLElement | null) {
    if (control !== null && !control?.setAttribute) fail('control', control, 'an element or null');
    this._setTrait('control', control);
  }

  /** Whether this shape is its window's `focusedShape`. */
  get focused(): boolean {
    return (this.root as FocusOwner).focusedShape === this;
  }

  /** Takes the keyboard, if this shape is `focusable`, visible and in a window. */
  focus(): void {
    const owner = this.root as FocusOwner;
    if ('focusedShape' in owner) owner.focusedShape = this;
  }

  /** Hands the keyboard back to the window. */
  blur(): void {
    if (this.focused) (this.root as FocusOwner).focusedShape = null;
  }

  /** @internal */
  _traits(): Traits {
    return (this._peekTraits ??= { ...NO_TRAITS });
  }

  /** @internal */
  _setTrait<Key extends keyof Traits>(key: Key, value: Traits[Key]): void {
    if ((this._peekTraits ?? NO_TRAITS)[key] === value) return;
    this._traits()[key] = value;
    this._node.mark();
  }
}
