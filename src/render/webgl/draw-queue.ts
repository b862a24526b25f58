import type { Gpu, Texture } from './gpu.js';
import { Instances, INSTANCES_UNIT, type Run } from './instances.js';
import { MeshStore } from './mesh-store.js';
import { isGradient, paintTierOf, STOPS_UNIT, TEXTURE_UNITS } from './paint-shader.js';
import { Programs, type View } from './programs.js';
import { VERTICES_UNIT } from './shaders.js';

/** What the instances of one draw call read, and the program that they take. */
interface Needs {
  readonly textures: Texture[];
  stops: Texture | null;
  hasMeshes: boolean;
  paintTier: number;
  figureTier: number;
}

const noNeeds = (): Needs => ({ textures: [], stops: null, hasMeshes: false, paintTier: 0, figureTier: 0 });

/** Holds draw calls back, in order with the commands between them, so that one upload of instances serves them all. */
export class DrawQueue {
  readonly instances: Instances;
  readonly meshes: MeshStore;
  /** Of the draw call that instances are being added to. */
  needs = noNeeds();
  /** Called before the draw calls, to upload what their instances read. */
  readonly beforeDraw: (() => void)[] = [];
  readonly #gpu: Gpu;
  readonly #programs: Programs;
  readonly #commands: (() => void)[] = [];
  /** As of the command that is being carried out. */
  #view!: View;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#programs = new Programs(gpu);
    this.instances = new Instances(gpu);
    this.meshes = new MeshStore(gpu, () => this.flush());
  }

  /** Has a command carried out once the instances so far are drawn. */
  add(command: () => void): void {
    this.#endDrawCall();
    this.#commands.push(command);
  }

  /** Has the next instances drawn over the pixels of a target, or in their place. `aim` picks it, at the flush. */
  retarget(mode: 'over' | 'replace', aim: () => View): void {
    const { gl } = this.#gpu;
    this.add(() => {
      this.#view = aim();
      if (mode === 'over') gl.enable(gl.BLEND);
      else gl.disable(gl.BLEND);
    });
  }

  clearDepth(): void {
    const { gl } = this.#gpu;
    this.add(() => gl.clear(gl.DEPTH_BUFFER_BIT));
  }

  /** The unit from which the next instance can read the texture of its paint. */
  claimUnit(kind: number, texture: Texture): number {
    let unit = 0;
    if (isGradient(kind)) this.needs.stops = texture;
    else if ((unit = this.needs.textures.indexOf(texture)) < 0) {
      if (this.needs.textures.length === TEXTURE_UNITS) this.#endDrawCall();
      unit = this.needs.textures.push(texture) - 1;
    }
    this.needs.paintTier = Math.max(this.needs.paintTier, paintTierOf(kind));
    return unit;
  }

  /** Carries out all that waits. To be called before a texture that it reads is overwritten. */
  flush(): void {
    this.#endDrawCall();
    for (const upload of this.beforeDraw) upload();
    this.instances.upload();
    for (const command of this.#commands.splice(0)) command();
    this.instances.clear();
  }

  #endDrawCall(): void {
    const run = this.instances.endRun();
    if (!run) return;
    const { needs } = this;
    this.#commands.push(() => this.#draw(run, needs));
    this.needs = noNeeds();
  }

  #draw(run: Run, { textures, stops, hasMeshes, paintTier, figureTier }: Needs): void {
    const { instances } = this;
    const { pixi } = this.#gpu;
    const vertices = hasMeshes ? this.meshes.commit() : null;
    const strips = instances.select(run);
    const { glProgram } = this.#programs.use(paintTier, figureTier, this.#view, strips);
    // A new texture is bound to whichever unit is active as Pixi makes it, so all are made first.
    for (const texture of textures) pixi.texture.getGlSource(texture.source);
    textures.forEach((texture, unit) => pixi.texture.bind(texture, unit));
    if (stops) pixi.texture.bind(stops, STOPS_UNIT);
    if (vertices) pixi.texture.bind(vertices, VERTICES_UNIT);
    pixi.texture.bind(instances.texture, INSTANCES_UNIT);
    pixi.geometry.bind(instances.geometry, glProgram);
    pixi.geometry.draw('triangle-list', 6 * strips.stripLength, 0, strips.count);
  }
}
