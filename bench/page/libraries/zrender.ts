import { Group, init, Polygon, Rect, registerPainter, Text, version, type Element, type Path } from 'zrender';
import CanvasPainter from 'zrender/lib/canvas/Painter.js';
import { BUTTON, CORNERS, LABEL, SQUARE, VIEW, type Library } from '../library.js';

/** With dirty rectangles, and with culling where most of the scene is out of view. */
export default function create(parent: HTMLElement): Library<Group, Path> {
  registerPainter('canvas', CanvasPainter);
  const zr = init(parent, { ...VIEW, devicePixelRatio: 1, useDirtyRect: true });
  const root = new Group();
  let culling = false;

  function add<Node extends Element>(parent: Group, node: Node): Node {
    parent.add(node);
    return node;
  }

  return {
    root,
    addGroup(parent, x, y, kind) {
      culling ||= kind === 'world';
      return add(parent, new Group({ x, y }));
    },
    addHexagon(parent, x, y, radius, fill) {
      const points = CORNERS.map((corner) => [corner.x * radius, corner.y * radius]);
      return add(parent, new Polygon({ x, y, shape: { points }, style: { fill }, culling }));
    },
    addSquare: (parent, x, y, fill) =>
      add(parent, new Rect({ x, y, shape: { width: SQUARE, height: SQUARE }, style: { fill }, culling })),
    addButton(parent, text, fill) {
      const { width, height, radius: r } = BUTTON;
      const { x, y, fontSize, fontFamily, color } = LABEL;
      const face = add(parent, new Rect({ shape: { width, height, r }, style: { fill }, culling }));
      add(
        parent,
        new Text({ x, y, style: { text, fontSize, fontFamily, fill: color }, culling, silent: true }),
      );
      return face;
    },
    start() {
      zr.add(root);
      zr.flush();
    },
    recolour: (shape, fill) => shape.setStyle({ fill }),
    shift(node, dx, dy) {
      node.x += dx;
      node.y += dy;
      node.markRedraw();
    },
    draw: () => zr.flush(),
    hit: (x, y) => zr.findHover(x, y)?.target,
    canvas: () => parent.getElementsByTagName('canvas')[0],
    version: () => version,
  };
}
