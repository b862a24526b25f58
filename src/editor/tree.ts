import { Window, type Shape, type ShapeGroup } from '../index.js';

/** A shape and its ancestors, the root first. */
export function lineageOf(shape: Shape): Shape[] {
  return shape.parent ? [...lineageOf(shape.parent), shape] : [shape];
}

/** The child of `group` that is `shape` or holds it. */
export function childHolding(group: Shape, shape: Shape): Shape | null {
  let link: Shape | null = shape;
  while (link && link.parent !== group) link = link.parent;
  return link;
}

/** The innermost group that has all of the shapes below it. */
export function commonParent(shapes: readonly Shape[]): ShapeGroup | null {
  let group = shapes[0]?.parent ?? null;
  for (const shape of shapes) while (group && !childHolding(group, shape)) group = group.parent;
  return group;
}

/** Runs `connect` whenever a shape is in a window, and the functions that it returns when the shape leaves. */
export function whileInWindow(shape: Shape, connect: (win: Window) => (() => void)[]): () => void {
  let connected: (() => void)[] = [];
  let win: Window | null = null;
  const update = (root: Shape | null) => {
    const next = root instanceof Window ? root : null;
    if (next === win) return;
    for (const disconnect of connected) disconnect();
    win = next;
    connected = win ? connect(win) : [];
  };
  const stops = (['attach', 'detach'] as const).map((type) => shape.on(type, () => update(shape.root)));
  update(shape.root);
  return () => {
    for (const stop of stops) stop();
    update(null);
  };
}
