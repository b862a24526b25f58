import { Key, type ShapeGroup } from '../index.js';

/** Follows whether a widget is hovered or held down, and tells it when it may have to look different. */
export class Interaction {
  readonly #state = { hovered: false, held: false, spaced: false };
  /** Most widgets are rows and labels, which never ask and so need no frame when the pointer crosses them. */
  #asked = false;

  constructor(widget: ShapeGroup, onChange: () => void) {
    const state = this.#state;
    const update = (change: Partial<typeof state>) => {
      Object.assign(state, change);
      // A key or a press also decides whether the focus ring shows.
      if (this.#asked || widget.focused) onChange();
    };
    widget.on('pointerenter', () => update({ hovered: true }));
    widget.on('pointerleave', () => update({ hovered: false }));
    widget.on('pointerdown', ({ button }) => button === 'left' && update({ held: true }));
    widget.on('pointerup', ({ button }) => button === 'left' && update({ held: false }));
    widget.on('pointercancel', () => update({ held: false }));
    // A finger that drags is scrolling.
    widget.on('dragstart', ({ pointerType }) => pointerType === 'touch' && update({ held: false }));
    widget.on('keydown', ({ code }) => widget.focused && update(code === Key.Space ? { spaced: true } : {}));
    widget.on('keyup', ({ code }) => code === Key.Space && state.spaced && update({ spaced: false }));
    widget.on('detach', () => update({ hovered: false, held: false }));
    widget.on('focus', onChange);
    widget.on('blur', () => {
      state.spaced = false;
      onChange();
    });
  }

  get hovered(): boolean {
    this.#asked = true;
    return this.#state.hovered;
  }

  get pressed(): boolean {
    return (this.hovered && this.#state.held) || this.#state.spaced;
  }
}
