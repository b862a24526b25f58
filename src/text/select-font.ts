import type { Context2D } from '../paint/canvas-factory.js';

export type WritingDirection = 'ltr' | 'rtl';

/** What each context was last set to. None that measures or draws text is ever reset. */
const selected = /* @__PURE__ */ new WeakMap<Context2D, { font: string; direction: string }>();

/** Assigning to a context costs a good part of measuring or drawing a label, so only what differs is assigned. */
export function selectFont(context: Context2D, font: string, direction: WritingDirection): void {
  let state = selected.get(context);
  if (!state) {
    selected.set(context, (state = { font: '', direction: '' }));
    context.textAlign = 'left';
  }
  if (state.font !== font) context.font = state.font = font;
  if (state.direction !== direction) state.direction = context.direction = direction;
}

/** To be called after a `restore`, which may have brought back an earlier font. */
export function forgetSelection(context: Context2D): void {
  selected.delete(context);
}
