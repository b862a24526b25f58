import { GlProgram, Shader } from 'pixi.js';
import { box, heightOf, shifted, widthOf, type Box } from '../../../geometry/box.js';
import { invert, UNMOVED, type Matrix } from '../../../geometry/matrix.js';
import { BLEND_MODES, type BlendMode } from '../../../scene/effects.js';
import type { ColorMatrix } from '../../effects/color-matrix.js';
import type { FilterPass } from '../../effects/filter-pass.js';
import type { CopyStep } from '../../painter.js';
import type { Gpu, Texture } from '../gpu.js';
import type { Scratch } from '../scratch.js';
import type { GpuSurface, Slot } from '../surfaces.js';
import { BLEND, FILTER, RESAMPLING_FILTER, VERTEX } from './shaders.js';

/** The texture between the two halves of a filter pass is kept at this size. A larger pass gets one of its own. */
const KEPT_SIDE = 768;

/** Finds the uniforms of the program that is in use. */
type Uniforms = (name: string) => WebGLUniformLocation | null;

/** The draw calls of filters and composite modes, which cannot join a batch. Each covers one box of its target. */
export class Effects {
  readonly #gpu: Gpu;
  readonly #programs = new Map<string, { shader: Shader; uniforms: Uniforms }>();
  #between: Texture | null = null;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** A blur takes a draw for each axis. Two slots of one page take two as well, as it cannot be read while drawn on. */
  filter(source: Slot, target: Slot, { matrix, blur, colors = [] }: FilterPass): void {
    const gpu = this.#gpu;
    const toSource = invert(matrix) ?? UNMOVED;
    gpu.gl.disable(gpu.gl.BLEND);
    if (!blur && source.texture !== target.texture)
      return this.#filterAlong([1, 0], 0, source, target, toSource, colors);
    const area = box(0, 0, widthOf(target.area), heightOf(target.area));
    const isLarge = Math.max(area.maxX, area.maxY) > KEPT_SIDE;
    const texture = isLarge
      ? gpu.createTexture(area.maxX, area.maxY)
      : (this.#between ??= gpu.createTexture(KEPT_SIDE, KEPT_SIDE));
    this.#filterAlong([1, 0], blur?.x ?? 0, source, { texture, area }, toSource, []);
    this.#filterAlong([0, 1], blur?.y ?? 0, { texture, area }, target, UNMOVED, colors);
    if (isLarge) gpu.destroyTexture(texture);
  }

  /** Draws a step that has a `mode` on the scratch, in which the origin of the step's layer lies at (x, y). */
  composite(scratch: Scratch, { surface, from, to, opacity, mode }: CopyStep, x: number, y: number): void {
    const { gl, pixi } = this.#gpu;
    const { slot } = surface as GpuSurface;
    if (!slot) return;
    const area = shifted(to, x, y);
    const blend = BLEND_MODES.indexOf(mode as BlendMode);
    if (blend > 0) scratch.resolveSoFar(area);
    const uniforms = this.#use(BLEND);
    gl.uniform1i(uniforms('uMode'), blend);
    gl.uniform1f(uniforms('uOpacity'), opacity);
    gl.uniform1i(uniforms('uBackdrop'), 1);
    pixi.texture.bind(blend > 0 ? scratch.resolved : slot.texture, 1);
    if (mode === 'lighter') gl.blendFunc(gl.ONE, gl.ONE);
    else if (blend < 0)
      gl.blendFunc(gl.ZERO, mode === 'destination-in' ? gl.SRC_ALPHA : gl.ONE_MINUS_SRC_ALPHA);
    gl.depthMask(false);
    this.#draw(uniforms, { ...slot, area: shifted(from, slot.area.minX, slot.area.minY) }, area);
    gl.depthMask(true);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  #filterAlong(
    axis: number[],
    deviation: number,
    source: Slot,
    target: Slot,
    { a, b, c, d, e, f }: Matrix,
    colors: readonly ColorMatrix[],
  ): void {
    const { gl } = this.#gpu;
    this.#gpu.target(target.texture);
    this.#gpu.limit(target.area);
    const isWholeMove =
      a === 1 && b === 0 && c === 0 && d === 1 && Number.isInteger(e) && Number.isInteger(f);
    const uniforms = this.#use(isWholeMove ? FILTER : RESAMPLING_FILTER);
    gl.uniformMatrix3fv(uniforms('uToSource'), false, [a, b, 0, c, d, 0, e, f, 1]);
    gl.uniform2fv(uniforms('uAxis'), axis);
    gl.uniform1f(uniforms('uDeviation'), deviation);
    gl.uniform1i(uniforms('uColorCount'), colors.length);
    if (colors.length > 0) gl.uniformMatrix4fv(uniforms('uColors'), false, colors.flat());
    this.#draw(uniforms, source, target.area);
  }

  #draw(uniforms: Uniforms, { texture, area: from }: Slot, area: Box): void {
    const { gl, pixi } = this.#gpu;
    pixi.texture.bind(texture, 0);
    gl.uniform4f(uniforms('uBox'), from.minX, from.minY, from.maxX, from.maxY);
    gl.uniform2f(uniforms('uCorner'), area.minX, area.minY);
    gl.viewport(area.minX, area.minY, widthOf(area), heightOf(area));
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  #use(fragment: string): Uniforms {
    const linked = this.#programs.get(fragment) ?? this.#link(fragment);
    this.#programs.set(fragment, linked);
    this.#gpu.pixi.shader.bind(linked.shader, true);
    return linked.uniforms;
  }

  #link(fragment: string): { shader: Shader; uniforms: Uniforms } {
    const glProgram = GlProgram.from({
      name: 'nixie-effect',
      vertex: VERTEX,
      fragment,
      preferredFragmentPrecision: 'highp',
    });
    const program = this.#gpu.link(glProgram);
    const known: Record<string, WebGLUniformLocation | null> = {};
    const uniforms: Uniforms = (name) => (known[name] ??= this.#gpu.gl.getUniformLocation(program, name));
    return { shader: new Shader({ glProgram, resources: {} }), uniforms };
  }
}
