import {
  ShapeRect,
  toJSON,
  V,
  Viewport,
  Window,
  type Shape,
  type ShapeRectOptions,
  type Vector,
} from 'nixie-ui';
import { Editor, type EditorOptions } from 'nixie-ui/editor';
import { openHeadless } from 'nixie-ui/testing';
import { expect, onTestFinished } from 'vitest';

export const textOf = (shape: Shape) => JSON.stringify(toJSON(shape).root.children);
export const near = ({ x, y }: Vector, digits = 6) => V(expect.closeTo(x, digits), expect.closeTo(y, digits));
export const box = (x: number, y: number, options?: ShapeRectOptions) =>
  new ShapeRect({ x, y, width: 60, height: 40, ...options });

/** A headless window of 600 by 400, with an editor on a viewport that holds `shapes`. It does not snap, unless told. */
export async function openEditor(shapes: Shape[], options: Partial<EditorOptions> = {}) {
  const win = new Window({ width: 600, height: 400 });
  const app = await openHeadless(win, { pixels: false });
  onTestFinished(() => win.close());
  const view = new Viewport();
  view.push(...shapes);
  win.push(view);
  const editor = new Editor({ target: view, snap: false, ...options });
  await app.advance(16);
  /** Presses, moves with some keys held, and releases; later presses are no double click. */
  const drag = async (from: Vector, to: Vector, held?: string) => {
    if (held) await app.keyDown(held);
    await app.drag(from, to);
    if (held) await app.keyUp(held);
    await app.advance(600);
  };
  const click = async (target: Shape | Vector, held?: string) => {
    if (held) await app.keyDown(held);
    await app.click(target);
    if (held) await app.keyUp(held);
    await app.advance(600);
  };
  return { win, app, view, editor, drag, click };
}
