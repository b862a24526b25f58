import { V, type Shape, type ShapeText, type Vector } from 'nixie-ui';
import type { TextField } from 'nixie-ui/widgets';
import { TextView } from '../../../src/widgets/text-field/text-view.js';

function viewIn(shape: Shape): TextView | undefined {
  if (shape instanceof TextView) return shape;
  return shape.kind === 'group' ? shape.children.map(viewIn).find(Boolean) : undefined;
}

function viewOf(field: TextField): TextView {
  void field.bounds;
  return viewIn(field)!;
}

export const shownText = (field: TextField): ShapeText => viewOf(field).glyphs;

/** The value, with its caret as `|` or its selection in brackets. */
export function marked({ selection: { start, end }, value }: TextField): string {
  return value.slice(0, start) + (start === end ? '|' : `[${value.slice(start, end)}]`) + value.slice(end);
}

/** Where the caret is drawn in the window, and whether it is. */
export function caretOf(field: TextField): Vector & { lit: boolean } {
  const { caret } = viewOf(field);
  return { ...caret.toWindow(V(0, 0)), lit: caret.visible };
}

/** The place in the window of an offset in the text that is shown. */
export function pointAt(field: TextField, offset: number): Vector {
  const text = shownText(field);
  const { x, y } = text.positionAt(offset);
  return text.toWindow(V(x, y + 10));
}
