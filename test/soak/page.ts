// The soak's side in the browser: one long-lived window, and the things that are done to it.
import { Window, type Shape } from 'nixie-ui';
import { freshPixels, onScreen, sharpen, worstDifference } from '../support/pixels.js';
import { RandomScene } from '../support/random-scene.js';

const nextFrame = () => new Promise(requestAnimationFrame);
const once = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The live textures of each context, counted on their way through the real calls. */
const textures = new WeakMap<object, Set<WebGLTexture | null>>();
const { createTexture, deleteTexture } = WebGL2RenderingContext.prototype;
Object.assign(WebGL2RenderingContext.prototype, {
  createTexture(this: WebGL2RenderingContext) {
    const texture = createTexture.call(this);
    textures.set(this, (textures.get(this) ?? new Set()).add(texture));
    return texture;
  },
  deleteTexture(this: WebGL2RenderingContext, texture: WebGLTexture | null) {
    textures.get(this)?.delete(texture);
    deleteTexture.call(this, texture);
  },
});

export class Soak {
  readonly #parent = document.body.appendChild(document.createElement('div'));
  readonly #win: Window;
  #scene!: RandomScene;

  constructor(renderer: 'canvas' | 'webgl') {
    this.resize(320, 240);
    this.#win = new Window({ parent: this.#parent, renderer });
  }

  async open(): Promise<void> {
    await this.#win.open();
  }

  newScene(seed: number): void {
    const win = this.#win;
    win.clear();
    const { dice, shapes } = (this.#scene = new RandomScene(win, seed, 40, 300));
    win.cacheBudget = dice.pick([0, 200_000, 2 ** 28, 2 ** 28]);
    for (const shape of shapes) if (dice.chance(0.4)) this.#enliven(shape);
  }

  /** Changes the scene over some frames, which are drawn by a poll or by themselves. */
  async change(): Promise<void> {
    const { dice } = this.#scene;
    for (let frames = dice.int(1, 8); frames > 0; frames--) {
      dice.times(1, 4, () => this.#scene.change());
      if (dice.chance(0.7)) this.#win.poll();
      else await nextFrame();
    }
    this.#scene.animate(() => this.#win.poll());
  }

  resize(width: number, height: number): void {
    Object.assign(this.#parent.style, { width: `${width}px`, height: `${height}px` });
  }

  async loseContext(): Promise<void> {
    const { canvas } = this.#win;
    const gl = this.#gl();
    const extension = gl?.getExtension('WEBGL_lose_context');
    if (!gl || !extension) return;
    const lost = once(canvas, 'webglcontextlost');
    extension.loseContext();
    await lost;
    textures.delete(gl);
    await this.change();
    // A context can be restored only once the event that told of its loss is over.
    await nextFrame();
    const restored = once(canvas, 'webglcontextrestored');
    extension.restoreContext();
    await restored;
  }

  /** Lets the window catch up by itself, and holds its picture against that of a fresh one. */
  async compare(): Promise<{ renderer: string; levels: number; place: string }> {
    const win = this.#win;
    // Only a poll notices a ratio that the browser's emulation has changed.
    if (win.pixelRatio !== devicePixelRatio) win.poll();
    for (let frames = -1; frames !== (frames = win.stats.frames) || win.dirty;)
      for (let i = 0; i < 2; i++) await nextFrame();
    return { renderer: win.renderer, ...worstDifference(onScreen(win), await freshPixels(win)) };
  }

  /** Empties the window, so that what stays behind can be counted. */
  empty(): { textures: number; cacheBytes: number } {
    this.#scene = new RandomScene(this.#win, 0, 0);
    this.#win.clear();
    this.#win.poll();
    sharpen(this.#win);
    const gl = this.#gl();
    return { textures: (gl && textures.get(gl)?.size) ?? 0, cacheBytes: this.#win.stats.cacheBytes };
  }

  #gl(): WebGL2RenderingContext | null {
    return this.#win.renderer === 'webgl' ? this.#win.canvas.getContext('webgl2') : null;
  }

  /** Has a shape take part in input, with listeners that edit the scene in the middle of an event. */
  #enliven(shape: Shape): void {
    const { dice } = this.#scene;
    shape.set({ draggable: dice.chance(0.5), focusable: dice.chance(0.5), label: 'A shape' });
    if (dice.chance(0.5)) shape.role = 'button';
    shape.on(dice.pick(['click', 'pointerdown', 'pointerenter', 'keydown', 'focusin'] as const), () =>
      dice.pick([() => this.#scene.change(), () => shape.parent?.lift(shape), () => this.#win.poll()])(),
    );
  }
}

Object.assign(globalThis, { Soak });
