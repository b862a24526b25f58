import { Buffer, BufferUsage, Geometry, type GeometryDescriptor } from 'pixi.js';
import { box } from '../../geometry/box.js';
import type { Gpu, Texture } from './gpu.js';
import { STOPS_UNIT } from './paint-shader.js';

/** Where the fields of an instance start, in 32-bit words. Each four are an attribute, or a texel. */
export const Field = {
  /** The linear part of a matrix. A polygon has its points here, and in the next two fields. */
  Matrix: 0,
  /** A figure's half width and half height, and how far its stroke reaches outward and inward. */
  Size: 4,
  Radii: 8,
  /** The move of the matrix. */
  Move: 12,
  /** The move of a paint's matrix, its linear part, and its four parameters. */
  PaintMove: 14,
  PaintMatrix: 16,
  PaintParams: 20,
  /** Two corners. These and the next two fields are pairs of 16 bits. */
  Clip: 24,
  Origin: 26,
  /** The depth, and then the form, the kind of paint and its texture unit. */
  Order: 27,
  Color: 28,
  /** A mesh's share of its stroke's width, a figure's opacity, or a shadow's standard deviation. */
  Amount: 29,
  QuadCount: 30,
  FirstQuad: 31,
  /** A figure is one quad, and so has no need of `FirstQuad`. */
  StrokeColor: 31,
} as const;

export const INSTANCES_UNIT = STOPS_UNIT + 2;
export const TEXELS_PER_INSTANCE = 8;
export const INSTANCES_PER_ROW = 128;
const WORDS = 4 * TEXELS_PER_INSTANCE;
const FIRST_ROWS = 2;
const QUADS_PER_STRIP = 1024;
/** From this many on, instances are read from a texture. */
const MANY = 512;

/** The instances of one draw call. Each takes `length` quads. */
export interface Run {
  readonly first: number;
  readonly count: number;
  readonly length: number;
}

/** A draw call repeats a strip of quads, of which each instance takes `length`. */
export interface Strips {
  readonly count: number;
  readonly stripLength: number;
  readonly length: number;
  /** The quads of all instances, if those are in the texture. Else 0, and each is the attributes of one strip. */
  readonly pulled: number;
  /** The first instance to pull. */
  readonly first: number;
}

/**
 * The instances of the draw calls that wait. Each has some quads: one for a figure, and any number for a mesh.
 * A draw call gives all its instances the same length, so `endRun` cuts up those that are longer than the mean.
 *
 * Starting a strip can cost more than drawing a small shape, above all in software. So where there are many instances
 * they share long strips, and the vertex shader pulls them from a texture.
 */
export class Instances {
  count = 0;
  floats = new Float32Array(FIRST_ROWS * INSTANCES_PER_ROW * WORDS);
  ints = new Int32Array(this.floats.buffer);
  readonly geometry: Geometry;
  texture: Texture;
  readonly #gpu: Gpu;
  readonly #buffer = new Buffer({ data: this.ints, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  // Of the run that is being added to.
  #first = 0;
  #quads = 0;
  #longest = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.texture = this.#createTexture();
    const vertices = new Float32Array(4 * QUADS_PER_STRIP).map((_, i) => i);
    const fan = [0, 1, 2, 0, 2, 3];
    const indices = new Uint16Array(6 * QUADS_PER_STRIP);
    const attributes: Record<string, object> = { aVertex: { buffer: vertices, format: 'float32' } };
    for (let i = 0; i < TEXELS_PER_INSTANCE; i++) {
      const place = { buffer: this.#buffer, offset: 16 * i, stride: 4 * WORDS };
      attributes[`aInstance${i}`] = { ...place, format: 'sint32x4', instance: true };
    }
    this.geometry = new Geometry({
      indexBuffer: indices.map((_, i) => 4 * Math.floor(i / 6) + fan[i % 6]),
      attributes: attributes as GeometryDescriptor['attributes'],
    });
  }

  /** Adds an instance, and returns the index of its first word. */
  add(firstQuad: number, quads: number): number {
    const at = this.count++ * WORDS;
    if (at === this.ints.length) this.#grow();
    this.ints[at + Field.FirstQuad] = firstQuad;
    this.ints[at + Field.QuadCount] = quads;
    this.#quads += quads;
    if (quads > this.#longest) this.#longest = quads;
    return at;
  }

  /** Ends the instances of one draw call. Null if there are none. */
  endRun(): Run | null {
    const first = this.#first;
    if (this.count === first) return null;
    // With the mean for a length, neither the instances nor the quads that they take can more than double.
    const length = Math.min(QUADS_PER_STRIP, Math.ceil(this.#quads / (this.count - first)));
    if (this.#longest > length) this.#cutTo(length);
    this.#first = this.count;
    this.#quads = this.#longest = 0;
    return { first, count: this.count - first, length };
  }

  /** Uploads all runs at once, if they are many enough to be pulled. */
  upload(): void {
    if (this.count < MANY) return;
    const rows = Math.ceil(this.count / INSTANCES_PER_ROW);
    if (rows > this.texture.height) {
      this.#gpu.destroyTexture(this.texture);
      this.texture = this.#createTexture();
    }
    this.#gpu.upload(this.texture, box(0, 0, this.texture.width, rows), this.ints, INSTANCES_UNIT);
    // WebGL wants attributes for each strip, though they go unused.
    if (this.#buffer.data !== this.ints) this.#buffer.setDataWithSize(this.ints, WORDS, false);
  }

  /** Readies a run for when the geometry is next bound. That may overwrite the runs before it. */
  select({ first, count, length }: Run): Strips {
    if (this.count < MANY) {
      this.ints.copyWithin(0, first * WORDS, (first + count) * WORDS);
      this.#buffer.setDataWithSize(this.ints, count * WORDS, false);
      return { count, stripLength: length, length, pulled: 0, first: 0 };
    }
    const pulled = count * length;
    const strips = Math.ceil(pulled / QUADS_PER_STRIP);
    return { count: strips, stripLength: Math.ceil(pulled / strips), length, pulled, first };
  }

  clear(): void {
    this.count = this.#first = 0;
  }

  /** Works in place, from the last instance to the first. */
  #cutTo(quads: number): void {
    const partsOf = (index: number) => Math.ceil(this.ints[index * WORDS + Field.QuadCount] / quads);
    const whole = this.count;
    for (let i = this.#first; i < whole; i++) this.count += partsOf(i) - 1;
    while (this.count * WORDS > this.ints.length) this.#grow();
    const { ints } = this;
    let to = this.count * WORDS;
    for (let i = whole - 1; i >= this.#first; i--) {
      for (let part = partsOf(i) - 1; part >= 0; part--) {
        to -= WORDS;
        ints.copyWithin(to, i * WORDS, (i + 1) * WORDS);
        ints[to + Field.FirstQuad] += part * quads;
        ints[to + Field.QuadCount] -= part * quads;
      }
    }
  }

  #grow(): void {
    const old = this.ints;
    this.ints = new Int32Array(2 * old.length);
    this.ints.set(old);
    this.floats = new Float32Array(this.ints.buffer);
    this.#gpu.mayBeRefused();
  }

  #createTexture(): Texture {
    const rows = this.ints.length / WORDS / INSTANCES_PER_ROW;
    const options = { format: 'rgba32sint', scaleMode: 'nearest' } as const;
    return this.#gpu.createTexture(INSTANCES_PER_ROW * TEXELS_PER_INSTANCE, rows, options);
  }
}
