import { box, padded, type Box } from '../../geometry/box.js';
import { V } from '../../geometry/vector.js';
import { TILE } from '../painter.js';
import type { Gpu, Texture } from './gpu.js';
import type { View } from './programs.js';

const MOST_SAMPLES = 8;

/**
 * How far the viewport reaches past the scratch, and so how large a triangle that shows may be. A GPU that cuts one
 * at the viewport moves its edges a little, and a partial repaint would then differ from a full one.
 */
export const VIEWPORT_MARGIN = 3.5 * TILE;
const VIEW: View = {
  viewport: padded(box(0, 0, TILE, TILE), VIEWPORT_MARGIN),
  flipped: false,
  shift: V(0, 0),
};

/** The one multisampled buffer, in which everything with an edge is drawn. */
export class Scratch {
  readonly resolved: Texture;
  readonly #gpu: Gpu;
  readonly #framebuffer: WebGLFramebuffer;

  constructor(gpu: Gpu) {
    const { gl } = (this.#gpu = gpu);
    this.resolved = gpu.createTexture(TILE, TILE);
    // Made here, as Pixi's own has four samples whatever the GPU, and is resolved whole after every use.
    gpu.targetFramebuffer((this.#framebuffer = gl.createFramebuffer()));
    const samples = Math.min(MOST_SAMPLES, gl.getParameter(gl.MAX_SAMPLES));
    for (const [attachment, format] of [
      [gl.COLOR_ATTACHMENT0, gl.RGBA8],
      [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT16],
    ]) {
      const buffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, TILE, TILE);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    }
  }

  /** Clears `area`, and directs drawing to it. */
  begin(area: Box): View {
    const gpu = this.#gpu;
    gpu.targetFramebuffer(this.#framebuffer);
    gpu.clear(area);
    gpu.gl.enable(gpu.gl.DEPTH_TEST);
    return VIEW;
  }

  /** Averages the samples of `area` into `resolved`. */
  end(area: Box): void {
    const { gl } = this.#gpu;
    gl.disable(gl.DEPTH_TEST);
    this.#resolve(area);
  }

  /** Before the `end`, makes what has been drawn in `area` so far readable in `resolved`. */
  resolveSoFar(area: Box): void {
    this.#resolve(area);
    this.#gpu.targetFramebuffer(this.#framebuffer);
  }

  #resolve(area: Box): void {
    const { gl } = this.#gpu;
    this.#gpu.target(this.resolved);
    const corners = [area.minX, area.minY, area.maxX, area.maxY] as const;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#framebuffer);
    gl.blitFramebuffer(...corners, ...corners, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    // Pixi takes its target to be bound for reading too.
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING));
  }
}
