import { box, clipBoxes, hasArea, intersection, unionOf, type Box } from '../geometry/box.js';
import { matrix, type Matrix } from '../geometry/matrix.js';
import { Region } from '../geometry/region.js';
import { CHANGED, HIDDEN, type AnyNode } from '../scene/node.js';
import type { Stage } from '../scene/stage.js';
import { windowPixel } from '../scene/window-pixel.js';
import { isPlainWindow } from './cache-policy.js';
import { Caches } from './caches.js';
import { Compositor } from './compositor.js';
import { DamagePass } from './damage-pass.js';
import { extras } from './extras.js';
import { JobQueue } from './job-queue.js';
import { framesIn } from './layer.js';
import type { Painter, PanelPaint, Scope } from './painter.js';
import { sweep } from './sweep-pass.js';

/** What drawing has cost. */
export interface RenderStats {
  /** How many frames have been drawn so far. */
  readonly frames: number;
  /** How many paths, texts, images and rasters the last frame rasterised. */
  readonly shapesPainted: number;
  /** How many groups' caches the last frame painted into, the window aside. */
  readonly groupsRepainted: number;
  /** How many device pixels the last frame painted, in caches and on the screen. */
  readonly pixelsPainted: number;
  /** The size of all caches. */
  readonly cacheBytes: number;
}

export const NO_STATS: RenderStats = {
  frames: 0,
  shapesPainted: 0,
  groupsRepainted: 0,
  pixelsPainted: 0,
  cacheBytes: 0,
};
/** Room for several layers of groups over a 4K screen. */
export const DEFAULT_CACHE_BUDGET = 256 * 2 ** 20;

/** Keeps the screen equal to a scene. */
export class Renderer {
  readonly #stage: Stage;
  #queue!: JobQueue;
  #caches!: Caches;
  #compositor!: Compositor;
  #screen = box(0, 0, 0, 0);
  #toScreen: Matrix = matrix();
  #screenIsStale = true;
  /** Stands for all the extras, as of the last frame. They arrive together. */
  #extras = extras.Progressive;
  #lastFrame = NO_STATS;

  constructor(stage: Stage, painter: Painter, cacheBudget = DEFAULT_CACHE_BUDGET) {
    this.#stage = stage;
    this.#use(painter, cacheBudget);
  }

  get kind(): Painter['kind'] {
    return this.#queue.painter.kind;
  }

  /** Whether the next frame has something to do. */
  get pending(): boolean {
    return (this.#screenIsStale || this.#stage.dirty) && !this.#queue.painter.lost;
  }

  get stats(): RenderStats {
    return { ...this.#lastFrame, cacheBytes: this.#caches.bytes };
  }

  get cacheBudget(): number {
    return this.#caches.budget;
  }
  set cacheBudget(bytes: number) {
    this.#caches.budget = bytes;
    this.#caches.trim();
    this.#queue.run();
  }

  resize(width: number, height: number, pixelRatio: number): void {
    if (width === this.#screen.maxX && height === this.#screen.maxY && pixelRatio === this.#toScreen.a)
      return;
    this.#screen = box(0, 0, width, height);
    this.#toScreen = matrix(pixelRatio, 0, 0, pixelRatio);
    this.#queue.painter.resize(width, height);
    this.#screenIsStale = true;
  }

  /** Draws what has changed. Returns the pixels that it repainted. */
  frame(): readonly Box[] {
    const stage = this.#stage;
    if (!this.#screenIsStale && !stage.dirty) return [];
    // With the extras, long outlines are anti-aliased a little differently.
    if (this.#extras !== extras.Progressive) this.forget();
    this.#extras = extras.Progressive;
    windowPixel.size = this.#toScreen.a;
    const sharpening = this.#compositor.progressive?.sharpening;
    sharpening?.beginFrame();
    stage.measure();
    this.#queue.beginFrame();
    const damage = new DamagePass(this.#caches);
    const damaged = damage.take(stage, { x: 0, y: 0, matrix: this.#toScreen, outline: null });
    stage.setFlag(CHANGED, false);

    const wasStale = this.#screenIsStale;
    const areas = this.#queue.painter.lost ? [] : this.#paint(wasStale ? [this.#screen] : damaged);
    damage.end();
    this.#caches.dropTransient();
    if (damage.rearranged || wasStale) {
      sweep(
        this.#caches,
        damage.rearranged > 1 || wasStale ? this.#caches.layers.keys() : damage.changedGroups,
        stage,
        { matrix: this.#toScreen, view: this.#screen },
        (group) => !!sharpening?.has(group),
      );
    }
    if (sharpening?.endFrame()) stage.window.mark();
    extras.reviewJobs?.(this.#queue);
    this.#queue.run();
    if (areas.length > 0) this.#present();
    // Painting may lay out some text and find it larger than its rough extent.
    return stage.stale.size > 0 ? [...areas, ...this.frame()] : areas;
  }

  /** Throws away every cached pixel, as the painter has lost them. */
  forget(): void {
    this.#caches.clear();
    this.#queue.run();
    this.#screenIsStale = true;
  }

  /** Goes on with another painter. */
  replacePainter(painter: Painter): void {
    this.dispose();
    this.#use(painter, this.cacheBudget);
    painter.resize(this.#screen.maxX, this.#screen.maxY);
  }

  dispose(): void {
    this.forget();
    this.#queue.painter.dispose();
  }

  #use(painter: Painter, cacheBudget: number): void {
    this.#queue = new JobQueue(painter);
    this.#caches = new Caches(this.#queue, cacheBudget);
    this.#compositor = new Compositor(this.#queue, this.#caches);
  }

  /** Queues the jobs that repaint the screen, and returns their areas. */
  #paint(damaged: readonly Box[]): Box[] {
    const queue = this.#queue;
    const { window } = this.#stage;
    const shown = window.flags & HIDDEN ? [] : [window as AnyNode];
    const painted: Box[] = [];
    const around = intersection(unionOf(damaged), this.#screen);
    this.#screenIsStale = false;
    for (const frame of hasArea(around) ? framesIn(around, this.#screen) : []) {
      const region = new Region();
      region.addAll(clipBoxes(damaged, frame));
      const scope: Scope = { areas: region.boxes, view: this.#screen, steps: [], panel: this.#backdrop() };
      if (scope.areas.length === 0) continue;
      this.#compositor.addNodes(shown, this.#toScreen, scope);
      const { areas, steps, panel } = scope;
      queue.add({ target: queue.painter.screen, x: 0, y: 0, frame, areas, panel, steps });
      queue.runIfHeavy();
      painted.push(...areas);
    }
    return painted;
  }

  #present(): void {
    const queue = this.#queue;
    queue.painter.present();
    const { shapesPainted, groupsRepainted, pixelsPainted } = queue;
    const frames = this.#lastFrame.frames + 1;
    this.#lastFrame = { frames, shapesPainted, groupsRepainted, pixelsPainted, cacheBytes: 0 };
  }

  #backdrop(): PanelPaint | null {
    const { window } = this.#stage;
    const { panel: outline, background } = window;
    if (!outline || window.flags & HIDDEN || !isPlainWindow(window)) return null;
    return { outline, matrix: this.#toScreen, background, clips: false, shadow: null };
  }
}
