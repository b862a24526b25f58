import { Group, Leafer, Polygon, Rect, Text, version, type UI } from 'leafer-ui';
import { BUTTON, flatCorners, LABEL, SQUARE, VIEW, type Library } from '../library.js';

/** Partial layout and partial rendering are on by default. It starts once the scene is built, as Leafer advises. */
export default function create(view: HTMLElement): Library<Group, UI> {
  const leafer = new Leafer({ view, ...VIEW, pixelRatio: 1, start: false });

  function add<Node extends UI>(parent: Group, node: Node): Node {
    parent.add(node);
    return node;
  }

  return {
    root: leafer,
    addGroup: (parent, x, y) => add(parent, new Group({ x, y })),
    addHexagon: (parent, x, y, radius, fill) =>
      add(parent, new Polygon({ x, y, points: flatCorners(radius), fill })),
    addSquare: (parent, x, y, fill) => add(parent, new Rect({ x, y, width: SQUARE, height: SQUARE, fill })),
    addButton(parent, text, fill) {
      const { width, height, radius: cornerRadius } = BUTTON;
      const { x, y, fontSize, fontFamily, color } = LABEL;
      const face = add(parent, new Rect({ width, height, cornerRadius, fill }));
      add(parent, new Text({ x, y, text, fontSize, fontFamily, lineHeight: fontSize, fill: color }));
      return face;
    },
    start: () => leafer.start(),
    recolour(shape, color) {
      shape.fill = color;
    },
    shift(node, dx, dy) {
      node.x = (node.x ?? 0) + dx;
      node.y = (node.y ?? 0) + dy;
    },
    draw: () => leafer.renderer.render(),
    hit: (x, y) => leafer.pick({ x, y }).target,
    canvas: () => leafer.canvas.view as HTMLCanvasElement,
    version: () => version,
  };
}
