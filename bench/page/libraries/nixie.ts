import { P, ShapeEllipse, ShapeGroup, ShapePath, ShapeRect, ShapeText, V, Viewport, Window } from 'nixie-ui';
import { BUTTON, CORNERS, EDGE, LABEL, PANEL, pathData, SQUARE, VIEW, type Library } from '../library.js';

/** Nothing is tuned: the defaults, and a new array of points for every hexagon. */
export default function create(
  parent: HTMLElement,
  variant?: string,
): Library<ShapeGroup, ShapePath | ShapeText> {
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
    addCamera() {
      const camera = new Viewport();
      win.push(camera);
      return camera;
    },
    addBox(parent, x, y, { width, height, radius, fill, stroke, shadow }) {
      const box = new ShapeRect({ x, y, width, height, radius, fill, stroke, thickness: stroke ? 1 : 0 });
      if (shadow) box.shadow = { color: shadow.color, blur: shadow.blur, offset: V(0, shadow.offsetY) };
      parent.push(box);
      return box;
    },
    addDot(parent, x, y, radius, fill) {
      const dot = new ShapeEllipse({ x, y, radiusX: radius, radiusY: radius, fill });
      parent.push(dot);
      return dot;
    },
    addLabel(parent, x, y, text, fontSize) {
      const label = new ShapeText({ x, y, text, fontSize, fontFamily: LABEL.fontFamily, fill: LABEL.color });
      parent.push(label);
      return label;
    },
    addEdge(parent, curve) {
      const edge = new ShapePath({ data: pathData(curve), stroke: EDGE.color, thickness: EDGE.thickness });
      parent.push(edge);
      return edge;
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
    rotate(group, radians) {
      group.rotation = radians;
    },
    setText(label: ShapeText, text) {
      label.text = text;
    },
    setCurve(edge: ShapePath, curve) {
      edge.data = pathData(curve);
    },
    aim(camera: Viewport, zoom, x, y) {
      camera.zoom = zoom;
      camera.center = V((VIEW.width / 2 - x) / zoom, (VIEW.height / 2 - y) / zoom);
    },
    wheel(pixels) {
      const at = win.canvas.getBoundingClientRect();
      const [clientX, clientY] = [at.x + VIEW.width / 2, at.y + VIEW.height / 2];
      const turn = { clientX, clientY, deltaY: pixels, bubbles: true, cancelable: true };
      win.canvas.dispatchEvent(new WheelEvent('wheel', turn));
    },
    async settle() {
      while (win.dirty) await new Promise((resolve) => setTimeout(resolve, 20));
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
