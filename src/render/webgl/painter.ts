import type { LeafNode } from '../../scene/node.js';
import type { Painter, PainterEvents, PaintJob, Surface } from '../painter.js';
import { Gpu } from './gpu.js';
import { Passes } from './passes.js';
import { startPixi } from './pixi.js';
import type { GpuSurface } from './surfaces.js';

/** How long, in milliseconds, the browser has to restore a lost context. */
const RESTORE_TIMEOUT = 2000;

/** Paints with WebGL 2. All that lives on the GPU is in `#passes`, which goes with a lost context. */
export class WebglPainter implements Painter {
  readonly kind = 'webgl';
  screen: Surface;
  readonly #gl: WebGL2RenderingContext;
  readonly #events: PainterEvents;
  readonly #open = new AbortController();
  #passes: Passes | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(gl: WebGL2RenderingContext, events: PainterEvents) {
    const { canvas } = (this.#gl = gl);
    const { signal } = this.#open;
    this.#events = events;
    this.screen = { width: canvas.width, height: canvas.height };
    canvas.addEventListener('webglcontextlost', (event) => this.#onLost(event), { signal });
    canvas.addEventListener('webglcontextrestored', () => void this.#onRestored(), { signal });
  }

  get lost(): boolean {
    return !this.#passes || this.#gl.isContextLost();
  }

  /** Aborts when the painter is disposed of. */
  get disposal(): AbortSignal {
    return this.#open.signal;
  }

  async start(): Promise<void> {
    const gpu = new Gpu(await startPixi(this.#gl));
    if (this.disposal.aborted) gpu.dispose();
    else this.#passes = new Passes(gpu);
  }

  needsSurface(leaf: LeafNode): boolean {
    return leaf.kind !== 'text';
  }

  resize(width: number, height: number): void {
    const gl = this.#gl;
    this.screen = { width, height };
    Object.assign(gl.canvas, this.screen);
    // Past its limit, WebGL quietly gives a smaller buffer and stretches it.
    if (!this.lost && (gl.drawingBufferWidth < width || gl.drawingBufferHeight < height)) this.#giveUpIn(0);
  }

  createSurface(width: number, height: number): GpuSurface {
    return { width, height, slot: null };
  }

  release(surface: Surface): void {
    const { slot } = surface as GpuSurface;
    if (slot) this.#passes?.surfaces.giveBack(slot);
  }

  paint(jobs: readonly PaintJob[]): void {
    try {
      if (!this.lost) this.#passes?.run(jobs, this.screen);
    } catch (error) {
      // Pixi trips over the nulls that a context returns when it is lost in mid-frame.
      if (!this.lost) throw error;
    }
  }

  present(): void {
    this.#passes?.resources.bitmaps.endFrame();
    this.#passes?.resources.batch.meshes.endFrame();
  }

  dispose(): void {
    this.#stop();
    this.#open.abort();
    // Browsers allow few contexts, and would count this one until it is collected.
    this.#gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #onLost(event: Event): void {
    event.preventDefault();
    this.#giveUpIn(RESTORE_TIMEOUT);
  }

  async #onRestored(): Promise<void> {
    try {
      await this.start();
    } catch {
      return this.#giveUpIn(0);
    }
    if (this.lost) return;
    clearTimeout(this.#timer);
    this.#events.onRestored();
  }

  #giveUpIn(delay: number): void {
    this.#stop();
    this.#timer = setTimeout(() => this.#events.onLostForGood(), delay);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#passes?.gpu.dispose();
    this.#passes = null;
  }
}
