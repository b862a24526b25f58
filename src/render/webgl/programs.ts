import { Shader, type GlProgram } from 'pixi.js';
import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import type { Vector } from '../../geometry/vector.js';
import type { Gpu } from './gpu.js';
import { INSTANCES_UNIT, type Strips } from './instances.js';
import { STOPS_UNIT, TEXTURE_UNITS } from './paint-shader.js';
import { programFor, VERTICES_UNIT } from './shaders.js';

/** The pixels that clip space spans. The screen counts its rows from the bottom, so it is `flipped`. */
export interface View {
  readonly viewport: Box;
  readonly flipped: boolean;
  /** How far instances lie on the target from where they were placed. */
  readonly shift: Vector;
}

interface Linked {
  readonly shader: Shader;
  readonly view: WebGLUniformLocation | null;
  readonly pixels: WebGLUniformLocation | null;
  readonly quads: WebGLUniformLocation | null;
}

/** The programs of one context, each linked on first use. Pixi would set their uniforms with generated code. */
export class Programs {
  readonly #gpu: Gpu;
  readonly #linked: Linked[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  use(paintTier: number, figureTier: number, { viewport, flipped, shift }: View, strips: Strips): Shader {
    const { gl, pixi } = this.#gpu;
    const index = 3 * figureTier + paintTier;
    const { shader, view, pixels, quads } = (this.#linked[index] ??= this.#link(
      programFor(paintTier, figureTier),
    ));
    const [width, height, down] = [widthOf(viewport), heightOf(viewport), flipped ? -1 : 1];
    const { minX, minY } = viewport;
    pixi.shader.bind(shader, true);
    gl.viewport(minX, minY, width, height);
    gl.uniform4f(
      view,
      2 / width,
      (down * 2) / height,
      -1 - (2 * (minX - shift.x)) / width,
      down * (-1 - (2 * (minY - shift.y)) / height),
    );
    gl.uniform3f(pixels, -shift.x, (flipped ? height : 0) - shift.y, down);
    gl.uniform4i(quads, strips.stripLength, strips.length, strips.pulled, strips.first);
    return shader;
  }

  #link(glProgram: GlProgram): Linked {
    const { gl, pixi } = this.#gpu;
    const program = this.#gpu.link(glProgram);
    const shader = new Shader({ glProgram, resources: {} });
    pixi.shader.bind(shader, true);
    const uniform = (name: string) => gl.getUniformLocation(program, name);
    gl.uniform1iv(uniform('uTextures'), [...Array(TEXTURE_UNITS).keys()]);
    gl.uniform1i(uniform('uStops'), STOPS_UNIT);
    gl.uniform1i(uniform('uVertices'), VERTICES_UNIT);
    gl.uniform1i(uniform('uInstances'), INSTANCES_UNIT);
    return { shader, view: uniform('uView'), pixels: uniform('uPixels'), quads: uniform('uQuads') };
  }
}
