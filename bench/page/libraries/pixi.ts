import { Application, BitmapText, Container, Culler, Graphics, GraphicsContext, VERSION } from 'pixi.js';
import { BUTTON, flatCorners, LABEL, SQUARE, VIEW, type Library } from '../library.js';

/**
 * After Pixi's performance guide: panels cached as textures, a render group with culling for a world,
 * shared white geometry that is tinted, bitmap text, and no ticker for the application.
 */
export default async function create(
  parent: HTMLElement,
  variant?: string,
): Promise<Library<Container, Graphics>> {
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
    uncache() {
      for (const panel of cached) panel.cacheAsTexture(false);
    },
    draw,
    hit: (x, y) => app.renderer.events.rootBoundary.hitTest(x, y),
    canvas: () => app.canvas,
    version: () => VERSION,
  };
}
