import { Ellipse, Group, Leafer, Path, Polygon, Rect, Text, version, type UI } from 'leafer-ui';
import { BUTTON, EDGE, flatCorners, LABEL, pathData, SQUARE, VIEW, type Library } from '../library.js';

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
    addSquare(parent, x, y, fill) {
      // Leafer advises assignment over options for making very many.
      const square = new Rect();
      square.x = x;
      square.y = y;
      square.width = square.height = SQUARE;
      square.fill = fill;
      return add(parent, square);
    },
    addButton(parent, text, fill) {
      const { width, height, radius: cornerRadius } = BUTTON;
      const { x, y, fontSize, fontFamily, color } = LABEL;
      const face = add(parent, new Rect({ width, height, cornerRadius, fill }));
      add(parent, new Text({ x, y, text, fontSize, fontFamily, lineHeight: fontSize, fill: color }));
      return face;
    },
    addCamera: () => add(leafer, new Group()),
    addBox(parent, x, y, { width, height, radius: cornerRadius, fill, stroke, shadow }) {
      const box = new Rect({ x, y, width, height, cornerRadius, fill });
      if (stroke) box.set({ stroke, strokeWidth: 1, strokeAlign: 'center' });
      if (shadow) box.shadow = { x: 0, y: shadow.offsetY, blur: shadow.blur, color: shadow.color };
      return add(parent, box);
    },
    addDot: (parent, x, y, radius, fill) =>
      add(parent, new Ellipse({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, fill })),
    addLabel(parent, x, y, text, fontSize) {
      const { fontFamily, color: fill } = LABEL;
      return add(parent, new Text({ x, y, text, fontSize, fontFamily, lineHeight: fontSize, fill }));
    },
    addEdge: (parent, curve) =>
      add(parent, new Path({ path: pathData(curve), stroke: EDGE.color, strokeWidth: EDGE.thickness })),
    start: () => leafer.start(),
    recolour(shape, color) {
      shape.fill = color;
    },
    shift(node, dx, dy) {
      node.x = (node.x ?? 0) + dx;
      node.y = (node.y ?? 0) + dy;
    },
    rotate(group, radians) {
      group.rotation = (radians * 180) / Math.PI;
    },
    setText(label: Text, text) {
      label.text = text;
    },
    setCurve(edge, curve) {
      edge.path = pathData(curve);
    },
    aim: (camera, zoom, x, y) => camera.set({ x, y, scaleX: zoom, scaleY: zoom }),
    draw: () => leafer.renderer.render(),
    hit: (x, y) => leafer.pick({ x, y }).target,
    canvas: () => leafer.canvas.view as HTMLCanvasElement,
    version: () => version,
  };
}
