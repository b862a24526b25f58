import {
  ShapeEllipse,
  ShapeGroup,
  ShapePath,
  ShapeRect,
  ShapeText,
  V,
  type Shape,
  type ShapeGroupOptions,
  type Window,
} from 'nixie-ui';
import { onTestFinished, vi } from 'vitest';

export function group(options: ShapeGroupOptions, ...children: Shape[]): ShapeGroup {
  const made = new ShapeGroup(options);
  made.push(...children);
  return made;
}

/** A labelled node of a diagram, 60 by 24. */
export function node(index: number, options: ShapeGroupOptions = {}): ShapeGroup {
  return group(
    options,
    new ShapeRect({ width: 60, height: 24, radius: 5, fill: '#cde', stroke: '#345', thickness: 1 }),
    new ShapeText({ x: 16, y: 5, text: `No. ${index}`, fontSize: 10 }),
    new ShapeEllipse({ x: 8, y: 12, radiusX: 3, radiusY: 3, fill: 'crimson' }),
  );
}

/** Fills a group with nodes that are 80 by 32 apart, and an edge from each. */
export function diagram<Group extends ShapeGroup>(into: Group, columns: number, rows: number): Group {
  for (let i = 0; i < columns * rows; i++) {
    const [x, y] = [(i % columns) * 80 + ((i * 0.37) % 3), Math.floor(i / columns) * 32 + ((i * 0.61) % 3)];
    into.push(new ShapePath({ x, y, data: 'M60 12C70 12 70 16 80 16', thickness: 1.5 }), node(i, { x, y }));
  }
  return into;
}

/** Turns the wheel over the middle of the window, and draws a frame. */
export function wheel(win: Window, pixels: number): void {
  win.inject({ type: 'wheel', position: V(win.width / 2, win.height / 2), delta: V(0, pixels) });
  win.poll();
}

/** As `countCalls`, on the 2D contexts of both kinds of canvas. */
export function countCanvasCalls(
  name: keyof OffscreenCanvasRenderingContext2D & keyof CanvasRenderingContext2D,
): () => number {
  const offscreen = countCalls(OffscreenCanvasRenderingContext2D.prototype, name);
  const ofElements = countCalls(CanvasRenderingContext2D.prototype, name);
  return () => offscreen() + ofElements();
}

/** Counts the calls of a method, which still go through. The function that it gives tells how many there were since. */
export function countCalls<Owner extends object>(owner: Owner, name: keyof Owner): () => number {
  const spy = vi.spyOn(owner as Record<string, () => unknown>, name as string);
  onTestFinished(() => spy.mockRestore());
  return () => {
    const { length } = spy.mock.calls;
    spy.mockClear();
    return length;
  };
}
