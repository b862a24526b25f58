import Konva from 'konva';
import { BUTTON, EDGE, flatCorners, LABEL, PANEL, SQUARE, VIEW, type Library } from '../library.js';

/** From Konva's performance tips, as are the cached panels and the labels that do not listen. */
const FAST = { perfectDrawEnabled: false, shadowForStrokeEnabled: false, transformsEnabled: 'position' };

export default function create(container: HTMLDivElement): Library<Konva.Container, Konva.Shape> {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container, ...VIEW });
  const layer = new Konva.Layer();
  stage.add(layer);
  const cached = new Set<Konva.Node | null>();
  const stale = new Set<Konva.Node | null>();

  function add<Node extends Konva.Node>(parent: Konva.Container, node: Node): Node {
    parent.add(node);
    return node;
  }
  function draw(): void {
    for (const panel of stale) if (cached.has(panel)) panel?.cache({ x: 0, y: 0, ...PANEL });
    stale.clear();
    layer.draw();
  }

  return {
    root: layer,
    addGroup(parent, x, y, kind) {
      const group = add(
        parent,
        new Konva.Group({ x, y, transformsEnabled: kind === 'item' ? 'all' : 'position' }),
      );
      if (kind === 'panel') for (const set of [cached, stale]) set.add(group);
      return group;
    },
    addHexagon: (parent, x, y, radius, fill) =>
      add(parent, new Konva.Line({ x, y, points: flatCorners(radius), closed: true, fill, ...FAST })),
    addSquare: (parent, x, y, fill) =>
      add(parent, new Konva.Rect({ x, y, width: SQUARE, height: SQUARE, fill, ...FAST })),
    addButton(parent, text, fill) {
      const { width, height, radius: cornerRadius } = BUTTON;
      const { x, y, fontSize, fontFamily, color } = LABEL;
      const face = add(parent, new Konva.Rect({ width, height, cornerRadius, fill, ...FAST }));
      add(
        parent,
        new Konva.Text({ x, y, text, fontSize, fontFamily, fill: color, listening: false, ...FAST }),
      );
      return face;
    },
    addCamera: () => add(layer, new Konva.Group()),
    addBox(parent, x, y, { width, height, radius: cornerRadius, fill, stroke, shadow }) {
      const cast = shadow && {
        shadowColor: shadow.color,
        shadowBlur: shadow.blur,
        shadowOffsetY: shadow.offsetY,
      };
      const look = { width, height, cornerRadius, fill, stroke, strokeWidth: 1, ...cast };
      return add(parent, new Konva.Rect({ x, y, ...look, ...FAST }));
    },
    addDot: (parent, x, y, radius, fill) =>
      add(parent, new Konva.Circle({ x, y, radius, fill, listening: false, ...FAST })),
    addLabel(parent, x, y, text, fontSize) {
      const look = { fontSize, fontFamily: LABEL.fontFamily, fill: LABEL.color };
      return add(parent, new Konva.Text({ x, y, text, ...look, listening: false, ...FAST }));
    },
    addEdge(parent, points) {
      const look = { stroke: EDGE.color, strokeWidth: EDGE.thickness };
      return add(parent, new Konva.Line({ points, bezier: true, ...look, listening: false, ...FAST }));
    },
    start: draw,
    recolour(shape, color) {
      shape.fill(color);
      stale.add(shape.parent);
    },
    shift(node, x, y) {
      node.move({ x, y });
      stale.add(node.parent);
    },
    rotate: (group, radians) => group.rotation((radians * 180) / Math.PI),
    setText: (label: Konva.Text, text) => label.text(text),
    setCurve: (edge: Konva.Line, curve) => edge.points(curve),
    aim: (camera, zoom, x, y) => camera.setAttrs({ x, y, scaleX: zoom, scaleY: zoom }),
    uncache() {
      for (const panel of cached) panel?.clearCache();
      cached.clear();
    },
    draw,
    hit: (x, y) => stage.getIntersection({ x, y }),
    canvas: () => layer.getNativeCanvasElement(),
    version: () => Konva.version,
  };
}
