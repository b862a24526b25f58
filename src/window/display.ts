import { V, type Vector } from '../geometry/vector.js';
import { cssZoomOf } from '../input/dom-events.js';
import { Part } from '../loading/part.js';
import { openRenderer } from '../render/open.js';
import { DEFAULT_CACHE_BUDGET, NO_STATS, type Renderer, type RenderStats } from '../render/renderer.js';
import { canvasFactory } from '../paint/canvas-factory.js';
import type { Stage } from '../scene/stage.js';
import type { Clock } from './clock.js';
import { DEFAULT_SIZE } from './page/available-size.js';
import { Page } from './page/page.js';

/** The longest side of a canvas that all browsers can make. A larger window gets a lower pixel ratio. */
const LONGEST_SIDE = 16384;

/** For `showRepaints`, which is for debugging. */
export const flashPart = new Part(() => import('./page/flash.js'));

/** Stands in for the browser, so that a window can open without a page. `nixie-ui/testing` has one. */
export interface Host {
  readonly clock: Clock;
  /** Makes the canvas to paint on. Without it the window paints nothing, but takes input as usual. */
  createCanvas?(): HTMLCanvasElement;
}

/** What the program has asked for. Null follows the page. */
export interface DisplaySettings {
  width: number | null;
  height: number | null;
  pixelRatio: number | null;
  pixelZoom: number;
  renderer: 'auto' | 'webgl' | 'canvas';
  cacheBudget: number;
  showRepaints: boolean;
}

function createPageCanvas(parent?: Node | null): HTMLCanvasElement {
  const owner = parent?.ownerDocument ?? globalThis.document;
  if (!owner) throw new Error('A window needs a browser. In Node, open it with nixie-ui/testing.');
  return owner.createElement('canvas');
}

/** The size of the canvas, in its own pixels. */
function pixelsFor({ x, y }: Vector, pixelRatio: number): Vector {
  return V(Math.max(1, Math.round(x * pixelRatio)), Math.max(1, Math.round(y * pixelRatio)));
}

/** Gets a stage onto a canvas: settles the size and the pixel ratio, and owns the renderer. */
export class Display {
  readonly settings: DisplaySettings = {
    width: null,
    height: null,
    pixelRatio: null,
    pixelZoom: 1,
    renderer: 'auto',
    cacheBudget: DEFAULT_CACHE_BUDGET,
    showRepaints: false,
  };
  /** Where the window goes in the page; the body by default. */
  parent?: Element | ShadowRoot | null;
  page: Page | null = null;
  renderer: Renderer | null = null;
  canvas: HTMLCanvasElement | null = null;
  size = DEFAULT_SIZE;
  pixelRatio = 1;
  #screenRatio = 1;
  #finalStats = NO_STATS;
  /** True when the renderer has yet to hear of the size. */
  #resized = true;
  #canvasUsed = false;
  /** Counts closings, so that an opening can tell that it was overtaken by one. */
  #closings = 0;

  get stats(): RenderStats {
    return this.renderer?.stats ?? this.#finalStats;
  }

  /** Chromium's device emulation changes the screen's ratio without any event. */
  get missedRatio(): boolean {
    return !!this.page && this.page.view.devicePixelRatio !== this.#screenRatio;
  }

  /** The visible canvas, which is made early if the program asks for it before the window opens. */
  requireCanvas(): HTMLCanvasElement {
    return (this.canvas ??= createPageCanvas(this.parent));
  }

  createPage(): Page {
    // A canvas keeps its first kind of context, so an earlier opening's will not do.
    if (this.#canvasUsed) this.canvas = null;
    const canvas = this.requireCanvas();
    this.#canvasUsed = true;
    this.page = new Page(this.parent ?? document.body, canvas);
    return this.page;
  }

  /** Settles the size and the pixel ratio. Returns whether either changed. */
  fit(): boolean {
    const { page, settings } = this;
    const { width, height, pixelZoom: zoom } = settings;
    const room = page?.measure(width === null ? null : width * zoom, height === null ? null : height * zoom);
    const spare: Vector = room ? V(Math.floor(room.x / zoom), Math.floor(room.y / zoom)) : this.size;
    const size = V(width ?? spare.x, height ?? spare.y);
    this.#screenRatio = page?.view.devicePixelRatio ?? 1;
    const wanted = settings.pixelRatio ?? (zoom > 1 ? 1 : this.#screenRatio * cssZoomOf(page?.slot));
    const pixelRatio = Math.min(wanted, LONGEST_SIDE / Math.max(size.x, size.y));
    page?.resize(size, zoom, pixelsFor(size, pixelRatio), pixelRatio);
    if (size.x === this.size.x && size.y === this.size.y && pixelRatio === this.pixelRatio) return false;
    this.size = size;
    this.pixelRatio = pixelRatio;
    return (this.#resized = true);
  }

  async open(stage: Stage, host: Host | undefined, onStale: () => void): Promise<void> {
    const closings = this.#closings;
    const isCurrent = () => closings === this.#closings;
    const { page, settings } = this;
    const create = page ? () => createPageCanvas(page.slot) : host?.createCanvas?.bind(host);
    if (!create) return;
    if (typeof OffscreenCanvas === 'undefined') {
      canvasFactory.create = (width, height) => Object.assign(create(), { width, height });
      for (const listener of canvasFactory.listeners) listener();
    }
    let unused = (this.canvas = page?.canvas ?? create()) as HTMLCanvasElement | null;
    const renderer = await openRenderer({
      stage,
      choice: page ? settings.renderer : 'canvas',
      cacheBudget: settings.cacheBudget,
      createCanvas: () => {
        const canvas = unused ?? create();
        unused = null;
        return canvas;
      },
      onCanvas: (canvas) => {
        if (!isCurrent() || canvas === this.canvas) return;
        this.canvas = canvas;
        page?.show(canvas);
      },
      onStale: () => isCurrent() && onStale(),
    });
    if (!isCurrent()) return renderer.dispose();
    this.renderer = renderer;
    this.#resized = true;
  }

  /** Paints what has changed. */
  draw(stage: Stage): void {
    const { renderer, page, size, pixelRatio } = this;
    if (!renderer) return stage.settle();
    if (this.#resized) {
      this.#resized = false;
      const pixels = pixelsFor(size, pixelRatio);
      renderer.resize(pixels.x, pixels.y, pixelRatio);
    }
    const { cacheBudget, showRepaints } = this.settings;
    if (renderer.cacheBudget !== cacheBudget) renderer.cacheBudget = cacheBudget;
    const repainted = renderer.frame();
    if (!showRepaints || !page) return;
    flashPart.request();
    flashPart.module?.flash(page.element, repainted, page.zoom / pixelRatio);
  }

  close(): void {
    this.#closings++;
    this.#finalStats = { ...this.stats, cacheBytes: 0 };
    this.renderer?.dispose();
    this.page?.dispose();
    this.renderer = this.page = null;
  }
}
