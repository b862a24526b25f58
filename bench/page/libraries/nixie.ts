import { P, ShapeGroup, ShapePath, ShapeRect, ShapeText, V, Window } from 'nixie-ui';
import { BUTTON, CORNERS, LABEL, PANEL, SQUARE, VIEW, type Library } from '../library.js';

/** Nothing is tuned: the defaults, and a new array of points for every hexagon. */
export default function create(parent: HTMLElement, variant?: string): Library<ShapeGroup, ShapePath> {
  const win = new Window({ parent, ...VIEW, pixelRatio: 1, renderer: variant ? 'webgl' : 'auto' });
  return {
    root: win,
    addGroup(parent, x, y, kind) {
      const group = new ShapeGroup(kind === 'panel' ? { x, y, ...PANEL } : { x, y });
      parent.push(group);
      return group;
    },
    addHexagon(parent, x, y, radius, fill) {
      const points = CORNERS.map((corner) => P(corner.x * radius, corner.y * radius));
      const shape = new ShapePath({ x, y, points, fill });
      parent.push(shape);
      return shape;
    },
    addSquare(parent, x, y, fill) {
      const shape = new ShapeRect({ x, y, width: SQUARE, height: SQUARE, fill });
      parent.push(shape);
      return shape;
    },
    addButton(parent, text, fill) {
      const { x, y, fontSize, fontFamily, color } = LABEL;
      const face = new ShapeRect({ ...BUTTON, fill });
      parent.push(face, new ShapeText({ x, y, text, fontSize, fontFamily, fill: color }));
      return face;
    },
    async start() {
      await win.open();
      if (variant && win.renderer !== variant) throw new Error(`The window fell back on ${win.renderer}.`);
    },
    recolour(shape, color) {
      shape.fill = color;
    },
    shift(node, dx, dy) {
      node.x += dx;
      node.y += dy;
    },
    uncache() {
      for (const panel of win.children) if (panel.kind === 'group') panel.cache = false;
    },
    draw: () => win.poll(),
    hit: (x, y) => win.contains(V(x, y)).at(-1),
    canvas: () => win.canvas,
    version: () => `(${win.renderer} painter)`,
    cachesRepainted: () => win.stats.groupsRepainted + 1,
  };
}
