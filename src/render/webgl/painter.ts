import { matrix, multiply, type Matrix } from '../../geometry/matrix.js';
import type { LeafNode } from '../../scene/node.js';
import type { Painter, PainterEvents, PaintJob, Surface } from '../painter.js';
import { isMultisampled } from './draw-path.js';
import { snapsToPixels } from './draw-picture.js';
import { Gpu } from './gpu.js';
import { Passes } from './passes.js';
import { startPixi } from './pixi.js';
import type { GpuSurface } from './surfaces.js';

/** How long, in milliseconds, the browser has to restore a lost context. */
const RESTORE_TIMEOUT = 2000;

const leafToLayer = matrix();

/** Paints with WebGL 2. All that lives on the GPU is in `#passes`, which goes with a lost context. */
export class WebglPainter implements Painter {
  readonly kind = 'webgl';
  readonly drafts = true;
  screen: Surface;
  /** Whether WebGL has refused something. The painter then draws no more, and is to be replaced. */
  failed = false;
  readonly #gl: WebGL2RenderingContext;
  readonly #events: PainterEvents;
  readonly #open = new AbortController();
  #passes: Passes | null = null;
  /** Whether a lost context is waited for. */
  #waiting = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(gl: WebGL2RenderingContext, events: PainterEvents) {
    const { canvas } = (this.#gl = gl);
    const { signal } = this.#open;
    this.#events = events;
    this.screen = { width: canvas.width, height: canvas.height };
    canvas.addEventListener('webglcontextlost', (event) => this.#onLost(event), { signal });
    canvas.addEventListener('webglcontextrestored', () => void this.#onRestored(), { signal });
    document.addEventListener('visibilitychange', () => this.#restartWait(), { signal });
  }

  get lost(): boolean {
    return !this.#passes || this.#gl.isContextLost();
  }

  /** Aborts when the painter is disposed of. */
  get disposal(): AbortSignal {
    return this.#open.signal;
  }

  async start(): Promise<void> {
    try {
      const gpu = new Gpu(await startPixi(this.#gl));
      if (this.disposal.aborted) gpu.dispose();
      else this.#passes = new Passes(gpu);
    } catch (error) {
      this.#fail(error);
    }
  }

  needsSurface(leaf: LeafNode, toLayer: Matrix): boolean {
    if (leaf.kind === 'text') return false;
    const { linear } = leaf.pose;
    const m = linear ? multiply(toLayer, linear, leafToLayer) : toLayer;
    return leaf.kind === 'path' ? isMultisampled(leaf, m) : !snapsToPixels(leaf, m);
  }

  resize(width: number, height: number): void {
    const gl = this.#gl;
    this.screen = { width, height };
    Object.assign(gl.canvas, this.screen);
    // Past its limit, WebGL quietly gives a smaller buffer and stretches it.
    if (!this.lost && (gl.drawingBufferWidth < width || gl.drawingBufferHeight < height)) {
      this.#fail(new RangeError(`It has no buffer of ${width} by ${height} pixels.`));
    }
  }

  createSurface(width: number, height: number): GpuSurface {
    return { width, height, slot: null };
  }

  release(surface: Surface): void {
    const { slot } = surface as GpuSurface;
    if (slot) this.#passes?.surfaces.giveBack(slot);
  }

  paint(jobs: readonly PaintJob[]): void {
    const passes = this.#passes;
    if (!passes || this.lost) return;
    try {
      passes.run(jobs, this.screen);
      passes.gpu.check();
    } catch (error) {
      // Pixi trips over the nulls that a context returns when it is lost in mid-frame. That one may yet come back.
      if (!this.lost) this.#fail(error);
    }
  }

  present(): void {
    this.#passes?.surfaces.endFrame();
    this.#passes?.resources.bitmaps.endFrame();
    this.#passes?.resources.queue.meshes.endFrame();
  }

  dispose(): void {
    this.#stop();
    this.#open.abort();
    // Browsers allow few contexts, and would count this one until it is collected.
    this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #onLost(event: Event): void {
    event.preventDefault();
    if (this.failed) return;
    this.#stop();
    this.#waiting = true;
    this.#restartWait();
  }

  /** Browsers restore no context while its page is hidden, so only time in view counts. */
  #restartWait(): void {
    if (!this.#waiting) return;
    clearTimeout(this.#timer);
    if (document.hidden || document.visibilityState === 'hidden') return;
    this.#timer = setTimeout(() => this.#events.onLostForGood(), RESTORE_TIMEOUT);
  }

  async #onRestored(): Promise<void> {
    await this.start();
    if (this.lost) return;
    this.#endWait();
    this.#events.onRestored();
  }

  #fail(cause: unknown): void {
    if (this.disposal.aborted) return;
    console.warn('Nixie goes on with its canvas painter, as WebGL has failed.', cause);
    this.failed = true;
    this.#stop();
    this.#timer = setTimeout(() => this.#events.onLostForGood());
  }

  #endWait(): void {
    clearTimeout(this.#timer);
    this.#waiting = false;
  }

  #stop(): void {
    const passes = this.#passes;
    this.#endWait();
    this.#passes = null;
    try {
      passes?.gpu.dispose();
    } catch {
      // Pixi may trip over what it was refused. All of it goes with the context.
    }
  }
}
