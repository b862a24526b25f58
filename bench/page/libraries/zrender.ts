import {
  BezierCurve,
  Circle,
  Group,
  init,
  Polygon,
  Rect,
  registerPainter,
  Text,
  version,
  type Element,
  type Displayable,
} from 'zrender';
import CanvasPainter from 'zrender/lib/canvas/Painter.js';
import {
  BUTTON,
  CORNERS,
  EDGE,
  LABEL,
  SQUARE,
  VIEW,
  type BoxLook,
  type Curve,
  type Library,
} from '../library.js';

const curveShape = ([x1, y1, cpx1, cpy1, cpx2, cpy2, x2, y2]: Curve) => ({
  x1,
  y1,
  cpx1,
  cpy1,
  cpx2,
  cpy2,
  x2,
  y2,
});

/** With dirty rectangles, and with culling where most of the scene is out of view. */
export default function create(parent: HTMLElement): Library<Group, Displayable> {
  registerPainter('canvas', CanvasPainter);
  const zr = init(parent, { ...VIEW, devicePixelRatio: 1, useDirtyRect: true });
  const root = new Group();
  let culling = false;
  const shadowed: [Rect, NonNullable<BoxLook['shadow']>][] = [];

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
    addCamera() {
      culling = true;
      return add(root, new Group());
    },
    addBox(parent, x, y, { width, height, radius: r, fill, stroke, shadow }) {
      const box = new Rect({ x, y, shape: { width, height, r }, style: { fill, stroke }, culling });
      if (shadow) shadowed.push([box, shadow]);
      return add(parent, box);
    },
    addDot: (parent, x, y, r, fill) =>
      add(parent, new Circle({ x, y, shape: { r }, style: { fill }, culling })),
    addLabel(parent, x, y, text, fontSize) {
      const style = { text, fontSize, fontFamily: LABEL.fontFamily, fill: LABEL.color };
      return add(parent, new Text({ x, y, style, culling, silent: true }));
    },
    addEdge(parent, curve) {
      const style = { stroke: EDGE.color, lineWidth: EDGE.thickness };
      return add(parent, new BezierCurve({ shape: curveShape(curve), style, culling }));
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
    rotate: (group, radians) => group.attr('rotation', -radians),
    setText: (label: Text, text) => label.setStyle({ text }),
    setCurve: (edge: BezierCurve, curve) => edge.setShape(curveShape(curve)),
    aim(camera, zoom, x, y) {
      camera.attr({ x, y, scaleX: zoom, scaleY: zoom });
      // ZRender's shadows are in the canvas's pixels, and do not follow a group's scale.
      for (const [box, { color, blur, offsetY }] of shadowed)
        box.setStyle({ shadowColor: color, shadowBlur: blur * zoom, shadowOffsetY: offsetY * zoom });
    },
    draw: () => zr.flush(),
    hit: (x, y) => zr.findHover(x, y)?.target,
    canvas: () => parent.getElementsByTagName('canvas')[0],
    version: () => version,
  };
}
