import {
  Application,
  BitmapText,
  Container,
  Culler,
  Graphics,
  GraphicsContext,
  Text,
  VERSION,
} from 'pixi.js';
import { BUTTON, EDGE, flatCorners, LABEL, SQUARE, VIEW, type Curve, type Library } from '../library.js';

function traceEdge(edge: Graphics, [x, y, ...rest]: Curve): Graphics {
  return edge
    .moveTo(x, y)
    .bezierCurveTo(...rest)
    .stroke({ color: EDGE.color, width: EDGE.thickness });
}

/**
 * After Pixi's performance guide: panels cached as textures, a render group with culling for a world,
 * shared white geometry that is tinted, bitmap text, and no ticker for the application.
 * The application scenes use plain `Graphics` and `Text`. They have no shadows, and their text blurs as it is zoomed.
 */
export default async function create(
  parent: HTMLElement,
  variant?: string,
): Promise<Library<Container, Container>> {
  const app = new Application();
  const preference = variant === 'webgl' ? 'webgl' : 'canvas';
  await app.init({
    ...VIEW,
    preference: [preference],
    background: 'white',
    antialias: true,
    autoStart: false,
  });
  parent.append(app.canvas);

  const cached = new Set<Container>();
  const hexagons = new Map<number, GraphicsContext>();
  const square = new GraphicsContext().rect(0, 0, SQUARE, SQUARE).fill('white');
  const button = new GraphicsContext()
    .roundRect(0, 0, BUTTON.width, BUTTON.height, BUTTON.radius)
    .fill('white');
  const style = { fontFamily: LABEL.fontFamily, fontSize: LABEL.fontSize, fill: LABEL.color };
  let cullable = false;

  const add = (parent: Container, context: GraphicsContext, x: number, y: number, tint: string) =>
    parent.addChild(new Graphics({ context, x, y, tint, cullable, eventMode: 'static' }));
  function refreshCacheOf({ parent }: Container): void {
    if (parent?.isCachedAsTexture) parent.updateCacheTexture();
  }
  function draw(): void {
    if (cullable) Culler.shared.cull(app.stage, app.screen, false);
    app.render();
  }

  return {
    root: app.stage,
    addGroup(parent, x, y, kind) {
      const group = parent.addChild(new Container({ x, y, cullable, isRenderGroup: kind === 'world' }));
      cullable ||= kind === 'world';
      if (kind === 'panel') cached.add(group);
      return group;
    },
    addHexagon(parent, x, y, radius, color) {
      const context = hexagons.get(radius) ?? new GraphicsContext().poly(flatCorners(radius)).fill('white');
      hexagons.set(radius, context);
      return add(parent, context, x, y, color);
    },
    addSquare: (parent, x, y, color) => add(parent, square, x, y, color),
    addButton(parent, text, color) {
      const face = add(parent, button, 0, 0, color);
      parent.addChild(new BitmapText({ x: LABEL.x, y: LABEL.y, text, style }));
      return face;
    },
    addCamera: () => app.stage.addChild(new Container()),
    addBox(parent, x, y, { width, height, radius, fill, stroke }) {
      const box = new Graphics({ x, y });
      if (radius) box.roundRect(0, 0, width, height, radius).fill(fill);
      else box.rect(0, 0, width, height).fill(fill);
      return parent.addChild(stroke ? box.stroke({ color: stroke, width: 1 }) : box);
    },
    addDot: (parent, x, y, radius, color) =>
      parent.addChild(new Graphics({ x, y }).circle(0, 0, radius).fill(color)),
    addLabel: (parent, x, y, text, fontSize) =>
      parent.addChild(new Text({ x, y, text, style: { ...style, fontSize } })),
    addEdge: (parent, curve) => parent.addChild(traceEdge(new Graphics(), curve)),
    start() {
      for (const panel of cached) panel.cacheAsTexture(true);
      draw();
      app.renderer.events.rootBoundary.rootTarget = app.stage;
    },
    recolour(shape, color) {
      shape.tint = color;
      refreshCacheOf(shape);
    },
    shift(node, dx, dy) {
      node.position.set(node.x + dx, node.y + dy);
      refreshCacheOf(node);
    },
    rotate(group, radians) {
      group.rotation = radians;
    },
    setText(label: Text, text) {
      label.text = text;
    },
    setCurve: (edge: Graphics, curve) => traceEdge(edge.clear(), curve),
    aim(camera, zoom, x, y) {
      camera.position.set(x, y);
      camera.scale.set(zoom);
    },
    uncache() {
      for (const panel of cached) panel.cacheAsTexture(false);
    },
    draw,
    hit: (x, y) => app.renderer.events.rootBoundary.hitTest(x, y),
    canvas: () => app.canvas,
    version: () => VERSION,
  };
}
