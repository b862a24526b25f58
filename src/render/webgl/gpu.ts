import { RenderTexture, type GlProgram, type TextureSourceOptions } from 'pixi.js';
import { heightOf, widthOf, type Box } from '../../geometry/box.js';
import { withBlank } from '../canvas/draw-target.js';
import { compactTables, stopPixi, type Pixi } from './pixi.js';

export type Texture = RenderTexture;

const DESTROYED_BEFORE_COMPACTING = 256;

/** Textures, and the choice of what is drawn into. */
export class Gpu {
  readonly pixi: Pixi;
  readonly gl: WebGL2RenderingContext;
  readonly longestSide: number;
  readonly #textures = new Set<Texture>();
  #destroyed = 0;
  #unchecked = true;

  constructor(pixi: Pixi) {
    this.pixi = pixi;
    const gl = (this.gl = pixi.gl);
    this.longestSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.DITHER);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.depthFunc(gl.GREATER);
    gl.clearDepth(0);
  }

  /** A transparent texture. */
  createTexture(width: number, height: number, options?: TextureSourceOptions): Texture {
    // With this alpha mode Pixi never touches the unpacking flag, which `upload` sets.
    const alphaMode = 'premultiplied-alpha';
    const texture = RenderTexture.create({ width, height, alphaMode, format: 'rgba8unorm', ...options });
    this.#textures.add(texture);
    this.mayBeRefused();
    return texture;
  }

  destroyTexture(texture: Texture): void {
    if (!this.#textures.delete(texture)) return;
    // Pixi looks at its last target on every change of program, even after that has been destroyed.
    Object.assign(this.pixi.renderTarget, { renderTarget: null });
    texture.destroy(true);
    if (++this.#destroyed % DESTROYED_BEFORE_COMPACTING === 0) compactTables(this.pixi);
  }

  /**
   * Replaces `area` of a texture with the top left corner of a canvas, or with four numbers a texel.
   * It is left on `unit`, which for whole numbers must be one that no shader reads colours from.
   */
  upload(texture: Texture, area: Box, data: TexImageSource | Float32Array | Int32Array, unit = 0): void {
    const { gl } = this;
    const place = [gl.TEXTURE_2D, 0, area.minX, area.minY, widthOf(area), heightOf(area)] as const;
    this.#edit(texture, unit);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, !ArrayBuffer.isView(data));
    if (data instanceof Float32Array) gl.texSubImage2D(...place, gl.RGBA, gl.FLOAT, data);
    else if (data instanceof Int32Array) gl.texSubImage2D(...place, gl.RGBA_INTEGER, gl.INT, data);
    else gl.texSubImage2D(...place, gl.RGBA, gl.UNSIGNED_BYTE, data);
  }

  /** As `upload`, from (x, y) on. Goes by way of a small canvas, as a browser may read all of a source for a part. */
  uploadPart(texture: Texture, area: Box, source: CanvasImageSource, x: number, y: number): void {
    withBlank(widthOf(area), heightOf(area), ({ context }) => {
      context.drawImage(source, -x, -y);
      this.upload(texture, area, context.canvas);
    });
  }

  /** Replaces `area` of a texture with the pixels of the present target from (x, y) on. */
  copyToTexture(texture: Texture, area: Box, x: number, y: number): void {
    const { gl } = this;
    this.#edit(texture);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, area.minX, area.minY, x, y, widthOf(area), heightOf(area));
  }

  /** Directs drawing to a texture, or for null to the screen. */
  target(texture: Texture | null): void {
    if (texture) this.pixi.renderTarget.bind({ target: texture, clear: false });
    else this.targetFramebuffer(null);
  }

  targetFramebuffer(framebuffer: WebGLFramebuffer | null): void {
    this.pixi.renderTarget.adaptor.bindFramebuffer(framebuffer);
  }

  /** Keeps drawing inside `area`, in the target's own rows. */
  limit(area: Box): void {
    this.gl.scissor(area.minX, area.minY, widthOf(area), heightOf(area));
  }

  /** Sets `area` to a packed colour, and leaves drawing limited to it. */
  clear(area: Box, color = 0): void {
    const { gl } = this;
    const channel = (shift: number) => ((color >>> shift) & 255) / 255;
    this.limit(area);
    gl.clearColor(channel(0), channel(8), channel(16), channel(24));
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  /** Throws if the program does not link. */
  link(glProgram: GlProgram): WebGLProgram {
    const { gl } = this;
    const { program } = this.pixi.shader._getProgramData(glProgram);
    this.mayBeRefused();
    if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
    throw new Error(`A shader does not link: ${gl.getProgramInfoLog(program)}`);
  }

  /** Notes that WebGL is asked for memory, which it refuses without a word. */
  mayBeRefused(): void {
    this.#unchecked = true;
  }

  /** Throws if WebGL has refused something. Asking waits for the GPU's process, so a steady frame does not ask. */
  check(): void {
    if (!this.#unchecked) return;
    this.#unchecked = false;
    const error = this.gl.getError();
    if (error) throw new Error(`WebGL reports error 0x${error.toString(16)}.`);
  }

  dispose(): void {
    for (const texture of this.#textures) texture.destroy(true);
    this.#textures.clear();
    stopPixi(this.pixi);
  }

  #edit(texture: Texture, unit = 0): void {
    // Only a change of binding makes Pixi activate the unit.
    this.pixi.texture.unbind(texture);
    this.pixi.texture.bind(texture, unit);
  }
}
